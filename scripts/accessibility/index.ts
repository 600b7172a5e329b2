// Runs axe-core over every built page with its cells alive. An argument keeps only the addresses that contain it.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { SiteServer } from '../../src/cli/server.ts';
import { siteInFolder } from '../../src/site/site.ts';
import { launchBrowser, setup } from '../browser/chromium.ts';
import { passEveryCell } from '../browser/pass-every-cell.ts';
import { againIfStalled } from '../browser/stalls.ts';
import { audit } from './audit.ts';

const SITE = 'dist/site';
const MOST_TABS = 4;
const PATIENCE_MS = 300_000;

const filters = process.argv.slice(2);
const site = existsSync(SITE) ? siteInFolder(SITE) : undefined;
const addresses = [...(site?.keys() ?? [])].filter(
  (address) =>
    address.endsWith('.html') && (filters.length === 0 || filters.some((part) => address.includes(part))),
);
if (!site || addresses.length === 0) {
  console.error(`No such page in ${SITE}. Has npm run build been run?`);
  process.exit(1);
}

await setup();
const server = new SiteServer(site);
const origin = await server.listen(0);
const browser = await launchBrowser();
// With reduced motion no machine keeps running while axe-core works.
const context = await browser.newContext({
  viewport: { width: 1200, height: 900 },
  serviceWorkers: 'block',
  reducedMotion: 'reduce',
});

async function faultsOf(address: string): Promise<string[]> {
  const page = await context.newPage();
  const giveUp = setTimeout(() => void page.close(), PATIENCE_MS);
  try {
    await page.goto(origin + address, { timeout: PATIENCE_MS });
    await passEveryCell(page);
    return await audit(page);
  } finally {
    clearTimeout(giveUp);
    await page.close();
  }
}

const waiting = [...addresses];
let count = 0;
async function work(): Promise<void> {
  for (let address = waiting.shift(); address !== undefined; address = waiting.shift()) {
    const faults = await againIfStalled(() => faultsOf(address)).catch((error: unknown) => [
      `not audited: ${String(error)}`,
    ]);
    count += faults.length;
    console.log([`${faults.length === 0 ? 'ok  ' : 'FAIL'} ${address}`, ...faults].join('\n  '));
  }
}
await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_TABS) }, work));
await browser.close();
server.close();
console.log(`${addresses.length} pages, ${count} serious or critical violations`);
process.exitCode = count === 0 ? 0 : 1;
