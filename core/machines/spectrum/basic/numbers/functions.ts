import { report } from '../../firmware/reports.ts';
import { absolute, add, divide, floor, HALF, multiply, negate, ONE, subtract } from './arithmetic.ts';
import { exponentOf, floating, twoTo, whole, ZERO, type Value } from './five-bytes.ts';
import { chebyshevSeries, sumSeries, type Slips } from './series.ts';

/**
 * Each function brings its argument into a small range and sums a series there, in the order in which the original
 * does. So it is off by the same last bits: SQR 900 is not quite 30.
 */

export const HALF_PI = floating(Math.PI / 2);
const TURNS_PER_RADIAN = floating(1 / (2 * Math.PI));
const LN_2 = floating(Math.LN2);
const LOG2_E = floating(Math.LOG2E);
/** The series for LN holds from here to twice this. */
const LN_RANGE_START = floating(0.8);
const LN_RANGE_SCALE = floating(2.5);
const FARTHEST_SHIFT = 255;

/** An odd function of x from −1 to 1, divided by x, as a function of 2x² − 1. */
function oddSeries(count: number, curve: (x: number) => number, slips?: Slips): Value[] {
  return chebyshevSeries(count, (z) => curve(Math.sqrt((z + 1) / 2)) / Math.sqrt((z + 1) / 2), slips);
}

const SIN_SERIES = oddSeries(6, (x) => Math.sin((x * Math.PI) / 2));
const ATN_SERIES = oddSeries(12, Math.atan, { 3: 1, 6: 1 });
const EXP_SERIES = chebyshevSeries(8, (z) => 2 ** ((z + 1) / 2), { 6: -1 });
const LN_SERIES = chebyshevSeries(12, (z) => Math.log1p((z + 0.5) / 2.5) / ((z + 0.5) / 2.5));

function double(number: Value): Value {
  return add(number, number);
}

function sumOdd(series: readonly Value[], x: Value): Value {
  return multiply(x, sumSeries(series, subtract(double(multiply(x, x)), ONE)));
}

/** An angle in quarter turns, from −1 to 1, with the same sine; `mirrored` if its cosine has the other sign. */
function reduce(angle: Value): { quarters: Value; mirrored: boolean } {
  const turns = multiply(angle, TURNS_PER_RADIAN);
  const quarters = double(double(subtract(turns, floor(add(turns, HALF)))));
  const excess = subtract(absolute(quarters), ONE);
  if (excess.value <= 0) return { quarters, mirrored: false };
  const mirror = subtract(excess, ONE);
  return { quarters: quarters.value < 0 ? mirror : negate(mirror), mirrored: true };
}

export function reduceAngle(angle: Value): Value {
  return reduce(angle).quarters;
}

export function sin(angle: Value): Value {
  return sumOdd(SIN_SERIES, reduceAngle(angle));
}

export function cos(angle: Value): Value {
  const { quarters, mirrored } = reduce(angle);
  const rest = subtract(absolute(quarters), ONE);
  return sumOdd(SIN_SERIES, mirrored ? rest : negate(rest));
}

export function tan(angle: Value): Value {
  return divide(sin(angle), cos(angle));
}

export function atn(x: Value): Value {
  if (Math.abs(x.value) < 1) return sumOdd(ATN_SERIES, x);
  return add(x.value > 0 ? HALF_PI : negate(HALF_PI), sumOdd(ATN_SERIES, divide(negate(ONE), x)));
}

export function asn(x: Value): Value {
  const cosine = sqr(negate(subtract(multiply(x, x), ONE)));
  return double(atn(divide(x, add(cosine, ONE))));
}

export function acs(x: Value): Value {
  return negate(subtract(asn(x), HALF_PI));
}

export function ln({ value }: Value): Value {
  if (value <= 0) report('invalidArgument');
  let exponent = exponentOf(value);
  if (value * twoTo(-exponent) <= LN_RANGE_START.value) exponent--;
  const excess = subtract(subtract(floating(value * twoTo(-exponent)), HALF), HALF);
  const series = sumSeries(LN_SERIES, subtract(multiply(excess, LN_RANGE_SCALE), HALF));
  return add(multiply(whole(exponent), LN_2), multiply(excess, series));
}

export function exp(x: Value): Value {
  const doublings = multiply(x, LOG2_E);
  const shift = floor(doublings);
  if (shift.value > FARTHEST_SHIFT) report('numberTooBig');
  if (shift.value < -FARTHEST_SHIFT) return ZERO;
  const series = sumSeries(EXP_SERIES, subtract(double(subtract(doublings, shift)), ONE));
  const result = series.value * twoTo(shift.value);
  return result < twoTo(-128) ? ZERO : floating(result);
}

export function sqr(x: Value): Value {
  return power(x, HALF);
}

/** By the logarithm, so a negative base is refused. */
export function power(base: Value, exponent: Value): Value {
  if (base.value !== 0) return exp(multiply(exponent, ln(base)));
  if (exponent.value < 0) report('numberTooBig');
  return exponent.value === 0 ? ONE : ZERO;
}
