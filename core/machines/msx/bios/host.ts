import type { KeyMatrix } from '../../../chips/key-matrix.ts';
import type { PageTable } from '../../../chips/page-table.ts';
import type { Tms9918 } from '../../../chips/tms9918.ts';
import type { Firmware, FirmwareHost } from '../../../z80/firmware.ts';
import { FLAG } from '../../../z80/registers.ts';
import type { Typist } from '../keyboard/typist.ts';
import { PORT, type SWITCH_BIT } from '../ports.ts';
import type { Recorder } from '../tape/recorder.ts';

/** The MSX as its firmware sees it. */
export interface Host extends FirmwareHost {
  readonly memory: PageTable;
  readonly vdp: Tms9918;
  readonly keys: KeyMatrix;
  readonly typist: Typist;
  readonly recorder: Recorder;
  /** Port AA. */
  switches: number;
  input(port: number): number;
  output(port: number, value: number): void;
  /** Charges what the original takes for some work, or much less on a fast machine. */
  work(tstates: number): void;
}

export type Rom = Firmware<Host>;

const RET = 0xc9;
const CALL_TSTATES = 60;

/** A routine that does its work and returns. */
export function subroutine(rom: Rom, address: number, name: string, run: (msx: Host) => void): void {
  rom.routine(address, {
    name,
    run(msx) {
      run(msx);
      msx.work(CALL_TSTATES);
      msx.ret();
    },
  });
}

/** A place where a routine goes on after something that it called. */
export function continuation(rom: Rom, address: number, name: string, run: (msx: Host) => void): void {
  rom.routine(address, { name, internal: true, run });
}

export function isHooked({ memory }: Host, hook: number): boolean {
  return memory.peek(hook) !== RET;
}

type Pair = 'af' | 'bc' | 'de' | 'hl' | 'af_' | 'bc_' | 'de_' | 'hl_' | 'ix' | 'iy';

export function pushAll({ cpu }: Host, pairs: readonly Pair[]): void {
  for (const pair of pairs) cpu.push(cpu[pair]);
}

/** `pairs` in the order in which they were pushed. */
export function popAll({ cpu }: Host, pairs: readonly Pair[]): void {
  for (const pair of pairs.toReversed()) cpu[pair] = cpu.pop();
}

export function allowInterrupts({ cpu }: Host, allowed = true): void {
  cpu.iff1 = cpu.iff2 = Number(allowed);
}

/** A result in A, with the flags of OR A. */
export function answer({ cpu }: Host, value: number): void {
  cpu.a = value;
  cpu.f = (value & FLAG.sign) | (value === 0 ? FLAG.zero : 0);
}

export function setSwitch(msx: Host, bit: (typeof SWITCH_BIT)[keyof typeof SWITCH_BIT], on: boolean): void {
  msx.output(PORT.oneSwitch, 2 * bit + Number(on));
}
