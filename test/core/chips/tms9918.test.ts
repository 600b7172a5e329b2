import { describe, expect, it } from 'vitest';
import {
  BORDER_LEFT,
  BORDER_TOP,
  drawPicture,
  spotsAt,
  spotsOf,
} from '../../../core/chips/tms9918-picture.ts';
import { viewVideoChip } from '../../../core/chips/tms9918-view.ts';
import { Tms9918 } from '../../../core/chips/tms9918.ts';

const SCREENS = [
  [0x00, 0xf0, 0x00, 0x00, 0x01, 0x00, 0x00, 0xf4],
  [0x00, 0xe0, 0x06, 0x80, 0x00, 0x36, 0x07, 0x04],
  [0x02, 0xe0, 0x06, 0xff, 0x03, 0x36, 0x07, 0x04],
  [0x00, 0xe8, 0x02, 0x00, 0x00, 0x36, 0x07, 0x04],
];

function chipIn(screen, bytes = {}) {
  const chip = new Tms9918(() => {});
  SCREENS[screen].forEach((value, register) =>
    [value, 0x80 + register].forEach((byte) => chip.writeControl(byte)),
  );
  chip.vram[0x1b00] = 208;
  for (const [address, values] of Object.entries(bytes)) chip.vram.set(values, Number(address));
  return chip;
}

function row(chip, x, y, length) {
  const { pixels, width } = drawPicture(chip);
  const start = (BORDER_TOP + y) * width + BORDER_LEFT + x;
  return [...pixels.subarray(start, start + length)].map((colour) => colour.toString(16)).join('');
}

const withSprites = (...sprites) =>
  chipIn(1, { 0x3800: Array(8).fill(0xf0), 0x1b00: [...sprites.flat(), 208] });

function statusAfterFrame(chip) {
  chip.endFrame();
  return chip.readStatus();
}

describe('the ports of the TMS9918A', () => {
  it('moves the address on with each byte, and reads one byte ahead', () => {
    const chip = chipIn(0);
    [0xff, 0x7f].forEach((byte) => chip.writeControl(byte));
    [1, 2].forEach((byte) => chip.writeData(byte));
    [0xff, 0x3f].forEach((byte) => chip.writeControl(byte));
    chip.vram[0x3fff] = 9;
    expect([chip.readData(), chip.readData()]).toEqual([1, 2]);
  });

  it('forgets half a command when the status is read', () => {
    const chip = chipIn(0);
    chip.writeControl(0x55);
    chip.readStatus();
    [0x17, 0x87].forEach((byte) => chip.writeControl(byte));
    expect(chip.registers[7]).toBe(0x17);
  });

  it('holds the interrupt line from the end of a frame until the status is read', () => {
    const chip = chipIn(0);
    chip.endFrame();
    expect(chip.interruptLine).toBe(true);
    expect(chip.readStatus() & 0x80).toBe(0x80);
    expect(chip.interruptLine).toBe(false);
  });
});

describe('the picture', () => {
  it('shows six bits of a pattern in text mode, in the colours of register 7', () => {
    expect(row(chipIn(0, { 0: [1], 0x808: [0b10100011] }), 6, 0, 8)).toBe('f4f44444');
  });

  it('gives eight patterns one colour byte in mode 1, and shows the backdrop for colour 0', () => {
    expect(row(chipIn(1, { 0x1800: [9], 72: [0xf0], 0x2001: [0x80] }), 0, 0, 8)).toBe('88884444');
  });

  it('gives each third its own patterns and colours in mode 2, unless the registers mask them', () => {
    const chip = chipIn(2, { 0x0001: [0xf0], 0x2001: [0x23], 0x0801: [0x0f], 0x2801: [0x67] });
    expect([row(chip, 0, 1, 8), row(chip, 0, 65, 8)]).toEqual(['22223333', '77776666']);
    chip.registers.set([0x9f, 0x00], 3);
    expect(row(chip, 0, 65, 8)).toBe('22223333');
  });

  it('shows two bytes of a pattern as four blocks in mode 3', () => {
    const chip = chipIn(3, { 2: [0x12, 0x35] });
    expect([row(chip, 0, 8, 8), row(chip, 0, 12, 8)]).toEqual(['11112222', '33335555']);
  });

  it('is all backdrop while it is switched off', () => {
    const chip = withSprites([0, 0, 0, 15]);
    chip.registers[1] = 0xa0;
    expect(new Set(drawPicture(chip).pixels)).toEqual(new Set([4]));
  });
});

describe('sprites', () => {
  it('start a line below their y, with the lower number in front', () => {
    const chip = withSprites([9, 2, 0, 8], [9, 0, 0, 15]);
    expect([row(chip, 0, 9, 8), row(chip, 0, 10, 8)]).toEqual(['44444444', 'ff888844']);
  });

  it('come in from the top and, with the early clock, from the left', () => {
    expect(row(withSprites([250, 30, 0, 0x8f]), 0, 2, 4)).toBe('ff44');
  });

  it('take four patterns when large, and twice the room when doubled', () => {
    const chip = chipIn(1, { 0x3810: [0x80], 0x1b00: [255, 0, 2, 15, 208] });
    chip.registers[1] = 0xe3;
    expect(row(chip, 15, 1, 4)).toBe('4ff4');
  });

  it('collide on overlapping 1-bits, whatever their colour', () => {
    expect(statusAfterFrame(withSprites([9, 0, 0, 0], [16, 3, 0, 0])) & 0x20).toBe(0x20);
    expect(statusAfterFrame(withSprites([9, 0, 0, 15], [9, 4, 0, 15])) & 0x20).toBe(0);
  });

  it('leave out the fifth on a line, which is reported and cannot collide', () => {
    const chip = withSprites(...[0, 10, 20, 30].map((x) => [9, x, 0, 15]), [50, 0, 0, 15], [13, 32, 0, 8]);
    expect([row(chip, 32, 17, 4), row(chip, 32, 18, 4)]).toEqual(['ff44', '8888']);
    expect(statusAfterFrame(chip)).toBe(0x80 | 0x40 | 5);
    expect(viewVideoChip(chip).fifthSprite).toBe(5);
  });
});

describe('looking inside', () => {
  it('names the bytes behind a pixel, and finds that pixel again from each', () => {
    const chip = chipIn(2, { 0x1800: Array.from({ length: 768 }, (_, cell) => cell) });
    const spots = spotsAt(chip, BORDER_LEFT + 100, BORDER_TOP + 75);
    expect(spots.map(({ role, address }) => [role, address])).toEqual([
      ['pixels', 0x963],
      ['colour', 0x2963],
      ['character', 0x192c],
    ]);
    for (const spot of spots) expect(spotsOf(chip, spot.address)).toEqual([spot]);
  });

  it('puts a sprite before what lies behind it', () => {
    const spots = spotsAt(withSprites([9, 0, 0, 15]), BORDER_LEFT + 1, BORDER_TOP + 12);
    expect(spots.slice(0, 3).map(({ address }) => address)).toEqual([0x1b00, 0x3802, 0x1820]);
  });

  it('lists the tables where the registers place them', () => {
    const places = (screen) =>
      viewVideoChip(chipIn(screen)).tables.map(({ start, length }) => [start, length]);
    expect(places(0)).toEqual([
      [0, 960],
      [0x800, 0x800],
    ]);
    expect(places(2)).toEqual([
      [0x1800, 768],
      [0x2000, 0x1800],
      [0, 0x1800],
      [0x1b00, 128],
      [0x3800, 0x800],
    ]);
  });
});
