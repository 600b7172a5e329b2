import type { Routine } from '../../../../z80/firmware.ts';
import { FLAG as CPU_FLAG } from '../../../../z80/registers.ts';
import type { Operation } from '../../basic/operations/index.ts';
import type { Runtime, SpectrumHost } from '../runtime.ts';

/** The ways in which work becomes a routine of the ROM. */

export type Work = (zx: Runtime) => void;
export type Entry = readonly [address: number, routine: Routine<SpectrumHost>];

const TSTATES_PER_CALL = 100;

/** Returns to its caller when the work, and all that the work starts, is done. */
export function subroutine(address: number, name: string, work: Work): Entry {
  return jumpTarget(address, name, (zx) => {
    zx.start([['return']]);
    zx.charge(TSTATES_PER_CALL);
    work(zx);
  });
}

/** A subroutine that is one of BASIC's own operations. */
export function operation(address: number, name: string, ...only: Operation): Entry {
  return subroutine(address, name, (zx) => zx.start([only]));
}

/** The work itself decides where the machine goes on. */
export function jumpTarget(address: number, name: string, work: Work): Entry {
  return [address, { name, run: (host) => host.runtime.trap(work) }];
}

/** Where the firmware only goes on with its own work. */
export function internal(address: number, name: string, work: Work = () => {}): Entry {
  return [address, { ...jumpTarget(address, name, work)[1], internal: true }];
}

export function setFlags({ cpu }: Runtime, flags: { zero?: boolean; carry?: boolean }): void {
  if (flags.zero !== undefined) cpu.setFlag(CPU_FLAG.zero, flags.zero);
  if (flags.carry !== undefined) cpu.setFlag(CPU_FLAG.carry, flags.carry);
}
