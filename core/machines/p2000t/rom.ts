import { wordBytes } from '../../words.ts';
import type { Firmware } from '../../z80/firmware.ts';
import { FLAG } from '../../z80/registers.ts';
import type { Z80 } from '../../z80/cpu.ts';
import type { P2000T } from './index.ts';

/** What the monitor, the Philips layer and BASIC use to put their routines in our ROM. */

export type Rom = Firmware<P2000T>;
export type Action = (machine: P2000T) => void;

export const OPCODE = { nop: 0x00, jump: 0xc3, return: 0xc9, enableInterrupts: 0xfb } as const;

export const jumpTo = (address: number): number[] => [OPCODE.jump, ...wordBytes(address)];
export const bytesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));

/** Answers each address with a routine that does its work at once and returns. */
export function subroutine(
  rom: Rom,
  addresses: number | readonly number[],
  name: string,
  action: Action,
): void {
  const run: Action = (machine) => {
    action(machine);
    machine.ret();
  };
  for (const address of [addresses].flat()) rom.routine(address, { name, run });
}

/** The two flags that the firmware answers in. */
export function setResult(cpu: Z80, { zero = false, carry = false }): void {
  cpu.setFlag(FLAG.zero, zero);
  cpu.setFlag(FLAG.carry, carry);
}

export const hasCarry = (cpu: Z80): boolean => (cpu.f & FLAG.carry) !== 0;
export const hasZero = (cpu: Z80): boolean => (cpu.f & FLAG.zero) !== 0;

export function enableInterrupts(cpu: Z80): void {
  cpu.iff1 = cpu.iff2 = 1;
}

export function disableInterrupts(cpu: Z80): void {
  cpu.iff1 = cpu.iff2 = 0;
}

/** A translation table is a count and that many pairs (from, to). */
export function lookUp({ memory }: P2000T, table: number, code: number): number | undefined {
  const end = table + 1 + 2 * memory.peek(table);
  for (let pair = table + 1; pair < end; pair += 2)
    if (memory.peek(pair) === code) return memory.peek(pair + 1);
  return undefined;
}
