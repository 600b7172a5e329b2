import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GUIDE_LESSON } from '../lessons/guide.ts';
import { cellOf, eventually, textOf, useSite } from './visitor.ts';

const FIRST_LESSON = 'begin/een-byte-een-letter.html';
const visit = useSite({ verdubbelen: GUIDE_LESSON });

test('work goes out as a file, the browser is wiped, and the file brings it back', async () => {
  const page = await visit(FIRST_LESSON);
  const lessonUrl = page.url();
  await (await cellOf(page, 'bordje')).write('ld a,99 ; van mij');
  await page.getByRole('link', { name: 'Mijn werk' }).click();
  await page.getByLabel('Je naam').fill('Noor');
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Bewaar als bestand').click(),
  ]);
  expect(file.suggestedFilename()).toBe('Noor.achtbit.json');

  await page.getByText('Wis deze browser').click();
  await page.getByText('Ja, wis alles').click();
  expect(await page.evaluate('localStorage.length')).toBe(0);

  await page.locator('acht-my-work [type=file]').setInputFiles(await file.path());
  await page.getByText('Het werk van Noor').waitFor();
  await page.goto(lessonUrl);
  const cell = await cellOf(page, 'bordje');
  await eventually(() => cell.text('acht-code')).toContain('van mij');
});

test('a teacher sees what was really passed, not what a file claims', async () => {
  const page = await visit('mijn-werk.html');
  const file = (name, buffer) => ({ name, buffer, mimeType: 'application/json' });
  const files = [
    file('zoe.json', readFileSync('test/src/site/fixtures/work-1.json')),
    file('opstel.txt', Buffer.from('Dag')),
  ];
  await page.locator('acht-class [type=file]').setInputFiles(files);
  await page.getByText('Alles is nagekeken').waitFor();
  const cells = await page
    .locator('tbody td')
    .evaluateAll((all) => all.map((cell) => cell.className || cell.innerText));
  expect(cells).toEqual(['1', 'passed', 'failed']);
  expect(await textOf(page.locator('acht-class'))).toContain('opstel.txt: Dit is geen bestand met werk');
});

test('two tabs on one cell build on each other', async () => {
  const first = await visit(FIRST_LESSON);
  const second = await first.context().newPage();
  await second.goto(first.url());
  const [one, other] = [await cellOf(first, 'bordje'), await cellOf(second, 'bordje')];
  await one.write('; eerste tab');
  await eventually(() => other.text('acht-code')).toContain('eerste tab');
  await other.editor();
  await second.keyboard.press('End');
  await second.keyboard.type(' en tweede');
  await eventually(() => one.text('.cm-content')).toBe('; eerste tab en tweede');
});

test("a teacher's script draws with d3 and follows the cells that it reads", async () => {
  const page = await visit('verdubbelen.html', { viewport: { width: 1200, height: 2400 } });
  const width = async () => Number(await page.locator('acht-script rect').getAttribute('width'));
  await eventually(width).toBeGreaterThan(0);
  const before = await width();
  await page.getByRole('slider', { name: 'Getal' }).fill('42');
  await eventually(width).toBeCloseTo(2 * before);
});

test('a cell fills the screen, and on paper it has no controls', async () => {
  const page = await visit(FIRST_LESSON);
  const cell = await cellOf(page, 'letter');
  await cell.click('Meer');
  await cell.click('Volledig scherm');
  await eventually(() => page.evaluate('document.fullscreenElement?.dataset.cell')).toBe('letter');
  await page.emulateMedia({ media: 'print' });
  expect([
    await cell.root.locator('acht-controls').isVisible(),
    await cell.root.locator('acht-code').isVisible(),
  ]).toEqual([false, true]);
});
