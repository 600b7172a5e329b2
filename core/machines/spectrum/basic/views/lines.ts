import type { Field, LineView } from '../../../../basic/system.ts';
import { characterOf, ENTER, FIRST_TOKEN, parameterCount } from '../../characters.ts';
import type { Ram } from '../../firmware/ram.ts';
import { numberText } from '../numbers/decimal.ts';
import { decode, NUMBER_SIZE } from '../numbers/five-bytes.ts';
import { LINE_HEADER, lineAddresses, lineAfter, TOP } from '../program.ts';
import { NUMBER_MARK, spacedKeyword, TOKEN } from '../text/tokens.ts';

const NUMBER_FORMAT = 'sinclair';

export function numberField(ram: Ram, role: Field['role'], address: number): Field {
  const text = numberText(decode(ram.bytes(address, NUMBER_SIZE)));
  return { role, address, length: NUMBER_SIZE, text, format: NUMBER_FORMAT };
}

export function wordField(ram: Ram, role: Field['role'], address: number): Field {
  return { role, address, length: 2, text: String(ram.word(address)) };
}

/** As it would be printed; control codes show nothing. */
export function textOf(codes: readonly number[]): string {
  const pieces: string[] = [];
  for (let index = 0; index < codes.length; index += 1 + parameterCount(codes[index])) {
    const code = codes[index];
    const afterSpace = pieces.at(-1)?.endsWith(' ') ?? false;
    pieces.push(code >= FIRST_TOKEN ? spacedKeyword(code, afterSpace) : (characterOf(code) ?? ''));
  }
  return pieces.join('');
}

/**
 * Keywords, stretches of text, and for each number its mark and its hidden value. The digits are text, so the mark
 * adds nothing to the listing and the value has a role that is no part of it.
 */
function textFields(ram: Ram, start: number, end: number): Field[] {
  const fields: Field[] = [];
  let afterSpace = false;
  let remark = false;
  const isNumber = (at: number): boolean => !remark && ram.peek(at) === NUMBER_MARK && at + NUMBER_SIZE < end;
  for (let at = start; at < end;) {
    const code = ram.peek(at);
    let next = at + 1;
    if (isNumber(at)) {
      fields.push({ role: 'number', address: at, length: 1, text: '' }, numberField(ram, 'value', next));
      next += NUMBER_SIZE;
    } else if (code >= FIRST_TOKEN) {
      fields.push({ role: 'token', address: at, length: 1, text: spacedKeyword(code, afterSpace) });
      remark ||= code === TOKEN.REM;
    } else {
      next = at;
      while (next < end && ram.peek(next) < FIRST_TOKEN && !isNumber(next))
        next += 1 + parameterCount(ram.peek(next));
      next = Math.min(next, end);
      fields.push({ role: 'text', address: at, length: next - at, text: textOf(ram.bytes(at, next - at)) });
    }
    afterSpace = fields[fields.length - 1].text.endsWith(' ');
    at = next;
  }
  return fields;
}

export function viewLines(ram: Ram): LineView[] {
  return lineAddresses(ram).map((address) => {
    const number = ram.lineNumber(address);
    const text = address + LINE_HEADER;
    const after = Math.min(lineAfter(ram, address), TOP);
    const end = after > text && ram.peek(after - 1) === ENTER ? after - 1 : after;
    const fields: Field[] = [
      { role: 'lineNumber', address, length: 2, text: String(number) },
      wordField(ram, 'length', address + 2),
      ...textFields(ram, text, end),
    ];
    if (end < after) fields.push({ role: 'end', address: end, length: 1, text: '' });
    return { number, fields };
  });
}

export function listProgram(ram: Ram): string {
  return viewLines(ram)
    .map(({ number, fields }) => {
      const listed = fields.filter(({ role }) => role === 'token' || role === 'text');
      const text = listed.map((field) => field.text).join('');
      return `${number}${text.startsWith(' ') ? '' : ' '}${text.trimEnd()}\n`;
    })
    .join('');
}
