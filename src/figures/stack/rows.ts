import { DEEPEST_STACK } from '../parts/places.ts';

/** Rows kept over SP, where a popped word stays in sight. */
const ROWS_ABOVE = 2;

interface StackRows {
  /** Lowest first: the stack grows up the page. */
  readonly addresses: readonly number[];
  /** Words in use under the last row. */
  readonly hidden: number;
}

/** The rows stand still on the base of the stack for as long as SP stays in sight. */
export function stackRows(sp: number, base: number | undefined, count: number): StackRows {
  const distance = base === undefined ? Infinity : base - sp;
  const isNearBase = distance >= 0 && distance <= DEEPEST_STACK;
  const depth = isNearBase ? Math.ceil(distance / 2) : Infinity;
  const below = Math.max(0, Math.min(depth - 1, count - 1 - ROWS_ABOVE));
  const last = sp + 2 * below;
  return {
    addresses: Array.from({ length: count }, (_, row) => (last - 2 * (count - 1 - row)) & 0xffff),
    hidden: isNearBase ? Math.max(0, depth - below - 1) : 0,
  };
}
