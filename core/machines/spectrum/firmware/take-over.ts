import { jumpTo } from '../basic/operations/flow.ts';
import { BANK_SIZE } from '../paging.ts';
import { FLAG, SYS, SYSTEM_END } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { openStream, STREAM } from './channels.ts';
import type { Runtime } from './runtime.ts';
import { clearAllRows } from './screen.ts';
import { setSystemRegisters } from './start.ts';
import { freshState } from './state.ts';

const INTERRUPT = 0x0038;

/**
 * A snapshot from another emulator may stand in the middle of the original ROM, where ours has nothing. BASIC then
 * starts its statement anew, or goes to the prompt.
 */
export function takeOver(zx: Runtime): void {
  const { cpu } = zx;
  zx.state = { ...freshState(), running: true };
  const resumesAt = cpu.pc === INTERRUPT ? zx.word(cpu.sp) : cpu.pc;
  if (resumesAt >= BANK_SIZE) return;
  if (zx.word(SYS.CHANS) < SYSTEM_END) {
    cpu.pc = 0;
    return;
  }
  let errorStack = zx.word(SYS.ERR_SP);
  const atPrompt = zx.word(errorStack) === ROM.editorError && !zx.is(FLAG.input);
  for (const address of [ROM.editorError, ROM.inputError]) {
    if (zx.word(errorStack) === address) errorStack = zx.word(errorStack + 2);
  }
  const inProgram = !atPrompt && zx.peek(SYS.ERR_NR) === 0xff && zx.is(FLAG.running);
  zx.setWord(SYS.ERR_SP, errorStack);
  zx.setWord(errorStack, ROM.report);
  cpu.sp = errorStack;
  setSystemRegisters(zx);
  zx.poke(SYS.FLAGX, 0);
  zx.setWord(SYS.DEFADD, 0);
  if (inProgram && zx.peek(SYS.NSPPC) & 0x80) jumpTo(zx, zx.word(SYS.PPC), zx.peek(SYS.SUBPPC));
  cpu.pc = inProgram ? ROM.statementEnd : ROM.prompt;
}

/** For a program in machine code that is entered from outside, as if by USR after PRINT on an empty screen. */
export function clearForCode(zx: Runtime): void {
  zx.set(FLAG.clearLowerAtKey, false);
  zx.set(FLAG.lineChanged, false);
  clearAllRows(zx);
  openStream(zx, STREAM.screen);
  setSystemRegisters(zx);
}
