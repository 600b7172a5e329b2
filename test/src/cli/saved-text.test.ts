import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { problemsInFile } from '../../../src/cli/check.ts';
import { run } from '../../../src/cli/run.ts';
import { fence, lesson } from '../notebook/lesson-text.ts';

const folder = mkdtempSync(join(tmpdir(), 'achtbit-'));
afterAll(() => rmSync(folder, { recursive: true }));

const curly = (text) => text.replace(/"([^"\n]*)"/g, '“$1”').replace(/'([^'\n]*)'/g, '‘$1’');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS_CODES = { '‘': '\x91', '’': '\x92', '“': '\x93', '”': '\x94' };

const WAYS_TO_SAVE = {
  'plain UTF-8': (text) => text,
  'a BOM, CRLF and a final Ctrl+Z': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}\x1a\x1a`,
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16 without a mark': (text) => utf16(text).swap16(),
  'Windows-1252 and curly quotes': (text) =>
    Buffer.from(
      curly(text).replace(/[‘’“”]/g, (quote) => WINDOWS_CODES[quote]),
      'latin1',
    ),
  'hard spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'loose accents and blanks at the ends of lines': (text) => text.normalize('NFD').replaceAll('\n', ' \t\n'),
};

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function screenOf(file, machine) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  expect(await run([file, '--machine', machine])).toBe(0);
  return log.mock.lastCall[0];
}

describe.each(Object.entries(WAYS_TO_SAVE))('saved with %s', (_, write) => {
  test.each(['p2000t', 'spectrum', 'msx'])('a listing runs on the %s', async (machine) => {
    const listing = '10 let a$="Te koop"\n20 If 1 then Print a$;" £";6*7\n';
    expect(await screenOf(save('a.BAS', write(listing)), machine)).toMatch(/Te koop £ ?42/);
  });

  test('a program in assembly runs', async () => {
    const source = `; één groet\n LD hl,Tekst\n ld de,&h5000\n ld bc,4\n ldir\n ret\ntekst: defb "A b", '!'\n`;
    expect(await screenOf(save('a.Asm', write(source)), 'p2000t')).toBe('A b!');
  });

  test('a lesson has its one fault on the right line', async () => {
    const exercise =
      'soort: gaten\ntaal: z80\nvraag: "Eén C: hoe?"\noplossing: |\n  ld a,[[67]]\nvergelijk: [A]';
    const text = lesson(
      fence('z80 som toon="registers(A) scherm"', "ld a,'F'\nld (&H5000),a"),
      fence('controle', 'som.regel(0) = "F"\nsom.A = 1'),
      fence('oefening vul', exercise),
    );
    expect(await problemsInFile(save('les.MD', write(text)))).toEqual([
      { line: 13, message: expect.stringContaining('Links staat 70') },
    ]);
  });
});

test('an empty file is said to be empty', async () => {
  await expect(run([save('leeg.bas', '\ufeff\r\n'), '--machine', 'msx'])).rejects.toThrow('is leeg');
});
