import { FileFault } from '../../file-fault.ts';
import type { Z80 } from '../../z80/cpu.ts';
import { ENTRY } from './bios/addresses.ts';
import { ROM_SIZE } from './slots.ts';

const [DI, JP] = [0xf3, 0xc3];
/** How far CHGET's loop lies from its start at most, and how much lies on the stack above its return addresses. */
const CHGET_SIZE = 0x20;
const STACK_WORDS = [0, 1, 2, 3, 4, 5];

export function checkSystemRom(rom: Uint8Array): void {
  if (rom.length !== ROM_SIZE) throw new FileFault('msxRomSize', 'A system ROM is 32K', { size: rom.length });
  if (rom[0] !== DI || rom[ENTRY.CHGET] !== JP) throw new FileFault('msxRomForeign', 'The ROM has no BIOS');
}

/** Whether a ROM that is not ours is in the routine that its CHGET jumps to, or in one that this called. */
export function isInChget(cpu: Z80): boolean {
  const { memory } = cpu;
  if (memory.peek(ENTRY.CHGET) !== JP) return false;
  const start = memory.peekWord(ENTRY.CHGET + 1);
  const isInside = (address: number): boolean => address >= start && address < start + CHGET_SIZE;
  return isInside(cpu.pc) || STACK_WORDS.some((word) => isInside(memory.peekWord(cpu.sp + 2 * word)));
}
