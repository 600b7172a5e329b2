/**
 * A square of dots as bytes, bit 7 on the left. A pattern of 16 × 16 is four of 8 × 8 in the order of an MSX sprite:
 *
 *      0- 7 │ 16-23
 *      8-15 │ 24-31
 */
export type Pattern = readonly number[];

const patternLength = (side: number): number => (side * side) / 8;

export const byteIndex = (side: number, x: number, y: number): number => (x >> 3) * side + y;

const maskOf = (x: number): number => 0x80 >> (x & 7);

export function isSet(pattern: Pattern, side: number, x: number, y: number): boolean {
  return (pattern[byteIndex(side, x, y)] & maskOf(x)) !== 0;
}

export function patternFrom(side: number, isOn: (x: number, y: number) => boolean): Pattern {
  const bytes = new Array<number>(patternLength(side)).fill(0);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) if (isOn(x, y)) bytes[byteIndex(side, x, y)] |= maskOf(x);
  }
  return bytes;
}

export function withDot(pattern: Pattern, side: number, x: number, y: number, on: boolean): Pattern {
  const index = byteIndex(side, x, y);
  return pattern.with(index, on ? pattern[index] | maskOf(x) : pattern[index] & ~maskOf(x));
}

/** For each dot of the result, the dot that it comes from. */
const MOVES = {
  mirror: (x, y) => [-1 - x, y],
  flip: (x, y) => [x, -1 - y],
  turn: (x, y) => [y, -1 - x],
  left: (x, y) => [x + 1, y],
  right: (x, y) => [x - 1, y],
  up: (x, y) => [x, y + 1],
  down: (x, y) => [x, y - 1],
} satisfies Record<string, (x: number, y: number) => [number, number]>;

export type Move = keyof typeof MOVES;

/** What leaves on one side comes back on the other. `turn` is a quarter clockwise. */
export function moved(pattern: Pattern, side: number, move: Move): Pattern {
  return patternFrom(side, (x, y) => {
    const [fromX, fromY] = MOVES[move](x, y);
    return isSet(pattern, side, (fromX + side) % side, (fromY + side) % side);
  });
}

/** Rows of `#` and `.`; undefined if they hold anything else or do not fit. */
export function readPattern(text: string, side: number): Pattern | undefined {
  const rows = text.trim().split(/\s+/);
  if (rows.length > side || rows.some((row) => row.length > side || /[^#.]/.test(row))) return undefined;
  return patternFrom(side, (x, y) => rows[y]?.[x] === '#');
}
