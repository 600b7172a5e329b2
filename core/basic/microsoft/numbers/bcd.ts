/**
 * The numbers of MSX BASIC: a byte with the sign and the exponent plus 64, then six or fourteen digits, two to a byte.
 * Every sum is worked out as a double.
 */
import { fail } from '../errors.ts';
import {
  DOUBLE,
  INTEGER,
  SINGLE,
  fitsInteger,
  integer,
  type Numeric,
  type Real,
  type RealType,
} from '../values.ts';
import {
  DIGITS,
  HIGHEST_EXPONENT,
  POWERS_OF_TEN,
  comparison,
  fromNumber,
  fromWhole,
  negated,
  product,
  quotient,
  rounded,
  signOf,
  sum,
  toNumber,
  truncated,
  zero,
  type Bcd,
} from './bcd-arithmetic.ts';
import type { Literal, MathFunction, NumberFormat } from './format.ts';

const SINGLE_DIGITS = 6;
const EXPONENT_BIAS = 64;
const SIGN_BIT = 0x80;
const ONE = fromWhole(1);

export function bcdOf(value: Numeric): Bcd {
  return value.type === INTEGER ? fromWhole(value.value) : (value as Bcd);
}

function toReal(value: Numeric, type: RealType): Bcd {
  const real = bcdOf(value);
  if (real.type === type) return real;
  if (type === DOUBLE) return { ...real, type };
  const unit = POWERS_OF_TEN[DIGITS - SINGLE_DIGITS];
  const digits = Math.floor((real.digits + unit / 2) / unit) * unit;
  return { ...rounded(real.negative, digits, 0, real.exponent), type };
}

/** Half a byte above 9, which only a POKE makes, counts as 9. */
export function digitsFromBytes(bytes: ArrayLike<number>): number {
  let digits = 0;
  for (let index = 1; index <= DIGITS / 2; index++) {
    const byte = index < bytes.length ? bytes[index] : 0;
    digits = digits * 100 + Math.min(9, byte >> 4) * 10 + Math.min(9, byte & 0x0f);
  }
  return digits;
}

function fromBytes(bytes: ArrayLike<number>, type: RealType): Bcd {
  if (bytes[0] === 0) return zero(type);
  const value = rounded(
    bytes[0] >= SIGN_BIT,
    digitsFromBytes(bytes),
    0,
    (bytes[0] % SIGN_BIT) - EXPONENT_BIAS,
  );
  return type === DOUBLE ? value : { ...value, type };
}

function toBytes(real: Real): number[] {
  const { negative, digits, exponent } = real as Bcd;
  const bytes = [digits === 0 ? 0 : exponent + EXPONENT_BIAS + (negative ? SIGN_BIT : 0)];
  for (let index = 1; index < real.type; index++) {
    const pair = Math.floor(digits / POWERS_OF_TEN[DIGITS - 2 * index]) % 100;
    bytes.push(Math.floor(pair / 10) * 16 + (pair % 10));
  }
  return bytes;
}

const toWhole = (real: Real): number => toNumber(truncated(real as Bcd));

function floor(real: Real): Bcd {
  const value = real as Bcd;
  const whole = truncated(value);
  return value.negative && whole.digits !== value.digits
    ? { ...sum(whole, negated(ONE)), type: real.type }
    : whole;
}

function smallWhole(value: Bcd): number | undefined {
  const number = toNumber(value);
  return Number.isInteger(number) && fitsInteger(number) ? number : undefined;
}

/** A whole power is multiplied out, by squaring. */
function power(left: Numeric, right: Numeric): Numeric {
  const [base, exponent] = [bcdOf(left), bcdOf(right)];
  if (exponent.digits === 0) return integer(1);
  if (base.digits === 0) return exponent.negative ? fail('divisionByZero') : integer(0);
  const whole = smallWhole(exponent);
  if (whole === undefined)
    return base.negative ? fail('illegalCall') : fromNumber(toNumber(base) ** toNumber(exponent));
  let result = ONE;
  for (let [square, bits] = [base, Math.abs(whole)]; bits > 0; bits >>= 1) {
    if (bits & 1) result = product(result, square);
    if (bits > 1) square = product(square, square);
  }
  if (whole < 0) return result.digits === 0 ? fail('overflow') : quotient(ONE, result);
  const small = smallWhole(base) === undefined ? undefined : smallWhole(result);
  return small === undefined ? result : integer(small);
}

/** The original takes a result that is somewhat too small for an overflow, and one that is far too small for 0. */
function exponential(value: Bcd): Bcd {
  const powerOfTen = Math.trunc(toNumber(value) * Math.LOG10E);
  if (!fitsInteger(powerOfTen) || (powerOfTen < -EXPONENT_BIAS && powerOfTen >= -SIGN_BIT)) fail('overflow');
  return fromNumber(Math.exp(toNumber(value)));
}

const through = (work: (value: number) => number) => (value: Bcd) => fromNumber(work(toNumber(value)));

/** Good to all fourteen digits, where the original may be off in the last two or three. */
const FUNCTIONS: Readonly<Record<MathFunction, (value: Bcd) => Bcd>> = {
  SQR: (value) => (value.negative ? fail('illegalCall') : fromNumber(Math.sqrt(toNumber(value)))),
  LOG: (value) => (signOf(value) > 0 ? fromNumber(Math.log(toNumber(value))) : fail('illegalCall')),
  EXP: exponential,
  SIN: through(Math.sin),
  COS: through(Math.cos),
  TAN: through(Math.tan),
  ATN: through(Math.atan),
};

/** A whole number that fits is an integer; more than six digits or a D make a double. */
function fromLiteral({ negative, digits, exponent, hasPoint, exponentLetter, suffix }: Literal): Numeric {
  const significant = digits.replace(/^0+/, '');
  const size = significant === '' ? 0 : significant.length + exponent;
  if (size > HIGHEST_EXPONENT || size < -EXPONENT_BIAS) fail('overflow');
  const padded = significant.padEnd(DIGITS + 1, '0');
  const value = rounded(negative, Number(padded.slice(0, DIGITS)), 10 * Number(padded[DIGITS]), size);
  const isPlain = !hasPoint && !exponentLetter && !suffix;
  if ((isPlain || suffix === '%') && fitsInteger(toWhole(value))) return integer(toWhole(value));
  if (suffix === '%') fail('overflow');
  const isLong = significant.length > SINGLE_DIGITS || exponentLetter === 'D';
  return toReal(value, suffix === '#' || (isLong && suffix !== '!') ? DOUBLE : SINGLE);
}

export const BCD: NumberFormat = {
  fromBytes,
  toBytes,
  parts(bytes) {
    const digits = Array.from(bytes.subarray(1), (byte) => byte.toString(16).padStart(2, '0')).join('');
    const exponent = bytes[0] === 0 ? 0 : (bytes[0] % SIGN_BIT) - EXPONENT_BIAS;
    return {
      negative: bytes[0] >= SIGN_BIT,
      scale: { base: 10, exponent, digits: bytes[0] === 0 ? '0' : digits },
      layout: Array.from(bytes, (_, index) => (index === 0 ? 'seeeeeee' : 'mmmmmmmm')),
    };
  },
  fromWhole: (whole) => toReal(fromWhole(whole), SINGLE),
  toReal,
  toWhole,
  add: (left, right) => sum(bcdOf(left), bcdOf(right)),
  subtract: (left, right) => sum(bcdOf(left), negated(bcdOf(right))),
  multiply: (left, right) => product(bcdOf(left), bcdOf(right)),
  divide: (left, right) => quotient(bcdOf(left), bcdOf(right)),
  power,
  compare: (left, right) => comparison(bcdOf(left), bcdOf(right)),
  sign: (real) => signOf(real as Bcd),
  negate: (real) => negated(real as Bcd),
  floor,
  apply: (name, value) => FUNCTIONS[name](bcdOf(value)),
  fromLiteral,
  toDecimal(real) {
    const { negative, digits, exponent } = real as Bcd;
    return { negative, digits: String(digits).replace(/0+$/, ''), exponent };
  },
  precision: (type) => (type === SINGLE ? SINGLE_DIGITS : DIGITS),
  plainLimit: DIGITS,
  rescalesAfterRounding: true,
  exponentLetter: () => 'E',
};
