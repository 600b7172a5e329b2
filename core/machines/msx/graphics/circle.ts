/**
 * A circle round the graphic cursor. One eighth is walked in half pixels, and each point of it is mirrored eight
 * times. Points are counted anticlockwise from three o'clock, which is how an arc knows where to start and end.
 */
import type { Host } from '../bios/host.ts';
import { graphicCursor, plotPoint, signed } from '../bios/pixels.ts';
import { drawLine } from './lines.ts';

export const ROUND = 256;

export interface ArcEnd {
  readonly count: number;
  /** Whether a line goes from here to the centre. */
  readonly spoke: boolean;
}

export interface Circle {
  /** The number of points in an eighth. */
  readonly eighth: number;
  readonly start: ArcEnd;
  readonly end: ArcEnd;
  /** The short axis, in 256ths of the long one. */
  readonly ratio: number;
  readonly isTall: boolean;
  /** How far the walk has come; `x` starts at twice the radius. */
  readonly x: number;
  readonly y: number;
  readonly error: number;
}

const POINT_TSTATES = 1850;

function drawPoint(msx: Host, { start, end }: Circle, count: number, across: number, down: number): void {
  const centre = graphicCursor(msx);
  const point = { x: signed(centre.x + across), y: signed(centre.y + down) };
  const [isPastStart, isBeforeEnd] = [count >= start.count, count <= end.count];
  const isOnArc = start.count <= end.count ? isPastStart && isBeforeEnd : isPastStart || isBeforeEnd;
  if ([start, end].find((one) => one.count === count)?.spoke) drawLine(msx, point, centre);
  else if (isOnArc) plotPoint(msx, point);
  msx.work(POINT_TSTATES);
}

function drawMirrored(msx: Host, circle: Circle, far: number, near: number): void {
  const squeeze = (offset: number): number => (offset * circle.ratio + ROUND / 2) >> 8;
  const [wide, narrow] = [far, near].map((offset) => (circle.isTall ? squeeze(offset) : offset));
  const [high, low] = [far, near].map((offset) => (circle.isTall ? offset : squeeze(offset)));
  const pastAxes = [
    [wide, -low],
    [-narrow, -high],
    [-wide, low],
    [narrow, high],
  ];
  const beforeAxes = [
    [narrow, -high],
    [-wide, -low],
    [-narrow, high],
    [wide, low],
  ];
  const quarter = 2 * circle.eighth;
  pastAxes.forEach(([x, y], axis) => drawPoint(msx, circle, (axis * quarter + near) & 0xffff, x, y));
  beforeAxes.forEach(([x, y], axis) => drawPoint(msx, circle, ((axis + 1) * quarter - near) & 0xffff, x, y));
}

/** Eight points. Gives what is left. */
export function drawCirclePart(msx: Host, circle: Circle): Circle | undefined {
  let { x, y, error } = circle;
  drawMirrored(msx, circle, (x + 1) >> 1, y >> 1);
  if (y >= x) return undefined;
  for (let halves = 0; halves < 2; halves++, y++) {
    error = signed(error + 2 * y + 1);
    if (error >= 0) error -= 2 * x-- - 1;
  }
  return { ...circle, x, y, error };
}
