/** The functions on singles. Every step is rounded, so the last bit comes out as in the original. */
import { fail } from '../../../../basic/microsoft/errors.ts';
import type { MathFunction } from '../../../../basic/microsoft/numbers/format.ts';
import { add, BIAS, divide, exponentOf, multiply, round, twoTo } from './single.ts';

const HALF_PI = round(Math.PI / 2);
const TURNS_PER_RADIAN = round(1 / (2 * Math.PI));
const LN_2 = round(Math.LN2);
const LOG2_E = round(Math.LOG2E);

/** Coefficients, highest power first. */
const LOG_NUMERATOR = [4.811475, 6.105852, -8.86266, -2.0546668].map(round);
const LOG_DENOMINATOR = [1, 6.427842, 4.545171, 0.3535534].map(round);
const TWO_TO_FRACTION = [0.00020745577, 0.0012710057, 0.009650651, 0.055496566, 0.24022713, 0.6931472, 1].map(
  round,
);
const SINE_OF_TURNS = [39.71092, -76.57499, 81.602234, -41.34168, 6.2831855].map(round);
const ARC_TANGENT = [
  0.0028662258, -0.016165737, 0.042909615, -0.07528964, 0.106562644, -0.14208901, 0.1999355, -0.33333147, 1,
].map(round);

function polynomial(x: number, coefficients: readonly number[]): number {
  return coefficients.reduce((sum, coefficient) => add(multiply(sum, x), coefficient));
}

function oddPolynomial(x: number, coefficients: readonly number[]): number {
  return multiply(polynomial(multiply(x, x), coefficients), x);
}

function log(x: number): number {
  if (x <= 0) fail('illegalCall');
  const power = exponentOf(x) - BIAS;
  const fraction = x * twoTo(-power);
  const ratio = divide(polynomial(fraction, LOG_NUMERATOR), polynomial(fraction, LOG_DENOMINATOR));
  return multiply(add(ratio, power), LN_2);
}

function exp(x: number): number {
  const power = multiply(x, LOG2_E);
  if (power >= BIAS - 1) fail('overflow');
  if (power <= -BIAS) return 0;
  if (Math.abs(power) < twoTo(-25)) return 1;
  const whole = Math.floor(power);
  return multiply(polynomial(add(power, -whole), TWO_TO_FRACTION), twoTo(whole));
}

export function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (base === 0) return exponent < 0 ? fail('divisionByZero') : 0;
  const isWhole = Number.isInteger(exponent);
  const size = exp(multiply(log(isWhole ? Math.abs(base) : base), exponent));
  return base < 0 && exponent % 2 !== 0 ? 0 - size : size;
}

function sin(x: number): number {
  if (Math.abs(x) < twoTo(-10)) return x;
  const turns = multiply(x, TURNS_PER_RADIAN);
  const part = add(turns, -Math.floor(turns));
  const folded = part < 0.25 ? part : add(Math.abs(add(add(part, -0.25), -0.5)), -0.25);
  return oddPolynomial(folded, SINE_OF_TURNS);
}

function cos(x: number): number {
  return sin(add(x, HALF_PI));
}

function atn(x: number): number {
  if (x < 0) return 0 - atn(-x);
  return x < 1 ? oddPolynomial(x, ARC_TANGENT) : add(HALF_PI, -oddPolynomial(divide(1, x), ARC_TANGENT));
}

export const MATH_FUNCTIONS: Readonly<Record<MathFunction, (x: number) => number>> = {
  SQR: (x) => power(x, 0.5),
  LOG: log,
  EXP: exp,
  SIN: sin,
  COS: cos,
  TAN: (x) => divide(sin(x), cos(x)),
  ATN: atn,
};
