import { expect, test } from 'vitest';
import { cellOf, eventually, useSite } from './visitor.ts';

const LESSON = 'bankswitching/zes-banken-een-venster.html';
const visit = useSite();

test('the registers, the memory map, the bank figure and the text follow an edited bank number', async () => {
  const page = await visit(LESSON);
  const cell = await cellOf(page, 'kies');
  const sentence = () => page.getByText('In het venster staat bank').innerText();
  await eventually(cell.status).toContain('staat klaar');

  await cell.editor();
  await page.keyboard.press('ControlOrMeta+Home');
  for (let column = 0; column < '        ld a,'.length; column++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Delete');
  await page.keyboard.type('4');
  await eventually(() => cell.text('.cm-gutters')).toContain('3E 04');
  await page.keyboard.press('ControlOrMeta+Enter');
  await eventually(sentence).toMatch(/bank 4, .* nu 9\./);

  await cell.click('Stap');
  await eventually(() => cell.text('figure-registers')).toMatch(/A was 06 .* 04 decimaal 4/);
  expect(await sentence()).toContain('bank 5,');
  expect(await cell.text('figure-banks')).toContain('nu bank 5');

  await cell.click('Stap');
  await eventually(cell.status).toMatch(/OUT \(&H94\),A.*[Bb]ank 4/);
  expect(await cell.text('figure-banks')).toContain('nu bank 4');
  expect(await sentence()).toContain('bank 4,');

  expect(await cell.text('figure-memory-map')).not.toMatch(/HL.{0,20}E001/);
  await cell.click('Stap');
  await eventually(() => cell.text('figure-memory-map')).toMatch(/HL.{0,20}E001/);
  await cell.click('Stap');
  await eventually(() => cell.text('figure-registers')).toMatch(/B was .* 09 decimaal 9/);

  for (let step = 0; step < 3; step++) await cell.click('Stap terug');
  await eventually(sentence).toContain('bank 5,');
});

test('the text of a lesson, with its values, is there without any script', async () => {
  const page = await visit(LESSON, { javaScriptEnabled: false });
  const text = await page.locator('main').innerText();
  expect(text).toContain('Nu ziet de Z80 bank 5.');
  expect(text).toContain('out (&H94),a');
});
