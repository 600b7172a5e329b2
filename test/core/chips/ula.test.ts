import { describe, expect, test } from 'vitest';
import { drawPicture, offsetsAt, pixelOffset, SCREEN_BYTES, spotOf } from '../../../core/chips/ula-screen.ts';
import { TIMING_48, Ula } from '../../../core/chips/ula.ts';

const { contentionStart, tstatesPerLine } = TIMING_48;

describe('contention', () => {
  const ula = new Ula(TIMING_48);

  test('memory waits 6 down to 0 while a line is fetched, and not beside the picture', () => {
    const waits = (from) => Array.from({ length: 9 }, (_, time) => ula.wait(contentionStart + from + time));
    expect(waits(-1)).toEqual([0, 6, 5, 4, 3, 2, 1, 0, 0]);
    expect(waits(191 * tstatesPerLine + 120)).toEqual([6, 5, 4, 3, 2, 1, 0, 0, 0]);
    expect(waits(192 * tstatesPerLine)).toEqual(Array(9).fill(0));
  });

  test.each([
    [0x80fe, false, 5],
    [0x80ff, false, 0],
    [0x40fe, true, 6],
    [0x40ff, true, 12],
  ])('port %i waits by its own pattern', (port, looksContended, wait) => {
    expect(ula.portWait(port, looksContended, contentionStart)).toBe(wait);
  });
});

describe('the picture', () => {
  const colourAt = ({ pixels, width }, x, y) => pixels[y * width + x];
  const draw = (ula, screen = new Uint8Array(SCREEN_BYTES), frame = 0) =>
    drawPicture(screen, ula.borderToShow(), TIMING_48, frame);

  test('ink and paper of a flashing cell swap every sixteen frames', () => {
    const screen = new Uint8Array(SCREEN_BYTES);
    screen[0] = 0x80;
    screen[6144] = 0x80 | 0x40 | (1 << 3) | 2;
    const colours = (frame) => [32, 33].map((x) => colourAt(draw(new Ula(TIMING_48), screen, frame), x, 24));
    expect([15, 16, 32].map(colours)).toEqual([
      [10, 9],
      [9, 10],
      [10, 9],
    ]);
  });

  test('one change of the border shows all round at once', () => {
    const ula = new Ula(TIMING_48);
    ula.write(2, 40_000);
    expect([0, 239].map((y) => colourAt(draw(ula), 0, y))).toEqual([2, 2]);
  });

  test('more changes in a frame show as stripes where the beam was', () => {
    const ula = new Ula(TIMING_48);
    ula.write(2, contentionStart + 10 * tstatesPerLine - 40);
    ula.write(7, contentionStart + 20 * tstatesPerLine - 40);
    ula.startFrame();
    expect([33, 34, 43, 44].map((y) => colourAt(draw(ula), 0, y))).toEqual([7, 2, 2, 7]);
  });

  test('every byte of the screen is found at its own spot', () => {
    const offsets = Array.from({ length: SCREEN_BYTES }, (_, offset) => offset);
    expect(
      offsets.filter((offset) => !offsetsAt(spotOf(offset).x, spotOf(offset).y).includes(offset)),
    ).toEqual([]);
    expect([pixelOffset(0, 1), pixelOffset(0, 8), pixelOffset(0, 64)]).toEqual([256, 32, 2048]);
    expect(offsetsAt(31, 100)).toEqual([]);
  });
});
