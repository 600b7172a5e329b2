import type { Graph } from '../../notebook/live/graph.ts';
import type { LiveProgram } from '../../notebook/live/live-program.ts';
import type { Inspector } from '../program/inspector.ts';
import { watchView, whenNear } from './nearness.ts';
import type { Speaker } from './speaker.ts';

/** What the cells of one page share. */
export interface Page {
  readonly graph: Graph;
  readonly speaker: Speaker;
  /** By the name of the program cell or exercise. */
  readonly programs: Map<string, Inspector>;
}

/** Gives these programs their machines when `node` comes near, and lets them run while it is in view. */
export function runWhileInView(page: Page, node: Element, names: readonly string[]): void {
  const lives = (): LiveProgram[] => names.flatMap((name) => page.programs.get(name)?.live ?? []);
  watchView(node, (inView) => lives().forEach((live) => live.setViewer(node, inView)));
  whenNear(node, () => lives().forEach((live) => live.prepare()));
}
