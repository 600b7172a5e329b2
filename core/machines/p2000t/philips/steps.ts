import type { P2000T } from '../index.ts';
import { hasCarry, OPCODE, type Action, type Rom } from '../rom.ts';

/** The interpreter's routines that this layer jumps to. */
export const INTERPRETER_ENTRY = {
  raiseDeviceError: 0x1053,
  editNextLine: 0x1a4e,
  editCurrentLine: 0x1a54,
  listWithPaging: 0x1992,
  run: 0x1d76,
  prompt: 0x1fc6,
  raiseError: 0x247d,
} as const;

/** Errors of devices have a letter as their number. */
export const DEVICE_ERROR = { stop: 0x40, noPrinter: 0x50, refused: 0x51 } as const;

export function raiseDeviceError({ cpu }: P2000T, error: number): void {
  cpu.a = error;
  cpu.pc = INTERPRETER_ENTRY.raiseDeviceError;
}

export function raiseError({ cpu }: P2000T, error: number): void {
  cpu.e = error;
  cpu.pc = INTERPRETER_ENTRY.raiseError;
}

export function jumpsTo({ memory }: P2000T, hook: number, target: number): boolean {
  return memory.peek(hook) === OPCODE.jump && memory.peekWord(hook + 1) === target;
}

/**
 * A routine that calls a hook cannot wait for it: it goes on in a later step, which the hook returns to. Each step
 * gets an address of its own, from `first` on, and finds its state in the registers and on the Z80's stack.
 */
export function laterSteps<Step extends string>(
  name: string,
  first: number,
  steps: Record<Step, Action>,
): Record<Step, number> & { install(rom: Rom): void } {
  const addresses = Object.keys(steps).map((step, index) => [step, first + index]);
  const install = (rom: Rom): void =>
    Object.values<Action>(steps).forEach((run, index) =>
      rom.routine(first + index, { name, internal: true, run }),
    );
  return { ...Object.fromEntries(addresses), install };
}

/** For each channel, the codes that have yet to go out, the next one last. It is part of the snapshot. */
export type Outboxes = Record<string, number[]>;

export const copyOutboxes = (outboxes: Outboxes): Outboxes =>
  Object.fromEntries(Object.entries(outboxes).map(([channel, codes]) => [channel, [...codes]]));

/** Hands codes in A, one at a time, to a routine that may be anyone's machine code. */
export class Channel {
  constructor(
    private readonly name: string,
    private readonly address: number,
    private readonly target: number,
    /** Whether a carry from the target ends the sending, and is passed on. */
    private readonly canFail = false,
  ) {}

  /** Like a call, which returns with A = 0 unless it failed. */
  send(machine: P2000T, codes: readonly number[], resumeAt: number): void {
    machine.outboxes[this.name] = codes.toReversed();
    machine.cpu.f = 0;
    machine.call(this.address, resumeAt);
  }

  install(rom: Rom): void {
    rom.routine(this.address, { name: this.name, internal: true, run: (machine) => this.sendNext(machine) });
  }

  private sendNext(machine: P2000T): void {
    const { cpu } = machine;
    if (this.canFail && hasCarry(cpu)) return machine.ret();
    const code = machine.outboxes[this.name]?.pop();
    cpu.a = code ?? 0;
    if (code === undefined) machine.ret();
    else machine.call(this.target, this.address);
  }
}
