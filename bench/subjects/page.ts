/** The built course in Chromium: what a lesson loads, and how it feels on a slow laptop. */

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchBrowser, setup } from '../../scripts/chromium.ts';
import { SiteServer } from '../../src/cli/server.ts';
import { isTaught, readCourse } from '../../src/site/course.ts';
import { siteInFolder, siteOf } from '../../src/site/site.ts';
import { median } from '../measure.ts';
import { FRAMES_A_SECOND, megabytesInUse, metric, notesOf, openTab } from '../page/tab.ts';

const SLOWDOWN = 4;
const RESTING_LESSON = 'begin/een-byte-een-letter.html';

const folder = mkdtempSync(join(tmpdir(), 'achtbit-'));
for (const count of [10, 100]) {
  const cells = Array.from(
    { length: count },
    (_, index) => `Tekst.\n\n\`\`\`z80\nld a,${index}\nld (&H5000),a\n\`\`\``,
  );
  writeFileSync(
    join(folder, `cellen-${count}.md`),
    `---\ntitel: Veel\nmachine: p2000t\n---\n${cells.join('\n\n')}`,
  );
}
const server = new SiteServer(
  new Map([...siteOf(readCourse(folder), 'dist/assets'), ...siteInFolder('dist/site')]),
);
const origin = await server.listen(0);
await setup();
const browser = await launchBrowser();

async function scriptKilobytes(address: string): Promise<number> {
  const { page } = await openTab(browser);
  const scripts = new Set<string>();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(origin.length)),
  );
  await page.goto(origin + address);
  await page.waitForSelector('body.settled');
  await page.close();
  return Math.round(
    [...scripts].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/site/${file}`)).length, 0) / 1000,
  );
}

async function onSlowLaptop(address: string): Promise<Record<string, number>> {
  const tab = await openTab(browser, SLOWDOWN);
  const { page } = tab;
  await page.goto(origin + address);
  await page.waitForSelector('body.settled');
  await page.waitForTimeout(500);
  const { firstRunMs, shift } = await notesOf(tab);
  const cell = page.locator('acht-program').first();
  await cell.getByRole('button', { name: 'Voer uit' }).click();
  const frames = await page.evaluate<number>(FRAMES_A_SECOND);
  await cell.getByRole('textbox', { name: 'Programma' }).dispatchEvent('click');
  await cell.locator('.cm-content').click();
  await page.waitForTimeout(1000);
  await page.evaluate('notes.longestTaskMs = 0');
  await page.keyboard.type(' een stukje tekst', { delay: 120 });
  const { longestTaskMs } = await notesOf(tab);
  await page.close();
  return {
    'first cell, ms': Math.round(firstRunMs),
    'frames a second': frames,
    'longest task over 50 ms while typing': longestTaskMs,
    'layout shift': Number(shift.toFixed(4)),
  };
}

/** Milliseconds of script in two seconds. */
async function workLeftAlone(address: string, scrollAway: boolean): Promise<number> {
  const tab = await openTab(browser);
  await tab.page.goto(origin + address);
  await tab.page.waitForSelector('body.settled');
  if (scrollAway) await tab.page.keyboard.press('End');
  // Past the moment at which the page asks for its service worker.
  await tab.page.waitForTimeout(4500);
  const before = await metric(tab, 'ScriptDuration');
  await tab.page.waitForTimeout(2000);
  const seconds = (await metric(tab, 'ScriptDuration')) - before;
  await tab.page.close();
  return Number((1000 * seconds).toFixed(1));
}

async function openingMs(address: string): Promise<number> {
  const tab = await openTab(browser);
  await tab.page.goto(origin + address);
  await tab.page.waitForSelector('body.settled');
  const seconds = await metric(tab, 'TaskDuration');
  await tab.page.close();
  return Math.round(1000 * seconds);
}

async function megabytesAfterReruns(counts: readonly number[]): Promise<number[]> {
  const tab = await openTab(browser);
  await tab.page.goto(origin + RESTING_LESSON);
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

const lessons = readCourse('lessons')
  .tracks.filter(isTaught)
  .flatMap((track) => track.lessons);
const sizes = new Map<string, number>();
for (const { address } of lessons) sizes.set(address, await scriptKilobytes(address));
const [heaviest, most] = [...sizes].reduce((one, other) => (other[1] > one[1] ? other : one));
console.log(
  `Script before a touch, gzipped: median ${median([...sizes.values()])} kB, most ${most} kB (${heaviest})`,
);

console.log(`With the CPU slowed ${SLOWDOWN} times`);
const slow: Record<string, Record<string, number>> = {};
for (const address of [heaviest, 'bankswitching/zes-banken-een-venster.html', 'index.html'])
  slow[address] = await onSlowLaptop(address);
console.table(slow);

console.log(`Script in 2 s, a lesson left alone: ${await workLeftAlone(RESTING_LESSON, false)} ms`);
console.log(`Script in 2 s, an endless program out of view: ${await workLeftAlone('index.html', true)} ms`);
console.log(
  `Opening 10 and 100 cells: ${await openingMs('cellen-10.html')} and ${await openingMs('cellen-100.html')} ms`,
);
console.log(`Memory after 50 and 500 reruns: ${(await megabytesAfterReruns([50, 500])).join(' and ')} MB`);

await browser.close();
server.close();
rmSync(folder, { recursive: true });
