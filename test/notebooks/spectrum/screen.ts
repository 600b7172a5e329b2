/** The screen as plain rows of pixels and attributes, and a way to see what a routine makes of it. */
import { assemble } from '../../../core/z80/assembler/index.ts';
import { Bench, noise } from './toolbox.ts';

const SCREEN = 0x4000;
const PIXEL_BYTES = 6144;
const SCREEN_BYTES = PIXEL_BYTES + 768;
/** The screen, and the printer buffer behind it, which no routine may run into. */
const WATCHED = SCREEN_BYTES + 256;
const [BEFORE, AFTER, CALLER] = [0x8400, 0xa000, 0xf800];

export type Grid = number[][];
export interface Screen {
  pixels: Grid;
  colours: Grid;
}

export function grid(width: number, height: number, valueAt: (x: number, y: number) => number): Grid {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => valueAt(x, y)));
}

export function mapped(source: Grid, change: (value: number, x: number, y: number) => number): Grid {
  return source.map((row, y) => row.map((value, x) => change(value, x, y)));
}

export function bytesOf({ pixels, colours }: Screen) {
  const bytes = new Array<number>(PIXEL_BYTES).fill(0);
  pixels.forEach((row, y) => {
    const start = 2048 * Math.floor(y / 64) + 256 * (y % 8) + 32 * (Math.floor(y / 8) % 8);
    row.forEach((pixel, x) => (bytes[start + (x >> 3)] |= pixel << (7 - (x % 8))));
  });
  return [...bytes, ...colours.flat()];
}

export function randomScreen(seed: number, inkShare = 0.5): Screen {
  const values = noise(256 * 192, seed);
  return {
    pixels: grid(256, 192, (x, y) => Number(values[256 * y + x] < 256 * inkShare)),
    colours: grid(32, 24, (x, y) => values[32 * y + x]),
  };
}

/**
 * BASIC writes in the bottom rows before and after a command, so machine code lays out the screen, calls the
 * routine and keeps the result at AFTER.
 */
export function runOn(bench: Bench, before: Screen, start: number, report?: string) {
  const copy = (from: number, to: number, length: number) =>
    `ld hl,${from}\nld de,${to}\nld bc,${length}\nldir`;
  const source = [copy(BEFORE, SCREEN, SCREEN_BYTES), `call ${start}`, copy(SCREEN, AFTER, WATCHED), 'ret'];
  bench.poke(BEFORE, bytesOf(before)).poke(CALLER, Array.from(assemble(source.join('\n')).bytes));
  bench.command(`RANDOMIZE USR ${CALLER}`, report);
}

/** The first addresses that do not hold what the model expects. */
export function faultsAfter(
  name: string,
  parameters: readonly number[],
  before: Screen,
  changes: Partial<Screen>,
  bench = new Bench(),
) {
  const start = bench.poke(SCREEN + SCREEN_BYTES, noise(256, 1)).load(name, parameters);
  const expected = [...bytesOf({ ...before, ...changes }), ...bench.peek(SCREEN + SCREEN_BYTES, 256)];
  runOn(bench, before, start);
  const found = bench.peek(AFTER, WATCHED);
  return expected.flatMap((byte, offset) => (byte === found[offset] ? [] : [SCREEN + offset])).slice(0, 8);
}
