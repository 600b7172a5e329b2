import { expect, test } from 'vitest';
import { glyph } from '../../../core/chips/font-8x8.ts';

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

test('every character has eight rows and a shape of its own', () => {
  const shapes = [...ASCII, '£', '©', '↑'].map((character) => glyph(character)!);
  expect(shapes.every((rows) => rows.length === 8)).toBe(true);
  expect(new Set(shapes.map(String)).size).toBe(98);
});

test('ASCII stays within the left five columns', () => {
  expect(ASCII.filter((character) => glyph(character)!.some((row) => row & 0x07))).toEqual([]);
});

test('a character that was not drawn has no glyph', () => {
  expect(glyph('€')).toBeUndefined();
  expect(glyph('')).toBeUndefined();
});
