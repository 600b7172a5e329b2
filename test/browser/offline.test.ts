import { expect, onTestFinished, test } from 'vitest';
import { SiteServer } from '../../src/cli/server.ts';
import { siteInFolder } from '../../src/site/site.ts';
import { launchBrowser } from '../../scripts/browser/chromium.ts';
import { cellOf, eventually } from './visitor.ts';

const PATH = 'school/informatica/';
const FIRST_LESSON = `${PATH}begin/een-byte-een-letter.html`;

test('under any path, a new release arrives with the work intact, and a lesson never visited works offline', async () => {
  const site = new Map([...siteInFolder('dist/site')].map(([address, read]) => [PATH + address, read]));
  const server = new SiteServer(site);
  const origin = await server.listen(0);
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto(origin + FIRST_LESSON);
  await (await cellOf(page, 'bordje')).write('; van mij');
  await expect
    .poll(() => page.evaluate('!!navigator.serviceWorker.controller'), { timeout: 90_000 })
    .toBe(true);

  const reworded = String(await site.get(FIRST_LESSON)()).replace('</h1>', '</h1><p>Nieuwe zin</p>');
  server.replace(new Map(site).set(FIRST_LESSON, async () => reworded));
  await eventually(async () => {
    await page.reload();
    return page.locator('main').innerText();
  }).toContain('Nieuwe zin');
  const own = await cellOf(page, 'bordje');
  await eventually(() => own.text('acht-code')).toContain('van mij');

  server.close();
  await page.goto(`${origin}${PATH}bankswitching/zes-banken-een-venster.html`);
  await page.reload();
  const cell = await cellOf(page, 'kies');
  await cell.write('ld a,1\nout (&H94),a');
  await cell.click('Voer uit');
  await eventually(() => cell.text('figure-banks')).toContain('nu bank 1');
  expect(await page.evaluate('document.querySelector("link[rel=manifest]").href')).toBe(
    `${origin}${PATH}app.webmanifest`,
  );
});
