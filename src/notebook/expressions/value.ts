import { EXPRESSION_MESSAGES as MESSAGES } from '../../dutch/expressions.ts';
import { ExpressionError } from './parse.ts';

/** A list holds bytes. A flag is the number 0 or 1; a comparison is a boolean. */
export type Value = number | string | boolean | readonly number[];

export function asNumber(value: Value | undefined): number {
  if (typeof value !== 'number') throw new ExpressionError(MESSAGES.needsNumber());
  return value;
}

export function asText(value: Value | undefined): string {
  if (typeof value !== 'string') throw new ExpressionError(MESSAGES.needsText());
  return value;
}

export function sameValue(left: Value, right: Value): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

/** Whole numbers do without `Intl`, which takes a slow laptop a tenth of a second to start. */
function dutchNumber(value: number): string {
  if (!Number.isSafeInteger(value))
    return value.toLocaleString('nl', { maximumFractionDigits: 6, useGrouping: 'min2' });
  return Math.abs(value) < 10_000 ? String(value) : String(value).replace(/\B(?=(\d{3})+$)/g, '.');
}

/** As it reads in a sentence. */
export function showValue(value: Value): string {
  if (typeof value === 'number') return dutchNumber(value).replace('-', '−');
  if (typeof value === 'boolean') return value ? 'ja' : 'nee';
  return typeof value === 'string' ? value : value.join(', ');
}
