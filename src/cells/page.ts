import type { Graph } from '../notebook/live/graph.ts';
import type { Inspector } from './inspector.ts';
import type { Speaker } from './speaker.ts';

/** What the cells of one page share. */
export interface Page {
  readonly graph: Graph;
  readonly speaker: Speaker;
  /** By the name of the program cell or exercise. */
  readonly programs: Map<string, Inspector>;
}

/** Lets these programs run while `node` is in or near the view. */
export function runWhileInView(page: Page, node: Element, names: readonly string[]): void {
  const onCrossing = (entries: IntersectionObserverEntry[]): void => {
    const inView = entries[entries.length - 1].isIntersecting;
    for (const name of names) page.programs.get(name)?.live.setViewer(node, inView);
  };
  const onApproach = (entries: IntersectionObserverEntry[]): void => {
    if (entries.some(({ isIntersecting }) => isIntersecting))
      for (const name of names) page.programs.get(name)?.live.prepare();
  };
  new IntersectionObserver(onCrossing, { rootMargin: '100px' }).observe(node);
  // A cell gets its machine, and so its full height, well before the reader scrolls to it.
  new IntersectionObserver(onApproach, { rootMargin: '150%' }).observe(node);
}
