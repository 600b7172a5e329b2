import { resetStack } from '../basic/operations/flow.ts';
import { startPrompt } from '../basic/operations/prompt.ts';
import { codeOf, SPACE, UDG_COUNT } from '../characters.ts';
import { FLAG, FONT, SCREEN, SYS, SYSTEM_END } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { CHANNEL_BYTES, closeStream, STREAM } from './channels.ts';
import { setBorder } from './colours.ts';
import { FREE_SET } from './key-scan.ts';
import { printAtOnce } from './print-out.ts';
import { clearPrinterBuffer } from './printer.ts';
import { clearEditLine, END_MARK } from './room.ts';
import type { Runtime } from './runtime.ts';
import { clearScreen, LOWER_ROWS } from './screen.ts';
import { freshState } from './state.ts';

const BANNER = 'Achtbit BASIC - ZX Spectrum';
const LAST_ADDRESS = 0xffff;
const WHITE = 7;
const BLACK_ON_WHITE = 0x38;
const FIRST_CAPITAL = 0x41;
/** Where machine code may expect the second HL to point: the original's calculator goes on from there. */
const RESUME_POINTER = 0x2758;

/** The registers that BASIC keeps for itself. */
export function setSystemRegisters({ cpu }: Runtime): void {
  cpu.iy = SYS.ERR_NR;
  cpu.i = 0x3f;
  cpu.im = 1;
  cpu.hl_ = RESUME_POINTER;
  cpu.iff1 = cpu.iff2 = 1;
}

/** Switching on wipes all RAM. NEW wipes it up to RAMTOP, and keeps what lies above and where that is. */
export function startBasic(zx: Runtime, cold: boolean): void {
  const graphics = cold ? LAST_ADDRESS + 1 - 8 * UDG_COUNT : zx.word(SYS.UDG);
  const ramtop = cold ? graphics - 1 : zx.word(SYS.RAMTOP);
  const lastRam = cold ? LAST_ADDRESS : zx.word(SYS.P_RAMT);
  const sounds = cold ? 0x40 : zx.word(SYS.RASP);
  zx.memory.fill(SCREEN, (cold ? LAST_ADDRESS : ramtop) + 1 - SCREEN, 0);
  if (cold) zx.memory.move(graphics, FONT + 8 * (FIRST_CAPITAL - SPACE), 8 * UDG_COUNT);
  zx.state = freshState();
  zx.setWord(SYS.UDG, graphics);
  zx.setWord(SYS.P_RAMT, lastRam);
  zx.setWord(SYS.RASP, sounds);
  zx.setWord(SYS.CHARS, FONT - 8 * SPACE);
  resetStack(zx, ramtop, ROM.report);
  setSystemRegisters(zx);
  layOutAreas(zx);
  zx.poke(SYS.ERR_NR, 0xff);
  zx.poke(SYS.REPDEL, 35);
  zx.poke(SYS.REPPER, 5);
  for (const set of [SYS.KSTATE, SYS.KSTATE + 4]) zx.poke(set, FREE_SET);
  zx.poke(SYS.ATTR_P, BLACK_ON_WHITE);
  zx.poke(SYS.DF_SZ, LOWER_ROWS);
  setBorder(zx, WHITE);
  clearPrinterBuffer(zx);
  clearScreen(zx);
  printAtOnce(
    zx,
    Array.from(BANNER, (character) => codeOf(character)!),
  );
  zx.set(FLAG.clearLowerAtKey, true);
  startPrompt(zx);
}

function layOutAreas(zx: Runtime): void {
  const program = SYSTEM_END + CHANNEL_BYTES.length + 1;
  zx.setWord(SYS.CHANS, SYSTEM_END);
  zx.memory.writeBytes(SYSTEM_END, [...CHANNEL_BYTES, END_MARK, END_MARK]);
  zx.setWord(SYS.DATADD, program - 1);
  zx.setWord(SYS.PROG, program);
  zx.setWord(SYS.VARS, program);
  zx.setWord(SYS.E_LINE, program + 1);
  clearEditLine(zx);
  for (let stream: number = STREAM.systemKeyboard; stream <= STREAM.printer; stream++)
    closeStream(zx, stream);
}
