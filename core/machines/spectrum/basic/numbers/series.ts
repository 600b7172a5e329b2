import { add, multiply, subtract } from './arithmetic.ts';
import { exponentOf, floating, twoTo, ZERO, type Value } from './five-bytes.ts';

const SAMPLES = 64;
/** A coefficient has as many whole bytes as it takes to reach this far behind the point, and at most four. */
const BITS_BEHIND_POINT = 36;

/** By order: the units in the last place by which a coefficient of the original is larger than it should be. */
export type Slips = Readonly<Record<number, number>>;

/** The first Chebyshev coefficients of a function on −1 to 1, highest first, as short as the original keeps them. */
export function chebyshevSeries(count: number, curve: (z: number) => number, slips: Slips = {}): Value[] {
  const angles = Array.from({ length: SAMPLES }, (_, index) => (Math.PI * (index + 0.5)) / SAMPLES);
  return Array.from({ length: count }, (_, index) => {
    const order = count - 1 - index;
    const exact =
      angles.reduce((sum, angle) => sum + curve(Math.cos(angle)) * Math.cos(order * angle), 0) / SAMPLES;
    const exponent = exponentOf(exact);
    const bytes = Math.min(4, Math.ceil((exponent + BITS_BEHIND_POINT) / 8));
    const unit = twoTo(exponent - 8 * bytes);
    return floating((Math.round(exact / unit) + Math.sign(exact) * (slips[order] ?? 0)) * unit);
  });
}

/** By Clenshaw's recurrence, in the machine's own arithmetic. */
export function sumSeries(coefficients: readonly Value[], z: Value): Value {
  const twice = add(z, z);
  let [latest, previous, earlier] = [ZERO, ZERO, ZERO];
  for (const coefficient of coefficients) {
    earlier = previous;
    previous = latest;
    latest = add(subtract(multiply(previous, twice), earlier), coefficient);
  }
  return subtract(latest, earlier);
}
