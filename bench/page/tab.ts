import type { Browser, CDPSession, Page } from 'playwright-core';

export interface Tab {
  readonly page: Page;
  readonly devtools: CDPSession;
}

/** What the page notes about itself from its first moment. */
interface Notes {
  shift: number;
  longestTaskMs: number;
  firstRunMs: number;
}

/** A new window keeps both cores busy for a while with the browser's own pages. */
const NEW_WINDOW_MS = 2500;

/** As text, since the compiler's helpers are not there in the page. */
const TAKE_NOTES = `
  window.notes = { shift: 0, longestTaskMs: 0, firstRunMs: 0 };
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) if (!entry.hadRecentInput) notes.shift += entry.value;
  }).observe({ type: 'layout-shift', buffered: true });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) notes.longestTaskMs = Math.max(notes.longestTaskMs, entry.duration);
  }).observe({ type: 'longtask' });
  const look = () => {
    const cell = document.querySelector('acht-program');
    const isDrawn = [...(cell?.shadowRoot?.querySelectorAll('acht-figures') ?? [])].every(
      ({ shadowRoot }) => !shadowRoot.querySelector(':host > div:empty'));
    if (cell?.inspector.live.playback && isDrawn) notes.firstRunMs = performance.now();
    else requestAnimationFrame(look);
  };
  look();`;

export const FRAMES_A_SECOND = `new Promise((resolve) => {
  const start = performance.now();
  let frames = 0;
  const count = (now) => (now - start < 2000 ? requestAnimationFrame(count, frames++) : resolve(frames / 2));
  requestAnimationFrame(count);
})`;

/** A tab with an empty cache, the size of a school laptop's screen. */
export async function openTab(browser: Browser, slowdown = 1, height = 768): Promise<Tab> {
  const page = await browser.newPage({ viewport: { width: 1366, height }, serviceWorkers: 'block' });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await devtools.send('Performance.enable');
  await page.addInitScript(TAKE_NOTES);
  if (slowdown > 1) await page.waitForTimeout(NEW_WINDOW_MS);
  return { page, devtools };
}

export const notesOf = ({ page }: Tab): Promise<Notes> => page.evaluate('notes');

export async function metric({ devtools }: Tab, wanted: string): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === wanted)?.value ?? NaN;
}

export async function megabytesInUse({ devtools }: Tab): Promise<number> {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  return Number(((usedSize + backingStorageSize) / 1e6).toFixed(1));
}
