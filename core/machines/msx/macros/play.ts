/**
 * The commands of PLAY. The voices take turns to fill their queues; the music starts when each has ended or is full,
 * and PLAY goes on for as long as some notes do not fit.
 */
import { fail } from '../../../basic/microsoft/errors.ts';
import { USES_ENVELOPE } from '../../../chips/ay-3-8910.ts';
import { wordBytes } from '../../../words.ts';
import type { Host } from '../bios/host.ts';
import {
  END_OF_PLAY,
  PACKET,
  VOICE,
  VOICES,
  enqueue,
  roomInQueue,
  startMusic,
  voiceAddress,
} from '../bios/music.ts';
import { SYS } from '../work-area.ts';
import { MacroText, type MacroVariables, type Stretch } from './macro-text.ts';

/** Of the lowest octave, from C. */
const PERIODS = [3421, 3228, 3047, 2876, 2715, 2562, 2419, 2283, 2155, 2034, 1920, 1812];
const SEMITONES: Readonly<Partial<Record<string, number>>> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
/** Four beats of a minute's frames. */
const WHOLE_NOTE_FRAMES = 12_000;
const FEWEST_FRAMES = 5;
const MOST_FRAMES = 0x1fff;
const LARGEST_PACKET = 8;
/** A voice has room for this many strings that X has interrupted, behind a count. */
const DEEPEST = 5;
const NOTE_TSTATES = 28_000;
const COMMAND_TSTATES = 2500;
/** PRSCNT has a bit for each voice that has ended, and this one once the music has been started. */
const STARTED = 0x80;
const ALL_ENDED = 0b111;

class Voice {
  private readonly address: number;
  private readonly text: MacroText;

  constructor(
    private readonly msx: Host,
    private readonly number: number,
    variables: MacroVariables,
  ) {
    this.address = voiceAddress(number);
    this.text = new MacroText(msx.memory, this.address + VOICE.text, variables);
  }

  /** One command. False when there is none left. */
  playOn(): boolean {
    const { text, msx } = this;
    const depth = this.setting(VOICE.stack);
    msx.work(COMMAND_TSTATES);
    if (text.peek() !== '') {
      this.obey(text.take());
    } else if (depth > 0) {
      msx.memory.move(this.address + VOICE.text, this.frame(depth - 1), 3);
      this.set(VOICE.stack, depth - 1);
    } else {
      enqueue(msx, this.number, [END_OF_PLAY]);
      return false;
    }
    return true;
  }

  private setting(offset: number): number {
    return this.msx.memory.peek(this.address + offset);
  }

  private set(offset: number, value: number): void {
    this.msx.memory.write(this.address + offset, value);
  }

  private frame(depth: number): number {
    return this.address + VOICE.stack + 1 + 3 * depth;
  }

  private argument(lowest: number, highest: number, usual?: number): number {
    const value = this.text.argument() ?? usual ?? fail('illegalCall');
    return value >= lowest && value <= highest ? value : fail('illegalCall');
  }

  private obey(letter: string): void {
    const semitone = SEMITONES[letter];
    if (semitone !== undefined) this.playLetter(semitone);
    else if (letter === 'N') this.playNumber(this.argument(0, 96));
    else if (letter === 'R') this.play(undefined, this.argument(1, 64, 4));
    else if (letter === 'O') this.set(VOICE.octave, this.argument(1, 8, 4));
    else if (letter === 'L') this.set(VOICE.length, this.argument(1, 64, 4));
    else if (letter === 'T') this.set(VOICE.tempo, this.argument(32, 255, 120));
    else if (letter === 'V') this.setVolume(this.argument(0, 15, 8));
    else if (letter === 'S') this.setVolume(USES_ENVELOPE | this.argument(0, 15, 1));
    else if (letter === 'M') this.setEnvelope(this.argument(1, 0xffff, 0xff));
    else if (letter === 'X') this.enterSubstring();
    else fail('illegalCall');
  }

  private setVolume(volume: number): void {
    this.set(VOICE.volume, (this.setting(VOICE.volume) & PACKET.hasEnvelope) | volume);
  }

  /** A new period goes to the chip with the next note. */
  private setEnvelope(period: number): void {
    const { memory } = this.msx;
    if (memory.peekWord(this.address + VOICE.envelope) === period) return;
    memory.writeWord(this.address + VOICE.envelope, period);
    this.set(VOICE.volume, this.setting(VOICE.volume) | PACKET.hasEnvelope);
  }

  private enterSubstring(): void {
    const depth = this.setting(VOICE.stack);
    const { length, address } = this.text.enterSubstring();
    if (depth >= DEEPEST) fail('illegalCall');
    this.msx.memory.writeBytes(this.frame(depth), [length, ...wordBytes(address)]);
    this.set(VOICE.stack, depth + 1);
  }

  /** C flat and B sharp stay in their own octave. */
  private playLetter(semitone: number): void {
    const accidental = this.text.accept('#+-');
    const shift = accidental === '-' ? -1 : Number(accidental !== undefined);
    this.playNote((semitone + shift + 12) % 12, this.setting(VOICE.octave));
  }

  private playNumber(note: number): void {
    if (note === 0) this.play(undefined, this.setting(VOICE.length));
    else this.playNote(note % 12, 1 + Math.floor(note / 12));
  }

  private playNote(semitone: number, octave: number): void {
    const length = this.text.digits() || this.setting(VOICE.length);
    this.play(Math.round(PERIODS[semitone] / 2 ** (octave - 1)), length > 64 ? fail('illegalCall') : length);
  }

  private frames(length: number): number {
    let frames = Math.floor(
      WHOLE_NOTE_FRAMES / (length * this.setting(VOICE.tempo) || fail('divisionByZero')),
    );
    for (let dot = frames; this.text.accept('.'); dot >>= 1) frames += Math.ceil(dot / 2);
    return Math.max(FEWEST_FRAMES, frames & MOST_FRAMES);
  }

  /** Without a period it is a rest. */
  private play(period: number | undefined, length: number): void {
    const frames = this.frames(length);
    const volume = period === undefined ? 0 : this.setting(VOICE.volume);
    const words = period === undefined ? [] : [period];
    if (volume & PACKET.hasEnvelope) words.unshift(this.msx.memory.peekWord(this.address + VOICE.envelope));
    if (period !== undefined) this.set(VOICE.volume, volume & ~PACKET.hasEnvelope);
    const rest = [PACKET.isVolume | volume, ...words.flatMap((word) => [word >> 8, word & 0xff])];
    enqueue(this.msx, this.number, [(rest.length << 5) | (frames >> 8), frames & 0xff, ...rest]);
    this.msx.work(NOTE_TSTATES);
  }
}

export function startPlaying({ memory }: Host, strings: readonly Stretch[]): void {
  for (const voice of VOICES) {
    const { length, address } = strings[voice] ?? { length: 0, address: 0 };
    memory.writeBytes(voiceAddress(voice) + VOICE.text, [length, ...wordBytes(address)]);
    memory.write(voiceAddress(voice) + VOICE.stack, 0);
  }
  memory.write(SYS.PRSCNT, 0);
}

/** One command of the first voice that has room, or a wait for room. False when all is in the queues. */
export function playOn(msx: Host, variables: MacroVariables): boolean {
  const { memory } = msx;
  const progress = memory.peek(SYS.PRSCNT);
  const voice = VOICES.find((one) => !(progress & (1 << one)) && roomInQueue(msx, one) >= LARGEST_PACKET);
  if (voice !== undefined) {
    if (!new Voice(msx, voice, variables).playOn()) memory.write(SYS.PRSCNT, progress | (1 << voice));
    return true;
  }
  if (!(progress & STARTED)) {
    memory.write(SYS.PRSCNT, progress | STARTED);
    memory.write(SYS.PLYCNT, memory.peek(SYS.PLYCNT) + 1);
    startMusic(msx);
  }
  if ((progress & ALL_ENDED) === ALL_ENDED) return false;
  msx.sleep();
  return true;
}
