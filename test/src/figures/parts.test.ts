import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assemble } from '../../../core/z80/assembler/index.ts';
import { shareOut, spread, wrapLabel } from '../../../src/figures/parts/layout.ts';
import { readNumber } from '../../../src/figures/parts/numbers.ts';
import { labelAt, overlay, stretchesOf } from '../../../src/figures/parts/places.ts';
import { chooseRegisters } from '../../../src/figures/registers/choice.ts';
import { stackRows } from '../../../src/figures/stack/rows.ts';

describe('layout', () => {
  it('shares out all the room and gives each part its minimum', () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 65536 }), { minLength: 1, maxLength: 15 });
    const fills = fc.property(sizes, (parts) => {
      const shares = shareOut(
        parts,
        parts.map(() => 20),
        320,
      );
      expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(320);
      expect(Math.min(...shares)).toBeGreaterThanOrEqual(20);
    });
    fc.assert(fills, { seed: 1 });
    expect(shareOut([1, 100, 300], [20, 20, 20], 420)).toEqual([20, 100, 300]);
  });

  it('moves arrows apart and keeps them inside the column', () => {
    expect(spread([10, 10, 100], 17, 100)).toEqual([10, 27, 100]);
    expect(spread([99, 100], 17, 100)).toEqual([83, 100]);
  });

  it('breaks a label between words, and cuts it only when it must', () => {
    expect(wrapLabel('jouw programma', 10, 2)).toEqual(['jouw', 'programma']);
    expect(wrapLabel('jouw programma', 10, 1)).toEqual(['jouw prog…']);
  });
});

describe('the edit field', () => {
  const read = (text) => readNumber(text, (character) => character.charCodeAt(0));

  it.each(['65', ' &h41 ', '&H 41', '$41', '0x41', '41h', '%0100\u00a00001', '&B1000001', "'A'", '‘A’'])(
    'reads %s as 65',
    (text) => expect(read(text)).toBe(65),
  );

  it('reads a minus, and hex without a sign when it has a letter', () => {
    expect([read('−1'), read('E000')]).toEqual([-1, 0xe000]);
  });

  it.each(['', 'twaalf', '1.5', '&H', "'AB'"])('refuses "%s"', (text) => expect(read(text)).toBeUndefined());
});

describe('places', () => {
  it('cuts a region in two around a program', () => {
    const areas = overlay([{ start: 0, end: 100, label: 'vrij' }], { start: 10, end: 20, label: 'code' });
    expect(areas.map(({ start, end, label }) => `${start}-${end} ${label}`)).toEqual([
      '0-10 vrij',
      '10-20 code',
      '20-100 vrij',
    ]);
  });

  it('names an address by the label before it, but not across the gap between two ORGs', () => {
    const assembly = assemble('org 100\nbegin: nop\ntekst: defm "abc"\norg 200\nret');
    expect(stretchesOf(assembly)).toEqual([
      { start: 100, end: 104 },
      { start: 200, end: 201 },
    ]);
    expect([100, 103, 150, 200].map((address) => labelAt([assembly], address))).toEqual([
      'begin',
      'tekst + 2',
      undefined,
      undefined,
    ]);
  });
});

describe('the registers figure', () => {
  it('shows only what is named, in that order', () => {
    expect(chooseRegisters(['hl', 'a', "bc'", 'carry'])).toEqual({
      registers: ['hl', 'a', 'bc_'],
      flags: ['carry'],
      interrupts: false,
    });
    expect(chooseRegisters(['vlaggen']).flags).toHaveLength(6);
    expect(chooseRegisters([]).registers).toContain('pc');
  });
});

describe('the stack figure', () => {
  it('keeps its rows still while the stack is shallow', () => {
    expect(stackRows(0x9efa, 0x9f00, 7)).toEqual(stackRows(0x9efe, 0x9f00, 7));
    expect(stackRows(0x9efe, 0x9f00, 7).addresses.at(-1)).toBe(0x9efe);
  });

  it('follows SP down a deep stack and counts the words out of sight', () => {
    const { addresses, hidden } = stackRows(0x9f00 - 40, 0x9f00, 7);
    expect([addresses.indexOf(0x9f00 - 40), hidden]).toEqual([2, 15]);
  });

  it('wraps round the end of memory', () => {
    expect(stackRows(0, undefined, 4).addresses).toEqual([0xfffc, 0xfffe, 0, 2]);
  });
});
