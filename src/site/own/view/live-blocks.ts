import { bringToLife } from '../../../cells/page/bring-to-life.ts';
import { attempt, evaluate } from '../../../notebook/expressions/evaluate.ts';
import { parseExpression } from '../../../notebook/expressions/parse.ts';
import { showValue } from '../../../notebook/expressions/value.ts';
import type { Graph } from '../../../notebook/live/graph.ts';
import type { OwnNotebook } from '../document/read-own.ts';
import type { OpenNotebook } from '../store/open-notebook.ts';

/** By then the cells have their machines and figures again. */
const SETTLING_MS = 1500;

export const slotOf = (index: number): string => `block-${index}`;

/** The content of a notebook's blocks, as the children of `host`, with their cells alive. */
export class LiveBlocks {
  private shown: OwnNotebook | undefined;
  private graph: Graph | undefined;

  constructor(private readonly host: HTMLElement) {}

  /** Builds them anew if the notebook was read again. A block keeps its height meanwhile, so the page does not jump. */
  show(open: OpenNotebook): void {
    const { own } = open;
    if (own.notebook === this.shown?.notebook) return;
    const heights = new Map(
      this.shown?.shown.map(({ html }, index) => [shapeOf(html), this.host.children[index].clientHeight]),
    );
    this.stop();
    const holders = own.shown.map(({ html }, index) => {
      // The renderer escapes all that a writer gives it.
      const holder = Object.assign(document.createElement('div'), {
        className: 'own-block',
        slot: slotOf(index),
        innerHTML: html,
      });
      holder.style.minHeight = `${heights.get(shapeOf(html)) ?? 0}px`;
      return holder;
    });
    this.host.replaceChildren(...holders);
    setTimeout(() => holders.forEach(({ style }) => style.removeProperty('min-height')), SETTLING_MS);
    for (const slot of this.host.querySelectorAll<HTMLElement>('[data-value]')) {
      const { text } = own.notebook.values[Number(slot.dataset.value)];
      slot.textContent = showValue(attempt(() => evaluate(parseExpression(text), {})).value ?? '?');
    }
    this.shown = own;
    this.graph = bringToLife(this.host, own.notebook, open);
  }

  stop(): void {
    this.graph?.dispose();
  }
}

/** What stays the same in a block when its program is edited or a value is added above it. */
function shapeOf(html: string): string {
  return /data-cell="[^"]*"/.exec(html)?.[0] ?? html.replace(/data-value="\d+"/g, '');
}
