import { expect, test } from 'vitest';
import { packLink } from '../../src/site/own/share/link.ts';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const PATTERN = lesson(
  fence('patroon vorm', 'begin: |\n  #.......'),
  fence('basic lezer toon="scherm(0 12)"', '10 READ A,B: PRINT "RIJEN";A;B\n100 DATA {{vorm}}'),
);
const TELETEXT = lesson(
  fence('teletekst blad', 'rijen: 1\nbegin: OUD'),
  fence('z80 lezer toon="scherm(0 2)"', 'ld hl,rij\nld de,&H5000\nld bc,40\nldir\nret\nrij: defb {{blad}}'),
);

const visit = useSite({ patroon: PATTERN, teletekst: TELETEXT });
const screenOf = (page) => async () => (await cellOf(page, 'lezer')).screen();
const dot = (page, name) => page.getByRole('button', { name, exact: true });

test('a dot of a pattern reaches the program that reads it, can be undone, and is saved', async () => {
  const page = await visit('patroon.html');
  await eventually(screenOf(page)).toMatch(/RIJEN 128 +0/);
  await dot(page, 'rij 1, kolom 7').click();
  await dot(page, 'rij 0, kolom 0').press('Space');
  await eventually(screenOf(page)).toMatch(/RIJEN 0 +1/);
  await (await cellOf(page, 'vorm')).click('Maak ongedaan');
  await page.reload();
  await eventually(screenOf(page)).toMatch(/RIJEN 128 +1/);
  expect(await dot(page, 'rij 1, kolom 7').getAttribute('aria-pressed')).toBe('true');
});

test.each([
  ['a lesson', 'teletekst.html'],
  ['an own notebook', `schrift.html#deel=${packLink(TELETEXT)}`],
])(
  'what is typed on a teletext page in %s reaches the program that reads it, and is saved',
  async (_, address) => {
    const page = await visit(address);
    await eventually(screenOf(page)).toContain('OUD');
    await page.getByRole('textbox', { name: 'Teletekstpagina' }).pressSequentially('Nieuw');
    await eventually(screenOf(page)).toContain('Nieuw');
    await page.reload();
    await eventually(screenOf(page)).toContain('Nieuw');
  },
);
