import { describe, expect, it } from 'vitest';
import { Bench, codes, noise, SPARE, word } from './toolbox.ts';

const PROGRAM_START = 23755;
/** The number, the length and ENTER. */
const LINE_BYTES = 5;

describe('measuring', () => {
  it('vrij gives the distance from the calculator stack to the machine stack', () => {
    for (const command of ['LET a=1', 'CLEAR 30000', 'DIM a(1000)']) {
      const bench = new Bench().command(command);
      const line = `CLS : PRINT USR ${bench.load('vrij')}'PEEK 23653+256*PEEK 23654`;
      const ramTop = bench.pointer(23730);
      const [free, stackEnd] = bench.command(line).printed.map(Number);
      // BASIC's own calls take a few words under RAMTOP, and the sum a few values on the calculator stack.
      expect(Math.abs(ramTop - stackEnd - free)).toBeLessThan(32);
    }
    expect(new Bench().result('vrij') - new Bench(['DIM a(100)']).result('vrij')).toBe(6 + 5 * 100);
  });

  it.each([[[]], [[0]], [[3, 300, 20]]])('omvang adds up remarks of %j characters', (sizes: number[]) => {
    const lines = sizes.map((size, index) => `${index + 1} REM ${'x'.repeat(size)}`);
    const total = sizes.reduce((sum, size) => sum + LINE_BYTES + 1 + size, 0);
    expect(new Bench([...lines, 'LET a=1']).result('omvang')).toBe(total);
  });

  it.each([
    [1, PROGRAM_START + 5],
    [300, PROGRAM_START + 9 + 6 + 5],
    [2, 0],
    [3, 0],
    [301, 0],
    [0x6100, 0],
  ])('rem_adres of line %i is %i', (line, address) => {
    const bench = new Bench(['1 REM abc', '2 STOP', '300 REM d', 'LET a=1']);
    expect(bench.result('rem_adres', word(line))).toBe(address);
  });
});

describe('kopieer', () => {
  it.each([
    [0, 300, 300],
    [10, 11, 400],
    [11, 10, 400],
    [5, 5, 20],
    [0, 599, 1],
    [0, 100, 0],
  ])('copies from %i to %i, %i bytes', (from, to, count) => {
    const bytes = noise(600, count);
    const bench = new Bench().poke(SPARE, bytes);
    bench.call('kopieer', [...word(SPARE + from), ...word(SPARE + to), ...word(count)]);
    expect(bench.peek(SPARE, 600)).toEqual(bytes.copyWithin(to, from, from + count));
  });
});

describe('variables', () => {
  /** How to make one, how to make it empty, and its name. */
  const KINDS = [
    ['LET a=-1.5', 'LET a=0', 'a'],
    ['LET s$="text"', 'LET s$=""', 's$'],
    ['DIM m(2,30): LET m(1,1)=3: LET m(2,30)=PI', 'DIM m(2,30)', 'm()'],
    ['LET Total2=9', 'LET total2=0', 'total2'],
    ['LET e$=""', 'LET e$=""', 'e$'],
    ['DIM c$(2,3): LET c$(1)="abc": LET c$(2)="def"', 'DIM c$(2,3)', 'c$()'],
    ['FOR i=4 TO 9 STEP 2', 'FOR i=0 TO 9 STEP 2', 'i FOR'],
    ['LET xy=1', 'LET xy=0', 'xy'],
    [`LET z$="${'z'.repeat(260)}"`, 'LET z$=""', 'z$'],
  ];
  const SETS = [[KINDS], [KINDS.toReversed()], [[]]];

  it.each(SETS)('maak_leeg empties every kind (%#)', (kinds: string[][]) => {
    const bench = new Bench(kinds.map(([full]) => full)).call('maak_leeg');
    expect(bench.variables).toEqual(new Bench(kinds.map(([, empty]) => empty)).variables);
  });

  it.each(SETS)('namen prints every name (%#)', (kinds: string[][]) => {
    const bench = new Bench(kinds.map(([full]) => full)).call('namen');
    expect(bench.printed).toEqual(kinds.map(([, , name]) => name));
  });

  it.each([
    ['kokosnoot', 'kos'],
    ['aab', 'ab'],
    ['abab', 'ab'],
    ['abc', 'abc'],
    ['abc', 'abcd'],
    ['abc', 'cB'],
    ['abc', ''],
    ['', ''],
    ['', 'a'],
    [`${'a'.repeat(270)}b`, 'ab'],
  ])('plaats finds where b$ is in a$ (%#)', (text, part) => {
    const bench = new Bench([`LET b=1: LET a$="${text}": LET b$="${part}"`]);
    expect(bench.result('plaats')).toBe(text.indexOf(part) + 1);
  });

  it.each(['LET a$="x"', 'LET b$="x"'])('plaats reports the missing string after %s', (command) => {
    expect(new Bench([command]).call('plaats', [], '2 Variable not found').printed).toEqual([]);
  });
});

describe('zoek_rom', () => {
  const rom = Buffer.from(new Bench().peek(0, 0x4000));
  const part = (address: number, length: number) => Array.from(rom.subarray(address, address + length));

  it.each([
    [0, part(0, 4)],
    [0, part(0x3e08, 8)],
    [0x3e09, part(0x3e08, 8)],
    [0x3f00, part(0x3ff8, 8)],
    [0x3fff, part(0x3fff, 1)],
    [0x3ff8, [...part(0x3ff8, 8), 0]],
    [0x3d00, [0, 0, ...part(0x3d08, 4)]],
    [0x4000, [0]],
    [0, codes('nowhere')],
  ])('searches from %i for %j', (from, pattern) => {
    const bench = new Bench().poke(SPARE, pattern);
    const found = bench.result('zoek_rom', [...word(from), pattern.length, ...word(SPARE)]);
    expect(found).toBe(rom.indexOf(Buffer.from(pattern), from) & 0xffff);
  });
});
