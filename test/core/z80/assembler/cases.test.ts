import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assemble } from '../../../../core/index.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const linesOf = (name) => fixture(name).trim().split('\n');
const bytesOf = (hex) => [...Buffer.from(hex.replaceAll(' ', ''), 'hex')];

describe('the assembler', () => {
  it('gives the bytes of every instruction in the opcode list', () => {
    const rows = linesOf('opcodes.tsv').map((line) => line.split('\t'));
    expect(rows).toHaveLength(800);
    for (const [text, hex] of rows) {
      const { bytes, errors } = assemble(text);
      expect({ text, errors, bytes: [...bytes] }).toEqual({ text, errors: [], bytes: bytesOf(hex) });
    }
  });

  const cases = linesOf('assembler.jsonl').map((line) => JSON.parse(line));

  it.each(cases.filter((row) => row.bytes))('assembles $id', (row) => {
    const { origin, bytes, errors } = assemble(row.source);
    expect(errors).toEqual([]);
    expect([origin, ...bytes]).toEqual([row.origin, ...bytesOf(row.bytes)]);
  });

  it.each(cases.filter((row) => row.errorLine))('refuses $id', (row) => {
    expect(assemble(row.source).errors[0].line).toBe(row.errorLine);
  });
});
