import { COLON, ENTER, lowerCase } from '../../characters.ts';
import { ROM } from '../../firmware/addresses.ts';
import { report, type REPORT } from '../../firmware/reports.ts';
import { clearWorkspace, makeRoom, needRoom, reclaim } from '../../firmware/room.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { clearScreen } from '../../firmware/screen.ts';
import { COMMAND_LINE, SYS } from '../../system-variables.ts';
import { add, subtract } from '../numbers/arithmetic.ts';
import { decode, encode, NUMBER_SIZE, type Value } from '../numbers/five-bytes.ts';
import { findLine, findStatement, isLine, LINE_HEADER, lineAfter } from '../program.ts';
import { skipBlanksAt, statementEnd, statementStart, type Place } from '../program.ts';
import { TOKEN } from '../text/tokens.ts';
import { TSTATES_PER_BYTE_SEARCHED, TSTATES_PER_LINE_PASSED } from '../timing.ts';
import { findVariable, firstByte, KIND, kindAt, LOOP, nameBytes } from '../variable-area.ts';
import { restoreData } from './nesting.ts';
import { assignNumber } from './variables.ts';

/**
 * While a statement runs, the machine stack holds, from RAMTOP down:
 *
 *     3E, a spare byte    GO SUB entries (statement, line)    the address of reports ← ERR_SP    1B76
 */
export const STACK_TOP_MARK = 0x3e;
/** In NSPPC: go on with the next statement. */
export const NO_JUMP = 0xff;
const FIRST_BAD_LINE = 0xf000;
const MOST_STATEMENTS = 127;
const CLEAR_MARGIN = 50;
const GO_SUB_ROOM = 20;

/** The work of the trap in which a statement starts. */
export function runStatement(zx: Runtime): void {
  zx.state.tasks = [];
  zx.state.running = true;
  zx.cpu.push(ROM.statementEnd);
  zx.start(zx.translations.at(zx.word(SYS.CH_ADD), 'statement').operations);
}

/** Sets all up for the first statement from this address that is not empty. */
function approach(zx: Runtime, address: number): void {
  clearWorkspace(zx);
  for (let at = skipBlanksAt(zx, address); ; at = skipBlanksAt(zx, at + 1)) {
    zx.poke(SYS.SUBPPC, zx.peek(SYS.SUBPPC) + 1);
    zx.setWord(SYS.CH_ADD, at);
    if (zx.peek(SYS.SUBPPC) > MOST_STATEMENTS) report('nonsense');
    if (zx.peek(at) === ENTER) return zx.start([['nextLine']]);
    if (zx.peek(at) !== COLON) return zx.goTo(ROM.statement);
  }
}

function goOnFrom(zx: Runtime, address: number): void {
  const end = skipBlanksAt(zx, address);
  if (zx.peek(end) === ENTER) zx.start([['nextLine']]);
  else if (zx.peek(end) === COLON) approach(zx, end + 1);
  else report('nonsense');
}

function enterText(zx: Runtime, text: number, statement: number): void {
  zx.poke(SYS.NSPPC, NO_JUMP);
  zx.poke(SYS.SUBPPC, statement - 1);
  if (statement === 1) return approach(zx, text);
  const start = (statement > 0 && statementStart(zx, text, statement)) || report('statementLost');
  zx.charge(TSTATES_PER_BYTE_SEARCHED * (start - text));
  goOnFrom(zx, start - 1);
}

function enterLine(zx: Runtime, address: number, statement: number): void {
  zx.setWord(SYS.PPC, zx.lineNumber(address));
  zx.setWord(SYS.NXTLIN, lineAfter(zx, address));
  enterText(zx, address + LINE_HEADER, Math.max(1, statement));
}

export function enterCommand(zx: Runtime, statement: number): void {
  zx.setWord(SYS.PPC, COMMAND_LINE);
  zx.setWord(SYS.NXTLIN, zx.word(SYS.WORKSP) - 1);
  enterText(zx, zx.word(SYS.E_LINE), statement);
}

/** BREAK, then the jump in NEWPPC and NSPPC if there is one, or else the next statement. */
export function afterStatement(zx: Runtime): void {
  if (zx.host.keyboard.breakIsDown()) report('break');
  const statement = zx.peek(SYS.NSPPC);
  if (statement > MOST_STATEMENTS) return goOnFrom(zx, zx.word(SYS.CH_ADD));
  if (zx.word(SYS.NEWPPC) >= 0x8000) return enterCommand(zx, statement);
  const { address, exact, linesPassed } = findLine(zx, zx.word(SYS.NEWPPC));
  zx.charge(TSTATES_PER_LINE_PASSED * linesPassed);
  if (!exact && statement > 0) report('statementLost');
  if (!isLine(zx, address)) report('ok');
  enterLine(zx, address, statement);
}

export function jumpTo(zx: Runtime, line: number, statement: number): void {
  zx.setWord(SYS.NEWPPC, line);
  zx.poke(SYS.NSPPC, statement);
}

function loopIsOver(zx: Runtime, variable: number): boolean {
  const at = (offset: number): Value => decode(zx.bytes(variable + offset, NUMBER_SIZE));
  const [value, limit] = [at(1), at(LOOP.limit)];
  return (at(LOOP.step).value < 0 ? subtract(limit, value) : subtract(value, limit)).value > 0;
}

function skipLoop(zx: Runtime, name: string): void {
  const start = zx.word(SYS.CH_ADD);
  let place: Place = { address: start, line: zx.word(SYS.PPC), statement: zx.peek(SYS.SUBPPC) };
  for (;;) {
    const next = findStatement(zx, place, TOKEN.NEXT) ?? report('forWithoutNext');
    place = { ...next, address: statementEnd(zx, next.address) };
    if (lowerCase(zx.peek(skipBlanksAt(zx, next.address + 1))) === name.charCodeAt(0)) break;
  }
  zx.charge(TSTATES_PER_BYTE_SEARCHED * (place.address - start));
  jumpTo(zx, place.line, place.statement + 1);
}

/** Starts an empty machine stack under RAMTOP. */
export function resetStack(zx: Runtime, ramtop: number, errorAddress: number): void {
  zx.setWord(SYS.RAMTOP, ramtop);
  zx.poke(ramtop, STACK_TOP_MARK);
  zx.cpu.sp = (ramtop - 1) & 0xffff;
  zx.cpu.push(errorAddress);
  zx.setWord(SYS.ERR_SP, zx.cpu.sp);
}

function clear(zx: Runtime, ramtop: number): void {
  reclaim(zx, zx.word(SYS.VARS), Math.max(0, zx.word(SYS.E_LINE) - 1 - zx.word(SYS.VARS)));
  clearScreen(zx);
  if (ramtop <= zx.word(SYS.STKEND) + CLEAR_MARGIN || ramtop > zx.word(SYS.P_RAMT)) report('ramtopNoGood');
  const afterwards = zx.cpu.pop();
  resetStack(zx, ramtop, zx.cpu.pop());
  zx.cpu.push(afterwards);
}

export const FLOW = {
  report(_: Runtime, name: keyof typeof REPORT): void {
    report(name);
  },

  advance(zx: Runtime, distance: number): void {
    zx.setWord(SYS.CH_ADD, zx.word(SYS.CH_ADD) + distance);
  },

  /** A real return, so a stack that was overwritten or switched away has its consequences. */
  endStatement(zx: Runtime): void {
    const address = zx.cpu.pop();
    if (address === ROM.statementEnd) afterStatement(zx);
    else zx.goTo(address);
  },

  /** Machine code has returned to a BASIC that does not know it: that of a snapshot from another emulator. */
  abandonStatement(zx: Runtime): void {
    zx.cpu.sp = zx.word(SYS.ERR_SP);
    zx.setWord(SYS.CH_ADD, statementEnd(zx, zx.word(SYS.CH_ADD)));
    zx.goTo(ROM.statementEnd);
  },

  nextLine(zx: Runtime): void {
    const address = zx.word(SYS.NXTLIN);
    if (isLine(zx, address)) enterLine(zx, address, 1);
    else zx.goTo(zx.cpu.pop());
  },

  skipLine(zx: Runtime): void {
    zx.cpu.pop();
    zx.start([['nextLine']]);
  },

  if(zx: Runtime): void {
    if (zx.stack.pop().value === 0) return FLOW.skipLine(zx);
    zx.cpu.pop();
    approach(zx, zx.word(SYS.CH_ADD));
  },

  goTo(zx: Runtime): void {
    const line = zx.stack.popWord();
    if (line >= FIRST_BAD_LINE) report('outOfRange');
    jumpTo(zx, line, 0);
  },

  goSub(zx: Runtime): void {
    const { cpu } = zx;
    const [afterwards, errorAddress] = [cpu.pop(), cpu.pop()];
    cpu.sp = (cpu.sp - 1) & 0xffff;
    zx.poke(cpu.sp, zx.peek(SYS.SUBPPC) + 1);
    cpu.push(zx.word(SYS.PPC));
    cpu.push(errorAddress);
    zx.setWord(SYS.ERR_SP, cpu.sp);
    cpu.push(afterwards);
    FLOW.goTo(zx);
    needRoom(zx, GO_SUB_ROOM);
  },

  returnFromSub(zx: Runtime): void {
    const { cpu } = zx;
    if (zx.peek(cpu.sp + 5) === STACK_TOP_MARK) report('returnWithoutGosub');
    const [afterwards, errorAddress, line] = [cpu.pop(), cpu.pop(), cpu.pop()];
    jumpTo(zx, line, zx.peek(cpu.sp));
    cpu.sp = (cpu.sp + 1) & 0xffff;
    cpu.push(errorAddress);
    zx.setWord(SYS.ERR_SP, cpu.sp);
    cpu.push(afterwards);
  },

  continue(zx: Runtime): void {
    jumpTo(zx, zx.word(SYS.OLDPPC), zx.peek(SYS.OSPPC));
  },

  for(zx: Runtime, name: string): void {
    const step = zx.stack.popBytes();
    const limit = zx.stack.popBytes();
    const variable = assignNumber(zx, name);
    if (kindAt(zx, variable) !== KIND.loop) {
      makeRoom(zx, variable + LOOP.limit - 1, LOOP.size - LOOP.limit);
      zx.poke(variable, firstByte(KIND.loop, name));
    }
    zx.memory.writeBytes(variable + LOOP.limit, [...limit, ...step]);
    zx.setWord(variable + LOOP.line, zx.word(SYS.PPC));
    zx.poke(variable + LOOP.statement, zx.peek(SYS.SUBPPC) + 1);
    if (loopIsOver(zx, variable)) skipLoop(zx, name);
  },

  next(zx: Runtime, name: string): void {
    const variable = findVariable(zx, nameBytes(name)) ?? report('variableNotFound');
    if (kindAt(zx, variable) !== KIND.loop) report('nextWithoutFor');
    const [value, step] = [1, LOOP.step].map((offset) => decode(zx.bytes(variable + offset, NUMBER_SIZE)));
    zx.memory.writeBytes(variable + 1, encode(add(value, step)));
    if (!loopIsOver(zx, variable))
      jumpTo(zx, zx.word(variable + LOOP.line), zx.peek(variable + LOOP.statement));
  },

  run(zx: Runtime): void {
    FLOW.goTo(zx);
    restoreData(zx, 0);
    clear(zx, zx.word(SYS.RAMTOP));
  },

  clear(zx: Runtime): void {
    clear(zx, zx.stack.popWord() || zx.word(SYS.RAMTOP));
  },
};
