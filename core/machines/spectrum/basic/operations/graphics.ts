import { INK_BITS, pixelOffset } from '../../../../chips/ula-screen.ts';
import { FIRST_BLOCK, SPACE } from '../../characters.ts';
import { attributeAddress, usePermanentColours } from '../../firmware/colours.ts';
import { drawLine, plot, pointAt } from '../../firmware/drawing.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { inRange } from '../../firmware/value-stack.ts';
import { FLAG, PAPER_9, SCREEN, SYS } from '../../system-variables.ts';
import { HALF, multiply } from '../numbers/arithmetic.ts';
import { sin } from '../numbers/functions.ts';
import type { Operation } from './index.ts';

type Point = readonly [x: number, y: number];

const MOST_CHORDS = 252;
const TSTATES_PER_SHAPE_TRIED = 95;

const rounded = (value: number): number => Math.floor(value + 0.5);

function chordCount(angle: number, size: number): number {
  return Math.min(MOST_CHORDS, (Math.min(0xff, rounded((Math.abs(angle) * Math.sqrt(size)) / 2)) & ~3) + 4);
}

function turned([x, y]: Point, angle: number): Point {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

/** Each chord is the last one turned; the final one aims at the end, whatever rounding has added up to. */
function chords(start: Point, first: Point, turn: number, count: number, end: Point): Operation[] {
  const operations: Operation[] = [];
  let [x, y] = start;
  for (let chord = first; operations.length < count - 1; chord = turned(chord, turn)) {
    x += chord[0];
    y += chord[1];
    operations.push(['lineTo', x, y]);
  }
  return [...operations, ['lineTo', ...end]];
}

function lastPoint(zx: Runtime): Point {
  return [zx.peek(SYS.COORDS), zx.peek(SYS.COORDS + 1)];
}

function drawRounded(zx: Runtime, dx: number, dy: number): void {
  drawLine(zx, inRange(rounded(dx), -0xff, 0xff), inRange(rounded(dy), -0xff, 0xff));
}

/** The original does not check the row and the column; this is where they lead. */
function cellAddress(row: number, column: number): number {
  return (SCREEN | pixelOffset(0, 8 * (row & 0x1f))) ^ column;
}

export const GRAPHICS = {
  /** Drawing changes only the ink of a cell, unless an item says more. */
  startDrawing(zx: Runtime): void {
    zx.set(FLAG.lowerScreen, false);
    usePermanentColours(zx);
    zx.set([SYS.MASK_T, 0xff ^ INK_BITS], true);
    zx.set([SYS.P_FLAG, PAPER_9], false);
  },

  endDrawing(zx: Runtime): void {
    usePermanentColours(zx);
  },

  plot(zx: Runtime): void {
    plot(zx, ...zx.stack.popPair());
  },

  draw(zx: Runtime): void {
    const dy = zx.stack.popSignedByte();
    drawLine(zx, zx.stack.popSignedByte(), dy);
  },

  lineTo(zx: Runtime, x: number, y: number): void {
    const [fromX, fromY] = lastPoint(zx);
    drawRounded(zx, x - fromX, y - fromY);
  },

  arc(zx: Runtime): void {
    const angle = zx.stack.pop();
    const [dy, dx] = [zx.stack.pop().value, zx.stack.pop().value];
    const halfSine = sin(multiply(angle, HALF)).value;
    const size = (Math.abs(dx) + Math.abs(dy)) / Math.abs(halfSine);
    if (halfSine === 0 || size < 1) return drawRounded(zx, dx, dy);
    const count = chordCount(angle.value, size);
    const turn = angle.value / count;
    const scale = Math.sin(turn / 2) / halfSine;
    const first = turned([dx * scale, dy * scale], (turn - angle.value) / 2);
    if (Math.abs(first[0]) + Math.abs(first[1]) < 1) return drawRounded(zx, dx, dy);
    const [x, y] = lastPoint(zx);
    zx.start(chords([x, y], first, turn, count, [x + dx, y + dy]));
  },

  circle(zx: Runtime): void {
    const radius = Math.abs(zx.stack.pop().value);
    const count = chordCount(2 * Math.PI, radius);
    const halfChord = radius * Math.sin(Math.PI / count);
    if (radius < 1 || halfChord < 0.5) return GRAPHICS.plot(zx);
    const [y, x] = [zx.stack.pop().value, zx.stack.pop().value];
    const start: Point = [x + radius, y - halfChord];
    const [startX, startY] = start.map((coordinate) => inRange(rounded(coordinate), 0, 0xff));
    zx.setWord(SYS.COORDS, (startY << 8) | startX);
    zx.start(chords(start, [0, 2 * halfChord], (2 * Math.PI) / count, count, start));
  },

  point(zx: Runtime): void {
    zx.stack.pushWhole(pointAt(zx, ...zx.stack.popPair()));
  },

  attr(zx: Runtime): void {
    zx.stack.pushWhole(zx.memory.read(attributeAddress(cellAddress(...zx.stack.popPair()))));
  },

  /** Knows the 96 characters of the font, also inverted. */
  screenCharacter(zx: Runtime): void {
    const cell = cellAddress(...zx.stack.popPair());
    for (let code = SPACE; code < FIRST_BLOCK; code++) {
      const shape = zx.word(SYS.CHARS) + 8 * code;
      const difference = (line: number): number => zx.peek(cell + 0x100 * line) ^ zx.peek(shape + line);
      const inverse = difference(0);
      zx.charge(TSTATES_PER_SHAPE_TRIED);
      if (inverse !== 0 && inverse !== 0xff) continue;
      if ([1, 2, 3, 4, 5, 6, 7].every((line) => difference(line) === inverse))
        return zx.stack.pushCodes([code]);
    }
    zx.stack.pushCodes([]);
  },
};
