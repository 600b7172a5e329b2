/**
 * In one of a few hundred pages, headless Chromium without a GPU stops drawing for good: scripts go on, but its
 * compositor waits for tiles that never come. Only that is tried again, so that a fault of the page still shows.
 */

import type { Page } from 'playwright-core';

const STALL = 'Chromium has stopped drawing';
export const IS_STALL = new RegExp(STALL);

/** Counted in short timers, so that one long task of the page is not taken for a stall. */
const DRAWS_WITHIN_5_S = `new Promise((resolve) => {
  requestAnimationFrame(() => resolve(true));
  const wait = (left) => (left > 0 ? setTimeout(wait, 100, left - 1) : resolve(false));
  wait(50);
})`;

export async function failIfStalled(page: Page): Promise<void> {
  if (!(await page.evaluate(DRAWS_WITHIN_5_S))) throw new Error(STALL);
}

/** `attempt` must open its own tab. */
export async function againIfStalled<T>(attempt: () => Promise<T>): Promise<T> {
  try {
    return await attempt();
  } catch (error) {
    if (!IS_STALL.test(String(error))) throw error;
    return attempt();
  }
}
