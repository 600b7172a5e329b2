/** The shapes that a sound chip's registers ask for, as evenly spaced levels from 0 to 1. */
import { randomLcg, range } from 'd3';
import {
  amplitude,
  envelopeVolume,
  type SoundChipView,
  type VoiceView,
} from '../../../core/chips/ay-3-8910.ts';

export const WAVE_SECONDS = 0.02;
export const RAMP_STEPS = 16;
const RAMPS_SHOWN = 4;
const SAMPLES = 1000;
const LOUDEST = 15;
const A4 = { hertz: 440, semitones: 57 };
const HIGHEST_NOTE = 119;

/** The noise has the chip's pace, but is the same each time, so that a paused figure stands still. */
export function noiseWave({ noise }: SoundChipView): number[] {
  const random = randomLcg(0.5);
  const bits = range(SAMPLES).map(() => Math.round(random()));
  const bitsPerSample = (noise.hertz * WAVE_SECONDS) / SAMPLES;
  return range(SAMPLES).map((sample) => bits[Math.floor(sample * bitsPerSample) % SAMPLES]);
}

export function voiceWave(chip: SoundChipView, voice: VoiceView): number[] {
  const { shape, steps, rampSeconds } = chip.envelope;
  return noiseWave(chip).map((noise, sample) => {
    const seconds = (sample * WAVE_SECONDS) / SAMPLES;
    const toneIsHigh = !voice.tone || (seconds * voice.hertz) % 1 < 0.5;
    const volume = voice.usesEnvelope
      ? envelopeVolume(shape, steps + Math.floor((seconds / rampSeconds) * RAMP_STEPS))
      : voice.volume;
    return toneIsHigh && (!voice.noise || noise === 1) ? amplitude(volume) : 0;
  });
}

export function envelopeWave(shape: number): number[] {
  return range(RAMPS_SHOWN * RAMP_STEPS).map((step) => envelopeVolume(shape, step) / LOUDEST);
}

/** The nearest note, in semitones from the C of octave 0, if there is one. */
export function nearestNote(hertz: number): number | undefined {
  const semitones = A4.semitones + Math.round(12 * Math.log2(hertz / A4.hertz));
  return semitones >= 0 && semitones <= HIGHEST_NOTE ? semitones : undefined;
}
