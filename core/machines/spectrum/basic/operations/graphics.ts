import { INK_BITS, pixelOffset } from '../../../../chips/ula-screen.ts';
import { FIRST_BLOCK, SPACE } from '../../characters.ts';
import { attributeAddress, usePermanentColours } from '../../firmware/colours.ts';
import { drawLine, plot, pointAt } from '../../firmware/drawing.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { inRange } from '../../firmware/value-stack.ts';
import { FLAG, PAPER_9, SCREEN, SYS } from '../../system-variables.ts';
import { absolute, roundToWhole, subtract } from '../numbers/arithmetic.ts';
import { arcCorners, circleCorners, type Point } from '../numbers/curves.ts';
import { whole } from '../numbers/five-bytes.ts';

const TSTATES_PER_SHAPE_TRIED = 95;

function lastPoint(zx: Runtime): Point {
  return [whole(zx.peek(SYS.COORDS)), whole(zx.peek(SYS.COORDS + 1))];
}

function popPoint({ stack }: Runtime): Point {
  const y = stack.pop();
  return [stack.pop(), y];
}

function drawRounded(zx: Runtime, distance: Point): void {
  const [dx, dy] = distance.map((value) => inRange(roundToWhole(value), -0xff, 0xff));
  drawLine(zx, dx, dy);
}

function drawCorners(zx: Runtime, corners: readonly Point[]): void {
  zx.start(corners.slice(1).map((corner) => ['lineTo', corner]));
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
    drawRounded(zx, popPoint(zx));
  },

  lineTo(zx: Runtime, [x, y]: Point): void {
    const [fromX, fromY] = lastPoint(zx);
    drawRounded(zx, [subtract(x, fromX), subtract(y, fromY)]);
  },

  arc(zx: Runtime): void {
    const angle = zx.stack.pop();
    const distance = popPoint(zx);
    const corners = arcCorners(lastPoint(zx), distance, angle);
    if (corners) drawCorners(zx, corners);
    else drawRounded(zx, distance);
  },

  circle(zx: Runtime): void {
    const radius = absolute(zx.stack.pop());
    const centre = popPoint(zx);
    const corners = circleCorners(centre, radius);
    if (!corners) {
      for (const coordinate of centre) zx.stack.push(coordinate);
      return GRAPHICS.plot(zx);
    }
    const [x, y] = corners[0].map((coordinate) => inRange(roundToWhole(coordinate), 0, 0xff));
    zx.setWord(SYS.COORDS, (y << 8) | x);
    drawCorners(zx, corners);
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
