/** From and to decimal digits, one rounded multiplication or division by ten at a time, as the original goes. */
import type { Decimal, Literal } from '../../../../basic/microsoft/numbers/format.ts';
import * as double from './double.ts';
import type { Double } from './double.ts';
import * as single from './single.ts';

export const SINGLE_DIGITS = 6;
export const DOUBLE_DIGITS = 16;

/** What reading and printing need of either size. Values are not negative. */
interface Size<Real> {
  readonly digits: number;
  /** From `lowest` and below `limit`, a value rounds to exactly `digits` digits. */
  readonly lowest: Real;
  readonly limit: Real;
  compare(left: Real, right: Real): number;
  timesTen(value: Real): Real;
  tenth(value: Real): Real;
  nearestWhole(value: Real): string;
}

const SINGLES: Size<number> = {
  digits: SINGLE_DIGITS,
  lowest: single.round(99999.945),
  limit: 999999.5,
  compare: (left, right) => left - right,
  timesTen: (value) => single.round(10 * value),
  tenth: (value) => single.divide(value, 10),
  nearestWhole: (value) => String(Math.floor(single.add(value, 0.5))),
};

const ONE_TENTH = double.divide(double.fromSingle(1), double.fromSingle(10));
const TEN_BILLION = double.fromSingle(1e10);
const HALF = double.fromSingle(0.5);

const DOUBLES: Size<Double> = {
  digits: DOUBLE_DIGITS,
  lowest: double.scaled(false, 64n * 10n ** 15n - 31n, -6),
  limit: double.scaled(false, 2n * 10n ** 16n - 1n, -1),
  compare: double.compare,
  timesTen: (value) => double.scaled(false, 10n * value.mantissa, value.exponent - single.BIAS - 56),
  tenth: (value) => double.multiply(value, ONE_TENTH),
  nearestWhole: (value) => String(double.wholePart(double.add(value, HALF))),
};

function timesPowerOfTen<Real>(size: Size<Real>, value: Real, power: number): Real {
  let result = value;
  for (let left = power; left > 0; left--) result = size.timesTen(result);
  for (let left = power; left < 0; left++) result = size.tenth(result);
  return result;
}

/** A digit that follows this much makes the number a double. */
const SINGLE_READING_LIMIT = 1_000_000;

/** The size of a literal: a single, unless its digits or its signs make it a double. */
export function readDigits({
  digits,
  exponent,
  suffix,
  exponentLetter,
  wantsDouble,
}: Literal): number | Double {
  let value: number | Double = wantsDouble ? double.fromSingle(0) : 0;
  for (const digit of Array.from(digits, Number)) {
    if (typeof value === 'number' && value < SINGLE_READING_LIMIT) value = 10 * value + digit;
    else value = double.add(DOUBLES.timesTen(widened(value)), double.fromSingle(digit));
  }
  if (suffix === '#' || exponentLetter === 'D') value = widened(value);
  if (suffix === '!' && typeof value !== 'number') value = double.toSingle(value);
  return typeof value === 'number'
    ? timesPowerOfTen(SINGLES, value, exponent)
    : timesPowerOfTen(DOUBLES, value, exponent);
}

function widened(value: number | Double): Double {
  return typeof value === 'number' ? double.fromSingle(value) : value;
}

type DigitsFor = (exponent: number) => number;

/** For `start` × 10^`startPower`. */
function digitsOf<Real>(
  size: Size<Real>,
  start: Real,
  startPower: number,
  digitsFor?: DigitsFor,
): Omit<Decimal, 'negative'> {
  let [value, power] = [start, startPower];
  if (size.compare(value, size.limit) >= 0) {
    for (; size.compare(value, size.limit) >= 0; power++) value = size.tenth(value);
  } else for (; size.compare(value, size.lowest) < 0; power--) value = size.timesTen(value);
  const dropped = digitsFor ? Math.max(0, size.digits - digitsFor(power + size.digits)) : 0;
  const whole = size.nearestWhole(timesPowerOfTen(size, value, -dropped));
  return { digits: whole.replace(/0+$/, ''), exponent: power + dropped + whole.length };
}

const ZERO: Decimal = { negative: false, digits: '', exponent: 0 };

export function singleToDecimal(value: number, digitsFor?: DigitsFor): Decimal {
  return value === 0 ? ZERO : { negative: value < 0, ...digitsOf(SINGLES, Math.abs(value), 0, digitsFor) };
}

/** A small double is first brought up to 2^16, ten digits at a time. */
export function doubleToDecimal(value: Double, digitsFor?: DigitsFor): Decimal {
  if (double.sign(value) === 0) return ZERO;
  let size: Double = { ...value, negative: false };
  let power = 0;
  for (; size.exponent <= single.BIAS + 16; power -= 10) size = double.multiply(size, TEN_BILLION);
  return { negative: value.negative, ...digitsOf(DOUBLES, size, power, digitsFor) };
}
