import type { Browser } from 'playwright-core';
import { passEveryCell } from '../../scripts/browser/pass-every-cell.ts';
import { megabytesInUse, metric, openTab } from './tab.ts';

/** The page's own time to open and to give every cell its machine. */
export async function openingMs(browser: Browser, url: string): Promise<number> {
  const tab = await openTab(browser);
  await tab.page.goto(url);
  await passEveryCell(tab.page);
  const seconds = await metric(tab, 'TaskDuration');
  await tab.page.close();
  return Math.round(1000 * seconds);
}

export async function megabytesAfterReruns(
  browser: Browser,
  url: string,
  counts: readonly number[],
): Promise<number[]> {
  const tab = await openTab(browser);
  await tab.page.goto(url);
  const button = tab.page.getByRole('button', { name: 'Voer uit' }).first();
  const sizes: number[] = [];
  for (let run = 1; run <= Math.max(...counts); run++) {
    await button.dispatchEvent('click');
    await tab.page.evaluate('new Promise(requestAnimationFrame)');
    if (counts.includes(run)) sizes.push(await megabytesInUse(tab));
  }
  await tab.page.close();
  return sizes;
}
