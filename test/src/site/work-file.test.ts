import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWorkFile, writeWorkFile } from '../../../src/site/work/work-file.ts';

const FIXTURE = readFileSync(new URL('fixtures/work-1.json', import.meta.url));

test('a work file of version 1 opens whole, and is written the same', () => {
  const { work } = readWorkFile(FIXTURE);
  expect(JSON.parse(writeWorkFile(work))).toEqual(JSON.parse(String(FIXTURE)));
});

test('it also opens after an editor saved it as UTF-16', () => {
  expect(readWorkFile(Buffer.from(`\ufeff${FIXTURE}`, 'utf16le'))).toEqual(readWorkFile(FIXTURE));
});

test.each([
  [FIXTURE.subarray(0, 100), 'niet compleet'],
  [Buffer.from('{"naam": 1}'), 'geen bestand met werk'],
  [Buffer.from(String(FIXTURE).replace('"version": 1', '"version": 2')), 'nieuwere versie'],
  [Buffer.alloc(11 * 2 ** 20, 32), 'groter dan 10 MB'],
])('a wrong file gets its cause (%#)', (bytes, words) => {
  expect(readWorkFile(bytes).problem).toContain(words);
});

test('a damaged file gives work or a message', () => {
  const damage = fc.array(fc.tuple(fc.nat(FIXTURE.length - 1), fc.nat(255)), { maxLength: 3 });
  const property = fc.property(damage, (changes) => {
    const bytes = Uint8Array.from(FIXTURE);
    for (const [at, byte] of changes) bytes[at] = byte;
    const { work, problem } = readWorkFile(bytes);
    expect(typeof (problem ?? work.name)).toBe('string');
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
