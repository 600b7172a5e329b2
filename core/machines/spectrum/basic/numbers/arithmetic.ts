import { report } from '../../firmware/reports.ts';
import { exponentOf, floating, mantissaOf, twoTo, whole, ZERO, type Value } from './five-bytes.ts';

/** The original's arithmetic, bit for bit: each operation rounds in its own way. */

export const ONE = whole(1);
export const TEN = whole(10);
export const HALF = floating(0.5);
const WORD = 0x10000;

export function negate({ value, small }: Value): Value {
  return { value: 0 - value, small };
}

export function absolute({ value, small }: Value): Value {
  return { value: Math.abs(value), small };
}

/** The smaller operand is rounded to the last bit of the larger before they are added. */
export function add(a: Value, b: Value): Value {
  if (a.small && b.small) return whole(a.value + b.value);
  if (a.value === 0 || b.value === 0) return floating(a.value + b.value);
  const exponent = Math.max(exponentOf(a.value), exponentOf(b.value));
  const scale = twoTo(32 - exponent);
  const sum = roundUp(a.value * scale) + roundUp(b.value * scale);
  return floating((Math.abs(sum) > twoTo(32) ? 2 * roundUp(sum / 2) : sum) / scale);
}

function roundUp(value: number): number {
  return Math.floor(value + 0.5);
}

export function subtract(a: Value, b: Value): Value {
  return add(a, negate(b));
}

export function multiply(a: Value, b: Value): Value {
  if (a.small && b.small) return whole(a.value * b.value);
  if (a.value === 0 || b.value === 0) return ZERO;
  const [exponentA, exponentB] = [exponentOf(a.value), exponentOf(b.value)];
  const [left, right] = [mantissaOf(a.value, exponentA), mantissaOf(b.value, exponentB)];
  // The top 48 bits of the product fit a double, and the rest cannot change how it rounds.
  const product = Math.floor(left / WORD) * right + Math.floor(((left % WORD) * right) / WORD);
  return floating(Math.sign(a.value * b.value) * product * twoTo(exponentA + exponentB - 48));
}

/** The quotient gets 33 bits from the units down, so one below 1 has no bit left to round by. */
export function divide(a: Value, b: Value): Value {
  if (b.value === 0) report('numberTooBig');
  if (a.value === 0) return ZERO;
  const [exponentA, exponentB] = [exponentOf(a.value), exponentOf(b.value)];
  const [dividend, divisor] = [mantissaOf(a.value, exponentA) * WORD, mantissaOf(b.value, exponentB)];
  const quotient =
    Math.floor(dividend / divisor) * WORD + Math.floor(((dividend % divisor) * WORD) / divisor);
  return floating(Math.sign(a.value * b.value) * quotient * twoTo(exponentA - exponentB - 32));
}

export function truncate({ value }: Value): Value {
  return whole(Math.trunc(value));
}

export function floor({ value }: Value): Value {
  return whole(Math.floor(value));
}

export function roundToWhole(number: Value): number {
  return number.small ? number.value : Math.floor(add(number, HALF).value);
}

/** By the squares of ten, lowest first, which decides the last bits of a literal. */
export function timesPowerOfTen(number: Value, exponent: number): Value {
  let result = number;
  let power = TEN;
  for (let bits = Math.abs(exponent); bits > 0; bits >>= 1) {
    if (bits & 1) result = exponent < 0 ? divide(result, power) : multiply(result, power);
    if (bits > 1) power = multiply(power, power);
  }
  return result;
}
