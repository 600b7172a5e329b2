import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { passEveryCell } from '../../scripts/browser/pass-every-cell.ts';
import { failIfStalled } from '../../scripts/browser/stalls.ts';
import { openTab } from './tab.ts';

interface ScriptSize {
  readonly untouched: number;
  /** After scrolling past every cell. */
  readonly read: number;
}

const ALL_PLACED = `[...document.querySelectorAll('main > [data-cell]')].every((cell) => cell.firstChild?.hasUpdated)`;
/** A cell that starts by itself may ask for the words of its first step. */
const FIRST_STEPS_MS = 300;

/** The kilobytes of script that a page asks for, each file gzipped by itself. */
export async function scriptSize(browser: Browser, url: string): Promise<ScriptSize> {
  const { page } = await openTab(browser);
  const asked = new Set<string>();
  const kilobytes = (): number => {
    const files = [...asked].filter((path) => path.endsWith('.js'));
    return files.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/site${path}`)).length, 0) / 1000;
  };
  page.on('request', (request) => asked.add(new URL(request.url()).pathname));
  try {
    await page.goto(url);
    while (!(await page.evaluate(ALL_PLACED))) await failIfStalled(page);
    await page.waitForTimeout(FIRST_STEPS_MS);
    const untouched = kilobytes();
    await passEveryCell(page);
    return { untouched, read: kilobytes() };
  } finally {
    await page.close();
  }
}
