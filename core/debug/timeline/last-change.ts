import { PAGE_SHIFT, PAGE_SIZE } from '../../chips/page-table.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Watcher } from '../../machines/watcher.ts';
import type { Place } from '../records.ts';
import { registerValue } from '../registers-by-name.ts';

/** Where and when a step began. */
export interface Change {
  readonly pc: number;
  readonly tstates: number;
}

/** The past between two keyframes. It has no input in it, so the machine can run through it by itself. */
export interface Stretch {
  rewind(): void;
  readonly end: number;
}

type BytePlace = Extract<Place, { kind: 'byte' }>;

function readerOf(machine: Machine, place: Place): () => number {
  if (place.kind === 'flag') return () => machine.cpu.f & place.mask;
  if (place.kind === 'register') return () => registerValue(machine.cpu, place.name);
  return () => machine.read(place.space, place.address, 1)[0];
}

function writeWatcher({ space, address }: BytePlace, onWrite: () => void): Watcher {
  if (space === 'physical') return { write: (_, physical) => physical === address && onWrite() };
  return { chipWrite: (inSpace, at) => inSpace === space && at === address && onWrite() };
}

/**
 * Sees writes to one physical byte while the machine stays on its fast path, the way an operating system would:
 * the pages that show the byte are made read-only, and the writes that fail are done by hand.
 */
function trapWrites(machine: Machine, physical: number, onWrite: () => void): () => void {
  const { memory } = machine;
  const { onUnmappedWrite } = memory;
  const trappedOffsets = new Map<number, number>();
  const trapPages = (): void => {
    memory.readOffsets.forEach((offset, page) => {
      const start = page << PAGE_SHIFT;
      if (trappedOffsets.get(page) !== offset) trappedOffsets.delete(page);
      const showsByte = (physical - offset) >> PAGE_SHIFT === page;
      if (!showsByte || !memory.isWritable(start)) return;
      trappedOffsets.set(page, offset);
      memory.mapRom(start, PAGE_SIZE, start + offset);
    });
  };
  memory.onUnmappedWrite = (address, value) => {
    const offset = trappedOffsets.get(address >> PAGE_SHIFT);
    if (offset !== memory.readOffsets[address >> PAGE_SHIFT]) return onUnmappedWrite?.(address, value);
    memory.bytes[offset + address] = value;
    if (offset + address === physical) onWrite();
  };
  trapPages();
  const unwatch = machine.watch({ bankSelected: trapPages });
  return () => {
    unwatch();
    memory.onUnmappedWrite = onUnmappedWrite;
  };
}

function isWrittenIn(machine: Machine, place: BytePlace, stretch: Stretch): boolean {
  let written = false;
  const onWrite = (): void => {
    written = true;
    machine.pause();
  };
  stretch.rewind();
  const release =
    place.space === 'physical'
      ? trapWrites(machine, place.address, onWrite)
      : machine.watch(writeWatcher(place, onWrite));
  machine.runUntil(stretch.end);
  release();
  return written;
}

function lastChangeIn(machine: Machine, place: Place, stretch: Stretch): Change | undefined {
  stretch.rewind();
  const { cpu } = machine;
  const read = readerOf(machine, place);
  let { pc, tstates } = cpu;
  let value = read();
  let change: Change | undefined;
  const noteChange = (): void => {
    change = { pc, tstates };
  };
  const unwatch = machine.watch({
    ...(place.kind === 'byte' && writeWatcher(place, noteChange)),
    afterStep: () => {
      if (place.kind !== 'byte' && read() !== value) {
        value = read();
        noteChange();
      }
      ({ pc, tstates } = cpu);
    },
  });
  machine.runUntil(stretch.end);
  unwatch();
  return change;
}

/**
 * The last step that wrote a byte, even with the value that it had, or that changed a register or flag. Undefined
 * too if the value came from outside. `stretches` go from the present back; the machine is left somewhere in them.
 * A byte is not in `memory`, where a bank switch would make it another.
 */
export function findLastChange(
  machine: Machine,
  place: Place,
  stretches: Iterable<Stretch>,
): Change | undefined {
  const read = readerOf(machine, place);
  const present = read();
  for (const stretch of stretches) {
    const worthALook = place.kind !== 'byte' || isWrittenIn(machine, place, stretch);
    const change = worthALook ? lastChangeIn(machine, place, stretch) : undefined;
    if (read() !== present) return undefined;
    if (change) return change;
  }
  return undefined;
}
