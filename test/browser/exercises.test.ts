import { expect, test } from 'vitest';
import { cellOf, eventually, useSite } from './visitor.ts';

const LESSON = 'bankswitching/zes-banken-een-venster.html';
const sumOfBanks = (count) =>
  ` ld c,0\n ld d,0\nlus: ld a,d\n out (&H94),a\n ld a,(&HE000)\n add a,c\n ld c,a\n inc d\n ld a,d\n cp ${count}\n jr c,lus`;

const visit = useSite();

test('a learner fails, debugs, takes a hint, passes, and finds her work after a reload', async () => {
  const page = await visit(LESSON);
  const cell = await cellOf(page, 'spaarpotten');
  await cell.write(sumOfBanks(5));
  await cell.click('Controleer');
  await eventually(() => cell.text('.reply.verdict')).toMatch(
    /hoort C 63 te zijn\. Nu is C 31\..*Bank 5 doet niet mee/,
  );

  await cell.click('Bekijk dit stap voor stap');
  await eventually(cell.status).toContain('staat klaar');
  expect(await cell.text('figure-banks')).toContain('(32)');
  await cell.click('Stap');
  await eventually(cell.status).toContain('LD C,');

  await cell.click('Hint 1 van 2');
  await eventually(() => cell.text('.hint')).toContain('voor twee dingen');
  await cell.write(sumOfBanks(6));
  await cell.click('Controleer');
  await eventually(() => cell.text('.kicker')).toContain('gelukt');

  await page.reload();
  await eventually(() => cell.text('.kicker')).toContain('gelukt');
  expect(await cell.text('acht-code')).toContain('cp 6');
  expect(await cell.text('.hint')).toContain('voor twee dingen');
});

test('a prediction holds its program until it is answered, and a wrong answer gets its own reply', async () => {
  const page = await visit(LESSON);
  const program = await cellOf(page, 'heen_en_terug');
  await eventually(program.status).toContain('voorspelling');
  const prediction = await cellOf(page, 'bewaard');
  await prediction.root.getByRole('button', { name: /^22/ }).click();
  await eventually(() => prediction.text('.wrong')).toContain('in bank 2 terechtgekomen');
  await eventually(program.status).toContain('staat klaar');
});

test('lines are put in order with buttons, without the one that does not belong', async () => {
  const page = await visit(LESSON, { viewport: { width: 360, height: 740 }, hasTouch: true });
  const cell = await cellOf(page, 'verhuizen');
  await cell.root.getByRole('group', { name: 'ld a,(hl)' }).getByLabel('Laat weg').tap();
  const rows = cell.root.locator('acht-answer .row:not(.left-out)');
  const wanted = ['ld a,1', 'out (&H94),a', 'ld b,(hl)', 'ld a,4', 'out (&H94),a', 'ld (hl),b'];
  for (const [place, line] of wanted.entries()) {
    const order = await rows.evaluateAll((all) => all.map((row) => row.ariaLabel));
    for (let at = order.indexOf(line, place); at > place; at--) await rows.nth(at).getByLabel('Omhoog').tap();
  }
  await cell.click('Controleer');
  await eventually(() => cell.text('.kicker')).toContain('gelukt');
});

test('with storage blocked the page says so, and gaps can still be filled and checked', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  const page = await visit('begin/een-byte-een-letter.html', { before: block });
  const cell = await cellOf(page, 'tweede_rij');
  await cell.root.getByLabel('Gat 1').fill('&H50');
  await cell.root.getByLabel('Gat 2').fill("'C'");
  await cell.click('Controleer');
  await eventually(() => cell.text('.kicker')).toContain('gelukt');
  expect(await page.getByRole('alert').innerText()).toContain('niet bewaard');
});
