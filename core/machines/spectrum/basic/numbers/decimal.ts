import { absolute, floor, subtract, timesPowerOfTen } from './arithmetic.ts';
import { exponentOf, twoTo, type Value } from './five-bytes.ts';

const DIGITS = 8;
const LOG_2 = Math.log10(2);
/** A whole part of more bits than this is first divided by a power of ten. */
const MOST_WHOLE_BITS = 27;
const MOST_LEADING_ZEROS = 4;

/** The number is 0.digits × 10^point. */
interface Decimal {
  digits: number[];
  point: number;
}

/** As PRINT and STR$ write it. Scaling uses the machine's own arithmetic, so the eighth digit is the original's. */
export function numberText(number: Value): string {
  if (number.small || number.value === 0) return String(number.value);
  return (number.value < 0 ? '-' : '') + layOut(toDecimal(absolute(number)));
}

function toDecimal(size: Value): Decimal {
  let scaled = size;
  let point = 0;
  while (exponentOf(scaled.value) > MOST_WHOLE_BITS) {
    const places = Math.floor(exponentOf(scaled.value) * LOG_2) - (DIGITS - 1);
    scaled = timesPowerOfTen(floor(scaled), -places);
    point += places;
  }
  if (scaled.value < 1) {
    const places = Math.abs(Math.floor((exponentOf(scaled.value) + 2) * LOG_2));
    scaled = timesPowerOfTen(scaled, places);
    point -= places;
  }
  const wholePart = floor(scaled);
  const digits = wholePart.value === 0 ? [] : [...String(wholePart.value)].map(Number);
  point += digits.length;
  if (digits.length > DIGITS) return round({ digits, point }, digits.pop()! >= 5);
  let fraction = Math.floor(subtract(scaled, wholePart).value * twoTo(32) + 0.5);
  while (digits.length < DIGITS) {
    digits.push(Math.floor((10 * fraction) / twoTo(32)));
    fraction = (10 * fraction) % twoTo(32);
  }
  return round({ digits, point }, fraction >= twoTo(31));
}

function round({ digits, point }: Decimal, up: boolean): Decimal {
  while (digits.at(-1) === (up ? 9 : 0)) digits.pop();
  if (digits.length === 0) return { digits: [1], point: point + 1 };
  if (up) digits[digits.length - 1]++;
  return { digits, point };
}

function layOut({ digits, point }: Decimal): string {
  const text = digits.join('');
  if (point > DIGITS || point < -MOST_LEADING_ZEROS) {
    return `${layOut({ digits, point: 1 })}E${point > 0 ? '+' : '-'}${Math.abs(point - 1)}`;
  }
  if (point < 0) return `.${'0'.repeat(-point)}${text}`;
  if (point >= text.length) return text.padEnd(point, '0');
  return `${text.slice(0, point) || '0'}.${text.slice(point)}`;
}
