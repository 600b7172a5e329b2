import type { Dialect } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Cursor } from '../text/cursor.ts';
import { integer, type Integer, type Numeric } from '../values.ts';
import type { Literal } from './format.ts';

/** What an exponent of three digits or more counts as. */
const HUGE_EXPONENT = 127;
const MOST_HEX_DIGITS = 4;

/** Reads as much of a decimal number as there is; nothing at all is zero. Blanks inside it do not count. */
export function scanLiteral(cursor: Cursor): Literal {
  const negative = readSign(cursor);
  let digits = readDigits(cursor);
  const hasPoint = cursor.accept('.');
  const fraction = hasPoint ? readDigits(cursor) : '';
  digits += fraction;
  const literal = { negative, digits, hasPoint, exponent: 0 - fraction.length };
  const symbol = cursor.symbol.toUpperCase();
  if (symbol === '%' || symbol === '!' || symbol === '#') {
    // The original does not pass the blanks behind a type sign.
    cursor.position++;
    return { ...literal, suffix: symbol };
  }
  if (symbol !== 'E' && symbol !== 'D') return literal;
  const letterAt = cursor.position;
  if (/^[LQ]$/i.test(cursor.advance().symbol) && symbol === 'E') {
    cursor.position = letterAt;
    return literal;
  }
  const sign = readSign(cursor) ? -1 : 1;
  const written = Number(readDigits(cursor));
  const exponent = literal.exponent + sign * (written < 100 ? written : HUGE_EXPONENT);
  return { ...literal, exponent, exponentLetter: symbol };
}

function readSign(cursor: Cursor): boolean {
  if (cursor.accept('-')) return true;
  cursor.accept('+');
  return false;
}

function readDigits(cursor: Cursor): string {
  let digits = '';
  for (; cursor.atDigit; cursor.advance()) digits += cursor.symbol;
  return digits;
}

/** From the `&`. */
export function scanRadix(cursor: Cursor): Integer {
  const named = cursor.lexicon.vocabulary.radixes[cursor.advance().symbol.toUpperCase()];
  // A dialect that packs numbers wants the letter, takes zeros in front, and ends the number at a wrong digit.
  const { packsNumbers } = cursor.lexicon.vocabulary;
  if (named) cursor.advance();
  else if (packsNumbers) fail('syntax');
  const base = named ?? 8;
  let value = 0;
  for (let count = 1; ; count++) {
    const digit = parseInt(String.fromCharCode(cursor.code), base === 16 || packsNumbers ? base : 10);
    if (Number.isNaN(digit)) return integer(value);
    if (digit >= base) fail('syntax');
    value = value * base + digit;
    if (value > 0xffff || (base === 16 && count > MOST_HEX_DIGITS && !packsNumbers)) fail('overflow');
    cursor.advance();
  }
}

/** A number that is text, in any base, and the T-states that reading it takes. */
export function readNumber(
  { numbers, costs }: Dialect,
  cursor: Cursor,
  wantsDouble = false,
): { value: Numeric; cost: number } {
  if (cursor.symbol === '&') return { value: scanRadix(cursor), cost: costs.operator };
  const literal = { ...scanLiteral(cursor), wantsDouble };
  const value = numbers.fromLiteral(literal);
  return { value, cost: costs.literal(literal, value.type) };
}
