import type { NumberParts } from '../../system.ts';
import type { Numeric, Real, RealType } from '../values.ts';

/** A decimal number as it was written: `digits` × 10^`exponent`. */
export interface Literal {
  readonly negative: boolean;
  /** All of them, without the point and with any zeros in front. May be empty. */
  readonly digits: string;
  readonly exponent: number;
  readonly hasPoint: boolean;
  readonly exponentLetter?: 'E' | 'D';
  readonly suffix?: '%' | '!' | '#';
  /** Set for VAL, and for input to a double: the digits count as a double from the start. */
  readonly wantsDouble?: boolean;
}

/** 0.`digits` × 10^`exponent`. No zero stands first or last in `digits`; zero itself has none. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

export type MathFunction = 'SQR' | 'LOG' | 'EXP' | 'SIN' | 'COS' | 'TAN' | 'ATN';

/**
 * A dialect's singles and doubles. The engine does the sums on two integers whose result is an integer; all others come
 * here, and the format chooses the type of the result. A method raises its errors with `fail`.
 */
export interface NumberFormat {
  /** `bytes` has the length of the type. Any bytes give some value. */
  fromBytes(bytes: ArrayLike<number>, type: RealType): Real;
  toBytes(real: Real): ArrayLike<number>;
  parts(bytes: Uint8Array): NumberParts;

  /** For a whole number that is too large for an integer, such as a line number or FRE. Below 2^24. */
  fromWhole(whole: number): Real;
  toReal(value: Numeric, type: RealType): Real;
  /** Rounded or cut off as CINT does; the engine checks the range. */
  toWhole(real: Real): number;

  add(left: Numeric, right: Numeric): Numeric;
  subtract(left: Numeric, right: Numeric): Numeric;
  multiply(left: Numeric, right: Numeric): Numeric;
  divide(left: Numeric, right: Numeric): Numeric;
  power(left: Numeric, right: Numeric): Numeric;
  /** -1, 0 or 1. */
  compare(left: Numeric, right: Numeric): number;
  sign(real: Real): number;
  negate(real: Real): Real;
  /** INT. */
  floor(real: Real): Numeric;
  apply(name: MathFunction, value: Numeric): Numeric;

  /** Chooses the type too. */
  fromLiteral(literal: Literal): Numeric;
  /**
   * As many digits as PRINT shows at most. PRINT USING rounds those half up to `digitsFor(exponent)` digits; a format
   * that rounds otherwise does it here.
   */
  toDecimal(real: Real, digitsFor?: (exponent: number) => number): Decimal;
  /** That number of digits. From 10 to this power on, and below .01, a number prints with an exponent. */
  precision(type: RealType): number;
  /** From 10 to this power on a number prints with an exponent, if that is not `precision`. */
  readonly plainLimit?: number;
  /** Set if PRINT USING raises the exponent when rounding gives a digit more, as for 9.999. */
  readonly rescalesAfterRounding?: boolean;
  exponentLetter(type: RealType): string;
}
