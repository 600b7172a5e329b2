import axe from 'axe-core';
import type { Page } from 'playwright-core';

const FAILING_IMPACTS = ['serious', 'critical'];
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

interface CellElement extends Element {
  readonly hasUpdated?: boolean;
  readonly inspector?: { readonly live: { readonly playback: unknown } };
}

/** In the page: brings each cell into view, and waits until it has a machine and has drawn its figures. */
export async function passEveryCell(): Promise<void> {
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

async function violations(page: Page, colorScheme: 'light' | 'dark', rules?: string[]): Promise<string[]> {
  await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
  const options: axe.RunOptions = { resultTypes: ['violations'], runOnly: rules, preload: false };
  const found = await page.evaluate(
    async (given) => (await (window as unknown as { axe: typeof axe }).axe.run(given)).violations,
    options,
  );
  return found.flatMap(({ id, nodes }) =>
    nodes
      .filter(({ impact }) => FAILING_IMPACTS.includes(impact ?? ''))
      .map(({ target, failureSummary }) => {
        const reason = failureSummary?.split('\n')[1]?.trim();
        return `${colorScheme} ${id}: ${target.flat().join(' / ')}: ${reason}`;
      }),
  );
}

/** What axe-core calls serious or critical in a page as it stands. The dark theme differs in colours only. */
export async function audit(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  return [...(await violations(page, 'light')), ...(await violations(page, 'dark', COLOUR_RULES))];
}
