import type { Browser } from 'playwright-core';
import { metric, openTab, type Tab } from './tab.ts';

/** By then every cell has its element, and the page has asked for its service worker. */
export const CALM_MS = 4500;
export const WATCHED_MS = 2000;

export const scrollAway = ({ page }: Tab): Promise<void> => page.keyboard.press('End');

/** Milliseconds of work in two seconds. */
export async function workLeftAlone(
  browser: Browser,
  url: string,
  leave?: (tab: Tab) => Promise<void>,
): Promise<number> {
  const tab = await openTab(browser);
  await tab.page.goto(url);
  await tab.page.waitForSelector('body.settled');
  await leave?.(tab);
  await tab.page.waitForTimeout(CALM_MS);
  const before = await metric(tab, 'TaskDuration');
  await tab.page.waitForTimeout(WATCHED_MS);
  const seconds = (await metric(tab, 'TaskDuration')) - before;
  await tab.page.close();
  return Number((1000 * seconds).toFixed(1));
}
