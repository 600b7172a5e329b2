import { expect, test } from 'vitest';
import { siteInFolder } from '../../src/site/site.ts';
import { eventually, useSite } from './visitor.ts';

const visit = useSite();
const pages = [...siteInFolder('dist/site').keys()].filter((address) => address.endsWith('.html'));

/** In the page: brings each cell into view, and waits until it has a machine and has drawn its figures. */
async function passEveryCell() {
  const under = (root, selector) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      ...(node.matches(selector) ? [node] : []),
      ...(node.shadowRoot ? under(node.shadowRoot, selector) : []),
    ]);
  const isLive = (holder) =>
    holder.firstElementChild?.hasUpdated &&
    under(holder, 'acht-program').every(({ inspector }) => inspector.live.playback) &&
    under(holder, 'acht-figures').every(({ shadowRoot }) => !shadowRoot.querySelector(':host > div:empty'));
  for (const holder of document.querySelectorAll('main > [data-cell]')) {
    holder.scrollIntoView({ block: 'center' });
    do await new Promise(requestAnimationFrame);
    while (!isLive(holder));
  }
}

test.each(pages)('%s opens at 360 px without an error or sideways scrolling', async (address) => {
  const page = await visit(address, { viewport: { width: 360, height: 1200 } });
  await page.evaluate(passEveryCell);
  await eventually(() => page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  expect(await page.locator('.problems').count()).toBe(0);
});
