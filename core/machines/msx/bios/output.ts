/** The way of a printed code: through the hooks to the screen, the printer or an open file. */
import { FLAG } from '../../../z80/registers.ts';
import { BLANK, CONTROL } from '../characters.ts';
import { PORT, PRINTER_BUSY } from '../ports.ts';
import { HOOK, SYS } from '../work-area.ts';
import { BASIC_ENTRY, ENTRY, INNER } from './addresses.ts';
import { CHANNEL, DEVICE, putOnTape } from './channels.ts';
import { TAB_WIDTH, convertCode, positionCodes, putOnScreen, wouldBeep } from './console.ts';
import { answer, continuation, isHooked, popAll, pushAll, subroutine, type Host, type Rom } from './host.ts';
import { isBreakHeld } from './key-entries.ts';
import { hideKeyRow, refreshKeyRow, showKeyRow } from './key-row.ts';
import { putOnGraphicScreen } from './pixels.ts';
import { cursorRow, isTextMode } from './text-screen.ts';
import { TRAP_BYTE } from '../../../z80/firmware.ts';

const SAVED = ['hl', 'de', 'bc', 'af'] as const;
const ROUTING_TSTATES = 280;
const PRINTER_TSTATES = 400;
/** Under the codes that wait on the stack. */
const NO_MORE = 0xffff;

/** Does all of OUTDO now, if that takes no machine code and no waiting. */
export function printAtOnce(msx: Host, code: number): boolean {
  const { memory } = msx;
  const isDiverted = memory.peekWord(SYS.PTRFIL) !== 0 || memory.peek(SYS.PRTFLG) !== 0;
  const isChanged =
    isHooked(msx, HOOK.OUTD) || isHooked(msx, HOOK.CHPU) || memory.peek(ENTRY.OUTDO) !== TRAP_BYTE;
  if (isDiverted || isChanged || wouldBeep(msx, code)) return false;
  msx.work(ROUTING_TSTATES);
  putOnScreen(msx, code);
  return true;
}

function pushCodes({ cpu }: Host, codes: readonly number[]): void {
  cpu.push(cpu.af);
  cpu.push(NO_MORE);
  for (const code of codes.toReversed()) cpu.push(code);
}

/** Gives the next code on the stack to `routine`, or returns. */
function printPushed(msx: Host, routine: number): void {
  const { cpu } = msx;
  const code = cpu.pop();
  if (code !== NO_MORE) {
    cpu.a = code & 0xff;
    return msx.call(routine, cpu.pc);
  }
  cpu.af = cpu.pop();
  msx.ret();
}

/** Ends a routine by printing some codes through OUTDO. */
function printAndReturn(msx: Host, codes: readonly number[]): void {
  const firstLeft = codes.findIndex((code) => !printAtOnce(msx, code));
  if (firstLeft < 0) return msx.ret();
  pushCodes(msx, codes.slice(firstLeft));
  msx.cpu.pc = INNER.printPushed;
}

export function printAndGoOn(msx: Host, codes: readonly number[], resumeAt: number): void {
  msx.cpu.push(resumeAt);
  printAndReturn(msx, codes);
}

function showAndReturn(msx: Host): void {
  const beeps = wouldBeep(msx, msx.cpu.a);
  putOnScreen(msx, msx.cpu.a);
  if (beeps) msx.cpu.pc = ENTRY.BEEP;
  else msx.ret();
}

function chput(msx: Host): void {
  if (!isHooked(msx, HOOK.CHPU)) return showAndReturn(msx);
  pushAll(msx, SAVED);
  msx.call(HOOK.CHPU, INNER.afterChpu);
}

const isPrinterReady = (msx: Host): boolean => (msx.input(PORT.printerControl) & PRINTER_BUSY) === 0;

/** Waits for the printer; CTRL-STOP gives up, with carry. */
function sendToPrinter(msx: Host): void {
  const isReady = isPrinterReady(msx);
  if (!isReady && !isBreakHeld(msx)) return msx.sleep();
  if (isReady) {
    msx.output(PORT.printerData, msx.cpu.a);
    msx.output(PORT.printerControl, 0);
    msx.output(PORT.printerControl, 0xff);
  } else {
    msx.memory.write(SYS.LPTPOS, 0);
  }
  msx.cpu.setFlag(FLAG.carry, !isReady);
  msx.work(PRINTER_TSTATES);
  msx.ret();
}

function lptout(msx: Host): void {
  if (isHooked(msx, HOOK.LPTO)) msx.call(HOOK.LPTO, INNER.afterLpto);
  else msx.cpu.pc = INNER.afterLpto;
}

function printOnPaper(msx: Host): void {
  msx.cpu.push(INNER.afterLptout);
  lptout(msx);
}

/** Counts the column and expands a tab. A printer that is no MSX printer gets blanks for graphic characters. */
function outdlp(msx: Host): void {
  const { cpu, memory } = msx;
  const column = memory.peek(SYS.LPTPOS);
  if (cpu.a === CONTROL.tab) {
    pushCodes(msx, Array<number>(TAB_WIDTH - (column % TAB_WIDTH)).fill(BLANK));
    cpu.pc = INNER.printPushedOnPaper;
    return;
  }
  if (cpu.a === CONTROL.return || cpu.a >= BLANK) memory.write(SYS.LPTPOS, cpu.a >= BLANK ? column + 1 : 0);
  const converted = memory.peek(SYS.NTMSXP) === 0 ? { graphic: false } : convertCode(msx, cpu.a);
  if (!converted) return msx.ret();
  if (converted.graphic) cpu.a = BLANK;
  printOnPaper(msx);
}

function printToChannel(msx: Host, channel: number): void {
  const { cpu } = msx;
  const device = msx.memory.peek(channel + CHANNEL.device);
  if (device === DEVICE.CRT) return chput(msx);
  if (device === DEVICE.LPT) return outdlp(msx);
  const isGraphic = device === DEVICE.GRP && !isTextMode(msx);
  if (isGraphic) putOnGraphicScreen(msx, cpu.a);
  if (isGraphic || (device === DEVICE.CAS && putOnTape(msx, channel, cpu.a))) msx.ret();
  else cpu.pc = device === DEVICE.CAS ? BASIC_ENTRY.deviceError : BASIC_ENTRY.illegalCall;
}

function route(msx: Host): void {
  const { memory } = msx;
  const channel = memory.peekWord(SYS.PTRFIL);
  msx.work(ROUTING_TSTATES);
  if (channel !== 0) printToChannel(msx, channel);
  else if (memory.peek(SYS.PRTFLG) === 0) chput(msx);
  else if (memory.peek(SYS.RAWPRT) === 0) outdlp(msx);
  else printOnPaper(msx);
}

/** A cursor on the bottom row makes way first. */
function dspfnk(msx: Host): void {
  const { memory } = msx;
  memory.write(SYS.CNSDFG, 0xff);
  const isInTheWay = isTextMode(msx) && cursorRow(msx) === memory.peek(SYS.CRTCNT);
  printAndGoOn(msx, isInTheWay ? [CONTROL.lineFeed] : [], INNER.showKeyRow);
}

export function installOutput(rom: Rom): void {
  rom.routine(ENTRY.OUTDO, {
    name: 'OUTDO',
    run(msx) {
      if (!isHooked(msx, HOOK.OUTD)) return route(msx);
      pushAll(msx, ['af']);
      msx.call(HOOK.OUTD, INNER.afterOutd);
    },
  });
  continuation(rom, INNER.afterOutd, 'afterOutd', (msx) => {
    popAll(msx, ['af']);
    route(msx);
  });
  continuation(rom, INNER.printPushed, 'printPushed', (msx) => printPushed(msx, ENTRY.OUTDO));
  rom.routine(ENTRY.CHPUT, { name: 'CHPUT', run: chput });
  continuation(rom, INNER.afterChpu, 'afterChpu', (msx) => {
    popAll(msx, SAVED);
    showAndReturn(msx);
  });
  rom.routine(ENTRY.POSIT, {
    name: 'POSIT',
    run: (msx) => printAndReturn(msx, positionCodes(msx.cpu.h, msx.cpu.l)),
  });
  subroutine(rom, 0x00ab, 'CNVCHR', (msx) => {
    const converted = convertCode(msx, msx.cpu.a);
    msx.cpu.a = converted?.code ?? msx.cpu.a;
    msx.cpu.f = (converted ? FLAG.carry : 0) | (converted?.graphic ? 0 : FLAG.zero);
  });

  rom.routine(ENTRY.LPTOUT, { name: 'LPTOUT', run: lptout });
  continuation(rom, INNER.afterLpto, 'afterLpto', sendToPrinter);
  continuation(rom, INNER.afterLptout, 'afterLptout', (msx) => {
    if (msx.cpu.f & FLAG.carry) msx.cpu.pc = BASIC_ENTRY.deviceError;
    else msx.ret();
  });
  subroutine(rom, 0x00a8, 'LPTSTT', (msx) => answer(msx, isPrinterReady(msx) ? 0xff : 0));
  for (const address of [ENTRY.OUTDLP, 0x1b63]) rom.routine(address, { name: 'OUTDLP', run: outdlp });
  continuation(rom, INNER.printPushedOnPaper, 'printPushed', (msx) => printPushed(msx, ENTRY.OUTDLP));

  subroutine(rom, 0x00c9, 'FNKSB', refreshKeyRow);
  for (const address of [0x00cc, 0x0b15]) subroutine(rom, address, 'ERAFNK', hideKeyRow);
  for (const address of [ENTRY.DSPFNK, 0x0b2b]) rom.routine(address, { name: 'DSPFNK', run: dspfnk });
  continuation(rom, INNER.showKeyRow, 'showKeyRow', (msx) => {
    showKeyRow(msx);
    msx.ret();
  });
}
