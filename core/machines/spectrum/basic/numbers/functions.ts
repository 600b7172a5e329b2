import { report } from '../../firmware/reports.ts';
import { absolute, add, divide, floor, HALF, multiply, negate, ONE, subtract } from './arithmetic.ts';
import { floating, whole, ZERO, type Value } from './five-bytes.ts';

/** Doubles rounded to 32 bits. The original sums series instead, which can differ in the last bits. */

export const HALF_PI = floating(Math.PI / 2);
const TURNS_PER_RADIAN = floating(1 / (2 * Math.PI));

/** From −2 to 2. This part is the original's own arithmetic, and it makes SIN PI exactly 0. */
function quarterTurns(angle: Value): Value {
  const turns = multiply(angle, TURNS_PER_RADIAN);
  return multiply(subtract(turns, floor(add(turns, HALF))), whole(4));
}

/** An angle in quarter turns, from −1 to 1, with the same sine. */
export function reduceAngle(angle: Value): Value {
  const quarters = quarterTurns(angle);
  if (Math.abs(quarters.value) <= 1) return quarters;
  return floating(2 * Math.sign(quarters.value) - quarters.value);
}

function sineOfQuarters({ value }: Value): Value {
  return floating(Math.sin((value * Math.PI) / 2));
}

export function sin(angle: Value): Value {
  return sineOfQuarters(reduceAngle(angle));
}

export function cos(angle: Value): Value {
  return negate(sineOfQuarters(subtract(absolute(quarterTurns(angle)), ONE)));
}

export function tan(angle: Value): Value {
  return divide(sin(angle), cos(angle));
}

export function asn({ value }: Value): Value {
  return Math.abs(value) > 1 ? report('invalidArgument') : floating(Math.asin(value));
}

export function acs({ value }: Value): Value {
  return Math.abs(value) > 1 ? report('invalidArgument') : floating(Math.acos(value));
}

export function atn({ value }: Value): Value {
  return floating(Math.atan(value));
}

export function ln({ value }: Value): Value {
  return value <= 0 ? report('invalidArgument') : floating(Math.log(value));
}

export function exp({ value }: Value): Value {
  return floating(Math.exp(value));
}

export function sqr({ value }: Value): Value {
  return value < 0 ? report('invalidArgument') : floating(Math.sqrt(value));
}

/** The original goes by the logarithm, so it refuses a negative base. */
export function power(base: Value, exponent: Value): Value {
  if (base.value < 0) report('invalidArgument');
  if (base.value > 0) return floating(base.value ** exponent.value);
  if (exponent.value < 0) report('numberTooBig');
  return exponent.value === 0 ? ONE : ZERO;
}
