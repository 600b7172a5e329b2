import { expect, test } from 'vitest';
import { KeyMatrix } from '../../../core/chips/key-matrix.ts';

function framesOf(matrix, count, ready = true) {
  return Array.from({ length: count }, () => {
    matrix.tick(ready);
    return matrix.pressedKeys().join('+');
  });
}

test('a key that is down reads as 0 in its own row and in rows that are read together', () => {
  const matrix = new KeyMatrix(10);
  matrix.set(8 * 4 + 2, true);
  matrix.set(7, true);
  expect([matrix.row(4), matrix.row(5), matrix.row(15)]).toEqual([0xfb, 0xff, 0xff]);
  expect([matrix.rows(), matrix.rows(0b11)]).toEqual([0x7b, 0x7f]);
  matrix.set(7, false);
  expect(matrix.pressedKeys()).toEqual([34]);
});

test('typing puts shift down first and waits longer before the same key', () => {
  const matrix = new KeyMatrix(10, { lead: 1, hold: 2, gap: 1, repeatGap: 2 });
  for (const chord of [[72, 3], [3], [4]]) matrix.queue(chord);
  expect(framesOf(matrix, 12)).toEqual(['72', '3+72', '3+72', '', '', '3', '3', '', '4', '4', '', '']);
  expect(matrix.isTyping).toBe(false);
});

test('typing waits until the machine is ready, and goes on from a snapshot', () => {
  const matrix = new KeyMatrix(10);
  matrix.queue([5]);
  expect(framesOf(matrix, 3, false)).toEqual(['', '', '']);
  matrix.tick();
  const copy = new KeyMatrix(10);
  copy.restore(structuredClone(matrix.snapshot()));
  expect(framesOf(copy, 3)).toEqual(['5', '', '']);
});
