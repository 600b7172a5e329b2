import { expect, test } from 'vitest';
import { attempt, evaluate } from '../../../src/notebook/expressions/evaluate.ts';
import { parseExpression } from '../../../src/notebook/expressions/parse.ts';
import { showValue } from '../../../src/notebook/expressions/value.ts';
import { matchesTyped } from '../../../src/notebook/typed-answer.ts';

const work = (text) => attempt(() => evaluate(parseExpression(text), { cells: new Map([['getal', 200]]) }));

test.each([
  ['2 + 3 * 4', 14],
  ['-(GETAL \\ 7) mod 5', 2],
  ['&H10 + &B11 = 19 en 1 < 2', true],
  ['hex(getal) + " " + bin(5, 4)', '&HC8 0101'],
  ['metteken(getal)', -56],
  ['[1, 2] = [1, 1 + 1]', true],
  ['als(bevat(“Hallo”, "all"), "ja", "nee")', 'ja'],
])('%s is %s', (text, value) => {
  expect(work(text)).toEqual({ value });
});

test.each([
  ['1 +', 'niet af'],
  ['1 / 0', 'door nul'],
  ['"a" * 2', 'getal'],
  ['constructor', 'bestaat hier niet'],
  ['getal.A', 'geen programmacel'],
  [`${'('.repeat(40)}1${')'.repeat(40)}`, 'haakjes'],
])('%s is refused', (text, words) => {
  expect(work(text).problem).toContain(words);
});

test('numbers read as Dutch', () => {
  expect([65536, 1024, -2.5].map(showValue)).toEqual(['65.536', '1024', '−2,5']);
});

test('a typed prediction counts in any usual notation', () => {
  for (const typed of ['255', '&HFF', '$ff', 'FFh', 'ff', '1111 1111', '%11111111']) {
    expect(matchesTyped(255, typed), typed).toBe(true);
  }
  expect([
    matchesTyped(65536, '65.536'),
    matchesTyped(0.5, '0,5'),
    matchesTyped('Hoi', '"hoi"'),
  ]).not.toContain(false);
  expect([matchesTyped(255, '25'), matchesTyped(0, ' '), matchesTyped(undefined, '')]).not.toContain(true);
});
