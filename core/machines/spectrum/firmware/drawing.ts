import { pixelOffset } from '../../../chips/ula-screen.ts';
import { INVERSE, OVER, SCREEN, SYS } from '../system-variables.ts';
import { paintCell } from './colours.ts';
import { report } from './reports.ts';
import type { Runtime } from './runtime.ts';

/** BASIC counts y upwards from the bottom of row 21. */
export const TOP_Y = 175;
const TSTATES_PER_PIXEL = 700;

export function pixelAddress(x: number, y: number): number {
  return y > TOP_Y ? report('outOfRange') : SCREEN + pixelOffset(x >> 3, TOP_Y - y);
}

export function pointAt(zx: Runtime, x: number, y: number): number {
  return (zx.peek(pixelAddress(x, y)) >> (7 - (x & 7))) & 1;
}

export function plot(zx: Runtime, x: number, y: number): void {
  zx.setWord(SYS.COORDS, (y << 8) | x);
  const address = pixelAddress(x, y);
  const bit = 0x80 >> (x & 7);
  const under = zx.is([SYS.P_FLAG, OVER]) ? zx.peek(address) : zx.peek(address) & ~bit;
  zx.poke(address, zx.is([SYS.P_FLAG, INVERSE]) ? under : under ^ bit);
  paintCell(zx, address);
  zx.charge(TSTATES_PER_PIXEL);
}

/** From the last point, which is not plotted again. */
export function drawLine(zx: Runtime, dx: number, dy: number): void {
  const isFlat = Math.abs(dx) >= Math.abs(dy);
  const long = Math.abs(isFlat ? dx : dy);
  const short = Math.abs(isFlat ? dy : dx);
  let error = long >> 1;
  for (let step = 0; step < long; step++) {
    error += short;
    const diagonal = error >= long;
    if (diagonal) error -= long;
    const x = zx.peek(SYS.COORDS) + (diagonal || isFlat ? Math.sign(dx) : 0);
    const y = zx.peek(SYS.COORDS + 1) + (diagonal || !isFlat ? Math.sign(dy) : 0);
    if (x < 0 || x > 0xff) report('outOfRange');
    plot(zx, x, y & 0xff);
  }
}
