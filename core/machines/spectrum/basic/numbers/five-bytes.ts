import { report } from '../../firmware/reports.ts';

/**
 * A number takes five bytes, in one of two forms:
 *
 *     small      00, sign (00 or FF), low, high, 00          a whole number from −65535 to 65535
 *     floating   exponent + 128, mantissa of 32 bits         the sign takes the place of the top bit, which is 1
 *
 * A double holds either exactly.
 */
export interface Value {
  readonly value: number;
  readonly small: boolean;
}

export const NUMBER_SIZE = 5;
export const EXPONENT_BIAS = 128;
const LARGEST_SMALL = 0xffff;
const HIGHEST_EXPONENT = 127;
const LOWEST_EXPONENT = -127;

export const ZERO: Value = { value: 0, small: true };

const LOWEST_POWER = -400;
const POWERS = Float64Array.from({ length: 801 }, (_, index) => {
  const power = Number(1n << BigInt(Math.abs(index + LOWEST_POWER)));
  return index + LOWEST_POWER < 0 ? 1 / power : power;
});

export function twoTo(exponent: number): number {
  return POWERS[exponent - LOWEST_POWER];
}

/** The power of two that brings a number other than 0 between ½ and 1. */
export function exponentOf(value: number): number {
  const size = Math.abs(value);
  const estimate = Math.floor(Math.log2(size)) + 1;
  if (size >= twoTo(estimate)) return estimate + 1;
  return size < twoTo(estimate - 1) ? estimate - 1 : estimate;
}

/** The size of a number as a whole number of 32 bits. */
export function mantissaOf(value: number, exponent: number): number {
  return Math.abs(value) * twoTo(32 - exponent);
}

/** In the small form if it fits. */
export function whole(value: number): Value {
  return Math.abs(value) <= LARGEST_SMALL ? { value: value + 0, small: true } : floating(value);
}

/** Rounded to 32 bits. */
export function floating(value: number): Value {
  const size = Math.abs(value);
  if (!(size < twoTo(HIGHEST_EXPONENT))) report('numberTooBig');
  if (size < twoTo(LOWEST_EXPONENT - 2)) return ZERO;
  const exponent = exponentOf(value);
  const rounded = Math.floor(mantissaOf(value, exponent) + 0.5) * twoTo(exponent - 32);
  if (rounded >= twoTo(HIGHEST_EXPONENT)) report('numberTooBig');
  return { value: Math.sign(value) * Math.max(rounded, twoTo(LOWEST_EXPONENT - 1)), small: false };
}

export function decode(bytes: ArrayLike<number>): Value {
  if (bytes[0] === 0) {
    const word = bytes[2] | (bytes[3] << 8);
    return { value: bytes[1] & 0x80 ? word - 0x10000 : word, small: true };
  }
  const mantissa = (((bytes[1] | 0x80) << 24) | (bytes[2] << 16) | (bytes[3] << 8) | bytes[4]) >>> 0;
  const size = mantissa * twoTo(bytes[0] - EXPONENT_BIAS - 32);
  return { value: bytes[1] & 0x80 ? -size : size, small: false };
}

export function encode({ value, small }: Value): number[] {
  if (small || value === 0) return [0, value < 0 ? 0xff : 0, value & 0xff, (value >> 8) & 0xff, 0];
  const exponent = exponentOf(value);
  const mantissa = mantissaOf(value, exponent);
  const first = ((mantissa >>> 24) & 0x7f) | (value < 0 ? 0x80 : 0);
  return [
    exponent + EXPONENT_BIAS,
    first,
    (mantissa >>> 16) & 0xff,
    (mantissa >>> 8) & 0xff,
    mantissa & 0xff,
  ];
}
