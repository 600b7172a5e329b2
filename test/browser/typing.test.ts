import { describe, expect, test } from 'vitest';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const MODELS = ['p2000t', 'spectrum', 'msx'];
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
const ECHO = '10 INPUT A$\n20 PRINT "<";A$;">"\n30 GOTO 30';

const visit = useSite({
  ...Object.fromEntries(MODELS.map((model) => [model, lesson(fence(`basic cel machine=${model}`, ECHO))])),
  stick: lesson(
    fence(
      'basic cel machine=msx',
      '10 PRINT "GO"\n20 IF STRIG(1)=0 OR STICK(1)=0 THEN 20\n30 PRINT "S";STICK(1)',
    ),
  ),
  slider: lesson(
    fence('schuif getal', 'label: Een getal met een lange naam\ntot: 65535\nhex: true\nbegin: 65'),
    fence('z80 cel toon="registers scherm(0 4)"', `ld hl,{{getal}}\n${'nop\n'.repeat(20)}`),
  ),
});

async function tapScreen(address, text) {
  const page = await visit(address, PHONE);
  const cell = await cellOf(page, 'cel');
  await eventually(async () => (await cell.status()) + (await cell.screen())).toContain(text);
  const field = cell.root.locator('acht-screen textarea');
  await field.tap();
  const screen = async () => (await cell.screen()).toUpperCase();
  return { page, cell, field, screen, browser: await page.context().newCDPSession(page) };
}

describe.each(MODELS)('on a phone, the %s', (model) => {
  test('takes composed words, its break key, key presses and a paste', async () => {
    const { page, cell, field, screen, browser } = await tapScreen(`${model}.html`, 'wacht op een toets');
    // As Android does it: no key events, and the word is corrected as it ends.
    for (const text of ['h', 'ha', 'hal', 'hali'])
      await browser.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    for (const text of ['hallo', '’', 'x']) await browser.send('Input.insertText', { text });
    await page.evaluate(() => document.execCommand('delete'));
    await page.evaluate(() => document.execCommand('insertLineBreak'));
    await eventually(screen).toContain("<HALLO'>");

    // A P2000T only pauses at the first.
    const breakKey = cell.root.locator('acht-special-keys button').first();
    for (let time = model === 'p2000t' ? 2 : 1; time > 0; time--) await breakKey.tap();
    await eventually(screen).toMatch(/IN +30|30:1/);
    expect(await field.evaluate((node) => node.matches(':focus'))).toBe(true);

    await field.evaluate((node) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData(
        'text/plain',
        '10 FOR i=1 TO 3: PRINT “[”;: NEXT i\r\n20 PRINT 6*7\r\n30 REM\r\n',
      );
      node.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    });
    await page.keyboard.type('run\n');
    await eventually(screen).toMatch(/[[←]{3} ?42/);

    await cell.click('Toetsen');
    const unreadable = await cell.root
      .locator('acht-keyboard button')
      .evaluateAll((keys) =>
        keys
          .filter(
            (key) =>
              key.offsetWidth < 22 ||
              key.scrollWidth > key.offsetWidth ||
              parseFloat(getComputedStyle(key).fontSize) < 12,
          )
          .map((key) => key.textContent),
      );
    expect(unreadable).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });
});

test('two fingers hold the joystick and its button', async () => {
  const { cell, screen, browser } = await tapScreen('stick.html', 'GO');
  const fingerOn = async (name, id) => {
    const key = cell.root.getByRole('button', { name });
    await key.scrollIntoViewIfNeeded();
    const { x, y } = await key.boundingBox();
    return { x: x + 20, y: y + 20, id };
  };
  const touchPoints = [await fingerOn('links', 0), await fingerOn('spatie', 1)];
  await browser.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await eventually(screen).toContain('S 7');
});

test('a dead key gives its letter, and not its accent first', async () => {
  const { page, screen, browser } = await tapScreen('spectrum.html', 'wacht op een toets');
  await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Dead', code: 'BracketLeft' });
  await browser.send('Input.imeSetComposition', { text: '¨', selectionStart: 1, selectionEnd: 1 });
  expect(await page.getByText('geen toets voor').count()).toBe(0);
  await browser.send('Input.insertText', { text: 'ë' });
  // On AZERTY the A lies where the Q is, and a digit takes Shift.
  for (const key of [
    { key: 'a', code: 'KeyQ' },
    { key: '1', code: 'Digit1', modifiers: 8 },
  ])
    for (const type of ['rawKeyDown', 'keyUp'])
      await browser.send('Input.dispatchKeyEvent', { type, ...key });
  await page.keyboard.press('Enter');
  await eventually(screen).toContain('<EA1>');
});

test('a slider with its value, the screen and the controls fit on a phone together', async () => {
  const page = await visit('slider.html', PHONE);
  const cell = await cellOf(page, 'cel');
  await eventually(cell.status).toContain('klaar');
  await cell.root.locator('acht-screen').waitFor();
  const parts = ['acht-input output', 'acht-input input', 'acht-screen', 'acht-controls'];
  const tops = await Promise.all(parts.map(async (part) => (await page.locator(part).boundingBox()).y));
  expect(tops).toEqual(tops.toSorted((one, other) => one - other));
  expect(tops[3] - tops[0]).toBeLessThan(300);
});
