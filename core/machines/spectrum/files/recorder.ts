import type { PulseTiming, TapeBlock } from './tape-blocks.ts';

const STANDARD: PulseTiming = {
  pilot: 2168,
  pilotCount: 3223,
  firstSync: 667,
  secondSync: 735,
  zero: 855,
  one: 1710,
};
const HEADER_TIMING: PulseTiming = { ...STANDARD, pilotCount: 8063 };
/** A loader looks at the signal at least this often. */
const LONGEST_LOOK_INTERVAL = 1000;
const SHORTEST_PILOT = 256;
const TOLERANCE = 250;
/** About a cassette of ninety minutes. */
const CAPACITY_BYTES = 1 << 20;

export interface RecorderState {
  /** Undefined while the recorder is empty. */
  blocks: readonly TapeBlock[] | undefined;
  position: number;
  writeProtected: boolean;
  /** Playing: the pulse of the current block, how long it has lasted, and when the machine last listened. */
  pulse: number;
  pulseAge: number;
  lastLook: number;
  /** Recording: the last edge, the pilot pulses heard, and the pulses since the pilot. */
  lastEdge: number;
  pilotPulses: number;
  heard: number[];
}

/**
 * A cassette recorder. Our firmware takes and gives whole blocks. Other code hears pulses, and the tape moves only
 * while that code listens closely, so nobody has to press Play.
 */
export class Recorder {
  private state: RecorderState = stateWith([]);

  get blocks(): readonly TapeBlock[] | undefined {
    return this.state.blocks;
  }

  get position(): number {
    return this.state.position;
  }

  get writeProtected(): boolean {
    return this.state.writeProtected;
  }

  set writeProtected(on: boolean) {
    this.state.writeProtected = on;
  }

  insert(blocks: readonly TapeBlock[] | undefined): void {
    this.state = stateWith(blocks);
  }

  /** The block under the head, which moves on. Undefined at the end of the tape. */
  nextBlock(): TapeBlock | undefined {
    const { state } = this;
    const block = state.blocks?.[state.position];
    if (block) state.position++;
    state.pulse = state.pulseAge = 0;
    return block;
  }

  rewind(): void {
    this.state.position = this.state.pulse = this.state.pulseAge = 0;
  }

  /** Always behind what is on the tape. The head stays, so that what was saved can be loaded at once. */
  record(block: TapeBlock): void {
    const { blocks, writeProtected } = this.state;
    if (!blocks || writeProtected) return;
    const used = blocks.reduce((sum, { bytes }) => sum + bytes.length + STANDARD.pilotCount / 16, 0);
    if (used < CAPACITY_BYTES && block.bytes.length <= 0xffff) this.state.blocks = [...blocks, block];
  }

  /** The level of the signal, for a loader that looks at it now. */
  listen(tstates: number): boolean {
    const { state } = this;
    const passed = tstates - state.lastLook;
    state.lastLook = tstates;
    if (passed > LONGEST_LOOK_INTERVAL) return false;
    const block = state.blocks?.[state.position];
    if (!block) return false;
    state.pulseAge += passed;
    const length = pulseLength(block, state.pulse);
    if (state.pulseAge >= length) {
      state.pulseAge -= length;
      state.pulse++;
    }
    const level = state.pulse % 2 === 1;
    if (pulseLength(block, state.pulse) < 0) this.nextBlock();
    return level;
  }

  /** The machine's tape output changes level. */
  hearEdge(tstates: number): void {
    const { state } = this;
    const length = tstates - state.lastEdge;
    state.lastEdge = tstates;
    const isPilot = Math.abs(length - STANDARD.pilot) < TOLERANCE;
    if (state.pilotPulses >= SHORTEST_PILOT && length < STANDARD.one + TOLERANCE - 50)
      state.heard.push(length);
    else if (isPilot && state.heard.length === 0) state.pilotPulses++;
    else this.endRecording();
  }

  /** Call once a frame: silence ends a block. */
  tick(tstates: number): void {
    if (this.state.pilotPulses > 0 && tstates - this.state.lastEdge > 2 * STANDARD.pilot) this.endRecording();
  }

  private endRecording(): void {
    // Behind the two sync pulses, the first pulse of each pair tells the bit.
    const bits = this.state.heard.filter((_, index) => index >= 2 && index % 2 === 0);
    const bytes = new Uint8Array(bits.length >> 3);
    bits.forEach((length, index) => {
      if (length > (STANDARD.zero + STANDARD.one) / 2) bytes[index >> 3] |= 0x80 >> (index & 7);
    });
    if (bytes.length >= 2) this.record({ bytes });
    this.state.pilotPulses = 0;
    this.state.heard = [];
  }

  snapshot(): RecorderState {
    return { ...this.state, heard: [...this.state.heard] };
  }

  restore(state: RecorderState): void {
    this.state = { ...state, heard: [...state.heard] };
  }
}

function stateWith(blocks: readonly TapeBlock[] | undefined): RecorderState {
  const playing = { pulse: 0, pulseAge: 0, lastLook: 0 };
  return { blocks, position: 0, writeProtected: false, ...playing, lastEdge: 0, pilotPulses: 0, heard: [] };
}

/** Negative behind the last pulse. */
function pulseLength(
  { bytes, timing = bytes[0] < 0x80 ? HEADER_TIMING : STANDARD }: TapeBlock,
  pulse: number,
): number {
  const afterPilot = pulse - timing.pilotCount;
  if (afterPilot < 0) return timing.pilot;
  if (afterPilot < 2) return afterPilot === 0 ? timing.firstSync : timing.secondSync;
  const bit = (afterPilot - 2) >> 1;
  if (bit >= 8 * bytes.length) return -1;
  return bytes[bit >> 3] & (0x80 >> (bit & 7)) ? timing.one : timing.zero;
}
