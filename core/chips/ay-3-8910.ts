import type { Mixer } from './mixer.ts';

export const AY_REGISTER_COUNT = 16;
export const NOISE_PERIOD = 6;
export const ENABLE = 7;
/** Of voice A; those of B and C follow. */
export const VOLUME = 8;
export const ENVELOPE_PERIOD = 11;
export const ENVELOPE_SHAPE = 13;
export const PORT_A = 14;
export const PORT_B = 15;
export const USES_ENVELOPE = 0x10;

const USED_BITS = [255, 15, 255, 15, 255, 15, 31, 255, 31, 31, 31, 255, 255, 15, 255, 255];
const VOICES = [0, 1, 2];
const NOISE = 3;
/** The chip gets half the CPU's clock and counts once in eight of its own. */
const TSTATES_PER_COUNT = 16;
const RAMP_STEPS = 16;
const [HOLD, ALTERNATE, RISE, CONTINUE] = [1, 2, 4, 8];

export interface AyState {
  registers: Uint8Array;
  selected: number;
  /** The envelope had taken `envelopeSteps` steps at T-state `envelopeSince`. */
  envelopeSteps: number;
  envelopeSince: number;
}

export interface VoiceView {
  readonly period: number;
  readonly hertz: number;
  readonly tone: boolean;
  readonly noise: boolean;
  readonly usesEnvelope: boolean;
  /** 0 to 15: the volume register, or the envelope as it stands now. */
  readonly volume: number;
}

/** What the registers of a sound chip mean. */
export interface SoundChipView {
  readonly registers: Uint8Array;
  readonly selected: number;
  readonly voices: readonly VoiceView[];
  readonly noise: { readonly period: number; readonly hertz: number };
  readonly envelope: {
    readonly period: number;
    readonly shape: number;
    readonly rampSeconds: number;
    /** Since the shape was written; sixteen to a ramp. */
    readonly steps: number;
  };
}

/** The volume, 0 to 15, that an envelope of this shape gives after some steps. */
export function envelopeVolume(shape: number, steps: number): number {
  const ramp = Math.floor(steps / RAMP_STEPS);
  const rises = (shape & RISE) !== 0;
  const alternates = (shape & ALTERNATE) !== 0;
  if (ramp > 0 && !(shape & CONTINUE)) return 0;
  if (ramp > 0 && shape & HOLD) return rises === alternates ? 0 : 15;
  const turned = alternates && ramp % 2 === 1;
  return rises === turned ? 15 - (steps % RAMP_STEPS) : steps % RAMP_STEPS;
}

/** From 0 to 1, 3 dB a step. */
export function amplitude(volume: number): number {
  return volume === 0 ? 0 : Math.SQRT2 ** (volume - 15);
}

/**
 * Three square waves, a noise source and an envelope. Nothing that a program can read depends on the waves, so they
 * are only worked out for a listener and are no part of a snapshot.
 */
export class Ay38910 {
  readonly registers = new Uint8Array(AY_REGISTER_COUNT);
  selected = 0;
  private envelopeSteps = 0;
  private envelopeSince = 0;

  private listener: Mixer | undefined = undefined;
  private heardUntil = 0;
  /** For the three tones and the noise: the output, and the T-state at which it last moved on. */
  private readonly outputs = [0, 0, 0, 0];
  private readonly movedAt = [0, 0, 0, 0];
  private noiseBits = 1;

  constructor(private readonly cpuClockHz: number) {}

  select(register: number): void {
    this.selected = register & 0x0f;
  }

  /** The selected register. The machine answers for an I/O port that has something wired to it. */
  read(): number {
    return this.registers[this.selected];
  }

  /** To the selected register, after the sound so far has gone to the mixer. */
  write(value: number, tstates: number, mixer: Mixer | undefined): void {
    const register = this.selected;
    this.flush(tstates, mixer);
    if (register >= ENVELOPE_PERIOD && register <= ENVELOPE_SHAPE) {
      const steps = this.envelopeStepsAt(tstates);
      this.envelopeSince += (steps - this.envelopeSteps) * this.envelopeStepTime();
      this.envelopeSteps = steps;
    }
    if (register === ENVELOPE_SHAPE) {
      this.envelopeSteps = 0;
      this.envelopeSince = tstates;
    }
    this.registers[register] = value & USED_BITS[register];
  }

  /** Reports the sound up to `tstates`. */
  flush(tstates: number, mixer: Mixer | undefined): void {
    if (mixer !== this.listener) {
      this.listener = mixer;
      this.heardUntil = tstates;
      this.movedAt.fill(tstates);
    }
    if (!mixer) return;
    for (let now = this.heardUntil; now < tstates; now = this.nextChange(now)) {
      this.moveWaves(now);
      mixer.setLevel('ay', now, this.level(now));
    }
    this.heardUntil = tstates;
  }

  view(tstates: number): SoundChipView {
    const countsPerSecond = this.cpuClockHz / TSTATES_PER_COUNT;
    const hertz = (period: number): number => countsPerSecond / 2 / Math.max(1, period);
    return {
      registers: this.registers.slice(),
      selected: this.selected,
      voices: VOICES.map((voice) => ({
        period: this.word(2 * voice),
        hertz: hertz(this.word(2 * voice)),
        tone: this.isEnabled(voice),
        noise: this.isEnabled(NOISE + voice),
        usesEnvelope: this.usesEnvelope(voice),
        volume: this.volume(voice, tstates),
      })),
      noise: { period: this.registers[NOISE_PERIOD], hertz: hertz(this.registers[NOISE_PERIOD]) },
      envelope: {
        period: this.word(ENVELOPE_PERIOD),
        shape: this.registers[ENVELOPE_SHAPE],
        rampSeconds: (RAMP_STEPS * this.envelopeStepTime()) / this.cpuClockHz,
        steps: this.envelopeStepsAt(tstates),
      },
    };
  }

  snapshot(): AyState {
    const { selected, envelopeSteps, envelopeSince } = this;
    return { registers: this.registers.slice(), selected, envelopeSteps, envelopeSince };
  }

  restore(state: AyState): void {
    this.registers.set(state.registers);
    this.selected = state.selected;
    this.envelopeSteps = state.envelopeSteps;
    this.envelopeSince = state.envelopeSince;
    this.listener = undefined;
  }

  private word(register: number): number {
    return this.registers[register] | (this.registers[register + 1] << 8);
  }

  private isEnabled(bit: number): boolean {
    return (this.registers[ENABLE] & (1 << bit)) === 0;
  }

  private usesEnvelope(voice: number): boolean {
    return (this.registers[VOLUME + voice] & USES_ENVELOPE) !== 0;
  }

  private envelopeStepTime(): number {
    return 2 * TSTATES_PER_COUNT * Math.max(1, this.word(ENVELOPE_PERIOD));
  }

  private envelopeStepsAt(tstates: number): number {
    return this.envelopeSteps + Math.floor((tstates - this.envelopeSince) / this.envelopeStepTime());
  }

  private volume(voice: number, tstates: number): number {
    if (!this.usesEnvelope(voice)) return this.registers[VOLUME + voice];
    return envelopeVolume(this.registers[ENVELOPE_SHAPE], this.envelopeStepsAt(tstates));
  }

  /** A period of 0 acts as 1. */
  private moveTime(wave: number): number {
    if (wave === NOISE) return 2 * TSTATES_PER_COUNT * Math.max(1, this.registers[NOISE_PERIOD]);
    return TSTATES_PER_COUNT * Math.max(1, this.word(2 * wave));
  }

  private moveWaves(now: number): void {
    for (let wave = 0; wave <= NOISE; wave++) {
      if (now < this.movedAt[wave] + this.moveTime(wave)) continue;
      this.movedAt[wave] = now;
      this.outputs[wave] = wave === NOISE ? this.nextNoiseBit() : this.outputs[wave] ^ 1;
    }
  }

  /** A shift register of 17 bits, fed from bits 0 and 3. */
  private nextNoiseBit(): number {
    const feedback = (this.noiseBits ^ (this.noiseBits >> 3)) & 1;
    this.noiseBits = (this.noiseBits >> 1) | (feedback << 16);
    return this.noiseBits & 1;
  }

  /** Waves that nobody hears are left standing, so silence costs nothing. */
  private nextChange(now: number): number {
    let next = Infinity;
    for (const voice of VOICES) {
      if (this.registers[VOLUME + voice] === 0) continue;
      if (this.isEnabled(voice)) next = Math.min(next, this.movedAt[voice] + this.moveTime(voice));
      if (this.isEnabled(NOISE + voice)) next = Math.min(next, this.movedAt[NOISE] + this.moveTime(NOISE));
      if (!this.usesEnvelope(voice)) continue;
      const stepTime = this.envelopeStepTime();
      next = Math.min(next, now + stepTime - ((now - this.envelopeSince) % stepTime));
    }
    return next;
  }

  private level(now: number): number {
    let sum = 0;
    for (const voice of VOICES) {
      const toneIsHigh = !this.isEnabled(voice) || this.outputs[voice] === 1;
      const noiseIsHigh = !this.isEnabled(NOISE + voice) || this.outputs[NOISE] === 1;
      if (toneIsHigh && noiseIsHigh) sum += amplitude(this.volume(voice, now));
    }
    return sum / VOICES.length;
  }
}
