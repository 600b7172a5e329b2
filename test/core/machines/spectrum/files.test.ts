import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FileFault } from '../../../../core/index.ts';
import { wordFileFault } from '../../../../src/dutch/files.ts';
import { enter, load, run, shown, started } from './driver.ts';

const word = (value) => [value & 0xff, value >> 8];

function savedTape(commands) {
  const machine = started();
  enter(machine, commands);
  return machine.exportTape().bytes;
}

function opened(name, bytes, options = {}) {
  const machine = started(options);
  machine.openFile(name, Uint8Array.from(bytes));
  enter(machine, '');
  return machine;
}

const TAP = savedTape('10 PRINT a\nLET a=7\nSAVE "demo" LINE 10\nk');

function tzxOf(tap) {
  const bytes = [...Buffer.from('ZXTape!\x1a'), 1, 20, 0x30, 2, 65, 66];
  for (let at = 0; at < tap.length; at += 2 + tap[at])
    bytes.push(0x10, 0, 0, ...tap.slice(at, at + 2 + tap[at]));
  return bytes;
}

/** A machine in a program that prints the byte at FFFF and returns to BASIC. */
const RAM = (() => {
  const machine = started();
  load(machine, 'LD A,2\nCALL &H1601\nLD A,(&HFFFF)\nRST 16\nLD (IY+0),255\nLD SP,(23613)\nRET');
  machine.write('memory', 0xffff, [0x21]);
  machine.write('memory', 0x9000, word(0x8000));
  return [...machine.read('memory', 0x4000, 0xc000)];
})();
const BANKS = { 5: RAM.slice(0, 0x4000), 2: RAM.slice(0x4000, 0x8000), 0: RAM.slice(0x8000) };
const bank = (number) => BANKS[number] ?? Array(0x4000).fill(number);

function packed(bytes) {
  const out = [];
  for (let at = 0, count; at < bytes.length; at += count) {
    for (count = 1; bytes[at + count] === bytes[at] && count < 255;) count++;
    out.push(0xed, 0xed, count, bytes[at]);
  }
  return out;
}

const snaHeader = [0x3f, ...Array(14).fill(0), ...word(0x5c3a), 0, 0, 4, 0, 0, 0, ...word(0x9000), 1, 2];
const z80Header = (pc, flags) => [
  ...[0, 0, 0, 0, 0, 0, ...word(pc), ...word(0x9000), 0x3f, 0, flags | (2 << 1)],
  ...[...Array(10).fill(0), ...word(0x5c3a), 0, 0, 1, 1, 1],
];
const laterZ80 = (length, hardware, pages) => [
  ...z80Header(0, 0),
  ...[...word(length), ...word(0x8000), hardware, ...Array(length - 3).fill(0)],
  ...pages.flatMap(([page, number]) => [...word(packed(bank(number)).length), page, ...packed(bank(number))]),
];
const PAGES_48 = [8, 4, 5].map((page, index) => [page, [5, 2, 0][index]]);
const PAGES_128 = Array.from({ length: 8 }, (_, number) => [number + 3, number]);

const SNAPSHOTS = [
  ['48.sna', [...snaHeader, ...RAM]],
  ['128.sna', [...snaHeader, ...RAM, ...word(0x8000), 0, 0, ...[1, 3, 4, 6, 7].flatMap(bank)]],
  ['plain.z80', [...z80Header(0x8000, 0), ...RAM]],
  ['packed.z80', [...z80Header(0x8000, 0x20), ...packed(RAM), 0, 0xed, 0xed, 0]],
  ['v2.z80', laterZ80(23, 0, PAGES_48)],
  ['128-v2.z80', laterZ80(23, 3, PAGES_128)],
  ['v3.Z80', laterZ80(54, 3, PAGES_48)],
  ['128-v3.z80', laterZ80(55, 4, PAGES_128)],
];

describe('tapes', () => {
  test('SAVE writes a header and a data block, each with its checksum', () => {
    const header = '1300' + '0000' + Buffer.from('demo      ').toString('hex') + '0d000a000700' + '03';
    expect(Buffer.from(TAP).toString('hex')).toBe(header + '0f00ff000a0300f5610d610000070000' + '09');
  });

  test.each([
    ['demo.tap', TAP],
    ['demo.tzx', tzxOf(TAP)],
    ['without-extension', TAP],
  ])('%s loads and starts with its variables', (name, bytes) => {
    expect(shown(opened(name, bytes))).toEqual(['Program: demo', '7', '0 OK, 10:1']);
  });

  test('a program without a start line is run, and bare code is loaded', () => {
    expect(shown(opened('a.tap', savedTape('10 PRINT 1\nSAVE "a"\nk')))).toEqual(['1', '0 OK, 10:1']);
    const machine = opened('a.tap', savedTape('POKE 40000,9: SAVE "a" CODE 40000,1\nk'));
    expect(machine.memory.peek(40_000)).toBe(9);
  });

  test('LOAD passes other files by and brings an array in under a new name', () => {
    const machine = started();
    machine.insertTape(savedTape('DIM a(2): LET a(2)=5: SAVE "x": SAVE "y" DATA a()\nkk'));
    expect(enter(machine, 'LOAD "y" DATA b(): PRINT b(2)\n')).toEqual([
      'Program: x',
      'Number array: y',
      '5',
      '0 OK, 0:2',
    ]);
  });

  test('MERGE replaces lines and variables of the same name and keeps the rest', () => {
    const machine = started();
    machine.insertTape(TAP);
    expect(enter(machine, '5 REM\n10 STOP\nLET a=1: LET b=2\nMERGE "": PRINT a;b\n')).toContain('72');
    expect(machine.basic.list()).toBe('5 REM\n10 PRINT a\n');
  });

  test('a wrong checksum is report R', () => {
    expect(shown(opened('a.tap', TAP.with(-1, 0))).at(-1)).toBe('R Tape loading error, 0:1');
  });

  test('LOAD waits for a tape until there is one, or until BREAK', () => {
    const machine = started();
    expect(enter(machine, 'LOAD ""\n')).toEqual([]);
    expect(enter(machine, '\x1b')).toEqual(['D BREAK - CONT repeats, 0:1']);
    enter(machine, 'LOAD ""\n');
    machine.insertTape(TAP);
    expect(enter(machine, '')).toContain('7');
  });

  test('a loader in machine code hears the pulses of the pilot tone', () => {
    const machine = started();
    machine.insertTape(TAP);
    // Counts its turns of 47 T-states in a hundred pulses.
    load(
      machine,
      `DI\nLD BC,0\nLD DE,100\nlus: INC BC\nLD A,&H7F\nIN A,(&HFE)\nXOR D\nAND &H40\nJR Z,lus
XOR D\nLD D,A\nDEC E\nJR NZ,lus\nEI\nRET`,
    );
    const turns = Number(run('10 PRINT USR 32768', machine)[0]);
    expect((turns * 47) / 100 / 2168).toBeCloseTo(1, 1);
  });

  test('pulses on the tape output become a block', () => {
    const machine = started();
    const bits = [0xff, 0x42, 0xbd].flatMap((byte) => [...byte.toString(2).padStart(8, '0')]);
    const pulses = [
      ...Array(300).fill(2168),
      667,
      735,
      ...bits.flatMap((bit) => Array(2).fill(bit === '1' ? 1710 : 855)),
    ];
    pulses.forEach((length, index) => {
      machine.cpu.tstates += length;
      machine.output(0xfe, index % 2 === 0 ? 8 : 0);
    });
    machine.run(0.1);
    expect([...machine.exportTape().bytes]).toEqual([3, 0, 0xff, 0x42, 0xbd]);
  });
});

describe('snapshots and screens', () => {
  test.each(SNAPSHOTS)('%s goes on where it stood', (name, bytes) => {
    const machine = started();
    machine.openFile(name, Uint8Array.from(bytes));
    expect(machine.ula.border).toBe(2);
    expect(enter(machine, '')[0]).toBe('!');
    expect(machine.banking().banks.at(-1)?.physical === undefined).toBe(!name.startsWith('128'));
  });

  test('a snapshot inside the original ROM comes to the prompt', () => {
    const machine = opened('a.z80', [...z80Header(0x10b0, 0), ...RAM]);
    expect(enter(machine, 'PRINT PEEK 65535\n')).toEqual(['33', '0 OK, 0:1']);
  });

  test('a screen goes out and comes in again', () => {
    const machine = started();
    run('10 PRINT "beeld"', machine);
    expect(shown(opened('a.scr', machine.exportScreen().bytes))[0]).toBe('beeld');
  });
});

describe('bad files', () => {
  function faultOf(name, bytes, machine = started()) {
    try {
      machine.openFile(name, Uint8Array.from(bytes));
      return undefined;
    } catch (fault) {
      expect(fault).toBeInstanceOf(FileFault);
      return wordFileFault(fault);
    }
  }

  test.each([['a.tap', TAP], ['a.tzx', tzxOf(TAP)], ['a.scr', Array(6912).fill(0)], ...SNAPSHOTS])(
    '%s is refused when it is cut off',
    (name, bytes) => expect(faultOf(name, bytes.slice(0, -9))).toContain('niet compleet'),
  );

  test.each([
    ['a.tap', [], 'leeg'],
    ['a.tap', Buffer.from('Dit is een brief.'), 'geen .tap-bestand'],
    ['a.tzx', TAP, 'geen .tzx-bestand'],
    ['a.png', Buffer.from('\x89PNG\r\n'), 'kent dit soort bestand niet'],
    ['a.tzx', [...tzxOf([]), 0x15], '&H15'],
    ['a.tzx', tzxOf([]), 'geen programma'],
    ['a.z80', laterZ80(54, 7, PAGES_128), 'ander model'],
  ])('the message for foreign file %# names the cause', (name, bytes, cause) => {
    expect(faultOf(name, bytes)).toContain(cause);
  });

  test('a damaged file either runs or is refused in words, with the machine untouched', () => {
    const files = [['a.tap', TAP], ['a.tzx', tzxOf(TAP)], ...SNAPSHOTS.slice(3), SNAPSHOTS[0]];
    const machine = started();
    const state = machine.snapshot();
    const damage = fc.array(fc.tuple(fc.nat(100), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const survives = ([name, file], changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      machine.restore(state);
      const message = faultOf(name, bytes, machine);
      expect(message ?? '').not.toMatch(/kan dit bestand niet lezen|undefined/);
      if (message) expect(Buffer.compare(machine.memory.bytes, state.memory.bytes)).toBe(0);
      machine.run(0.2);
    };
    fc.assert(fc.property(fc.constantFrom(...files), damage, survives), { seed: 4, numRuns: 200 });
  });
});
