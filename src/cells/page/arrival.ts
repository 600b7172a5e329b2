/** The order in which the cells of a page come alive: those in view one by one, and then the rest in spare time. */

import type { Graph } from '../../notebook/live/graph.ts';
import { whenNear } from './nearness.ts';

const STEADY_FRAMES = 3;
/** A download that takes longer no longer holds up the other cells. */
const PATIENCE_MS = 3000;

export interface Arrival {
  readonly holder: Element;
  /** Puts the live element in the holder. Asking again does nothing. */
  place(): Promise<void>;
  /** Loads the machine and figures that give the cell its height. Absent for a cell that has none. */
  grow?(): Promise<unknown>;
}

function isInView({ holder }: Arrival): boolean {
  const { top, bottom } = holder.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

async function heightSteady(holder: Element): Promise<void> {
  for (let steady = 0, height = 0; steady < STEADY_FRAMES;) {
    await new Promise(requestAnimationFrame);
    steady = holder.clientHeight === height ? steady + 1 : 0;
    height = holder.clientHeight;
  }
}

const start = ({ grow, place }: Arrival): Promise<unknown> =>
  Promise.all([grow?.(), place()]).catch(console.error);

/** A cell that grows pushes the next out of view, so each is awaited before the next is chosen. */
async function fillView(waiting: Set<Arrival>): Promise<void> {
  for (let next; (next = [...waiting].find(isInView));) {
    waiting.delete(next);
    await Promise.race([start(next), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (next.grow) await heightSteady(next.holder);
  }
}

export async function arriveInTurn(graph: Graph, arrivals: Arrival[], onSettled?: () => void): Promise<void> {
  const waiting = new Set(arrivals);
  // An own notebook puts its holders in the page just after this call.
  await Promise.resolve();
  await fillView(waiting);
  onSettled?.();
  // On a small screen the first machine may lie just below the edge.
  const first = arrivals.find(({ grow }) => grow);
  if (first) void start(first);
  for (const { holder, place } of waiting) whenNear(holder, place);
  for (const { place } of waiting) {
    await graph.redraws.turn();
    if (graph.ended.aborted) return;
    void place().catch(console.error);
  }
}
