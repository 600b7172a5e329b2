import { expect, test } from 'vitest';
import { audit } from '../../scripts/accessibility/audit.ts';
import { passEveryCell } from '../../scripts/browser/pass-every-cell.ts';
import { FIGURES } from '../../src/figures/catalogue.ts';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const FIRST_LESSON = 'begin/een-byte-een-letter.html';
const CALM = { reducedMotion: 'reduce' };

const GALLERIES = {
  code: lesson(
    fence('bits patroon', 'label: Patroon\nbegin: 5'),
    fence('invoer naam', 'label: Naam\nbegin: Ada'),
    fence(
      'z80 cel toon="scherm(0 2) registers stapel rekenwerk geheugenkaart banken bytes haken(&H60C0) draad(&H50 0)"',
      'ld a,{{patroon}}\nout (&H94),a\nout (&H50),a\npush af\nadd a,a\npop bc',
    ),
    fence('figuur toon="byte(65) getallenwiel(5 4) adreslijnen"'),
  ),
  devices: lesson(
    fence('basic cel toon="basic cassette papier toetsmatrix"', '10 A=1: LPRINT "HOI": CSAVE "A"'),
    fence('z80 machine=spectrum toon="schermadres"', 'nop'),
  ),
  editors: lesson(
    fence('patroon poppetje', 'label: Poppetje\nmaat: 8'),
    fence('teletekst pagina', 'label: Pagina\nrijen: 2'),
    fence('basic race naast="p2000t spectrum"', '10 PRINT 1'),
    fence(
      'oefening rij',
      'soort: volgorde\ntaal: z80\nvraag: Maak 2.\noplossing: |\n  ld a,1\n  inc a\nvergelijk: [A]',
    ),
  ),
  chips: lesson(
    fence(
      'basic cel machine=msx toon="videogeheugen tegel sprites geluid(A ruis)"',
      '10 SCREEN 1: SPRITE$(0)="ABC": PUT SPRITE 0,(9,9),8: SOUND 8,9',
    ),
  ),
};

const visit = useSite({
  ...GALLERIES,
  motion: lesson(
    fence('z80 kort toon=registers(A)', 'ld a,42'),
    fence('basic lang', '10 I=I+1: PRINT I: GOTO 10'),
    fence('z80 traag tempo=25 toon=registers(A)', 'lus: inc a\njr lus'),
    'Uitkomst: {{kort.A}}',
  ),
  bytes: lesson(fence('z80 cel toon=bytes', 'ld a,1')),
  prompt: lesson(fence('basic cel', '10 REM')),
});

/** In the page: the element that has the focus, how a reader would name it, and whether it shows. */
function focused() {
  let node = document.activeElement;
  const cell = node.closest('[data-cell]')?.dataset.cell;
  while (node.shadowRoot?.activeElement) node = node.shadowRoot.activeElement;
  if (node === document.body) return { name: 'body' };
  const around = [node, ...node.querySelectorAll('*'), node.closest('.frame, .cm-editor, label')].filter(
    Boolean,
  );
  const isMarked = around.some((part) => getComputedStyle(part).outlineStyle !== 'none');
  const name = (node.ariaLabel ?? node.labels?.[0]?.textContent ?? node.textContent)
    .replace(/\s+/g, ' ')
    .trim();
  return { name, cell, tag: node.localName, shows: isMarked && node.checkVisibility() };
}

const spoken = (page) => page.evaluate('window.spoken');
function listen() {
  window.spoken = [];
  const note = ({ target, addedNodes }) =>
    target.id === 'announcements' && window.spoken.push(...[...addedNodes].map((node) => node.textContent));
  new MutationObserver((changes) => changes.forEach(note)).observe(document, {
    childList: true,
    subtree: true,
  });
}

test('the galleries show every figure', () => {
  const text = Object.values(GALLERIES).join();
  expect(Object.keys(FIGURES).filter((name) => !new RegExp(`[" ]${name}[" (]`).test(text))).toEqual([]);
});

test.each(Object.keys(GALLERIES))(
  'the %s gallery passes axe-core, and Tab shows its way through',
  async (name) => {
    const page = await visit(`${name}.html`, CALM);
    await passEveryCell(page);
    await page.getByRole('button', { name: 'Meer', exact: true }).first().press('Enter');
    if (name === 'code') await page.getByRole('button', { name: 'Toetsen' }).press('Enter');
    expect(await audit(page)).toEqual([]);

    await page.locator('a').first().focus();
    const stops = [];
    while (stops.length < 200 && stops.at(-1)?.name !== 'body') {
      await page.keyboard.press('Tab');
      stops.push(await page.evaluate(focused));
    }
    expect(stops.pop().name).toBe('body');
    expect(stops.length).toBeGreaterThan(20);
    expect(stops.filter(({ shows }) => !shows)).toEqual([]);
  },
);

test('the front page passes axe-core, which does notice a fault', async () => {
  const page = await visit('index.html', CALM);
  await page.evaluate(() => document.querySelector('main').append(document.createElement('button')));
  expect(await audit(page)).toEqual([expect.stringMatching(/^light button-name/)]);
});

test('the first lesson is completed by keyboard alone, and then passes axe-core', async () => {
  const page = await visit(FIRST_LESSON, CALM);
  const { keyboard } = page;
  const shown = (name, selector) => page.locator(`[data-cell="${name}"] ${selector}`);
  const tabTo = async (cell, name) => {
    await shown(cell, '> :defined:not(p, pre)').waitFor();
    for (let presses = 0; presses < 80; presses++) {
      await keyboard.press('Tab');
      const stop = await page.evaluate(focused);
      if (stop.cell === cell && stop.name.startsWith(name)) return;
    }
    throw new Error(`Tab never reaches ${name} in ${cell}`);
  };
  const activate = async (cell, name) => {
    await tabTo(cell, name);
    await keyboard.press('Enter');
  };

  await tabTo('code', '');
  await keyboard.press('ArrowRight');
  await eventually(() => shown('letter', 'acht-screen pre').textContent()).toBe('B');
  await activate('wanneer', 'Na de derde');
  await tabTo('stappen', 'Stap terug');
  await tabTo('stappen', 'Stap');
  for (const step of [1, 2, 3]) {
    await keyboard.press('Enter');
    await shown('stappen', 'acht-time').getByText(`stap ${step}`).waitFor();
  }
  await eventually(() => shown('stappen', 'acht-screen pre').textContent()).toBe('H');

  for (const [gap, answer] of ['80', '67'].entries()) {
    await tabTo('tweede_rij', `Gat ${gap + 1}`);
    await keyboard.type(answer);
  }
  await activate('tweede_rij', 'Controleer');
  await shown('tweede_rij', '.verdict.right').waitFor();
  await activate('tweede_rij', 'Toon de oplossing');
  await eventually(async () => (await page.evaluate(focused)).tag).toBe('pre');

  await tabTo('groene_ok', 'Programma');
  await shown('groene_ok', '.cm-focused').waitFor();
  for (const key of ['ControlOrMeta+Home', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End', 'Enter'])
    await keyboard.press(key);
  await keyboard.type('inc hl ');
  await activate('groene_ok', 'Controleer');
  await shown('groene_ok', '.verdict.right').waitFor();

  await passEveryCell(page);
  expect(await audit(page)).toEqual([]);
});

test('the focus stays in the cell when a panel or a button goes away', async () => {
  const page = await visit('bytes.html', CALM);
  const { root } = await cellOf(page, 'cel');
  await root.locator('acht-figures [tabindex="0"]').first().press('Enter');
  await root.getByRole('button', { name: 'Stop bij schrijven' }).press('Enter');
  for (const name of ['Sluit', 'Stopt bij']) {
    const button = root.getByRole('button', { name });
    await button.press('Enter');
    await button.waitFor({ state: 'detached' });
    await eventually(() => page.evaluate(focused)).toMatchObject({ cell: 'cel', shows: true });
  }
});

test('with reduced motion a result shows, and what would move waits for a click', async () => {
  const page = await visit('motion.html', { ...CALM, viewport: { width: 1200, height: 2000 } });
  await page.getByText('Uitkomst: 42').waitFor();
  await eventually((await cellOf(page, 'traag')).status).toContain('staat klaar');
  const endless = await cellOf(page, 'lang');
  await eventually(endless.status).toContain('minder beweging');
  await eventually(endless.screen).toMatch(/\d/);
  await endless.click('Voer uit');
  await eventually(endless.status).toContain('loopt');
});

test('a screen reader hears nothing of running machines, and does hear where one stops', async () => {
  const page = await visit('motion.html', { before: listen, viewport: { width: 1200, height: 2000 } });
  const slow = await cellOf(page, 'traag');
  await slow.root.getByRole('button', { name: 'Stop' }).focus();
  await slow.root.getByText(/^stap [4-9]\d/).waitFor();
  expect((await spoken(page)).filter((text) => !text.includes('loopt'))).toEqual([]);
  expect(await page.locator('main :is([aria-live], [role=status], [role=log])').count()).toBe(0);
  await page.keyboard.press('Enter');
  await eventually(async () => (await spoken(page)).at(-1)).toMatch(/INC A|JR/);
});

test('a screen reader hears what BASIC answers', async () => {
  const page = await visit('prompt.html', { before: listen });
  const cell = await cellOf(page, 'cel');
  await eventually(cell.status).toContain('klaar');
  await cell.root.locator('acht-screen textarea').focus();
  await page.keyboard.type('?6*7\n');
  await eventually(() => spoken(page)).toContainEqual(expect.stringContaining('42'));
});
