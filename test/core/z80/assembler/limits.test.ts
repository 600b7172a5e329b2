import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assemble } from '../../../../core/index.ts';
import { LIMITS } from '../../../../core/z80/assembler/limits.ts';
import { scanAssembly } from '../../../../core/z80/assembler/scan.ts';
import { wordAssemblyError } from '../../../../src/dutch/assembler.ts';

describe('the limits of the assembler', () => {
  it.each([
    ['a macro that calls itself', 'm macro\nm\nm\nendm\nm', 'macroTooDeep'],
    ['an argument that doubles', 'm macro x\nm x x\nendm\nm 1', 'expansionTooBig'],
    ['empty repeats in repeats', 'rept 60000\nrept 60000\nendm\nendm', 'expansionTooBig'],
    ['repeated space', 'rept 60000\nds 60000\nendm', 'pastEndOfMemory'],
    ['deep brackets', `db ${'('.repeat(100)}1${')'.repeat(100)}`, 'expressionTooBig'],
    ['an endless sum', `db ${'1+'.repeat(20000)}1`, 'expressionTooBig'],
    ['an endless label', `${'x'.repeat(500)}: nop`, 'nameTooLong'],
    ['a huge source', ' '.repeat(LIMITS.sourceCharacters + 1), 'sourceTooBig'],
    ['a label that moves itself', 'ds 1-x\nx: nop', 'unsettledName'],
  ])('refuses %s', (_, source, code) => {
    expect(assemble(source).errors.map((error) => error.code)).toEqual([code]);
  });

  it('reports the first hundred errors and says that there are more', () => {
    const { errors } = assemble('ld a,300\n'.repeat(500));
    expect(errors).toHaveLength(LIMITS.errors + 1);
    expect(errors.at(-1)).toMatchObject({ code: 'tooManyErrors', line: LIMITS.errors + 1 });
  });

  it('takes 10,000 lines that each refer forward', () => {
    const lines = Array.from({ length: 10_000 }, (_, index) => `l${index}: jp l${index + 1}`);
    const { errors, bytes } = assemble(`${lines.join('\n')}\nl10000:`);
    expect([errors, bytes.length]).toEqual([[], 30_000]);
  });

  it('answers damaged source with errors that lie inside a line and have a message', () => {
    const cases = readFileSync(new URL('../fixtures/assembler.jsonl', import.meta.url), 'utf8');
    const sources = cases
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).source);
    const words =
      'macro endm rept irp if else endif local equ end ds org ld jp rst ix hl a c constructor'.split(' ');
    const scrap = fc.constantFrom(
      '',
      '\n',
      ...'()[],:;"\'\\$&%#.+-/<=é😀 09',
      ...words.map((word) => ` ${word} `),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), scrap), { minLength: 1, maxLength: 8 });
    const property = fc.property(fc.constantFrom(...sources), edits, (original, changes) => {
      const source = changes.reduce((text, [position, length, insert]) => {
        const at = position % (text.length + 1);
        return text.slice(0, at) + insert + text.slice(at + length);
      }, original);
      const lines = source.split(/\r\n|\r|\n/);
      lines.forEach(scanAssembly);
      for (const error of assemble(source).errors) {
        expect(error.from).toBeLessThan(error.to);
        expect(error.to).toBeLessThanOrEqual(lines[error.line - 1].length);
        expect(wordAssemblyError(error)).not.toMatch(/undefined|NaN/);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
  });
});
