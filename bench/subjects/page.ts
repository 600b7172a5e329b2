/** The built course in Chromium: what a lesson loads, and how it feels on a slow laptop. */

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser, setup } from '../../scripts/browser/chromium.ts';
import { againIfStalled } from '../../scripts/browser/stalls.ts';
import { SiteServer } from '../../src/cli/server.ts';
import { isTaught, readCourse } from '../../src/site/course.ts';
import { siteInFolder, siteOf } from '../../src/site/site.ts';
import { median } from '../measure.ts';
import { workWhileHidden } from '../page/hidden-tab.ts';
import { scrollAway, workLeftAlone } from '../page/left-alone.ts';
import { NOTEBOOKS } from '../page/notebooks.ts';
import { scriptSize } from '../page/script-size.ts';
import { onSlowLaptop, SLOWDOWN, withAllInView } from '../page/slow-laptop.ts';
import { megabytesAfterReruns, openingMs } from '../page/ten-times.ts';

const OTHER_HEAVY_PAGES = [
  'bankswitching/van-megarom-tot-nu.html',
  'bankswitching/zes-banken-een-venster.html',
  'index.html',
];
const RESTING_LESSON = 'begin/een-byte-een-letter.html';

const folder = mkdtempSync(join(tmpdir(), 'achtbit-'));
for (const [name, text] of Object.entries(NOTEBOOKS)) writeFileSync(join(folder, `${name}.md`), text);
const server = new SiteServer(
  new Map([...siteOf(readCourse(folder), 'dist/assets'), ...siteInFolder('dist/site')]),
);
const origin = await server.listen(0);
await setup();
const browser = await launchBrowser();

const lessons = readCourse('lessons')
  .tracks.filter(isTaught)
  .flatMap((track) => track.lessons.map(({ address }) => address));
const sizes = [];
for (const address of lessons) sizes.push(await againIfStalled(() => scriptSize(browser, origin + address)));
const spread = (kilobytes: number[]): Record<string, number> => ({
  median: Number(median(kilobytes).toFixed(1)),
  most: Number(Math.max(...kilobytes).toFixed(1)),
});
const read = sizes.map((size) => size.read);
const heaviest = lessons[read.indexOf(Math.max(...read))];
console.log(`Script of a lesson, kB gzipped; the heaviest is ${heaviest}`);
console.table({
  untouched: spread(sizes.map(({ untouched }) => untouched)),
  'read to its end': spread(read),
});

console.log(`With the CPU slowed ${SLOWDOWN} times`);
const slow: Record<string, Record<string, number>> = {};
for (const address of new Set([heaviest, ...OTHER_HEAVY_PAGES]))
  slow[address] = await onSlowLaptop(browser, origin + address);
console.table(slow);
console.table({ 'eight machines in view': await withAllInView(browser, `${origin}acht-machines.html`) });

console.log('Milliseconds of work in 2 s');
console.table({
  'a lesson left alone': await workLeftAlone(browser, origin + RESTING_LESSON),
  'an endless program in view': await workLeftAlone(browser, `${origin}eindeloos.html`),
  'the same out of view': await workLeftAlone(browser, `${origin}eindeloos.html`, scrollAway),
  'the same in a hidden tab': await workWhileHidden(browser, `${origin}eindeloos.html`),
});
const opening = async (usual: string, tenfold: string): Promise<Record<string, number>> => ({
  usual: await againIfStalled(() => openingMs(browser, `${origin}${usual}.html`)),
  'ten times': await againIfStalled(() => openingMs(browser, `${origin}${tenfold}.html`)),
});
console.log('Milliseconds of work to open a page and start every cell');
console.table({
  '10 cells': await opening('cellen-10', 'cellen-100'),
  'a cell of 1,000 lines': await opening('regels-1000', 'regels-10000'),
});
const megabytes = await megabytesAfterReruns(browser, origin + RESTING_LESSON, [50, 500]);
console.log(`Memory after 50 and 500 reruns: ${megabytes.join(' and ')} MB`);

await browser.close();
server.close();
rmSync(folder, { recursive: true });
