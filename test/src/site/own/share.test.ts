import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MACHINES } from '../../../../src/machines/list.ts';
import { fingerprint } from '../../../../src/notebook/format/fingerprint.ts';
import { Rehearsal } from '../../../../src/notebook/rehearsal.ts';
import { readOwn } from '../../../../src/site/own/document/read-own.ts';
import { excerptText, workbenchText } from '../../../../src/site/own/share/excerpt.ts';
import { packLink, unpackLink } from '../../../../src/site/own/share/link.ts';
import { courseFiles, fence, mutated, notebook } from './texts.ts';

const TEXT = notebook('p2000t', 'Eén ✓', fence('basic groet', '10 PRINT "HALLO"'));
const linkCharacter = fc.constantFrom(...'Aa0-_.%=');

function excerpt(text, name, saved = {}) {
  const { notebook } = readOwn(text).own;
  const found = notebook.cells.find((cell) => cell.name === name);
  return { title: 'Les', notebook, work: { of: (cell) => saved[cell] ?? {} }, cell: found.program ?? found };
}

test('a link of version 1 opens, also as a mail program leaves it', () => {
  const link = readFileSync('test/src/site/own/fixtures/link-1.txt', 'utf8').trim();
  expect(unpackLink(link).text).toBe(TEXT);
  expect(unpackLink(`${link.slice(0, 40)}%0D%0A${link.slice(40)}).`).text).toBe(TEXT);
});

test('a link of a later version says so', () => {
  expect(unpackLink(`2${packLink(TEXT).slice(1)}`).problem).toContain('nieuwere versie');
});

test('a link that unpacks to more than a megabyte is refused', () => {
  expect(unpackLink(packLink('a'.repeat(2 ** 20))).text).toHaveLength(2 ** 20);
  expect(unpackLink(packLink('a'.repeat(2 ** 23))).problem).toContain('1 MB');
});

test('a mutated link gives a message or the same text, never another', () => {
  const holds = (characters) => {
    const { text = TEXT, problem = 'link' } = unpackLink(characters.join(''));
    expect([text, problem]).toEqual([TEXT, expect.stringContaining('link')]);
  };
  fc.assert(fc.property(mutated([...packLink(TEXT)], linkCharacter), holds), { seed: 8, numRuns: 300 });
});

test('mutated data with a matching check gives a message or a notebook', () => {
  const holds = (characters) => {
    const data = characters.join('');
    const { text, problem } = unpackLink(`1.${fingerprint(data)}.${data}`);
    expect(problem ?? readOwn(text).own.html).toBeTypeOf('string');
  };
  fc.assert(fc.property(mutated([...packLink(TEXT).split('.')[2]], linkCharacter), holds), {
    seed: 8,
    numRuns: 300,
  });
});

test('a shared cell is as the reader has it, with what it leans on and no more', async () => {
  const lesson = notebook(
    'p2000t',
    fence('schuif n', 'tot: 99'),
    fence('schuif ongebruikt', 'tot: 9'),
    fence('z80 code', 'ld a,{{n}}\nret'),
    fence('basic eerst met=code', '10 A=PEEK({{code.begin}}+1)'),
    fence('basic los', '10 REM'),
    fence('basic dan na=eerst', 'PRINT A'),
  );
  const text = excerptText(excerpt(lesson, 'dan', { n: { value: 21 }, dan: { source: 'B=A*2' } }));
  const shared = readOwn(text).own.notebook;
  expect(shared.cells.map(({ name }) => name)).toEqual(['n', 'code', 'eerst', 'dan']);
  expect((await Rehearsal.of(shared)).evaluate('dan.var("B")', 'end').value).toBe(42);
});

test('every cell of the course is the same cell after it has been shared', () => {
  const essence = (cell) => ({ ...cell, line: 0, folded: false });
  for (const [file, text] of courseFiles()) {
    const { notebook } = readOwn(text).own;
    const originals = new Map(notebook.cells.map((cell) => [cell.name, essence(cell)]));
    for (const cell of notebook.cells.filter(({ kind }) => kind === 'program')) {
      const { own } = readOwn(excerptText({ title: file, notebook, work: { of: () => ({}) }, cell }));
      const cells = own.notebook.cells.map(essence);
      expect(own.problems, file).toEqual([]);
      expect(cells, file).toContainEqual(essence(cell));
      expect(cells, file).toEqual(cells.map(({ name }) => originals.get(name)));
    }
  }
});

test('the workbench has the figures that apply to the machine and the language', async () => {
  const figuresFor = async (model, language) => {
    const lesson = notebook(model, fence(`${language} a toon="registers(A)"`));
    const { own } = readOwn(workbenchText(excerpt(lesson, 'a'), (await MACHINES[model].load()).create({})));
    expect(own.problems).toEqual([]);
    return own.notebook.cells.flatMap(({ figures }) => figures.map(({ name }) => name));
  };
  expect(await figuresFor('z80', 'z80')).toEqual([
    'registers',
    'stapel',
    'rekenwerk',
    'geheugenkaart',
    'bytes',
  ]);
  expect(await figuresFor('spectrum', 'basic')).toEqual(
    expect.arrayContaining(['scherm', 'basic', 'schermadres']),
  );
  expect(await figuresFor('msx', 'z80')).toEqual(expect.arrayContaining(['banken', 'haken', 'cassette']));
});
