import { describe, expect, it } from 'vitest';
import { Ay38910, envelopeVolume } from '../../../core/chips/ay-3-8910.ts';
import { Mixer } from '../../../core/chips/mixer.ts';

const CLOCK = 3_579_545;

function chipWith(registers: Record<number, number>, mixer?: Mixer) {
  const chip = new Ay38910(CLOCK);
  for (const [register, value] of Object.entries(registers)) {
    chip.select(Number(register));
    chip.write(value, 0, mixer);
  }
  return chip;
}

function oneSecond(registers: Record<number, number>) {
  const mixer = new Mixer(CLOCK, 44_100, 0);
  const chip = chipWith(registers, mixer);
  for (let slice = 1; slice <= 5; slice++) chip.flush((CLOCK / 5) * slice, mixer);
  return mixer.take(CLOCK);
}

const risingEdges = (samples: Float32Array) =>
  samples.filter((sample, index) => sample > 1 / 6 && samples[index - 1] <= 1 / 6).length;

describe('the AY-3-8910', () => {
  it('reads the unused bits of a register as zero', () => {
    const chip = chipWith({ 1: 0xff, 6: 0xff, 8: 0xff, 13: 0xff });
    expect([1, 6, 8, 13].map((register) => chip.registers[register])).toEqual([15, 31, 31, 15]);
  });

  it('sounds an A of 440 Hz at period 254', () => {
    const registers = { 0: 254, 7: 0b111110, 8: 15 };
    expect(risingEdges(oneSecond(registers))).toBe(440);
    expect(chipWith(registers).view(0).voices[0].hertz).toBeCloseTo(440.4, 1);
  });

  it('is silent at volume 0 and hisses with noise on', () => {
    expect(oneSecond({ 0: 254, 7: 0 }).every((sample) => sample === 0)).toBe(true);
    expect(risingEdges(oneSecond({ 6: 31, 7: 0b110111, 8: 15 }))).toBeGreaterThan(500);
  });

  it('gives each envelope shape its ramps', () => {
    const corners = (shape: number) => [0, 15, 16, 31].map((steps) => envelopeVolume(shape, steps)).join(' ');
    expect([0, 4, 8, 9, 10, 11, 12, 13, 14, 15].map(corners)).toEqual([
      '15 0 0 0',
      '0 15 0 0',
      '15 0 15 0',
      '15 0 0 0',
      '15 0 0 15',
      '15 0 15 15',
      '0 15 0 15',
      '0 15 15 15',
      '0 15 15 0',
      '0 15 0 0',
    ]);
  });

  it('lets a note die away in the time of one ramp', () => {
    const samples = oneSecond({ 7: 0b111111, 8: 16, 11: 3496 & 255, 12: 3496 >> 8, 13: 0 });
    expect(samples.findIndex((sample) => sample < 1e-6) / 44_100).toBeCloseTo((0.5 * 15) / 16, 2);
  });

  it('has the same state whether or not anyone listens', () => {
    const play = (mixer?: Mixer) => {
      const chip = chipWith({ 0: 99, 8: 16, 11: 40, 13: 10 }, mixer);
      chip.flush(50_000, mixer);
      chip.select(11);
      chip.write(7, 90_000, mixer);
      return chip.snapshot();
    };
    expect(play(new Mixer(CLOCK, 44_100, 0))).toEqual(play());
  });
});
