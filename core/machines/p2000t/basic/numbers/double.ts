/** Microsoft's eight-byte numbers: as singles, with a mantissa of 56 bits, which no JavaScript number can hold. */
import { fail } from '../../../../basic/microsoft/errors.ts';
import { DOUBLE } from '../../../../basic/microsoft/values.ts';
import * as single from './single.ts';
import { BIAS, GUARD_BITS, HIGHEST_EXPONENT, SINGLE_BITS } from './single.ts';

export interface Double {
  readonly type: typeof DOUBLE;
  readonly negative: boolean;
  /** With its leading 1. */
  readonly mantissa: bigint;
  readonly exponent: number;
}

const BITS = 56;
const GUARD = BigInt(GUARD_BITS);
const LEADING_ONE = 1n << BigInt(BITS - 1);
const ZERO: Double = { type: DOUBLE, negative: false, mantissa: 0n, exponent: 0 };

/** The nearest double to `whole` × 2^`power`, halves away from zero. */
export function scaled(negative: boolean, whole: bigint, power: number): Double {
  const length = whole.toString(2).length;
  let exponent = length + power + BIAS;
  if (whole === 0n || exponent <= 0) return ZERO;
  let mantissa = ((whole << BigInt(BITS + 1 - length)) + 1n) >> 1n;
  if (mantissa === LEADING_ONE << 1n) [mantissa, exponent] = [LEADING_ONE, exponent + 1];
  return exponent > HIGHEST_EXPONENT ? fail('overflow') : { type: DOUBLE, negative, mantissa, exponent };
}

/** The power of two that the last bit of the mantissa is worth. */
const unitOf = ({ exponent }: Double): number => exponent - BIAS - BITS;

export function fromSingle(value: number): Double {
  if (value === 0) return ZERO;
  const exponent = single.exponentOf(value);
  const mantissa = BigInt(single.mantissaOf(value, exponent)) << BigInt(BITS - SINGLE_BITS);
  return { type: DOUBLE, negative: value < 0, mantissa, exponent };
}

export function toSingle(value: Double): number {
  const dropped = BITS - SINGLE_BITS - 1;
  const size = Number(value.mantissa >> BigInt(dropped)) * single.twoTo(unitOf(value) + dropped);
  return single.round(value.negative ? -size : size);
}

export function sign({ negative, exponent }: Double): number {
  if (exponent === 0) return 0;
  return negative ? -1 : 1;
}

export function negate(value: Double): Double {
  return value.exponent === 0 ? value : { ...value, negative: !value.negative };
}

export function compare(left: Double, right: Double): number {
  if (sign(left) !== sign(right)) return Math.sign(sign(left) - sign(right));
  const larger = left.exponent - right.exponent || Number(left.mantissa - right.mantissa);
  return larger === 0 ? 0 : Math.sign(larger) * sign(left);
}

export function add(left: Double, right: Double): Double {
  const [larger, smaller] = left.exponent >= right.exponent ? [left, right] : [right, left];
  const shift = larger.exponent - smaller.exponent;
  if (smaller.exponent === 0 || shift > BITS) return larger;
  const aligned = (smaller.mantissa << GUARD) >> BigInt(shift);
  const guard = BigInt.asUintN(GUARD_BITS, aligned);
  // The original adds the guard bits even where it should subtract them.
  const change = larger.negative === smaller.negative ? aligned : 2n * guard - aligned;
  const sum = (larger.mantissa << GUARD) + change;
  return scaled(larger.negative !== sum < 0n, sum < 0n ? -sum : sum, unitOf(larger) - GUARD_BITS);
}

export function multiply(left: Double, right: Double): Double {
  if (single.productUnderflows(left.exponent, right.exponent)) return ZERO;
  return scaled(
    left.negative !== right.negative,
    left.mantissa * right.mantissa,
    unitOf(left) + unitOf(right),
  );
}

export function divide(left: Double, right: Double): Double {
  if (single.quotientUnderflows(left.exponent, right.exponent)) return ZERO;
  const extra = BITS + GUARD_BITS;
  const quotient = (left.mantissa << BigInt(extra)) / right.mantissa;
  return scaled(left.negative !== right.negative, quotient, left.exponent - right.exponent - extra);
}

/** The largest whole number that is not greater. */
export function wholePart(value: Double): bigint {
  return (value.negative ? -value.mantissa : value.mantissa) << BigInt(unitOf(value));
}

export function floor(value: Double): Double {
  const whole = wholePart(value);
  return scaled(whole < 0n, whole < 0n ? -whole : whole, 0);
}

export function doubleFromBytes(bytes: ArrayLike<number>): Double {
  if (bytes[7] === 0) return ZERO;
  const low = bytes[0] | (bytes[1] << 8) | (bytes[2] << 16);
  const high = (bytes[3] | (bytes[4] << 8) | (bytes[5] << 16) | ((bytes[6] | 0x80) << 24)) >>> 0;
  return {
    type: DOUBLE,
    negative: bytes[6] >= 0x80,
    mantissa: (BigInt(high) << 24n) | BigInt(low),
    exponent: bytes[7],
  };
}

export function doubleToBytes({ negative, mantissa, exponent }: Double): number[] {
  const low = Number(BigInt.asUintN(24, mantissa));
  const high = Number(mantissa >> 24n);
  const top = ((high >> 24) & 0x7f) | (negative ? 0x80 : 0);
  return [low, low >> 8, low >> 16, high, high >> 8, high >> 16, top, exponent].map((byte) => byte & 0xff);
}
