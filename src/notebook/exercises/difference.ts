import { NAMES, VERDICT_MESSAGES as MESSAGES, type Given } from '../../dutch/exercises.ts';
import { parseExpression } from '../expressions/parse.ts';
import { FLAG_MASKS } from '../expressions/readings.ts';
import type { Value } from '../expressions/value.ts';
import type { Observation } from './candidate.ts';
import { BYTE_REGISTERS, PAIRS, type Comparison } from './exercise.ts';

const REGISTERS = [...BYTE_REGISTERS, ...PAIRS, 'af', 'sp', 'pc'];

/** `bytes` for `bytes(tabel, 4)`; empty for a sum or the like. */
export function readingOf({ expression }: Comparison): string {
  const parsed = parseExpression(expression);
  return parsed.kind === 'name' ? parsed.name : '';
}

/** The name of the byte at `offset` in what a reading gives, if it reads memory. */
function byteName(reading: string, args: readonly Value[], offset: number): string | undefined {
  const [first, second] = args.map(Number);
  if (reading === 'byte' || reading === 'bytes') return NAMES.byteAt(first + offset);
  if (reading === 'bankbyte' || reading === 'bankbytes') return NAMES.byteInBank(first, second + offset);
  return reading === 'vram' ? NAMES.videoByte(first + offset) : undefined;
}

function defaultName(comparison: Comparison, args: readonly Value[]): string {
  const reading = readingOf(comparison);
  if (REGISTERS.includes(reading)) return reading.toUpperCase();
  if (reading === 'var') return String(args[0]).toUpperCase();
  if (reading === 'woord') return NAMES.wordAt(Number(args[0]));
  if (reading === 'regel') return NAMES.screenRow(Number(args[0]));
  return byteName(reading, args, 0) ?? NAMES.reading(reading) ?? `\`${comparison.expression}\``;
}

function firstDifference(one: ArrayLike<unknown>, other: ArrayLike<unknown>): number {
  let index = 0;
  while (index < one.length && one[index] === other[index]) index++;
  return index;
}

function textDifference(
  given: Given,
  name: string,
  reading: string,
  expected: string,
  actual: string,
): string {
  const [rows, ownRows] = [expected.split('\n'), actual.split('\n')];
  const isScreen = reading === 'scherm';
  if (!isScreen && rows.length === 1 && ownRows.length === 1)
    return MESSAGES.otherText(given, name, expected, actual);
  const count = Math.max(rows.length, ownRows.length);
  const row = Array.from({ length: count }).findIndex((_, at) => (rows[at] ?? '') !== (ownRows[at] ?? ''));
  const [wanted, own] = [rows[row] ?? '', ownRows[row] ?? ''];
  if (!isScreen) return MESSAGES.otherText(given, NAMES.lineOf(row + 1, name), wanted, own);
  const where = MESSAGES.fromColumn(firstDifference(wanted, own));
  const message = MESSAGES.otherText(given, NAMES.screenRow(row), wanted, own);
  return wanted && own ? `${message} ${where}` : message;
}

/** Says in Dutch where `actual` first differs from `expected`. */
export function wordDifference(
  given: Given,
  comparison: Comparison,
  expected: Value,
  seen: Observation,
): string {
  const { value: actual, args } = seen;
  const reading = readingOf(comparison);
  const name = comparison.name ?? defaultName(comparison, args);
  if (typeof expected === 'string' && typeof actual === 'string') {
    return textDifference(given, name, reading, expected, actual);
  }
  if (typeof expected === 'object' && typeof actual === 'object') {
    const index = firstDifference(expected, actual);
    const place = comparison.name === undefined ? byteName(reading, args, index) : undefined;
    const [wanted, own] = [expected[index], actual[index]];
    if (wanted === undefined || own === undefined) return MESSAGES.otherLength(given, name, expected.length);
    return MESSAGES.otherValue(given, place ?? NAMES.nthByteOf(index + 1, name), `${wanted}`, `${own}`);
  }
  if (Object.hasOwn(FLAG_MASKS, reading)) return MESSAGES.otherFlag(given, name, expected === 1);
  const isWord = reading === 'woord' || (REGISTERS.includes(reading) && reading.length === 2);
  const show = (value: Value): string => (isWord ? NAMES.word(Number(value)) : NAMES.value(value));
  return MESSAGES.otherValue(given, name, show(expected), show(actual));
}
