import type { Machine } from '../machines/machine.ts';
import type { StepRecord } from './records.ts';

const LONGEST_INSTRUCTION = 4;

/** Takes one step and tells all that it did. `move` can take several, which then make one record. */
export function recordStep(machine: Machine, move: () => void = () => machine.step()): StepRecord {
  const { memory, tstates, registers: before } = machine;
  const kind = machine.nextStep();
  const bytes = memory.peekBytes(before.pc, LONGEST_INSTRUCTION);
  const routine = kind === 'routine' ? machine.routineAt(before.pc)?.name : undefined;
  const windows = machine.banking().windows.map(({ start }) => ({
    window: start,
    from: memory.physical(start),
  }));
  const reads: StepRecord['reads'][number][] = [];
  const writes: StepRecord['writes'][number][] = [];
  const ports: StepRecord['ports'][number][] = [];

  const unwatch = machine.watch({
    read: (address) => reads.push({ address, value: memory.peek(address) }),
    write: (address, physical, value) => {
      const old = physical < 0 ? memory.peek(address) : memory.bytes[physical];
      writes.push({ address, physical, old, value });
    },
    port: (direction, port, value) => ports.push({ direction, port, value }),
  });
  try {
    move();
  } finally {
    unwatch();
  }

  return {
    kind,
    pc: before.pc,
    bytes,
    routine,
    before,
    after: machine.registers,
    duration: machine.tstates - tstates,
    reads,
    writes,
    ports,
    switches: windows
      .map((window) => ({ ...window, to: memory.physical(window.window) }))
      .filter(({ from, to }) => from !== to),
  };
}
