import { ENTER, isDigit, lowerCase, QUOTE } from '../../characters.ts';
import { reportOf } from '../../firmware/reports.ts';
import { add, divide, multiply, ONE, TEN, timesPowerOfTen } from '../numbers/arithmetic.ts';
import { encode, NUMBER_SIZE, whole, ZERO, type Value } from '../numbers/five-bytes.ts';
import type { Cursor } from './cursor.ts';
import { NUMBER_MARK, TOKEN } from './tokens.ts';

const LARGEST_EXPONENT = 127;
/** How far the hidden number may lie behind the first digit. */
const LONGEST_DIGITS = 1024;

/** A stored line runs on the hidden five bytes, whatever its digits say. */
export function numberLiteral(cursor: Cursor): void {
  cursor.emit('number', cursor.typed ? readDigits(cursor) : readHidden(cursor));
}

function readHidden(cursor: Cursor): number[] {
  let mark = cursor.position + 1;
  while (cursor.byteAt(mark) !== NUMBER_MARK) {
    if (++mark - cursor.position > LONGEST_DIGITS) cursor.fail('badNumber');
  }
  cursor.position = mark + 1 + NUMBER_SIZE;
  return Array.from({ length: NUMBER_SIZE }, (_, index) => cursor.byteAt(mark + 1 + index));
}

function readDigits(cursor: Cursor): number[] {
  const start = cursor.position;
  let value: Value | undefined;
  reportOf(() => {
    value = cursor.accept(TOKEN.BIN) ? readBinary(cursor) : readDecimal(cursor);
  });
  if (!value || cursor.position - start > LONGEST_DIGITS) return cursor.failSince(start, 'numberTooBig');
  const bytes = encode(value);
  cursor.look();
  cursor.hidden.push({ at: cursor.position, bytes });
  return bytes;
}

function readBinary(cursor: Cursor): Value | undefined {
  let value = 0;
  while (cursor.sees('0') || cursor.sees('1')) {
    if (value >= 0x8000) return undefined;
    value = 2 * value + (cursor.take() & 1);
  }
  return whole(value);
}

/** A space ends the whole part of a number, but may stand between the digits of its fraction. */
function readDecimal(cursor: Cursor): Value | undefined {
  const here = (): number => cursor.byteAt(cursor.position);
  const hasWholePart = isDigit(here());
  let value = readWhole(cursor);
  if (here() === 0x2e) {
    cursor.position++;
    if (!hasWholePart && !isDigit(cursor.look())) cursor.fail('badNumber');
    for (let weight = ONE; isDigit(cursor.look());) {
      weight = divide(weight, TEN);
      value = add(value, multiply(whole(cursor.take() & 0x0f), weight));
    }
  }
  if (lowerCase(here()) !== 0x65) return value;
  cursor.position++;
  const negative = !cursor.accept('+') && cursor.accept('-');
  if (!isDigit(cursor.look())) cursor.fail('badNumber');
  const exponent = readWhole(cursor).value;
  return exponent > LARGEST_EXPONENT ? undefined : timesPowerOfTen(value, negative ? -exponent : exponent);
}

function readWhole(cursor: Cursor): Value {
  let value = ZERO;
  while (isDigit(cursor.byteAt(cursor.position))) {
    value = add(whole(cursor.take() & 0x0f), multiply(value, TEN));
  }
  return value;
}

/** A string stays where it is in the line, unless it has doubled quotes. */
export function stringLiteral(cursor: Cursor): void {
  const opening = cursor.position++;
  const codes: number[] = [];
  for (;;) {
    const code = cursor.byteAt(cursor.position);
    if (code === ENTER) cursor.failSince(opening, 'unclosedString');
    cursor.position++;
    if (code === QUOTE && cursor.byteAt(cursor.position) !== QUOTE) break;
    if (code === QUOTE) cursor.position++;
    codes.push(code);
  }
  if (codes.includes(QUOTE)) return cursor.emit('newString', codes);
  cursor.emitPointer(opening + 1);
  cursor.emit('stringHere', codes.length);
}
