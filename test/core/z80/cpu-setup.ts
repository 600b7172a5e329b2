import { PageTable } from '../../../core/chips/page-table.ts';
import { Z80 } from '../../../core/z80/cpu.ts';

export const ORIGIN = 0x8000;
export const STACK = 0xf000;

/** A CPU with 64K of RAM, about to run `bytes`. */
export function cpuWith(bytes, registers = {}, ports = { read: () => 0xff, write() {} }) {
  const memory = new PageTable(0x10000);
  memory.mapRam(0, 0x10000, 0);
  memory.writeBytes(ORIGIN, bytes);
  return Object.assign(new Z80(memory, ports), { pc: ORIGIN, sp: STACK, f: 0 }, registers);
}

/** The ways to execute exactly one instruction. */
export const VARIANTS = [
  ['step', (cpu) => cpu.step()],
  ['run', (cpu) => cpu.run(cpu.tstates + 1)],
];
