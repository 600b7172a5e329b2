import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { insertBlock } from '../../../../src/site/own/document/edits.ts';
import { readOwn } from '../../../../src/site/own/document/read-own.ts';
import { OpenNotebook } from '../../../../src/site/own/store/open-notebook.ts';
import { Shelf } from '../../../../src/site/own/store/shelf.ts';
import { storedCells } from '../../../../src/site/work/work-file.ts';
import { fence, notebook } from './texts.ts';

const TEXT = notebook('z80', fence('bits n', 'begin: 1'), fence('z80 som', 'ld a,{{n}}'));

function storageOf(entries = {}) {
  const items = new Map(Object.entries(entries).map(([key, value]) => [key, JSON.stringify(value)]));
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

function tab(storage, id) {
  const shelf = new Shelf(() => storage);
  id ??= shelf.add(TEXT);
  return { shelf, open: new OpenNotebook(readOwn(shelf.read(id).text).own, shelf, id) };
}

test('a notebook stored in version 1 opens, with the value of its input', () => {
  const storage = storageOf(
    JSON.parse(readFileSync('test/src/site/own/fixtures/stored-notebook-1.json', 'utf8')),
  );
  const { shelf, open } = tab(storage, 'k3x9');
  expect(shelf.list().map(({ id, changedAt }) => [id, changedAt])).toEqual([['k3x9', 1797836400000]]);
  expect([open.own.title, open.of('som').source, open.of('tafel').value]).toEqual([
    'Tafels',
    '10 PRINT 7*{{tafel}}',
    6,
  ]);
});

test('typing in a program changes the text, goes in the work file, and is one step back', () => {
  const storage = storageOf();
  const { open } = tab(storage);
  for (const source of ['n', 'no', 'nop']) open.save('som', { source });
  expect(storedCells(storage)[`schrift/${open.id}#schrift-1`].source).toContain(fence('z80 som', 'nop'));
  open.undo();
  expect([open.text, open.canUndo]).toEqual([TEXT, false]);
  open.redo();
  expect(open.of('som').source).toBe('nop');
});

test('a notebook from a link is stored once the reader works in it, as a new one', () => {
  const { shelf } = tab(storageOf());
  const visitor = new OpenNotebook(readOwn(TEXT).own, shelf);
  visitor.save('n', { value: 7 });
  expect(shelf.list()).toHaveLength(1);
  visitor.save('som', { source: 'halt' });
  expect(
    shelf
      .list()
      .map(({ text }) => text)
      .sort(),
  ).toEqual([visitor.text, TEXT].sort());
  expect(shelf.workOf(visitor.id).of('n').value).toBe(7);
});

test('a tab follows another, and goes on as a copy if it has missed a change', () => {
  const storage = storageOf();
  const { shelf, open: one } = tab(storage);
  const { open: other } = tab(storage, one.id);
  one.save('som', { source: 'inc a' });
  other.adoptStored();
  expect(other.text).toBe(one.text);
  one.save('som', { source: 'dec a' });
  other.change(insertBlock(other.outline, 0, 'Erbij.'));
  expect([one.wasCopied, other.wasCopied]).toEqual([false, true]);
  expect([shelf.read(one.id).text, tab(storage, other.id).open.text]).toEqual([one.text, other.text]);
  expect(one.text).not.toBe(other.text);
});

test('a deleted notebook leaves nothing behind, and comes back whole', () => {
  const storage = storageOf();
  const { shelf, open } = tab(storage);
  open.save('n', { value: 3 });
  const before = storedCells(storage);
  const restore = shelf.remove(open.id);
  expect([storage.length, shelf.list()]).toEqual([0, []]);
  restore();
  expect(storedCells(storage)).toEqual(before);
});

test('without storage a notebook lasts as long as the page, and the reader is told', () => {
  const onFailure = vi.fn();
  const shelf = new Shelf(() => {
    throw new Error('blocked');
  }, onFailure);
  shelf.add(TEXT);
  expect(shelf.list().map(({ text }) => text)).toEqual([TEXT]);
  expect(onFailure).toHaveBeenCalled();
});

test('a change past a limit is refused, and what was stored still opens', () => {
  const { shelf, open } = tab(storageOf());
  open.save('som', { source: ';'.repeat(6000) });
  expect(open.refusal).toContain('5.000 tekens');
  expect(shelf.read(open.id).text).toBe(TEXT);
});

test('a drawing is part of the text', () => {
  const open = new OpenNotebook(
    readOwn(notebook('z80', fence('patroon p', 'maat: 16'), fence('teletekst t', 'rijen: 7'))).own,
  );
  const drawn = { p: [...Array(32).keys()], t: Array.from({ length: 280 }, (_, at) => (at + 32) % 256) };
  for (const [name, value] of Object.entries(drawn)) open.save(name, { value });
  expect(readOwn(open.text).own.notebook.cells.map(({ initial }) => initial)).toEqual([drawn.p, drawn.t]);
});
