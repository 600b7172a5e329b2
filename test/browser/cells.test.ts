import { expect, test } from 'vitest';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const visit = useSite({
  inputs: lesson(
    fence('schuif getal', 'label: Getal\ntot: 9\nbegin: 1'),
    fence('z80 volger toon=registers(A)', 'ld a,{{getal}}\nld (&H7000),a'),
    fence('z80 erna na=volger toon=registers(B)', 'ld a,(&H7000)\nadd a,a\nld b,a'),
    fence('z80 los wacht toon=registers(C)', 'inc c\ninc c\ninc c'),
    'Uitkomst: {{volger.A}} {{erna.B}} {{los.C}}',
  ),
  code: lesson(
    fence('z80 cel wacht toon="scherm(0 3 0 9) registers(A)"', 'ld a,65\nld (&H5000),a\ninc a\nret'),
  ),
  basic: lesson(fence('basic cel', '10 INPUT A\n20 PRINT 100/A')),
  hostile: lesson(
    '<img src=x onerror="document.title=1"> [klik](javascript:alert(1))',
    fence('z80', '; </script><b>'),
  ),
});

test('moving an input reruns its dependants and nothing else', async () => {
  const page = await visit('inputs.html', { viewport: { width: 1200, height: 1800 } });
  const result = () => page.getByText('Uitkomst').innerText();
  const apart = await cellOf(page, 'los');
  await eventually(apart.status).toContain('staat klaar');
  await apart.click('Stap');
  await eventually(result).toBe('Uitkomst: 1 2 1');

  await page.getByRole('slider', { name: 'Getal' }).fill('7');
  // Had the third cell started again, its one step would be gone.
  await eventually(result).toBe('Uitkomst: 7 14 1');
  expect(await apart.status()).toContain('INC C');
});

test('a fault is underlined and worded as it is typed, and Herstel can be undone', async () => {
  const page = await visit('code.html');
  const cell = await cellOf(page, 'cel');
  await cell.write('lus: nop\n jp lsu');
  await eventually(cell.status).toContain('Bedoel je lus?');
  await eventually(() => cell.text('.cm-lintRange-error')).toBe('lsu');
  await cell.click('Herstel');
  await eventually(() => cell.text('.cm-content')).toContain('ld a,65');
  await cell.click('Toch niet');
  await eventually(() => cell.text('.cm-content')).toContain('jp lsu');
});

test('the editor completes a word and explains the instruction at the cursor', async () => {
  const page = await visit('code.html');
  const cell = await cellOf(page, 'cel');
  await cell.write(' add a,b');
  await eventually(async () => {
    await page.keyboard.press('F1');
    return cell.root.locator('.help').allInnerTexts();
  }).toEqual([expect.stringContaining('4 klokpulsen')]);
  await page.keyboard.press('Enter');
  await page.keyboard.type('dj');
  await eventually(() => cell.text('.cm-tooltip-autocomplete')).toBe('djnz');
});

test('an endless loop at full speed can be stopped, and a wild jump is explained', async () => {
  const page = await visit('code.html');
  const cell = await cellOf(page, 'cel');
  await cell.write('lus: inc a\n jr lus');
  await cell.root.getByLabel('Snelheid').selectOption('vol');
  await cell.click('Voer uit');
  await eventually(cell.status).toContain('loopt');
  await cell.click('Stop');
  await eventually(cell.status).toMatch(/INC A|JR/);
  await cell.write('jp &H0777');
  await cell.click('Voer uit');
  await eventually(cell.status).toContain('&H0777');
});

test('a breakpoint holds the run, and a place on the screen leads to who wrote it', async () => {
  const page = await visit('code.html');
  const cell = await cellOf(page, 'cel');
  await cell.editor();
  await cell.root.locator('.cm-gutters [data-line="4"]').click();
  await cell.click('Voer uit');
  await eventually(cell.status).toMatch(/^Breekpunt.*INC A/);
  const screen = cell.root.locator('acht-screen textarea');
  const { width, height } = await screen.boundingBox();
  await screen.click({ position: { x: width / 9 / 2, y: height / 3 / 2 } });
  await cell.click('Wie schreef dit?');
  await eventually(cell.status).toMatch(/veranderde deze byte het laatst.*LD \(&H5000\),A/);
});

test('keys go to a focused screen, an error is explained beside it, and Tab leaves', async () => {
  const page = await visit('basic.html');
  const cell = await cellOf(page, 'cel');
  await eventually(cell.status).toContain('wacht op een toets');
  const screen = cell.root.locator('acht-screen textarea');
  await screen.click();
  await page.keyboard.type('0\n');
  await eventually(cell.status).toMatch(/Division by zero in regel 20\. \w+/);
  expect(await cell.text('.row.failed')).toBe('20 PRINT 100/A');
  await page.keyboard.type('print 6*7\n');
  await eventually(cell.screen).toContain(' 42');
  await page.keyboard.press('Tab');
  expect(await screen.evaluate((field) => field.matches(':focus'))).toBe(false);
});

test('the keyboard on the screen has the STOP key', async () => {
  const page = await visit('basic.html');
  const cell = await cellOf(page, 'cel');
  await eventually(cell.status).toContain('wacht op een toets');
  await cell.click('Toetsen');
  await cell.root.locator('acht-keyboard [aria-pressed]').first().click();
  await cell.root.locator('acht-keyboard button', { hasText: 'STOP' }).click();
  await eventually(cell.screen).toMatch(/in\s+10/);
});

test('sound starts only after a click, and not when muted', async () => {
  const countSounds = () => {
    const { start } = AudioBufferSourceNode.prototype;
    window.sounds = 0;
    AudioBufferSourceNode.prototype.start = function (...args) {
      window.sounds++;
      start.apply(this, args);
    };
  };
  const page = await visit('basic.html', { before: countSounds });
  const sounds = () => page.evaluate('sounds');
  const cell = await cellOf(page, 'cel');
  await cell.write('10 PRINT CHR$(7)');
  await page.reload();
  await eventually(cell.status).toContain('klaar');
  expect(await sounds()).toBe(0);

  await cell.click('Demp');
  await cell.click('Voer uit');
  await eventually(cell.status).toContain('loopt');
  await eventually(cell.status).toContain('klaar');
  expect(await sounds()).toBe(0);

  await cell.click('Geluid aan');
  await cell.click('Voer uit');
  await eventually(sounds).toBeGreaterThan(0);
});

test('HTML in a lesson stays text', async () => {
  const page = await visit('hostile.html');
  await eventually(() => page.locator('acht-code').count()).toBe(1);
  expect(await page.locator('main img, main > b, .cell > b, main a[href^="javascript"]').count()).toBe(0);
  expect(await page.locator('main').innerText()).toContain('<img src=x');
});
