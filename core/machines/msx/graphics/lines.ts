import type { Host } from '../bios/host.ts';
import { nearestDot, plotDot, plotRow, type Point } from '../bios/pixels.ts';

const LINE_TSTATES = 2600;
const STEP_TSTATES = 500;
const ROW_TSTATES = 900;

/** Both ends are first moved onto the screen. It is drawn from the upper end, or from `second` if it is level. */
export function drawLine(msx: Host, first: Point, second: Point): void {
  const ends = [nearestDot(msx, second), nearestDot(msx, first)];
  const [from, to] = ends[1].y < ends[0].y ? ends.reverse() : ends;
  const [across, down] = [Math.abs(to.x - from.x), to.y - from.y];
  const [long, short] = [Math.max(across, down), Math.min(across, down)];
  for (let step = 0; step <= long; step++) {
    const aside = long === 0 ? 0 : Math.floor((step * short + (long >> 1)) / long);
    const [x, y] = across > down ? [step, aside] : [aside, step];
    plotDot(msx, { x: to.x < from.x ? from.x - x : from.x + x, y: from.y + y });
  }
  msx.work(LINE_TSTATES + long * STEP_TSTATES);
}

export function drawBox(msx: Host, first: Point, second: Point): void {
  const below = { x: first.x, y: second.y };
  const beside = { x: second.x, y: first.y };
  drawLine(msx, below, second);
  drawLine(msx, first, beside);
  drawLine(msx, beside, second);
  drawLine(msx, first, below);
}

/** The rows of a filled box that are still to be drawn, in dots. */
interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export function boxBetween(msx: Host, first: Point, second: Point): Box {
  const [one, other] = [nearestDot(msx, first), nearestDot(msx, second)];
  const size = { width: Math.abs(one.x - other.x) + 1, height: Math.abs(one.y - other.y) + 1 };
  return { x: Math.min(one.x, other.x), y: Math.min(one.y, other.y), ...size };
}

/** Gives what is left below it. */
export function fillTopRow(msx: Host, box: Box): Box | undefined {
  plotRow(msx, box, box.width);
  msx.work(ROW_TSTATES);
  return box.height > 1 ? { ...box, y: box.y + 1, height: box.height - 1 } : undefined;
}
