import { describe, expect, it } from 'vitest';
import { scanAssembly } from '../../../../core/z80/assembler/scan.ts';

const pieces = (line) => scanAssembly(line).map(({ kind, from, to }) => `${kind} ${line.slice(from, to)}`);

describe('scanAssembly', () => {
  it('tells a label from a mnemonic by its place', () => {
    expect(pieces("sub: jp nz,sub+&H1 ; z'n")).toEqual([
      ...['label sub', 'other :', 'mnemonic jp', 'register nz', 'other ,'],
      ...['name sub', 'other +', 'number &H1', "comment ; z'n"],
    ]);
  });

  it('keeps a string whole, also while it is still being typed', () => {
    expect(pieces('tekst .db "a;b')).toEqual(['label tekst', 'directive .db', 'string "a;b']);
  });
});
