import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wordDiagnostic } from '../../../../src/dutch/diagnostics.ts';
import { STARTERS } from '../../../../src/dutch/own-starters.ts';
import { MACHINES } from '../../../../src/machines/list.ts';
import { checkNotebook } from '../../../../src/notebook/check.ts';
import { decodeText } from '../../../../src/notebook/format/decode-text.ts';
import { Rehearsal } from '../../../../src/notebook/rehearsal.ts';
import { outlineOf, textOf } from '../../../../src/site/own/document/blocks.ts';
import {
  insertBlock,
  replaceBlock,
  swapWithNext,
  withBody,
  withMachine,
  withTitle,
} from '../../../../src/site/own/document/edits.ts';
import { formOf, textOfForm } from '../../../../src/site/own/document/fence-form.ts';
import { newCell } from '../../../../src/site/own/document/new-cells.ts';
import { readOwn } from '../../../../src/site/own/document/read-own.ts';
import { bytesOf, courseFiles, fence, mutated, notebook } from './texts.ts';

const read = (outline) => readOwn(textOf(outline)).own;
const blocksOf = (outline) => read(outline).outline.blocks.map(({ text }) => text);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('every lesson and workbench opens without a fault and saves unchanged', () => {
  for (const [file, text] of courseFiles()) {
    const { own, problem } = readOwn(text);
    expect(problem ?? own.problems, file).toEqual([]);
    expect(textOf(own.outline), file).toBe(text);
    expect(own.places.size, file).toBe(own.notebook.cells.length);
  }
});

test('blocks stay apart when they are added, moved and deleted', () => {
  let outline = outlineOf('---\ntitel: T\nmachine: z80\n---\nEen.\n```z80 a\nnop');
  outline = insertBlock(outline, 1, 'Twee.\n\nNog steeds twee.');
  outline = insertBlock(outline, 3, '## Drie');
  expect(blocksOf(outline)).toEqual(['Een.', 'Twee.\n\nNog steeds twee.', fence('z80 a', 'nop'), '## Drie']);
  outline = replaceBlock(swapWithNext(outline, 0), 2, '');
  expect(blocksOf(outline)).toEqual(['Twee.\n\nNog steeds twee.', 'Een.', '## Drie']);
});

test('no program breaks out of its fence', () => {
  const outline = outlineOf(notebook('z80', fence('z80 a', 'nop'), 'Slot.'));
  const body = fc
    .array(fc.constantFrom('```', '````', '~~~', '\n', ' ', 'nop', '---'))
    .map((parts) => parts.join(''));
  const keepsBody = (source) => {
    const own = read(withBody(outline, 0, source));
    expect(own.notebook.cells.map((cell) => cell.source)).toEqual([source]);
    expect(own.outline.blocks).toHaveLength(2);
  };
  fc.assert(fc.property(body, keepsBody), { seed: 8, numRuns: 60 });
});

test.each(['Mijn spel: deel 2', '"Hallo" #1', '- [x]', '&H41', 'een\u2028twee'])(
  '%s can be a title',
  (title) => {
    const own = read(withTitle(outlineOf('---\nTitel: >\n  Oud\nmachine: msx\n---\nTekst'), title));
    expect([own.title, own.machine.model, own.problems]).toEqual([title, 'msx', []]);
  },
);

test('another machine drops the options of the old one', () => {
  const own = read(withMachine(outlineOf('---\ntitel: T\nram: 80\nmachine: p2000t\n---\n'), 'spectrum'));
  expect([own.machine, own.problems]).toEqual([{ model: 'spectrum', options: {} }, []]);
});

test('a form keeps the settings that it does not change', () => {
  const form = formOf(fence('z80 lus toon="registers(A HL) scherm" wacht typ="a b"', 'nop'));
  expect(form.figures).toEqual(['registers(A HL)', 'scherm']);
  expect(textOfForm({ ...form, name: 'mijn lus', figures: ['stapel'] })).toBe(
    fence('z80 mijn_lus wacht typ="a b" toon="stapel"', 'nop'),
  );
});

test.each(Object.keys(MACHINES))('every new cell works on the %s', async (model) => {
  const kinds = Object.keys(STARTERS).filter((kind) => kind !== 'basic' || MACHINES[model].hasBasic);
  const { own } = readOwn(notebook(model, ...kinds.map((kind) => newCell(kind, model, [], 'code'))));
  expect(own.notebook.cells).toHaveLength(kinds.length - 1);
  expect([...own.problems, ...checkNotebook(await Rehearsal.of(own.notebook))]).toEqual([]);
});

test('a fault is shown with the block that has it', () => {
  const { own } = readOwn(notebook('z80', 'Tekst', fence('schuif a', 'van: 1'), fence('z80', 'nop')));
  expect(own.shown.map(({ problems }) => problems)).toEqual([[], ['Hier ontbreekt `tot`.'], []]);
});

test('an image is its description, and a link to a file its text', () => {
  const { own } = readOwn(
    notebook('z80', '![kat](https://example.org/k.png) [les](../a.md) [web](https://example.org)'),
  );
  expect(own.shown[0].html.trim()).toBe(
    '<p><em>[afbeelding: kat]</em> les <a href="https://example.org" rel="noreferrer nofollow">web</a></p>',
  );
});

test.each([
  ['100 programma’s', many(500, () => fence('basic', '10 PRINT'))],
  ['500 cellen', many(501, () => '# Kop')],
  ['300 figuren', many(20, () => fence(`figuur toon="${'byte '.repeat(16)}"`))],
  ['2.000 waarden', many(3, () => '{{'.repeat(1000))],
  ['5.000 tekens', ['a'.repeat(5001)]],
  ['10.000 regels', [fence('z80', '\n'.repeat(10_001))]],
  ['300.000 tekens', many(80, () => 'a'.repeat(4000))],
  ['1 MB', many(200, () => 'é'.repeat(3000))],
])('a notebook past %s is refused', (limit, blocks) => {
  expect(readOwn(notebook('msx', ...blocks)).problem).toContain(limit);
});

test.each([
  ['25 cellen achter elkaar', many(30, (index) => fence(`z80 c${index}${index ? ` na=c${index - 1}` : ''}`))],
  ['20 figuren', [fence(`z80 toon="${'stapel '.repeat(21)}"`)]],
  ['20000 tekens', [fence('schuif a', many(4000, (index) => `k${index}: 1`).join('\n'))]],
  ['tabelcellen', many(15, () => `${'|a'.repeat(250)}\n${'|-'.repeat(250)}\n${'b\n'.repeat(250)}`)],
])('a block past %s is left out or cut short, and says so', (limit, blocks) => {
  expect(JSON.stringify(readOwn(notebook('z80', ...blocks)).own.problems)).toContain(limit);
});

test('expressions cannot fill a program without end', async () => {
  const data = many(50, () => 'defb {{groot.bytes}}').join('\n');
  const { own } = readOwn(notebook('z80', fence('z80 groot', 'org 0\ndefs 60000'), fence('z80', data)));
  const { diagnostics, expanded } = (await Rehearsal.of(own.notebook)).compiled(own.notebook.cells[1]);
  expect(wordDiagnostic(diagnostics[0])).toContain('te veel bytes');
  expect(expanded.length).toBeLessThan(300_000);
});

test('a megabyte of carriage returns or of accents is still text', () => {
  expect(decodeText(bytesOf('\r'.repeat(1e6))).text).toBe('\n'.repeat(1e6));
  expect(decodeText(bytesOf(`x${'\u0301\u0316'.repeat(250_000)}`)).text).toHaveLength(31);
});

test('a mutated lesson reads, joins to the same text and holds no tag of its own', () => {
  const [, lesson] = courseFiles().find(
    ([, text]) => text.includes('```oefening') && text.includes('```voorspel'),
  );
  const noise = fc.constantFrom(
    '\n',
    '```',
    '---',
    ' ',
    '> ',
    '- ',
    '"',
    '{{',
    '}}',
    '[',
    '(',
    ': ',
    '*',
    '<script>',
    '![a](b)',
  );
  const holds = (words) => {
    const text = words.join('');
    const { own } = readOwn(text);
    expect(textOf(own.outline)).toBe(text);
    expect(own.shown.map(({ html }) => html).join('')).not.toMatch(/<script|<img|undefined/);
  };
  fc.assert(fc.property(mutated(lesson.split(/(?=\s)/), noise), holds), { seed: 8, numRuns: 80 });
});
