import { expect, test } from 'vitest';
import { assemble } from '../../core/index.ts';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const visit = useSite({ rom: lesson(fence('z80 cel wacht toon=registers(A)', 'ld a,(&H1005)')) });

test('the front page shows progress and the way back to the last lesson', async () => {
  const page = await visit('begin/een-byte-een-letter.html');
  const cell = await cellOf(page, 'tweede_rij');
  await cell.root.getByLabel('Gat 1').fill('80');
  await cell.root.getByLabel('Gat 2').fill('67');
  await cell.click('Controleer');
  await eventually(() => cell.text('.kicker')).toContain('gelukt');
  await page.getByRole('link', { name: 'Cursus' }).click();
  await eventually(() => page.locator('#begin li').first().innerText()).toContain(
    '1 van 2 oefeningen gelukt',
  );
  await page.getByRole('link', { name: 'Ga verder waar je was: Eén byte' }).click();
  await page.waitForURL(/een-byte-een-letter\.html#\w/);
});

test('the search finds a passage, without its accents, and leads to it', async () => {
  const page = await visit('zoek.html');
  await page.getByRole('searchbox').fill('een poort kiest');
  await page.getByRole('link', { name: 'Zes banken, één venster · Eén poort kiest' }).click();
  await page.waitForURL(/zes-banken-een-venster\.html#een-poort-kiest/);
});

test('a term explains itself in place', async () => {
  const page = await visit('begin/een-byte-een-letter.html');
  await page.getByRole('button', { name: 'processor', exact: true }).click();
  expect(await page.locator(':popover-open').innerText()).toContain('De chip die de instructies uitvoert');
});

test('an example in the reference runs when it is opened', async () => {
  const page = await visit('naslag/p2000t-tekens.html');
  await page.getByText('Voorbeeld').first().click();
  await eventually(() => page.locator('acht-screen pre').textContent()).toContain('ABCDEF');
});

const monitor = Buffer.alloc(4096);
monitor.set(assemble('di\nld sp,&H6200\njp &H1010').bytes);
const cartridge = Buffer.alloc(16384);
cartridge.set([0x5e, 0, 0, 0, 0, 123]);
cartridge.set(assemble('halt').bytes, 0x10);

test('an own ROM is refused with what was expected, or runs and is kept', async () => {
  const file = (name, buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });

  const page = await visit('rom.html');
  const cell = await cellOf(page, 'cel');
  await cell.click('Meer');
  await cell.root.locator('[type=file]').setInputFiles(file('foto.png', Buffer.alloc(999)));
  await eventually(() => cell.text('acht-own-rom')).toMatch(/999 bytes.*monitor \(4096 bytes\)/);
  await cell.root
    .locator('[type=file]')
    .setInputFiles([file('basic.bin', cartridge), file('monitor.bin', monitor)]);
  await eventually(() => cell.text('figure-registers')).toContain('decimaal 123');

  await page.reload();
  await cell.click('Meer');
  await cell.click('Gebruik mijn ROM');
  await eventually(() => cell.text('figure-registers')).toContain('decimaal 123');
});

test('an own ROM that was stored in version 1 runs', async () => {
  const page = await visit('rom.html');
  const storeAsVersion1 = (bytes) =>
    new Promise((resolve) => {
      const opening = indexedDB.open('keyval-store');
      opening.onupgradeneeded = () => opening.result.createObjectStore('keyval');
      opening.onsuccess = () => {
        const transaction = opening.result.transaction('keyval', 'readwrite');
        transaction.objectStore('keyval').put(Uint8Array.from(bytes), 'achtbit:1:rom:p2000t');
        transaction.oncomplete = () => resolve();
      };
    });
  await page.evaluate(storeAsVersion1, [...monitor, ...cartridge]);
  const cell = await cellOf(page, 'cel');
  await cell.click('Meer');
  await cell.click('Gebruik mijn ROM');
  await eventually(() => cell.text('figure-registers')).toContain('decimaal 123');
});
