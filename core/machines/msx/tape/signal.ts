/**
 * The sound on a tape, for a ROM that reads and writes it by itself. A 0 is one wave and a 1 is two waves of half the
 * length; a byte is a 0, its bits from the lowest up, and two 1s. A long run of 1s leads a block in.
 */

/** 2400 baud, the faster of the two speeds. */
const BIT_TSTATES = 1492;
const SILENT_BITS = 200;
const LEADER_BITS = 1400;
const BITS_PER_BYTE = 11;

export function blockTstates(block: Uint8Array): number {
  return (SILENT_BITS + LEADER_BITS + (block.length + 1) * BITS_PER_BYTE) * BIT_TSTATES;
}

/** 0 or 1, this long after the start of a block. */
export function levelAt(block: Uint8Array, tstates: number): number {
  const bit = Math.floor(tstates / BIT_TSTATES) - SILENT_BITS - LEADER_BITS;
  if (bit < -LEADER_BITS) return 0;
  const byte = block[Math.floor(bit / BITS_PER_BYTE)] as number | undefined;
  const isOne = byte === undefined || (((0x300 | byte) << 1) >> (bit % BITS_PER_BYTE)) & 1;
  const halfWave = BIT_TSTATES / (isOne ? 4 : 2);
  return Math.floor(tstates / halfWave) % 2;
}

/** Plain data: how far the waves that are being recorded have been understood. */
export interface Listening {
  roseAt: number;
  /** How long a wave of the leader is high; 0 before the first. */
  shortWave: number;
  /** Short waves since the last bit. */
  shortWaves: number;
  /** The bits of the byte so far, lowest first; undefined between bytes. */
  bits: number[] | undefined;
}

export const startListening = (): Listening => ({ roseAt: 0, shortWave: 0, shortWaves: 0, bits: undefined });

const SHORTEST_LEADER = 200;

/** Takes in a change of level, and tells what it completes. */
export function hear(listening: Listening, level: number, tstates: number): number | 'leader' | undefined {
  if (level === 1) {
    listening.roseAt = tstates;
    return undefined;
  }
  const length = tstates - listening.roseAt;
  if (listening.shortWave === 0 || length * 1.5 < listening.shortWave) listening.shortWave = length;
  const isShort = length < listening.shortWave * 1.5;
  const shortWaves = listening.shortWaves + Number(isShort);
  const { bits } = listening;
  listening.shortWaves = isShort ? shortWaves : 0;
  if (!bits) {
    if (!isShort) listening.bits = [];
    return !isShort && shortWaves >= SHORTEST_LEADER ? 'leader' : undefined;
  }
  if (isShort && shortWaves < 2) return undefined;
  listening.shortWaves = 0;
  if (bits.push(Number(isShort)) < 8) return undefined;
  listening.bits = undefined;
  return bits.reduce((byte, bit, index) => byte | (bit << index), 0);
}
