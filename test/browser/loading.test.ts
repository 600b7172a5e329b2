import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const EXERCISE =
  'soort: schrijf\ntaal: z80\nvraag: Zet B in A.\noplossing: ld a,b\nproeven: [{ B: 1 }, { B: 2 }]\nvergelijk: A';
const visit = useSite({
  ver: lesson(
    fence('basic boven', '10 PRINT "boven"'),
    ...Array(80).fill('Tekst.'),
    fence('z80 onder machine=msx', "ld a,'Q'\ncall &HA2"),
  ),
  oefening: lesson(fence('oefening kopie', EXERCISE)),
});

const scriptsOf = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name.split('/').at(-1))
      .filter((name) => name.endsWith('.js')),
  );
const ON_DEMAND = ['assembler', 'editor', 'msx'];
const partsIn = async (page) => {
  const scripts = await scriptsOf(page);
  return ON_DEMAND.filter((part) => scripts.some((name) => new RegExp(`^${part}-.{8}\\.js$`).test(name)));
};

test('another machine and the assembler load when their cell comes near, and the editor at a touch', async () => {
  const page = await visit('ver.html');
  await eventually(() => page.locator('acht-screen pre').first().textContent()).toContain('boven');
  await page.locator('[data-cell="onder"] acht-program').waitFor();
  expect(await partsIn(page)).toEqual([]);
  const far = await cellOf(page, 'onder');
  await eventually(far.screen).toContain('Q');
  expect(await partsIn(page)).toEqual(['assembler', 'msx']);
  await far.editor();
  expect(await partsIn(page)).toEqual(ON_DEMAND);
});

test('the first lesson runs on less than 150 kB of script', async () => {
  const page = await visit('begin/een-byte-een-letter.html');
  await eventually(() => page.locator('acht-screen pre').first().textContent()).toContain('A');
  await page.locator('acht-exercise').last().waitFor();
  const sizes = (await scriptsOf(page)).map((name) => gzipSync(readFileSync(`dist/assets/${name}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(150_000);
});

test('a part that does not load is named as the cause, and the answer is kept', async () => {
  // A tab of its own, where the failed request is no complaint.
  const first = await visit('oefening.html');
  const page = await first.context().newPage();
  await page.route('**/judge-*.js', (route) => route.abort());
  await page.goto(first.url());
  const exercise = await cellOf(page, 'kopie');
  await exercise.write('ld a,b');
  await exercise.click('Controleer');
  await eventually(() => page.getByRole('alert').textContent()).toContain('niet geladen');
  await page.unrouteAll();
  await page.reload();
  await exercise.click('Controleer');
  await eventually(() => exercise.text('.verdict')).toContain('doorstaat');
});

test.each([
  ['stays', false],
  ['has tabbed on', true],
])('an editor that loads slowly leaves the focus with a reader who %s', async (_, tabsOn) => {
  const page = await visit('oefening.html');
  const { root } = await cellOf(page, 'kopie');
  const request = new Promise((resolve) => page.route('**/editor-*.js', resolve, { times: 1 }));
  await root.getByRole('button', { name: 'Voer uit' }).waitFor();
  await root.getByRole('textbox', { name: 'Programma' }).focus();
  const route = await request;
  if (tabsOn) await page.keyboard.press('Tab');
  await route.continue();
  await root.locator('.cm-content').waitFor();
  expect(await root.locator('.cm-content:focus').count()).toBe(tabsOn ? 0 : 1);
  expect(await root.locator('button:focus').count()).toBe(tabsOn ? 1 : 0);
});
