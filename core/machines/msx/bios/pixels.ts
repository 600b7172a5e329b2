/**
 * The pixels of SCREEN 2 and the blocks of SCREEN 3. A place is a byte of the patterns and a mask; the current one is
 * in CLOC and CMASK. Coordinates count pixels or blocks.
 */
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../chips/tms9918-layout.ts';
import { BLANK, CONTROL } from '../characters.ts';
import { SYS } from '../work-area.ts';
import { convertCode } from './console.ts';
import type { Host } from './host.ts';
import { TABLE, readFont, tableBase } from './screen-modes.ts';
import { MODE, screenMode } from './text-screen.ts';
import { readVram, writeVram } from './vram.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Place {
  readonly address: number;
  readonly mask: number;
}

export const HIGHEST_COLOUR = 15;
/** From a pattern byte of SCREEN 2 to its colours. */
const COLOUR_OFFSET = 0x2000;
const PLOT_TSTATES = 1000;
const READ_TSTATES = 720;
const WHOLE_BYTE_TSTATES = 430;

export const signed = (word: number): number => (word << 16) >> 16;
export const isBitmap = (msx: Host): boolean => screenMode(msx) === MODE.bitmap;
/** The side of what can be plotted, in the pixels that BASIC counts. */
const dotSize = (msx: Host): number => (isBitmap(msx) ? 1 : 4);
export const dotsAcross = (msx: Host): number => SCREEN_WIDTH / dotSize(msx);
export const dotsDown = (msx: Host): number => SCREEN_HEIGHT / dotSize(msx);

export function isOnScreen({ x, y }: Point): boolean {
  return x >= 0 && x < SCREEN_WIDTH && y >= 0 && y < SCREEN_HEIGHT;
}

/** The dot that is nearest to a point as BASIC counts it. */
export function nearestDot(msx: Host, { x, y }: Point): Point {
  const fit = (value: number, size: number): number =>
    Math.floor(Math.max(0, Math.min(size - 1, value)) / dotSize(msx));
  return { x: fit(x, SCREEN_WIDTH), y: fit(y, SCREEN_HEIGHT) };
}

export function graphicCursor({ memory }: Host): Point {
  return { x: signed(memory.peekWord(SYS.GRPACX)), y: signed(memory.peekWord(SYS.GRPACY)) };
}

export function moveGraphicCursor({ memory }: Host, { x, y }: Point): void {
  memory.writeWord(SYS.GRPACX, x);
  memory.writeWord(SYS.GRPACY, y);
}

const patternBase = (msx: Host): number =>
  tableBase(msx, isBitmap(msx) ? MODE.bitmap : MODE.blocks, TABLE.patterns);

export function placeOf(msx: Host, { x, y }: Point): Place {
  const start = patternBase(msx) + (y >> 3) * 256 + (y & 7);
  if (isBitmap(msx)) return { address: (start + (x & 0xf8)) & 0xffff, mask: 0x80 >> (x & 7) };
  return { address: (start + ((x << 2) & 0xf8)) & 0xffff, mask: x & 1 ? 0x0f : 0xf0 };
}

/** The reverse; y may lie outside the screen. */
export function pointOf(msx: Host, { address, mask }: Place): Point {
  const offset = signed(address - patternBase(msx));
  const y = (offset >> 8) * 8 + (offset & 7);
  if (isBitmap(msx)) return { x: (offset & 0xf8) + ((Math.clz32(mask) - 24) & 7), y };
  return { x: ((offset & 0xf8) >> 2) + (mask & 0x80 ? 0 : 1), y };
}

export function currentPlace({ memory }: Host): Place {
  return { address: memory.peekWord(SYS.CLOC), mask: memory.peek(SYS.CMASK) };
}

export function setCurrentPlace({ memory }: Host, { address, mask }: Place): void {
  memory.writeWord(SYS.CLOC, address);
  memory.write(SYS.CMASK, mask);
}

export function colourAt(msx: Host, { address, mask }: Place): number {
  const pattern = readVram(msx, address);
  msx.work(READ_TSTATES);
  if (!isBitmap(msx)) return mask & 0x80 ? pattern >> 4 : pattern & 0x0f;
  const colours = readVram(msx, address + COLOUR_OFFSET);
  return pattern & mask ? colours >> 4 : colours & 0x0f;
}

/** In the colour of ATRBYT. Eight pixels share two colours, so a third takes the place of one of them. */
export function plot(msx: Host, { address, mask }: Place): void {
  const colour = msx.memory.peek(SYS.ATRBYT);
  const pattern = readVram(msx, address);
  msx.work(PLOT_TSTATES);
  if (!isBitmap(msx))
    return writeVram(msx, address, (pattern & ~mask) | (mask & 0x80 ? colour << 4 : colour));
  const colours = readVram(msx, address + COLOUR_OFFSET);
  if (colour === (colours & 0x0f)) return writeVram(msx, address, pattern & ~mask);
  if ((colour & 0x0f) === colours >> 4) return writeVram(msx, address, pattern | mask);
  const coversAll = (pattern | mask) === 0xff;
  writeVram(msx, address, coversAll ? ~mask : pattern | mask);
  writeVram(
    msx,
    address + COLOUR_OFFSET,
    coversAll ? (colours & 0xf0) | colour : (colour << 4) | (colours & 0x0f),
  );
}

/** Plots a dot and makes it the current one. */
export function plotDot(msx: Host, dot: Point): void {
  const place = placeOf(msx, dot);
  setCurrentPlace(msx, place);
  plot(msx, place);
}

/** A point outside the screen is left out. */
export function plotPoint(msx: Host, point: Point): void {
  if (isOnScreen(point)) plotDot(msx, nearestDot(msx, point));
}

/** `count` dots to the right. A whole byte becomes all background. */
export function plotRow(msx: Host, { x, y }: Point, count: number): void {
  const end = x + count;
  for (let from = x; from < end;) {
    const { address, mask } = placeOf(msx, { x: from, y });
    const dots = isBitmap(msx) ? Math.min(end, (from | 7) + 1) - from : 1;
    if (dots === 8) {
      writeVram(msx, address, 0);
      writeVram(msx, address + COLOUR_OFFSET, msx.memory.peek(SYS.ATRBYT));
      msx.work(WHOLE_BYTE_TSTATES);
    } else {
      plot(msx, { address, mask: isBitmap(msx) ? 2 * mask - ((2 * mask) >> dots) : mask });
    }
    from += dots;
  }
}

function newGraphicLine(msx: Host): void {
  const y = (graphicCursor(msx).y + 8 * dotSize(msx)) & 0xff;
  msx.memory.write(SYS.GRPACX, 0);
  msx.memory.write(SYS.GRPACY, y < SCREEN_HEIGHT ? y : 0);
}

/** Plots the 1-bits of a character at the graphic cursor, and moves that on. */
export function putOnGraphicScreen(msx: Host, code: number): void {
  const { memory } = msx;
  const converted = convertCode(msx, code);
  if (converted?.graphic === false && code === CONTROL.return) newGraphicLine(msx);
  if (!converted || (!converted.graphic && code < BLANK)) return;
  const cursor = graphicCursor(msx);
  memory.write(SYS.ATRBYT, memory.peek(SYS.FORCLR));
  if (!isOnScreen(cursor)) return;
  const { x, y } = nearestDot(msx, cursor);
  readFont(msx, 8 * converted.code, Math.min(8, dotsDown(msx) - y)).forEach((bits, line) => {
    for (let bit = 0; bit < Math.min(8, dotsAcross(msx) - x); bit++) {
      if (bits & (0x80 >> bit)) plotDot(msx, { x: x + bit, y: y + line });
    }
  });
  msx.work(26_000);
  const next = cursor.x + 8 * dotSize(msx);
  if (next < SCREEN_WIDTH) memory.write(SYS.GRPACX, next);
  else newGraphicLine(msx);
}
