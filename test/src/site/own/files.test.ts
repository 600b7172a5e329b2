import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble, createMachine } from '../../../../core/index.ts';
import { Rehearsal } from '../../../../src/notebook/rehearsal.ts';
import { readOwn } from '../../../../src/site/own/document/read-own.ts';
import { notebookOfFile } from '../../../../src/site/own/files/open-file.ts';
import { tapeOf } from '../../../../src/site/own/files/save-tape.ts';
import { bytesOf, fence, mutated, notebook } from './texts.ts';

const LISTING = '10 PRINT "UIT";6*7\n20 REM klaar';
/** Stores 42 behind itself, at an address that is RAM on every machine. */
const CODE = assemble('org &HC000\nld a,42\nld (&HC100),a\nlus: jr lus');

const tape = (model, order) =>
  tapeOf({ title: 'proef', machine: { model, options: {} }, assemblies: [], ...order });

async function open(name, bytes) {
  const { text, problem } = await notebookOfFile(name, bytes);
  expect(problem).toBeUndefined();
  const { own } = readOwn(text);
  expect(own.problems).toEqual([]);
  const rehearsal = await Rehearsal.of(own.notebook);
  const cells = Object.fromEntries(own.notebook.cells.map((cell) => [cell.name, cell]));
  const run = (cell) =>
    rehearsal.session({ ...cells[cell], checked: { typed: '', endless: true } }, 'end').machine;
  return { text, model: own.machine.model, cells, run };
}

describe.each(['p2000t', 'spectrum', 'msx'])('on the %s', (model) => {
  test('a saved tape opens as its listing under any name, and also runs as it is', async () => {
    const saved = await tape(model, { listing: `${LISTING}\nRUN` });
    for (const name of [saved.name.toUpperCase(), 'zonder soort', 'verkeerd.bas']) {
      const opened = await open(name, saved.bytes);
      expect([opened.model, opened.cells.programma.source]).toEqual([model, LISTING]);
      expect(opened.text).not.toContain('bevat meer');
    }
    const machine = (await open(saved.name, saved.bytes)).run('origineel');
    machine.runUntilIdle(60);
    expect(machine.screenText().join('')).toMatch(/UIT ?42/);
  });

  test('a tape with machine code behind the listing says that it holds more', async () => {
    const saved = await tape(model, { listing: LISTING, assemblies: [CODE] });
    const { text, cells } = await open(saved.name, saved.bytes);
    expect(text).toContain('bevat meer');
    expect([cells.programma.source, cells.origineel.waits]).toEqual([LISTING, false]);
  });

  test('saved machine code loads and starts in the way that the advice says', async () => {
    const saved = await tape(model, { assemblies: [CODE] });
    const machine = createMachine(model);
    const command = /`(.*)`/.exec(saved.advice)?.[1];
    machine.runUntilIdle(10);
    if (command) machine.insertTape(saved.bytes);
    if (command) machine.type(`${command}\n`);
    else machine.openFile(saved.name, saved.bytes);
    machine.run(20);
    expect(machine.read('memory', 0xc100, 1)[0]).toBe(42);
  });

  test('machine code in the ROM is not saved', async () => {
    expect((await tape(model, { assemblies: [assemble('org 0\nret')] })).problem).toContain('ROM');
  });

  test('a mutated tape gives a message or a notebook', async () => {
    const { name, bytes } = await tape(model, { listing: LISTING });
    const overwritten = fc
      .array(fc.tuple(fc.nat(Math.min(bytes.length, 300) - 1), fc.nat(255)), { maxLength: 6 })
      .map((changes) => changes.reduce((result, [at, byte]) => result.with(at, byte), [...bytes]));
    const holds = async (changed) => {
      const { text, problem } = await notebookOfFile(name, Uint8Array.from(changed));
      expect(problem === undefined ? readOwn(text).own.problems : []).toEqual([]);
      expect(problem ?? text).toMatch(/\w/);
    };
    await fc.assert(fc.asyncProperty(fc.oneof(overwritten, mutated(bytes, fc.nat(255))), holds), {
      seed: 8,
      numRuns: 40,
    });
  });
});

test('a tokenised .bas of the MSX opens as its listing', async () => {
  const machine = createMachine('msx');
  machine.basic.enter(LISTING);
  const { model, cells } = await open('SPEL.BAS', machine.exportProgram().bytes);
  expect([model, cells.programma.source]).toEqual(['msx', LISTING]);
});

test('a screen, a snapshot and a cartridge run as they are', async () => {
  const screen = await open('plaat', new Uint8Array(6912).fill(0xaa));
  expect(screen.run('origineel').read('memory', 0x4000, 1)[0]).toBe(0xaa);

  const header = new Uint8Array(30).with(7, 0xc0);
  const ram = new Uint8Array(0xc000);
  ram.set(CODE.bytes, 0x8000);
  const snapshot = await open('spel.Z80', Uint8Array.from([...header, ...ram]));
  expect(snapshot.run('origineel').read('memory', 0xc100, 1)[0]).toBe(42);

  const rom = assemble('org &H4000\ndefb "AB"\ndefw start,0,0,0\nstart: ld a,42\nld (&HC100),a\nlus: jr lus');
  const cartridge = (await open('spel.rom', rom.bytes)).run('origineel');
  cartridge.run(5);
  expect(cartridge.read('memory', 0xc100, 1)[0]).toBe(42);
});

test('a .bin without a header opens as instructions that give the same bytes', async () => {
  const { cells } = await open('code.bin', CODE.bytes);
  expect(assemble(cells.code.source).bytes).toEqual(CODE.bytes);
});

test.each([
  ['a.bas', '10 BORDER 1: INK 2\n20 GO TO 10', 'spectrum', 'basic'],
  ['a.BAS', '10 SCREEN 2:CIRCLE(99,99),20\n20 GOTO 20', 'msx', 'basic'],
  ['a.txt', '10 PRINT CHR$(12)\n20 A$=LEFT$("AB",1)', 'p2000t', 'basic'],
  ['voor-msx.bas', '10 PRINT 1', 'msx', 'basic'],
  ['a.asm', ' ld hl,&H5000\n ret', 'p2000t', 'z80'],
  ['a.Z80', ' ld a,65\n rst 16', 'spectrum', 'z80'],
  ['a', 'CHPUT equ 0A2h\n call CHPUT', 'msx', 'z80'],
  ['a.asm', ' ld a,1\n fout', 'z80', 'z80'],
])('%s with %j is taken for the %s', async (name, source, model, language) => {
  const opened = await open(name, bytesOf(source));
  expect([opened.model, opened.cells.programma.language, opened.cells.programma.source]).toEqual([
    model,
    language,
    source,
  ]);
});

test('text opens the same however it was saved', async () => {
  const lesson = notebook('z80', 'Eén', fence('z80', 'nop'));
  const windows = lesson.replaceAll('\n', '\r\n');
  const forms = [
    bytesOf(`\ufeff${windows}\x1a`),
    Buffer.from(`\ufeff${windows}`, 'utf16le'),
    Buffer.from(windows, 'latin1'),
  ];
  for (const bytes of forms) expect((await notebookOfFile('LES.MD', bytes)).text).toBe(lesson);
});

test.each([
  ['a.tap', new Uint8Array(0), 'leeg'],
  ['a.bas', bytesOf(' \n'), 'leeg'],
  ['a.tap', Uint8Array.from([19, 0, 0, 0, 65]), 'niet compleet'],
  ['a.cas', new Uint8Array(500), 'geen cassette van de P2000T of de MSX'],
  ['a.bin', Uint8Array.from([0xfe, 0, 0xc0, 0x10, 0xc0, 0, 0xc0, 1]), 'niet compleet'],
  ['a.rom', new Uint8Array(16384), 'eigen ROM'],
  ['a.png', Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0]), 'herkent dit bestand niet'],
  [
    'a.jpg',
    Uint8Array.from([0xff, 0xd8, 0xff, 0xe0, 0, 16, 74, 70, 73, 70, 0, 1]),
    'herkent dit bestand niet',
  ],
  ['brief.txt', bytesOf('Beste lezer,\n\nGroeten'), 'herkent dit bestand niet'],
  ['noor.json', bytesOf('{ "format": "achtbit-werk" }'), 'Mijn werk'],
  ['a.rom', new Uint8Array(700_000), '640 KB'],
])('%s is refused with its cause (%#)', async (name, bytes, cause) => {
  expect((await notebookOfFile(name, bytes)).problem).toContain(cause);
});
