import { ENTER } from '../characters.ts';
import { SYS } from '../system-variables.ts';
import type { Ram } from './ram.ts';
import { report } from './reports.ts';
import type { Runtime } from './runtime.ts';

/** Everything from the program up to STKEND lies without gaps, so making room moves all that is above. */

/** What must stay free between the calculator stack and the machine stack. */
export const SPARE_BYTES = 80;
/** Ends the variables and the edit line. */
export const END_MARK = 0x80;
const TSTATES_PER_MOVE = 2200;
const TSTATES_PER_BYTE = 21;

export function needRoom(zx: Runtime, size: number): void {
  // A stack that starts at the very top has SP at 0.
  if (zx.word(SYS.STKEND) + size + SPARE_BYTES >= (zx.cpu.sp || 0x10000)) report('outOfMemory');
}

/** The byte at `address` and all above it move up. Pointers to `address` itself stay. */
export function makeRoom(zx: Runtime, address: number, size: number): void {
  needRoom(zx, size);
  chargeMove(zx, address);
  openGap(zx, address, size);
}

export function reclaim(zx: Runtime, address: number, size: number): void {
  chargeMove(zx, address + size);
  closeGap(zx, address, size);
}

export function openGap(ram: Ram, address: number, size: number): void {
  ram.memory.move(address + size, address, bytesFrom(ram, address));
  movePointers(ram, address, size);
}

export function closeGap(ram: Ram, address: number, size: number): void {
  ram.memory.move(address, address + size, bytesFrom(ram, address + size));
  movePointers(ram, address, -size);
}

function chargeMove(zx: Runtime, address: number): void {
  zx.charge(TSTATES_PER_MOVE + TSTATES_PER_BYTE * bytesFrom(zx, address));
}

function bytesFrom(ram: Ram, address: number): number {
  return Math.max(0, ram.word(SYS.STKEND) + 1 - address);
}

function movePointers(ram: Ram, above: number, distance: number): void {
  for (let pointer: number = SYS.VARS; pointer <= SYS.STKEND; pointer += 2) {
    if (ram.word(pointer) > above) ram.setWord(pointer, ram.word(pointer) + distance);
  }
}

/** Gives the address of the new bytes. */
export function reserveWorkspace(zx: Runtime, size: number): number {
  const start = zx.word(SYS.WORKSP);
  const end = zx.word(SYS.STKBOT);
  makeRoom(zx, end - 1, size);
  zx.setWord(SYS.WORKSP, start);
  return end;
}

/** Empties the workspace and the calculator stack. */
export function clearWorkspace(zx: Runtime): void {
  zx.setWord(SYS.STKBOT, zx.word(SYS.WORKSP));
  zx.stack.clear();
}

/** Empties the edit line too. */
export function clearEditLine(zx: Runtime): void {
  const line = zx.word(SYS.E_LINE);
  zx.memory.writeBytes(line, [ENTER, END_MARK]);
  zx.setWord(SYS.K_CUR, line);
  zx.setWord(SYS.WORKSP, line + 2);
  clearWorkspace(zx);
}
