import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { failIfStalled } from './stalls.ts';

const SUSPICIOUS_MS = 5000;

interface CellElement extends Element {
  readonly hasUpdated?: boolean;
  readonly inspector?: { readonly live: { readonly playback: unknown } };
}

/** Runs in the page. */
async function scrollPastCells(): Promise<void> {
  for (const holder of document.querySelectorAll('main > [data-cell]')) {
    holder.scrollIntoView({ block: 'center' });
    for (let isLive = false; !isLive;) {
      await new Promise(requestAnimationFrame);
      const nodes: CellElement[] = [...holder.children];
      for (const node of nodes) nodes.push(...(node.shadowRoot?.querySelectorAll('*') ?? []));
      isLive =
        nodes[0]?.hasUpdated === true &&
        nodes.every(({ localName, inspector, shadowRoot }) => {
          if (localName === 'acht-program') return inspector?.live.playback;
          return localName !== 'acht-figures' || !shadowRoot?.querySelector(':host > div:empty');
        });
    }
  }
}

/** Brings each cell into view, and waits until it has a machine and has drawn its figures. */
export async function passEveryCell(page: Page): Promise<void> {
  const passed = page.evaluate(scrollPastCells).then(() => true);
  while (!(await Promise.race([passed, setTimeout(SUSPICIOUS_MS, false, { ref: false })])))
    await failIfStalled(page);
}
