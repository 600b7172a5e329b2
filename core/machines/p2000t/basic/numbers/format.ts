import { fail } from '../../../../basic/microsoft/errors.ts';
import type { Literal, NumberFormat } from '../../../../basic/microsoft/numbers/format.ts';
import {
  DOUBLE,
  fitsInteger,
  integer,
  SINGLE,
  type Integer,
  type Numeric,
} from '../../../../basic/microsoft/values.ts';
import type { NumberParts } from '../../../../basic/system.ts';
import { DOUBLE_DIGITS, doubleToDecimal, readDigits, SINGLE_DIGITS, singleToDecimal } from './decimal.ts';
import * as double from './double.ts';
import type { Double } from './double.ts';
import { MATH_FUNCTIONS, power } from './functions.ts';
import * as single from './single.ts';

interface Single {
  readonly type: typeof SINGLE;
  readonly value: number;
}

type Binary = Single | Double;

export const singleOf = (value: number): Single => ({ type: SINGLE, value });

export function asSingle(numeric: Numeric): number {
  const value = numeric as Integer | Binary;
  return value.type === DOUBLE ? double.toSingle(value) : value.value;
}

function asDouble(numeric: Numeric): Double {
  const value = numeric as Integer | Binary;
  return value.type === DOUBLE ? value : double.fromSingle(value.value);
}

/** In the wider of the two types, and at least in singles. */
function inWiderType(
  onSingles: (left: number, right: number) => number,
  onDoubles: (left: Double, right: Double) => Double,
): (left: Numeric, right: Numeric) => Numeric {
  return (left, right) =>
    left.type === DOUBLE || right.type === DOUBLE
      ? onDoubles(asDouble(left), asDouble(right))
      : singleOf(onSingles(asSingle(left), asSingle(right)));
}

const add = inWiderType(single.add, double.add);

function negate(real: Binary): Binary {
  return real.type === DOUBLE ? double.negate(real) : singleOf(0 - real.value);
}

/** Adds a half, in singles, and goes down from there; so a negative half goes down too. */
function toWhole(real: Binary): number {
  const raised = asSingle(add(real, singleOf(0.5)));
  return raised > 0 ? Math.trunc(raised) : Math.trunc(raised) - 1;
}

function floor(real: Binary): Numeric {
  if (real.type === DOUBLE) return double.floor(real);
  const whole = Math.floor(real.value);
  return real.value >= -0x8000 && real.value < 0x8000 ? integer(whole) : singleOf(whole);
}

function fromLiteral(literal: Literal): Numeric {
  const size = readDigits(literal);
  const real = typeof size === 'number' ? singleOf(size) : size;
  const signed = literal.negative ? negate(real) : real;
  if (literal.suffix === '%')
    return fitsInteger(toWhole(signed)) ? integer(toWhole(signed)) : fail('overflow');
  const isBare = !literal.hasPoint && !literal.suffix && !literal.exponentLetter;
  return isBare && signed.type === SINGLE && fitsInteger(signed.value) ? integer(signed.value) : signed;
}

function parts(bytes: Uint8Array): NumberParts {
  const [top, exponent] = bytes.slice(-2);
  const bits = Array.from(bytes.slice(0, -1), (byte) => byte.toString(2).padStart(8, '0')).reverse();
  const digits = exponent === 0 ? '0' : `1${bits.join('').slice(1)}`;
  return {
    negative: exponent !== 0 && top >= 0x80,
    scale: { base: 2, exponent: exponent === 0 ? 0 : exponent - single.BIAS, digits },
    layout: [...Array<string>(bytes.length - 2).fill('mmmmmmmm'), 'smmmmmmm', 'eeeeeeee'],
  };
}

/** Microsoft's binary format. Powers and functions are always worked out in singles. */
export const BINARY_NUMBERS: NumberFormat = {
  fromBytes: (bytes, type) =>
    type === DOUBLE ? double.doubleFromBytes(bytes) : singleOf(single.singleFromBytes(bytes)),
  toBytes: (real: Binary) =>
    real.type === DOUBLE ? double.doubleToBytes(real) : single.singleToBytes(real.value),
  parts,
  fromWhole: singleOf,
  toReal: (value, type) => (type === DOUBLE ? asDouble(value) : singleOf(asSingle(value))),
  toWhole,
  add,
  subtract: inWiderType(
    (left, right) => single.add(left, 0 - right),
    (left, right) => double.add(left, double.negate(right)),
  ),
  multiply: inWiderType(single.multiply, double.multiply),
  divide: inWiderType(single.divide, double.divide),
  power: (left, right) => singleOf(power(asSingle(left), asSingle(right))),
  compare: (left, right) =>
    left.type === DOUBLE || right.type === DOUBLE
      ? double.compare(asDouble(left), asDouble(right))
      : Math.sign(asSingle(left) - asSingle(right)),
  sign: (real: Binary) => (real.type === DOUBLE ? double.sign(real) : Math.sign(real.value)),
  negate,
  floor,
  apply: (name, value) => singleOf(MATH_FUNCTIONS[name](asSingle(value))),
  fromLiteral,
  toDecimal: (real: Binary, digitsFor) =>
    real.type === DOUBLE ? doubleToDecimal(real, digitsFor) : singleToDecimal(real.value, digitsFor),
  precision: (type) => (type === DOUBLE ? DOUBLE_DIGITS : SINGLE_DIGITS),
  exponentLetter: (type) => (type === DOUBLE ? 'D' : 'E'),
};
