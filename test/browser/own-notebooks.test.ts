import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tapeOf } from '../../src/site/own/files/save-tape.ts';
import { packLink } from '../../src/site/own/share/link.ts';
import { fence, notebook } from '../src/site/own/texts.ts';
import { cellOf, drop, eventually, textOf, useSite } from './visitor.ts';

const visit = useSite({
  deelbaar: notebook(
    'p2000t',
    fence('schuif n', 'van: 1\ntot: 9\nbegin: 3'),
    fence('basic som', '10 PRINT 7*{{n}}'),
  ),
});

const click = (root, name) => root.getByRole('button', { name, exact: true }).click();
const addressIn = (url) => url.slice(new URL(url).origin.length + 1);
const sharedAddress = (text) => `schrift.html#deel=${packLink(text)}`;
const block = (page, name) => page.getByRole('group', { name, exact: true });

async function downloaded(page, act) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test('a notebook is made, kept and shared, and runs in a clean profile', async () => {
  const page = await visit('schrift.html');
  await page.getByRole('button', { name: 'P2000T' }).click();
  await eventually((await cellOf(page, 'programma')).screen).toContain('Hallo!');
  await page.getByLabel('Titel').fill('Tafels');
  await click(page, 'Schuif');
  await click(page, 'Klaar');
  await click(block(page, 'Schuif · getal'), 'Omhoog');
  await click(page, 'Tekst');
  await page.getByRole('textbox', { name: 'Tekst' }).fill('Het getal is **{{getal}}**.');
  await click(page, 'Klaar');
  await page.getByRole('textbox', { name: 'Programma' }).click();
  await (await cellOf(page, 'programma')).write('10 PRINT 2*{{getal}}');
  await click(block(page, 'BASIC · programma'), 'Verwijder');
  await click(page, 'Maak ongedaan');
  await page.reload();

  const file = await downloaded(page, () => click(page, 'Download'));
  expect([file.name, file.bytes.toString()]).toEqual([
    'tafels.md',
    notebook(
      'p2000t',
      fence('schuif getal', 'label: Getal\nvan: 0\ntot: 255\nbegin: 65'),
      fence('basic programma', '10 PRINT 2*{{getal}}'),
      'Het getal is **{{getal}}**.',
    ).replace('Proef', 'Tafels'),
  ]);

  await click(page, 'Deel');
  const other = await visit(addressIn(await page.getByLabel('Link').inputValue()));
  await eventually((await cellOf(other, 'programma')).screen).toContain('130');
  expect(await other.locator('.own-block > p').textContent()).toBe('Het getal is 65.');
  expect(await other.evaluate(() => localStorage.length)).toBe(0);
  await click(other, 'Bewaar als eigen schrift');
  await other.getByRole('link', { name: 'Schriften' }).last().click();
  await click(other, 'Verwijder Tafels');
  await click(other, 'Zet terug');
  await eventually(() => other.getByRole('link', { name: 'Tafels' }).count()).toBe(1);
});

test('a cell of a lesson is embedded where storage is blocked, and opens in the workbench', async () => {
  const page = await visit('deelbaar.html');
  const cell = await cellOf(page, 'som');
  await cell.write('10 PRINT 111*{{n}}');
  await cell.click('Meer');
  await cell.click('Deel');
  const frameHtml = await page.getByLabel('HTML voor in je eigen website').inputValue();

  const host = await visit('zoek.html', {
    before: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('blocked', 'SecurityError');
        },
      }),
  });
  await host.evaluate((html) => document.body.insertAdjacentHTML('afterbegin', html), frameHtml);
  const frame = host.frameLocator('iframe');
  await eventually((await cellOf(frame, 'som')).screen).toContain('333');
  expect(await frame.locator('header.site').isVisible()).toBe(false);

  await page.bringToFront();
  await click(page, 'Sluit');
  await cell.click('Open in de werkbank');
  await page.locator('acht-notebook figure-banks').waitFor({ state: 'attached' });
  await eventually((await cellOf(page, 'som')).screen).toContain('333');
});

test('a dropped tape opens as its listing, which is saved again; a broken one says why not', async () => {
  const machine = { model: 'spectrum', options: {} };
  const tape = await tapeOf({ title: 'programma', machine, listing: '10 PRINT 6*7', assemblies: [] });
  const page = await visit('deelbaar.html');
  await drop(page, 'kapot.tap', tape.bytes.slice(0, -3));
  await eventually(() => page.locator('.notice').textContent()).toContain('niet compleet');

  await drop(page, 'SOM.TAP', tape.bytes);
  const listing = await cellOf(page, 'programma');
  await eventually(listing.screen).toContain('42');
  expect(await listing.text('acht-code')).toContain('10 PRINT 6*7');
  await listing.click('Meer');
  const saved = await downloaded(page, () => listing.click('Bewaar als cassette'));
  expect([...saved.bytes]).toEqual([...tape.bytes]);
  const picture = await downloaded(page, () => listing.click('Bewaar het scherm'));
  expect(picture.bytes.subarray(1, 4).toString()).toBe('PNG');

  const original = await cellOf(page, 'origineel');
  await original.click('Voer uit');
  await eventually(original.screen).toContain('42');
});

test('script and HTML in each field of a shared notebook stay text', async () => {
  const bad = '<img/src=x/onerror=hacked=1><script>hacked=1</script>';
  const prose = `${bad} ![a](plaat.png) ![b](https://example.invalid/b.png) [c](javascript:hacked=1) [d](#kleur-"${bad})`;
  const quoted = JSON.stringify(prose);
  const text = notebook(
    'p2000t',
    `# ${bad}\n\n${prose} \`${bad}\` {{"${bad}"}} {{woord}}\n\n|${bad}|\n|-|\n|${bad}|`,
    fence('invoer woord', `label: ${bad}\nlengte: 99\nbegin: ${bad}`),
    fence('keuze k', `opties:\n  ${bad}: ${bad}`),
    fence(`z80 ${bad} ${bad}=1 toon="registers(${bad}) ${bad}"`, `; ${bad}\n${bad}`),
    fence('basic b', `10 PRINT "${bad}"`),
    fence(`bestand naam=${bad}`, 'AAAA'),
    fence(bad, bad),
    fence('js', 'window.hacked = 1'),
    fence(
      'voorspel v',
      `vraag: ${quoted}\nopties:\n  - { tekst: ${quoted}, goed: true, antwoord: ${quoted} }`,
    ),
    fence(
      'oefening o',
      `soort: schrijf\nvraag: ${quoted}\ntaal: z80\nbegin: "; ${bad}"\noplossing: "ld a,1 ; ${bad}"\nvergelijk: [A]\nhints: [${quoted}]`,
    ),
  ).replace('titel: Proef', `titel: ${bad}\nvraag: ${bad}`);
  const page = await visit(sharedAddress(text));
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.locator('[data-cell=v] button').first().click();
  await (await cellOf(page, 'o')).click('Hint 1 van 1');
  await click(page, 'Toon de oplossing');
  await click(page, 'Bewerk');
  await click(page, 'Deel');
  expect(await page.title()).toContain(bad);
  expect(await textOf(page.locator('[data-cell=o]'))).toContain(bad);
  expect(await page.locator('body').locator('img, script, iframe, [href^=javascript]').count()).toBe(0);
  await click(page, 'Sluit');
  await page.getByRole('link', { name: 'Schriften' }).last().click();
  expect(await textOf(page.locator('acht-shelf li'))).toContain(bad);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  expect(requests.filter((url) => !url.includes('/assets/'))).toEqual([]);
});

test('a link with too much in it, or cut off, is refused in Dutch', async () => {
  const page = await visit(sharedAddress(notebook('msx', ...Array(500).fill(fence('basic', '10 GOTO 10')))));
  expect(await page.getByRole('alert').textContent()).toContain('hoogstens 100 programma’s');
  await page.goto(page.url().slice(0, -5));
  await eventually(() => page.getByRole('alert').textContent()).toContain('niet compleet');
});
