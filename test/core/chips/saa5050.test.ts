import { expect, test } from 'vitest';
import { cellDots, cellPixels, readRow } from '../../../core/chips/saa5050.ts';

const cellsOf = (text) => readRow(Buffer.from(text, 'latin1'));
const column = (text, field) => cellsOf(text).map((cell) => cell[field]);
const shown = (text) => String.fromCharCode(...column(text, 'code'));
const drawn = (lines, width) =>
  Array.from(lines, (bits: number) =>
    bits.toString(2).padStart(width, '0').replaceAll('0', '.').replaceAll('1', '#'),
  );

test('a colour takes a cell and works after it, a background works at once', () => {
  expect(column('a\x01b\x1d\x04c\x1c', 'foreground')).toEqual([7, 7, 1, 1, 1, 4, 4]);
  expect(column('a\x01b\x1d\x04c\x1c', 'background')).toEqual([0, 0, 0, 1, 1, 1, 0]);
  expect(shown('a\x01b')).toBe('a b');
});

test('there is no black ink', () => {
  expect(column('\x02\x00a\x10a', 'foreground')).toEqual([7, 2, 2, 2, 2]);
});

test('flash and double height start after their code and end at theirs', () => {
  expect(column('\x08a\x09a', 'flashing')).toEqual([false, true, false, false]);
  expect(column('\x0da\x0ca', 'doubleHeight')).toEqual([false, true, false, false]);
});

test('capitals stay letters among mosaics', () => {
  const shapes = column('\x12aA\x1a5\x02a', 'shape');
  expect([shapes[1], shapes[2], shapes[4], shapes[6]]).toEqual([
    'contiguous',
    'letter',
    'separated',
    'letter',
  ]);
});

test('concealed text shows again after a colour', () => {
  expect(shown('a\x18b\x03c')).toBe('a   c');
});

test('hold repeats the last mosaic, as it was, until release, text or another height', () => {
  expect(shown('\x11k\x1e\x12\x1f\x13')).toBe(' kkkk ');
  expect(shown('\x1e\x11k\x01\x11\x12')).toBe('  kk  ');
  expect(shown('\x1e\x11k\x0d\x12')).toBe('  kk ');
  expect(column('\x1e\x11k\x1a\x12', 'shape').at(-1)).toBe('contiguous');
});

test('a separated block loses its left column and its bottom line', () => {
  const [left, right, none] = ['###...', '...###', '......'];
  expect(drawn(cellDots(0x39, 'contiguous'), 6)).toEqual([
    left,
    left,
    left,
    right,
    right,
    right,
    right,
    left,
    left,
    left,
  ]);
  expect(drawn(cellDots(0x61, 'separated'), 6)).toEqual([
    '.##...',
    '.##...',
    ...Array(5).fill(none),
    '....##',
    '....##',
    none,
  ]);
});

test('rounding fills the corner between diagonal dots of a letter, but not of a mosaic', () => {
  expect(drawn(cellPixels(0x2f, 'letter'), 12).slice(4, 8)).toEqual([
    '..........##',
    '.........###',
    '........###.',
    '.......###..',
  ]);
  expect(new Set(drawn(cellPixels(0x29, 'contiguous'), 12))).toEqual(
    new Set(['######......', '......######', '............']),
  );
});

test('all 96 letters differ, and leave the left column and top line empty', () => {
  const letters = Array.from({ length: 96 }, (_, index) => cellDots(0x20 + index, 'letter'));
  expect(new Set(letters.map(String)).size).toBe(96);
  expect(
    letters.every((lines) => lines.length === 10 && lines[0] === 0 && lines.every((dots) => dots < 32)),
  ).toBe(true);
});
