/** The Spectrum's ULA as the CPU meets it: port FE and the waits for video memory. `ula-screen.ts` has the picture. */

export interface UlaTiming {
  readonly tstatesPerLine: number;
  readonly tstatesPerFrame: number;
  readonly interruptLength: number;
  /** The T-state of a frame at which the ULA starts to fetch the first line of the picture. */
  readonly contentionStart: number;
}

export const TIMING_48: UlaTiming = {
  tstatesPerLine: 224,
  tstatesPerFrame: 69_888,
  interruptLength: 32,
  contentionStart: 14_335,
};

export const TIMING_128: UlaTiming = {
  tstatesPerLine: 228,
  tstatesPerFrame: 70_908,
  interruptLength: 36,
  contentionStart: 14_361,
};

export const ULA_PORT = 0xfe;
export const BORDER_BITS = 0x07;
export const MIC_BIT = 0x08;
export const SPEAKER_BIT = 0x10;
const EAR_BIT = 0x40;
const UNUSED_BITS = 0xa0;
const KEY_BITS = 0x1f;

const PICTURE_LINES = 192;
const FETCH_TSTATES = 128;
const WAITS = [6, 5, 4, 3, 2, 1, 0, 0];

/** The border through one frame: `changes` holds 8 × T-state + colour, in order. */
export interface BorderTrace {
  first: number;
  changes: number[];
}

export interface UlaState {
  output: number;
  thisFrame: BorderTrace;
  lastFrame: BorderTrace;
}

export class Ula {
  /** The byte last written to the port. */
  output = BORDER_BITS;
  private thisFrame: BorderTrace = { first: BORDER_BITS, changes: [] };
  private lastFrame: BorderTrace = { first: BORDER_BITS, changes: [] };

  constructor(public timing: UlaTiming) {}

  get border(): number {
    return this.output & BORDER_BITS;
  }

  /** `time` counts from the start of the frame, here and below. */
  write(value: number, time: number): void {
    if ((value & BORDER_BITS) !== this.border) this.thisFrame.changes.push(8 * time + (value & BORDER_BITS));
    this.output = value;
  }

  /** Without a signal from the tape, the input hears the speaker. */
  read(keys: number, tapeIsHigh: boolean): number {
    const ear = tapeIsHigh || (this.output & SPEAKER_BIT) !== 0;
    return (keys & KEY_BITS) | UNUSED_BITS | (ear ? EAR_BIT : 0);
  }

  startFrame(): void {
    this.lastFrame = this.thisFrame;
    this.thisFrame = { first: this.border, changes: [] };
  }

  /** The latest frame with stripes. A single change shows at once all round, so that a step has a visible effect. */
  borderToShow(): BorderTrace {
    const striped = [this.lastFrame, this.thisFrame].find(({ changes }) => changes.length > 1);
    return striped ?? { first: this.border, changes: [] };
  }

  /** How long an access to contended memory waits. */
  wait(time: number): number {
    const { contentionStart, tstatesPerLine } = this.timing;
    const sinceStart = time - contentionStart;
    if (sinceStart < 0 || sinceStart >= PICTURE_LINES * tstatesPerLine) return 0;
    const inLine = sinceStart % tstatesPerLine;
    return inLine < FETCH_TSTATES ? WAITS[inLine & 7] : 0;
  }

  /** The part of this frame in which there are waits, or that of the next frame if it is over. */
  busyStretch(time: number): { from: number; to: number } {
    const { contentionStart, tstatesPerLine, tstatesPerFrame } = this.timing;
    const length = PICTURE_LINES * tstatesPerLine;
    const from = contentionStart + (time < contentionStart + length ? 0 : tstatesPerFrame);
    return { from, to: from + length };
  }

  /** The waits in the four T-states of a port cycle. The ULA also holds up a port that looks like its memory. */
  portWait(port: number, looksContended: boolean, time: number): number {
    let waited = looksContended ? this.wait(time) : 0;
    if ((port & 1) === 0) return waited + this.wait(time + waited + 1);
    if (!looksContended) return 0;
    for (let tstate = 1; tstate < 4; tstate++) waited += this.wait(time + waited + tstate);
    return waited;
  }

  snapshot(): UlaState {
    return { output: this.output, thisFrame: copy(this.thisFrame), lastFrame: copy(this.lastFrame) };
  }

  restore(state: UlaState): void {
    this.output = state.output;
    this.thisFrame = copy(state.thisFrame);
    this.lastFrame = copy(state.lastFrame);
  }
}

function copy({ first, changes }: BorderTrace): BorderTrace {
  return { first, changes: [...changes] };
}
