import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { moved, readPattern } from '../../../src/notebook/drawings/pattern.ts';
import { hasBlock, readPage, withBlock } from '../../../src/notebook/drawings/teletext.ts';
import { cleanWork } from '../../../src/notebook/saved-work.ts';
import { fence, problemsOf } from './lesson-text.ts';

describe('a pattern', () => {
  test('of 16 by 16 has its left half first, as an MSX sprite does', () => {
    const pattern = readPattern('#..............#\n.#', 16);
    expect([pattern[0], pattern[1], pattern[16], pattern.length]).toEqual([0x80, 0x40, 0x01, 32]);
  });

  test('turns clockwise', () => {
    expect(moved(readPattern('##', 8), 8, 'turn')).toEqual([1, 1, 0, 0, 0, 0, 0, 0]);
  });

  test('loses no dot when it is moved and moved back', () => {
    const moves = ['turn', 'turn', 'mirror', 'flip', 'left', 'up', 'right', 'down'];
    const returns = (pattern) => {
      expect(moves.reduce((each, move) => moved(each, 16, move), pattern)).toEqual(pattern);
    };
    fc.assert(fc.property(fc.array(fc.nat(255), { minLength: 32, maxLength: 32 }), returns), { seed: 1 });
  });
});

describe('a teletext page', () => {
  test('is read with its codes, its own signs and without accents', () => {
    expect(readPage('<03>é#£\n<7f>', 2).slice(0, 5)).toEqual([3, 0x65, 0x5f, 0x23, 0x20]);
  });

  test('gets the colour code that a block needs where the row is empty', () => {
    const page = withBlock(readPage('Hoi', 1), 10, 0x40, true);
    expect([page[3], page[10], hasBlock(page, 10, 0x40)]).toEqual([0x17, 0x60, true]);
  });

  test('takes no block among letters, on a code, or in the first column', () => {
    const page = readPage('a   b<11>\n', 2);
    expect([2, 5, 40].map((place) => withBlock(page, place, 1, true))).toEqual(Array(3).fill(undefined));
  });
});

test('drawings reach programs as DEFB and as DATA', async () => {
  const blocks = [
    fence('patroon stip', 'begin: |\n  #......#\n  ......##'),
    fence('teletekst blad', 'begin: |\n  <03>Hoi'),
    fence('z80 code', 'ret\ndefb {{stip}}\ndefb {{blad}}'),
    fence('basic lees', '10 READ A,B\n20 DATA {{stip}}'),
    fence('controle', 'code.lengte = 969 en code.bytes(&H8009, 2) = [3, 72] en lees.var("B") = 3'),
  ];
  expect(await problemsOf(...blocks)).toEqual([]);
});

test.each([
  ['patroon x', 'begin: |\n  #########', '8 rijen van 8'],
  ['patroon x', 'begin: xx', '8 rijen van 8'],
  ['patroon x', 'maat: 12', '`maat`'],
  ['teletekst x', 'rijen: 1\nbegin: |\n  a\n  b', '40 teletekst-tekens'],
  ['teletekst x', `begin: ${'a'.repeat(41)}`, '40 teletekst-tekens'],
])('%s with %j is refused', async (info, body, message) => {
  expect(await problemsOf(fence(info, body))).toEqual([expect.stringContaining(message)]);
});

test('saved work keeps a list only if it holds bytes', () => {
  const values = [[0, 255], [256], [1.5], ['1']].map((value) => cleanWork({ value }).value);
  expect(values).toEqual([[0, 255], undefined, undefined, undefined]);
});
