/** The level of one wire in time, and the bytes that a serial receiver would read from it. */
import type { Trace } from '../../../core/debug/records.ts';

export interface Edge {
  readonly tstates: number;
  readonly level: number;
}

export interface Frame {
  /** When its start bit begins. */
  readonly tstates: number;
  /** Start bit, data bits from the lowest, stop bit: as many as have been sent. */
  readonly levels: readonly number[];
  readonly value?: number;
}

export const FRAME_BITS = 10;

/** A port under 256 is matched on its low byte. The first write counts as an edge. */
export function edgesOf(
  writes: ReturnType<Trace['portWrites']>,
  port: number,
  bit: number,
  invert: boolean,
): Edge[] {
  const mask = port > 0xff ? 0xffff : 0xff;
  return writes
    .filter((write) => (write.port & mask) === port)
    .map(({ tstates, value }) => ({ tstates, level: ((value >> bit) & 1) ^ Number(invert) }))
    .filter(({ level }, index, all) => level !== all[index - 1]?.level);
}

/** Before its first edge a line is at rest. */
export function levelAt(edges: readonly Edge[], tstates: number, rest: number): number {
  return edges.findLast((edge) => edge.tstates <= tstates)?.level ?? rest;
}

/** Looks in the middle of each bit, as a receiver does. */
export function readFrames(edges: readonly Edge[], bitTstates: number, now: number): Frame[] {
  const frames: Frame[] = [];
  let busyUntil = -Infinity;
  for (const { tstates, level } of edges) {
    if (level === 1 || tstates < busyUntil) continue;
    const middles = Array.from({ length: FRAME_BITS }, (_, bit) => tstates + (bit + 0.5) * bitTstates);
    const levels = middles.filter((middle) => middle <= now).map((middle) => levelAt(edges, middle, 1));
    const data = levels.slice(1, 9);
    const value = data.length === 8 ? data.reduce((byte, one, bit) => byte | (one << bit), 0) : undefined;
    frames.push({ tstates, levels, value });
    busyUntil = middles[FRAME_BITS - 1];
  }
  return frames;
}
