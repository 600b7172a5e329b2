import { INTEGER, SINGLE, type Numeric } from '../values.ts';
import type { Decimal, NumberFormat } from './format.ts';

/** A numeric field of PRINT USING. */
export interface NumberField {
  /** The places before the point, with those of `+`, `$$`, `**` and commas. */
  readonly before: number;
  /** The digits after the point; undefined without a point. */
  readonly after: number | undefined;
  readonly showsPlus: boolean;
  readonly signBehind: boolean;
  readonly dollar: boolean;
  readonly stars: boolean;
  readonly commas: boolean;
  readonly exponent: boolean;
}

/** .01 is 0.1 × 10^-1. */
const LOWEST_PLAIN_EXPONENT = -1;
/** From 10^16 on a field without an exponent gives up. */
const MOST_FIELD_DIGITS = 16;

/** As STR$ gives it: a blank or a minus, and the digits. */
export function formatNumber(format: NumberFormat, value: Numeric): string {
  if (value.type === INTEGER) return value.value < 0 ? String(value.value) : ` ${value.value}`;
  const { negative, digits, exponent } = format.toDecimal(value);
  if (digits === '') return ' 0';
  const sign = negative ? '-' : ' ';
  if (exponent < LOWEST_PLAIN_EXPONENT || exponent > (format.plainLimit ?? format.precision(value.type))) {
    return sign + withPoint(digits, 1) + exponentText(format.exponentLetter(value.type), exponent - 1);
  }
  return sign + withPoint(digits, exponent);
}

function withPoint(digits: string, place: number): string {
  if (place >= digits.length) return digits.padEnd(place, '0');
  return place <= 0 ? `.${'0'.repeat(-place)}${digits}` : `${digits.slice(0, place)}.${digits.slice(place)}`;
}

function exponentText(letter: string, exponent: number): string {
  return letter + (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
}

export function formatField(format: NumberFormat, value: Numeric, field: NumberField): string {
  const real = value.type === INTEGER ? format.toReal(value, SINGLE) : value;
  const exact = format.toDecimal(real);
  const places = field.after ?? 0;
  if (!field.exponent && exact.exponent > (format.plainLimit ?? MOST_FIELD_DIGITS))
    return `% ${formatNumber(format, real).slice(1)}`;
  const wholeDigits = field.signBehind ? field.before : field.before - 1;
  let scale = field.exponent && exact.digits !== '' ? exact.exponent - wholeDigits : 0;
  const rounded = format.toDecimal(real, (exponent) => exponent - scale + places);
  const gainsDigit = BigInt(roundedUnits(rounded, places - scale)) >= 10 ** (wholeDigits + places);
  if (field.exponent && format.rescalesAfterRounding && gainsDigit) scale++;
  const units = roundedUnits(rounded, places - scale).padStart(places + 1, '0');
  const whole = units.slice(0, units.length - places);
  const grouped = field.commas && !field.exponent ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole;
  const fraction = field.after === undefined ? '' : `.${units.slice(units.length - places)}`;
  const exponent = field.exponent ? exponentText(format.exponentLetter(real.type), scale) : '';
  const plus = field.showsPlus ? '+' : '';
  const sign = exact.negative ? '-' : plus;
  const front = fitBeforePoint(field, field.signBehind ? '' : sign, grouped);
  return front + fraction + exponent + (field.signBehind ? sign.padEnd(1) : '');
}

/** The number times 10^places, rounded half up to a whole number. */
function roundedUnits({ digits, exponent }: Decimal, places: number): string {
  const kept = exponent + places;
  if (digits === '' || kept < 0) return '0';
  const roundsUp = digits.charAt(kept) >= '5';
  return String(BigInt(digits.slice(0, kept).padEnd(kept, '0')) + (roundsUp ? 1n : 0n));
}

function fitBeforePoint(field: NumberField, sign: string, whole: string): string {
  const lead = sign + (field.dollar ? '$' : '');
  const dropsZero = whole === '0' && Boolean(field.after) && lead.length >= field.before;
  const text = dropsZero ? lead : lead + whole;
  return text.length > field.before ? `%${text}` : text.padStart(field.before, field.stars ? '*' : ' ');
}
