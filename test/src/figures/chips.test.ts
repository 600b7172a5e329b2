import { describe, expect, it } from 'vitest';
import { Ay38910 } from '../../../core/chips/ay-3-8910.ts';
import { drawPicture } from '../../../core/chips/tms9918-picture.ts';
import { viewVideoChip } from '../../../core/chips/tms9918-view.ts';
import { Tms9918 } from '../../../core/chips/tms9918.ts';
import { Spectrum } from '../../../core/machines/spectrum/index.ts';
import { envelopeWave, nearestNote, voiceWave } from '../../../src/figures/sound/waves.ts';
import { backgroundOf, memoryPicture } from '../../../src/figures/video/tiles.ts';

function videoChip(registers) {
  const chip = new Tms9918(() => {});
  chip.registers.set(registers);
  chip.vram.forEach((_, address) => (chip.vram[address] = (address * 37) ^ (address >> 5)));
  chip.vram[0x1b00] = 208;
  return chip;
}

function soundChip(registers) {
  const chip = new Ay38910(3_579_545);
  for (const [register, value] of Object.entries(registers)) chip.registers[register] = value;
  return chip.view(0);
}

const falls = (levels) => levels.filter((level, at) => level < levels[at - 1]).length;

describe('the video figures', () => {
  it.each([
    ['text', [0, 0xf0, 0, 0, 1, 0x36, 7, 0xf4]],
    ['tiles', [0, 0xe0, 6, 0x80, 0, 0x36, 7, 4]],
    ['bitmap', [2, 0xe0, 6, 0xff, 3, 0x36, 7, 4]],
    ['blocks', [0, 0xe8, 2, 0, 0, 0x36, 7, 4]],
  ])('explain each pixel of the mode %s as the chip draws it', (mode, registers) => {
    const chip = videoChip(registers);
    const view = viewVideoChip(chip);
    const drawn = drawPicture(chip);
    const { width, pixels } = backgroundOf(view, chip.vram);
    const inPicture = (at) =>
      (view.origin.y + Math.floor(at / width)) * drawn.width + view.origin.x + (at % width);
    expect(view.mode).toBe(mode);
    expect(pixels.findIndex((colour, at) => colour !== drawn.pixels[inPicture(at)])).toBe(-1);
  });

  it('draw a bit inside a table brighter than one outside', () => {
    const chip = videoChip([0, 0xf0, 0, 0, 1, 0, 0, 0]);
    chip.vram[0] = chip.vram[0x400] = 0x80;
    const { pixels } = memoryPicture(viewVideoChip(chip), chip.vram);
    expect([...pixels.slice(0, 2), ...pixels.slice(64, 66)]).toEqual([3, 2, 1, 0]);
  });
});

describe('the sound figure', () => {
  it('draws nine waves of an A in 20 ms, half as high two steps softer', () => {
    const chip = soundChip({ 0: 254, 7: 0x3e, 8: 13 });
    const wave = voiceWave(chip, chip.voices[0]);
    expect(falls(wave)).toBe(9);
    expect(Math.max(...wave)).toBeCloseTo(0.5);
    expect(nearestNote(chip.voices[0].hertz)).toBe(4 * 12 + 9);
  });

  it('draws coarser noise for a longer period', () => {
    const [fine, coarse] = [4, 31].map((period) => soundChip({ 6: period, 7: 0x37, 8: 15 }));
    expect(falls(voiceWave(fine, fine.voices[0]))).toBeGreaterThan(
      4 * falls(voiceWave(coarse, coarse.voices[0])),
    );
  });

  it('draws one ramp and then silence for shape 0, and four for shape 8', () => {
    expect([falls(envelopeWave(0)), falls(envelopeWave(8))]).toEqual([15, 60]);
  });

  it('draws a flat line for the silent chip of a Spectrum 128', () => {
    const chip = new Spectrum({ model: '128' }).soundChip()!;
    expect(new Set(voiceWave(chip, chip.voices[2]))).toEqual(new Set([0]));
  });
});
