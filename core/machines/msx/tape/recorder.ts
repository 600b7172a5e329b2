import type { TapeView } from '../../views.ts';
import { LARGEST_TAPE, typeOf, viewBlocks } from './cas.ts';
import { blockTstates, hear, levelAt, startListening, type Listening } from './signal.ts';

/** The tape moves on no further than this between two looks at its signal, so a busy ROM misses nothing. */
const LONGEST_GLANCE = 2000;

export interface RecorderState {
  /** Undefined without a tape. Blocks never change once they are here. */
  blocks: readonly Uint8Array[] | undefined;
  writeProtected: boolean;
  motorOn: boolean;
  /** The block that the head meets next. */
  position: number;
  /** How many more blocks may pass before a search has seen the whole tape. */
  unseen: number;
  reading: { block: number; offset: number } | undefined;
  writing: number[] | undefined;
  /** For the signal: how far the head is into its block, and when it was last looked at. */
  played: number;
  lookedAt: number;
  listening: Listening;
}

/**
 * A recorder with someone next to it who does the winding: new blocks go behind the last, the head then returns to the
 * start of that file, and at the end of the tape it returns to the beginning. Our firmware takes and gives whole bytes;
 * another ROM uses the signal.
 */
export class Recorder {
  private state: RecorderState = {
    blocks: [],
    writeProtected: false,
    motorOn: false,
    position: 0,
    unseen: 0,
    reading: undefined,
    writing: undefined,
    played: 0,
    lookedAt: 0,
    listening: startListening(),
  };

  get blocks(): readonly Uint8Array[] | undefined {
    return this.state.blocks;
  }

  insert(blocks: readonly Uint8Array[] | undefined): void {
    const unseen = blocks?.length ?? 0;
    Object.assign(this.state, {
      blocks,
      unseen,
      writeProtected: false,
      reading: undefined,
      writing: undefined,
    });
    this.windTo(0);
  }

  /** Puts a file behind what is on the tape, and the head before it. */
  append(file: readonly Uint8Array[]): void {
    const { blocks = [] } = this.state;
    this.state.blocks = [...blocks, ...file];
    this.windTo(blocks.length);
  }

  protect(writeProtected: boolean): void {
    this.state.writeProtected = writeProtected;
  }

  view(): TapeView | undefined {
    const { blocks, position, writeProtected } = this.state;
    return blocks && { blocks: viewBlocks(blocks), position, writeProtected };
  }

  switchMotor(on: boolean): void {
    const { state } = this;
    if (on === state.motorOn) return;
    this.endBlock();
    state.motorOn = on;
    state.unseen = state.blocks?.length ?? 0;
    state.listening = startListening();
  }

  /** False once every block has passed since the motor started. */
  findBlock(): boolean {
    const { state } = this;
    if (!state.blocks || state.unseen <= 0) return false;
    const block = state.position % state.blocks.length;
    state.unseen--;
    state.reading = { block, offset: 0 };
    this.windTo(block + 1);
    return true;
  }

  /** Undefined past the end of the block. */
  readByte(): number | undefined {
    const { blocks, reading } = this.state;
    return reading && blocks?.[reading.block].at(reading.offset++);
  }

  /** False if the tape takes no recording. */
  startBlock(): boolean {
    const { state } = this;
    this.endBlock();
    const used = state.blocks?.reduce((size, block) => size + block.length + 16, 0) ?? Infinity;
    if (state.writeProtected || used >= LARGEST_TAPE - 0x20000) return false;
    state.writing = [];
    return true;
  }

  writeByte(byte: number): boolean {
    const { writing } = this.state;
    if (!writing || writing.length > 0x10010) return false;
    writing.push(byte);
    return true;
  }

  private endBlock(): void {
    const { state } = this;
    if (state.writing?.length) {
      this.append([Uint8Array.from(state.writing)]);
      const header = state.blocks?.findLastIndex((block) => typeOf(block) !== undefined) ?? -1;
      if (header >= 0) this.windTo(header);
    }
    state.writing = undefined;
  }

  private windTo(position: number): void {
    this.state.position = position;
    this.state.played = 0;
  }

  /** The level at the tape input. */
  playback(tstates: number): number {
    const { state } = this;
    if (!state.motorOn || !state.blocks?.length) return 0;
    const block = state.blocks[state.position % state.blocks.length];
    state.played += Math.min(LONGEST_GLANCE, tstates - state.lookedAt);
    state.lookedAt = tstates;
    if (state.played < blockTstates(block)) return levelAt(block, state.played);
    this.windTo((state.position % state.blocks.length) + 1);
    return 0;
  }

  /** The tape output changed. */
  record(level: number, tstates: number): void {
    const heard = this.state.motorOn ? hear(this.state.listening, level, tstates) : undefined;
    if (heard === 'leader') this.startBlock();
    else if (heard !== undefined) this.writeByte(heard);
  }

  snapshot(): RecorderState {
    return copyOf(this.state);
  }

  restore(state: RecorderState): void {
    this.state = copyOf(state);
  }
}

function copyOf(state: RecorderState): RecorderState {
  const { reading, writing, listening } = state;
  return {
    ...state,
    reading: reading && { ...reading },
    writing: writing?.slice(),
    listening: { ...listening, bits: listening.bits?.slice() },
  };
}
