/** The square grid beside the memory map: all 64K, then 4K of it, then single bytes. */
import type { PageTable } from '../../../core/chips/page-table.ts';
import type { Trace } from '../../../core/debug/records.ts';
import { MEMORY_SIZE, type Stretch } from '../parts/places.ts';

export const CLOSEST_LEVEL = 2;
const MIDDLE_SPAN = 0x1000;
/** An access glows for this many of the accesses after it. */
const GLOWING_ACCESSES = 64;

export interface Lens extends Stretch {
  readonly cellSize: number;
}

export function lensAt(level: number, focus: number, columns: number): Lens {
  const cells = columns * columns;
  const span = [MEMORY_SIZE, MIDDLE_SPAN, cells][level];
  const start = focus - (focus % span);
  return { start, end: start + span, cellSize: span / cells };
}

export interface Glow {
  readonly kind: 'read' | 'write';
  readonly address: number;
  /** From 1 for the latest down to almost 0. */
  readonly strength: number;
}

/** Oldest first. What happened in a bank that is now out of sight does not glow. */
export function glowsOf(trace: Trace, memory: PageTable): Glow[] {
  const recent = trace.accesses().slice(-GLOWING_ACCESSES);
  return recent
    .map((access, index) => ({ ...access, strength: 1 - (recent.length - 1 - index) / GLOWING_ACCESSES }))
    .filter(({ address, physical }) => physical < 0 || memory.physical(address) === physical);
}

/** Whether a cell, which lies inside one page, holds anything but blank memory. */
export function holdsData(memory: PageTable, address: number, length: number): boolean {
  const start = memory.physical(address);
  return !isBlank(memory.bytes, start, start + length);
}

/** All 00 or all FF. */
export function isBlank(bytes: Uint8Array, start: number, end: number): boolean {
  const first = bytes[start];
  if (first !== 0 && first !== 0xff) return false;
  for (let index = start + 1; index < end; index++) if (bytes[index] !== first) return false;
  return true;
}
