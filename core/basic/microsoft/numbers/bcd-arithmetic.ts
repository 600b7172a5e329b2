/** Decimal numbers of fourteen digits, rounded half up. The digits fit in one JavaScript number, so sums are exact. */
import { fail } from '../errors.ts';
import { DOUBLE, type Real, type RealType } from '../values.ts';

export const DIGITS = 14;
export const HIGHEST_EXPONENT = 63;
const LIMIT = 1e14;
const SMALLEST = 1e13;
const HALF_LIMIT = 1e7;
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** 0.`digits` × 10^`exponent`. `digits` is 0, or has all fourteen. */
export interface Bcd extends Real {
  readonly negative: boolean;
  readonly digits: number;
  readonly exponent: number;
}

export const zero = (type: RealType): Bcd => ({ type, negative: false, digits: 0, exponent: 0 });

/** `guard` is the two digits behind the fourteen. Too small a number is zero. */
export function rounded(negative: boolean, digits: number, guard: number, exponent: number): Bcd {
  if (digits === 0 && guard === 0) return zero(DOUBLE);
  for (; digits < SMALLEST; exponent--) {
    digits = digits * 10 + Math.floor(guard / 10);
    guard = (guard % 10) * 10;
  }
  if (digits >= LIMIT)
    [digits, guard, exponent] = [Math.floor(digits / 10), (digits % 10) * 10, exponent + 1];
  if (guard >= 50 && ++digits === LIMIT) [digits, exponent] = [SMALLEST, exponent + 1];
  if (exponent > HIGHEST_EXPONENT) fail('overflow');
  return exponent < -HIGHEST_EXPONENT ? zero(DOUBLE) : { type: DOUBLE, negative, digits, exponent };
}

export function fromWhole(whole: number): Bcd {
  return rounded(whole < 0, Math.abs(whole), 0, DIGITS);
}

export function negated(value: Bcd): Bcd {
  return value.digits === 0 ? value : { ...value, negative: !value.negative };
}

export function sum(left: Bcd, right: Bcd): Bcd {
  if (left.digits === 0 || right.digits === 0) return { ...(left.digits === 0 ? right : left), type: DOUBLE };
  const isLeftLarger = compareSizes(left, right) >= 0;
  const { negative, digits, exponent } = isLeftLarger ? left : right;
  const small = isLeftLarger ? right : left;
  const shift = exponent - small.exponent;
  if (shift >= DIGITS + 2) return rounded(negative, digits, 0, exponent);
  const lost = small.digits % POWERS_OF_TEN[shift];
  const kept = (small.digits - lost) / POWERS_OF_TEN[shift];
  const guard = shift <= 2 ? lost * POWERS_OF_TEN[2 - shift] : Math.floor(lost / POWERS_OF_TEN[shift - 2]);
  if (negative === small.negative) return rounded(negative, digits + kept, guard, exponent);
  if (guard === 0) return rounded(negative, digits - kept, 0, exponent);
  // The original takes away a little more than an exact half, so a difference rounds half down.
  return rounded(negative, digits - kept - 1, guard === 50 ? 49 : 100 - guard, exponent);
}

/** The 28 digits of a product, as the first and the last fourteen. */
export function wideProduct(left: number, right: number): [high: number, low: number] {
  const [leftHigh, leftLow] = [Math.floor(left / HALF_LIMIT), left % HALF_LIMIT];
  const [rightHigh, rightLow] = [Math.floor(right / HALF_LIMIT), right % HALF_LIMIT];
  const low = leftLow * rightLow;
  const middle = leftHigh * rightLow + leftLow * rightHigh + Math.floor(low / HALF_LIMIT);
  const high = leftHigh * rightHigh + Math.floor(middle / HALF_LIMIT);
  return [high, (middle % HALF_LIMIT) * HALF_LIMIT + (low % HALF_LIMIT)];
}

/** The exponents are judged before the digits, here and in `quotient`: 1E62 × 1 overflows. */
export function product(left: Bcd, right: Bcd): Bcd {
  if (left.digits === 0 || right.digits === 0) return zero(DOUBLE);
  const exponent = left.exponent + right.exponent;
  if (exponent > HIGHEST_EXPONENT) fail('overflow');
  const [high, low] = wideProduct(left.digits, right.digits);
  return rounded(left.negative !== right.negative, high, Math.floor(low / 1e12), exponent);
}

/**
 * Long division to fifteen digits. The original saves time by moving up ever less of the remainder, which can leave the
 * last digit a little low; programs that print a quotient show that, so ours does the same.
 */
export function quotient(left: Bcd, right: Bcd): Bcd {
  if (right.digits === 0) fail('divisionByZero');
  if (left.digits === 0) return zero(DOUBLE);
  const exponent = left.exponent - right.exponent + 1;
  if (exponent > HIGHEST_EXPONENT) fail('overflow');
  const isBelowOne = left.digits < right.digits;
  let rest = isBelowOne ? left.digits * 10 : left.digits;
  let digits = 0;
  for (let place = 0; place <= DIGITS; place++) {
    const digit = Math.floor(rest / right.digits);
    digits = digits * 10 + digit;
    rest -= digit * right.digits;
    const leftBehind = rest % POWERS_OF_TEN[place & ~1];
    rest = (rest - leftBehind) * 10 + leftBehind;
  }
  return rounded(left.negative !== right.negative, digits, 0, exponent - Number(isBelowOne) - 1);
}

function compareSizes(left: Bcd, right: Bcd): number {
  return Math.sign(left.exponent - right.exponent || left.digits - right.digits);
}

export function signOf({ digits, negative }: Bcd): number {
  if (digits === 0) return 0;
  return negative ? -1 : 1;
}

export function comparison(left: Bcd, right: Bcd): number {
  const sign = signOf(left);
  if (sign !== signOf(right)) return Math.sign(sign - signOf(right));
  return sign * compareSizes(left, right) || 0;
}

/** Without what stands behind the point. */
export function truncated(value: Bcd): Bcd {
  if (value.exponent <= 0) return zero(value.type);
  if (value.exponent >= DIGITS) return value;
  return { ...value, digits: value.digits - (value.digits % POWERS_OF_TEN[DIGITS - value.exponent]) };
}

/** The nearest JavaScript number. */
export function toNumber({ negative, digits, exponent }: Bcd): number {
  const scale = POWERS_OF_TEN[DIGITS - exponent] as number | undefined;
  const size = scale === undefined ? Number(`${digits}e${exponent - DIGITS}`) : digits / scale;
  return negative ? -size : size;
}

export function fromNumber(value: number): Bcd {
  if (!Number.isFinite(value)) fail('overflow');
  const [digits, exponent] = Math.abs(value)
    .toExponential(DIGITS - 1)
    .split('e');
  return rounded(value < 0, Number(digits.replace('.', '')), 0, Number(exponent) + 1);
}
