import { Z80 as PeerZ80, type Hal } from 'z80-emulator';
import { createMachine, createTimeline, type Machine, type Timeline } from '../../core/index.ts';

/** A program in 64K of RAM, ready to start. */
interface Loaded {
  runToHalt(): void;
  tstates(): number;
  wordAt(address: number): number;
}

type Core = (origin: number, bytes: Uint8Array) => Loaded;

const LONGEST_SECONDS = 600;
const ULA_DELAYS = Uint8Array.of(6, 5, 4, 3, 2, 1, 0, 0);

class FlatMemory implements Hal {
  tStateCount = 0;
  readonly bytes = new Uint8Array(0x10000);

  readMemory(address: number): number {
    return this.bytes[address];
  }
  writeMemory(address: number, value: number): void {
    this.bytes[address] = value;
  }
  readPort(): number {
    return 0xff;
  }
  writePort(): void {}
  contendMemory(): void {}
  contendPort(): void {}
}

const peer: Core = (origin, bytes) => {
  const hal = new FlatMemory();
  const cpu = new PeerZ80(hal);
  hal.bytes.set(bytes, origin);
  cpu.regs.pc = origin;
  return {
    runToHalt() {
      while (!cpu.regs.halted) cpu.step();
    },
    tstates: () => hal.tStateCount,
    wordAt: (address) => hal.bytes[address] | (hal.bytes[address + 1] << 8),
  };
};

function ours(prepare?: (machine: Machine) => void): Core {
  return (origin, bytes) => {
    const machine = createMachine('z80');
    machine.write('memory', origin, bytes);
    machine.setRegisters({ pc: origin });
    prepare?.(machine);
    return {
      runToHalt: () => void machine.runUntilIdle(LONGEST_SECONDS),
      tstates: () => machine.tstates,
      wordAt: (address) => machine.memory.peekWord(address),
    };
  };
}

/** A timeline runs for a given time, so a first run finds out how long the program takes. */
const recording: Core = (origin, bytes) => {
  const rehearsal = ours()(origin, bytes);
  rehearsal.runToHalt();
  let timeline: Timeline;
  const loaded = ours((machine) => (timeline = createTimeline(machine)))(origin, bytes);
  return { ...loaded, runToHalt: () => timeline.runUntil(rehearsal.tstates()) };
};

/** Like a ZX Spectrum, but for the ROM area, which the workloads leave alone: their T-states can still be checked. */
function contend(machine: Machine): void {
  const delay = (address: number, tstates: number): number =>
    address >> 8 === 0x3f ? ULA_DELAYS[tstates & 7] : 0;
  machine.cpu.contention = { memory: delay, port: delay };
}

/** The first is the one that the others are compared with. */
export const CORES: Record<string, Core> = {
  'npm z80-emulator': peer,
  Achtbit: ours(),
  'Achtbit, recording history': recording,
  'Achtbit, with contention': ours(contend),
  'Achtbit, every step watched': ours((machine) => machine.watch({ afterStep() {}, write() {} })),
};
