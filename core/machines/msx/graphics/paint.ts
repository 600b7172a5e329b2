/**
 * Filling an area a row at a time. The stack holds the runs that have been filled and whose neighbours above or below
 * are still to be looked at. The order counts, because pixels that share a byte share their colours.
 */
import type { Host } from '../bios/host.ts';
import { colourAt, dotsAcross, dotsDown, placeOf, plotRow, type Point } from '../bios/pixels.ts';
import { SYS } from '../work-area.ts';

const [UP, DOWN] = [-1, 1];
/** The direction of the entry under all others. */
const DONE = 0;
const RUN_TSTATES = 3000;
const PIXEL_TSTATES = 200;

interface Run extends Point {
  readonly length: number;
}

function pushRun({ cpu }: Host, { x, y, length }: Run, direction: number): void {
  cpu.push((x << 8) | y);
  cpu.push(length);
  cpu.push(direction & 0xffff);
}

/** One row of the area. */
class Row {
  /** Whether a dot that was looked at since the last `fill` lacked the colour of the paint. */
  private isNew = false;

  constructor(
    private readonly msx: Host,
    private readonly y: number,
  ) {}

  isOpen(x: number): boolean {
    const { msx, y } = this;
    if (x < 0 || x >= dotsAcross(msx)) return false;
    const colour = colourAt(msx, placeOf(msx, { x, y }));
    const isOpen = colour !== msx.memory.peek(SYS.BRDATR);
    this.isNew ||= isOpen && colour !== msx.memory.peek(SYS.ATRBYT);
    msx.work(PIXEL_TSTATES);
    return isOpen;
  }

  /** The first open dot from `x` up to `end`. */
  findOpen(x: number, end: number): number | undefined {
    for (; x < Math.min(end, dotsAcross(this.msx)); x++) if (this.isOpen(x)) return x;
    return undefined;
  }

  /** The last open dot that can be reached from `x` in one direction. */
  reach(x: number, step: number): number {
    while (this.isOpen(x + step)) x += step;
    return x;
  }

  /** Undefined if it changed nothing. */
  fill(left: number, right: number): Run | undefined {
    const run = { x: left, y: this.y, length: right + 1 - left };
    const { isNew } = this;
    this.isNew = false;
    plotRow(this.msx, run, run.length);
    return isNew ? run : undefined;
  }
}

export function startPainting(msx: Host, { x, y }: Point): void {
  const row = new Row(msx, y);
  pushRun(msx, { x, y, length: 0 }, DONE);
  if (!row.isOpen(x)) return;
  const [left, right] = [row.reach(x, -1), row.reach(x, 1)];
  row.fill(left, right);
  for (const direction of [DOWN, UP]) pushRun(msx, { x: left, y, length: right + 1 - left }, direction);
}

/** Fills what touches `parent` in row `y`. Where that reaches past the parent, the way back is tried too. */
function spread(msx: Host, parent: Run, direction: number): void {
  const y = parent.y + direction;
  const row = new Row(msx, y);
  const end = parent.x + parent.length;
  const first = row.findOpen(parent.x, end);
  if (first === undefined) return;
  const left = row.reach(first, -1);
  let right = first - 1;
  for (let start: number | undefined = first; start !== undefined; start = row.findOpen(right + 1, end)) {
    right = row.reach(start, 1);
    const run = row.fill(start === first ? left : start, right);
    if (run) pushRun(msx, run, direction);
  }
  if (right > end) pushRun(msx, { x: end + 1, y, length: right - end }, -direction);
  if (first - left >= 2) pushRun(msx, { x: left, y, length: first - left }, -direction);
}

/** False when no run is left. */
export function paintRow(msx: Host): boolean {
  const { cpu } = msx;
  const direction = (cpu.pop() << 16) >> 16;
  const length = cpu.pop();
  const place = cpu.pop();
  const run = { x: place >> 8, y: place & 0xff, length };
  msx.work(RUN_TSTATES);
  if (direction === DONE) return false;
  if (run.y + direction >= 0 && run.y + direction < dotsDown(msx)) spread(msx, run, direction);
  return true;
}
