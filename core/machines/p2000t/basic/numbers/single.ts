/**
 * Microsoft's four-byte numbers, as the JavaScript numbers with the same value: 0.1mmm… × 2^(e − 128), with a mantissa
 * of 24 bits and an exponent byte e from 1 to 255. Every result is rounded as the original rounds it.
 */
import { fail } from '../../../../basic/microsoft/errors.ts';

export const BIAS = 128;
export const HIGHEST_EXPONENT = 255;
export const SINGLE_BITS = 24;
/** The bits that an addition keeps under the last one of the mantissa. */
export const GUARD_BITS = 8;

const MIDDLE = 400;
const POWERS_OF_TWO = Float64Array.from({ length: 2 * MIDDLE }, (_, index) => 2 ** (index - MIDDLE));

export const twoTo = (power: number): number => POWERS_OF_TWO[power + MIDDLE];

/** The exponent byte, which may be out of range; 0 for zero. */
export function exponentOf(value: number): number {
  if (value === 0) return 0;
  const size = Math.abs(value);
  const estimate = Math.round(Math.log2(size));
  return BIAS + (size >= twoTo(estimate) ? estimate + 1 : estimate);
}

/** The mantissa as a whole number, with its leading 1. */
export function mantissaOf(value: number, exponent: number): number {
  return Math.abs(value) * twoTo(SINGLE_BITS + BIAS - exponent);
}

/** To the nearest single, halves away from zero. What is too small becomes zero. */
export function round(value: number): number {
  const exponent = exponentOf(value);
  if (exponent <= 0) return 0;
  const size = Math.floor(mantissaOf(value, exponent) + 0.5) * twoTo(exponent - BIAS - SINGLE_BITS);
  if (size >= twoTo(HIGHEST_EXPONENT - BIAS)) fail('overflow');
  return value < 0 ? -size : size;
}

export function add(left: number, right: number): number {
  const leftIsLarger = Math.abs(left) >= Math.abs(right);
  const larger = leftIsLarger ? left : right;
  const smaller = leftIsLarger ? right : left;
  const exponent = exponentOf(larger);
  if (smaller === 0 || Math.abs(smaller) < twoTo(exponent - BIAS - SINGLE_BITS - 1)) return larger;
  const unit = twoTo(exponent - BIAS - SINGLE_BITS - GUARD_BITS);
  return round(larger + Math.trunc(smaller / unit) * unit);
}

/** The range of a product is judged on the exponents alone, before its mantissa is known. */
export function productUnderflows(leftExponent: number, rightExponent: number): boolean {
  if (leftExponent + rightExponent - BIAS > HIGHEST_EXPONENT) fail('overflow');
  return leftExponent === 0 || rightExponent === 0 || leftExponent + rightExponent <= BIAS;
}

export function multiply(left: number, right: number): number {
  return productUnderflows(exponentOf(left), exponentOf(right)) ? 0 : round(left * right);
}

/** The same for a quotient, which gives up one step too early at the low end. */
export function quotientUnderflows(leftExponent: number, rightExponent: number): boolean {
  if (rightExponent === 0) fail('divisionByZero');
  return leftExponent === 0 || leftExponent - rightExponent + BIAS <= 1;
}

export function divide(left: number, right: number): number {
  return quotientUnderflows(exponentOf(left), exponentOf(right)) ? 0 : round(left / right);
}

/** Lowest byte first; the sign takes the place of the mantissa's leading 1. */
export function singleFromBytes(bytes: ArrayLike<number>): number {
  if (bytes[3] === 0) return 0;
  const size =
    (bytes[0] | (bytes[1] << 8) | ((bytes[2] | 0x80) << 16)) * twoTo(bytes[3] - BIAS - SINGLE_BITS);
  return bytes[2] & 0x80 ? -size : size;
}

export function singleToBytes(value: number): number[] {
  const exponent = exponentOf(value);
  const mantissa = mantissaOf(value, exponent);
  return [
    mantissa & 0xff,
    (mantissa >> 8) & 0xff,
    ((mantissa >> 16) & 0x7f) | (value < 0 ? 0x80 : 0),
    exponent,
  ];
}
