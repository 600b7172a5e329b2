import type { Z80 } from './cpu.ts';

/**
 * Our firmware is a ROM image full of ED bytes. ED ED does nothing on a Z80, at whichever address it is entered, so
 * it serves as the trap: a machine that meets it inside its ROM runs the routine for that address, or stops because
 * it has none. The bytes decide, so a copy of the ROM in RAM works, and so does code put over that copy.
 */
export const TRAP_BYTE = 0xed;

/** What a routine can ask of the machine that it runs on. */
export interface FirmwareHost {
  readonly cpu: Z80;
  /** The routine took this long. The time passes after it, and interrupts are served meanwhile if they are on. */
  charge(tstates: number): void;
  /** The same for work that the original does with interrupts off. */
  chargeUninterrupted(tstates: number): void;
  /** Lets time pass until the next frame. */
  sleep(): void;
  /** The machine waits for a key and has nothing left to type. */
  reportIdle(): void;
  /** The Z80's RET. */
  ret(): void;
  /** Enters machine code or another routine; when that returns, the routine at `resumeAt` goes on. */
  call(address: number, resumeAt: number): void;
}

export interface Routine<Host> {
  /** An English identifier; `src/dutch/machines/` words it. */
  readonly name: string;
  /** Set on the places where our firmware only continues itself, which no program should call. */
  readonly internal?: boolean;
  /** Leaves PC where the machine goes on: by `ret`, by `call`, or unchanged to be run again. */
  run(host: Host): void;
}

/** Built once for a model and shared by all its machines, so routines keep no state. */
export class Firmware<Host> {
  readonly image: Uint8Array;
  readonly routines = new Map<number, Routine<Host>>();
  private readonly filled: Uint8Array;

  /** The ROM starts at address 0. */
  constructor(size: number) {
    this.image = new Uint8Array(size).fill(TRAP_BYTE);
    this.filled = new Uint8Array(size);
  }

  routine(address: number, routine: Routine<Host>): void {
    if (this.routines.has(address) || this.filled[address] || this.filled[address + 1]) {
      throw new Error(`${routine.name} collides at ${address.toString(16)}`);
    }
    this.routines.set(address, routine);
  }

  /** A table that programs read, or real machine code. */
  bytes(address: number, bytes: ArrayLike<number>): void {
    for (let at = address; at < address + bytes.length; at++) {
      if (this.filled[at] || this.routines.has(at) || this.routines.has(at - 1)) {
        throw new Error(`bytes collide at ${at.toString(16)}`);
      }
      this.filled[at] = 1;
    }
    this.image.set(bytes, address);
  }
}
