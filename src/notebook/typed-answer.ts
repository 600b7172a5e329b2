import type { Answer } from './notebook.ts';

const squeezed = (text: string): string =>
  text
    .replace(/[\s"“”]/g, '')
    .replace('−', '-')
    .toLowerCase();

/** The numbers that a reader may mean: `1.000` is a thousand in Dutch and one in BASIC. */
function numbersIn(text: string): number[] {
  const hex = /^(?:&h|\$|#|0x)([\da-f]+)$|^([\da-f]+)h$/.exec(text) ?? /^(\d*[a-f][\da-f]*)$/.exec(text);
  if (hex) return [parseInt(hex[1] ?? hex[2], 16)];
  const binary = /^(?:&b|%|0b)([01]+)$|^([01]{8})$/.exec(text);
  if (binary) return [parseInt(binary[1] ?? binary[2], 2)];
  const thousands = /^-?\d{1,3}(\.\d{3})+$/.test(text) ? [Number(text.replaceAll('.', ''))] : [];
  return text === '' ? [] : [Number(text.replace(',', '.')), ...thousands];
}

/** Whether what a reader typed means this value, in any usual notation or letter case. */
export function matchesTyped(value: Answer['value'], typed: string): boolean {
  if (typeof value === 'number') return numbersIn(squeezed(typed)).includes(value);
  return value !== undefined && squeezed(value) === squeezed(typed);
}
