import type { FigureArgument } from '../figure.ts';

/** The highest bit first. */
export function bitsOf(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => (value >> (count - 1 - index)) & 1);
}

export function signed(value: number, bits: number): number {
  return value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

export function numbersIn(args: readonly FigureArgument[]): number[] {
  return args.filter((argument) => typeof argument === 'number').map(Math.trunc);
}

/** In lower case. */
export function wordsIn(args: readonly FigureArgument[]): string[] {
  return args.filter((argument) => typeof argument === 'string').map((word) => word.toLowerCase());
}

const NOTATIONS: readonly [pattern: RegExp, radix: number][] = [
  [/^(-?\d+)$/, 10],
  [/^(?:&b|%)([01]+)$/, 2],
  [/^(?:&h|\$|#|0x)([\da-f]+)$/, 16],
  [/^([\da-f]+)h?$/, 16],
];

/** A number as people type it, or a character in quotes. Digits alone are decimal. */
export function readNumber(
  text: string,
  codeOf: (character: string) => number | undefined,
): number | undefined {
  const quoted = /^['"‘“](.)['"’”]$/u.exec(text.trim());
  if (quoted) return codeOf(quoted[1]);
  const plain = text.replace(/\s/g, '').replace('−', '-').toLowerCase();
  for (const [pattern, radix] of NOTATIONS) {
    const match = pattern.exec(plain);
    if (match) return parseInt(match[1], radix);
  }
  return undefined;
}
