import { COLUMNS, ROWS } from '../../../chips/ula-screen.ts';
import { spacedKeyword } from '../basic/text/tokens.ts';
import { blockShape, codesOf, CONTROL, ENTER, FIRST_BLOCK, FIRST_TOKEN, FIRST_UDG } from '../characters.ts';
import { parameterCount, SPACE } from '../characters.ts';
import { FLAG, INVERSE, OVER, SYS } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { outputAddress, setOutputAddress } from './channels.ts';
import { changeColour, paintCell } from './colours.ts';
import { flushPrinter } from './printer.ts';
import { report } from './reports.ts';
import type { Runtime } from './runtime.ts';
import { FIRST_PLACE, growLowerScreen, moveTo, printAddress, printPosition } from './screen.ts';
import { scrollUpperScreen, storePosition } from './screen.ts';

/**
 * What is left of a code after `printOut`: nothing; the codes that it stands for; or all of it, because the screen
 * is full and may not scroll just like that.
 */
type Remainder = undefined | readonly number[] | 'screenFull';

const QUESTION_MARK = 0x3f;
const LAST_AT_ROW = 22;
const HALF_ROW = 16;
const TSTATES_PER_CODE = 450;
const TSTATES_PER_SHAPE = 1200;

export function isPrintOut(address: number): boolean {
  return address === ROM.printOut || address === ROM.awaitsTwo || address === ROM.awaitsOne;
}

/** The output routine of the screen and the printer. Between a control code and its parameters it has another `entry`. */
export function printOut(zx: Runtime, code: number, entry: number): Remainder {
  zx.charge(TSTATES_PER_CODE);
  if (entry === ROM.awaitsOne) return obeyControl(zx, code);
  if (entry === ROM.awaitsTwo) {
    zx.poke(SYS.TVDATA + 1, code);
    setOutputAddress(zx, ROM.awaitsOne);
    return undefined;
  }
  if (code >= FIRST_TOKEN) return codesOf(spacedKeyword(code, zx.is(FLAG.afterSpace)));
  if (code >= SPACE) return printCharacter(zx, code);
  if (code === ENTER) return newLine(zx);
  if (code === CONTROL.comma) return fillTo(zx, (printPosition(zx).place - 2) & HALF_ROW);
  if (parameterCount(code) > 0) {
    zx.poke(SYS.TVDATA, code);
    setOutputAddress(zx, parameterCount(code) === 1 ? ROM.awaitsOne : ROM.awaitsTwo);
  } else if (code === CONTROL.left) {
    stepBack(zx);
  } else if (code === CONTROL.right) {
    return stepRight(zx);
  } else {
    return printCharacter(zx, QUESTION_MARK);
  }
  return undefined;
}

/** For the editor, listings and reports, which never wait. False if the screen is full. */
export function printAtOnce(zx: Runtime, codes: readonly number[]): boolean {
  return codes.every((code) => {
    const entry = outputAddress(zx);
    const remainder = printOut(zx, code, isPrintOut(entry) ? entry : ROM.printOut);
    return remainder === undefined || (remainder !== 'screenFull' && printAtOnce(zx, remainder));
  });
}

function obeyControl(zx: Runtime, last: number): Remainder {
  const [control, first] = zx.bytes(SYS.TVDATA, 2);
  setOutputAddress(zx, ROM.printOut);
  if (control > CONTROL.at) return fillTo(zx, first);
  if (control === CONTROL.at) moveToCell(zx, first, last);
  else changeColour(zx, control, last);
  return undefined;
}

function moveToCell(zx: Runtime, row: number, column: number): void {
  const line = ROWS - row;
  if (column >= COLUMNS) report('outOfRange');
  if (!zx.is(FLAG.printer)) {
    if (row > LAST_AT_ROW) report('outOfRange');
    if (zx.is(FLAG.lowerScreen)) growLowerScreen(zx, line);
    else if (line <= zx.peek(SYS.DF_SZ)) report('outOfScreen');
  }
  moveTo(zx, { line, place: FIRST_PLACE - column });
}

function fillTo(zx: Runtime, column: number): number[] {
  const count = (column + printPosition(zx).place - 1) % COLUMNS;
  return new Array<number>(Math.max(0, count)).fill(SPACE);
}

/** As in the original, this cannot get from the second row to the first. */
function stepBack(zx: Runtime): void {
  const { line, place } = printPosition(zx);
  if (place !== FIRST_PLACE) moveTo(zx, { line, place: place + 1 });
  else if (zx.is(FLAG.printer) || line === ROWS - 1) moveTo(zx, { line, place });
  else moveTo(zx, { line: line + 1, place: 2 });
}

/** The original prints a space that changes only the colours, and forgets to store the new position. */
function stepRight(zx: Runtime): Remainder {
  const flags = zx.peek(SYS.P_FLAG);
  zx.poke(SYS.P_FLAG, OVER);
  const remainder = printCharacter(zx, SPACE);
  zx.poke(SYS.P_FLAG, flags);
  const { line, place } = printPosition(zx);
  if (!remainder) storePosition(zx, { line, place: place + 1 }, printAddress(zx) - 1);
  return remainder;
}

/** Gets a row ready for printing. Gives the line that it is after any scrolling. */
function reachLine(zx: Runtime, line: number): number | 'screenFull' {
  if (zx.is(FLAG.lowerScreen)) {
    growLowerScreen(zx, line);
    return line;
  }
  const lowerRows = zx.peek(SYS.DF_SZ);
  if (line < lowerRows) report('outOfScreen');
  if (line > lowerRows) return line;
  if (zx.is(FLAG.automaticListing)) {
    // BREG is 1 until the current line has been listed.
    if (zx.peek(SYS.BREG) !== 1) return 'screenFull';
  } else {
    if (zx.peek(SYS.SCR_CT) === 1) return 'screenFull';
    zx.poke(SYS.SCR_CT, zx.peek(SYS.SCR_CT) - 1);
  }
  scrollUpperScreen(zx);
  return line + 1;
}

function newLine(zx: Runtime): Remainder {
  if (zx.is(FLAG.printer)) {
    flushPrinter(zx);
    return undefined;
  }
  const line = reachLine(zx, printPosition(zx).line);
  if (line === 'screenFull') return line;
  moveTo(zx, { line: line - 1, place: FIRST_PLACE });
  return undefined;
}

function shapeOf(zx: Runtime, code: number): number[] {
  if (code < FIRST_BLOCK) return zx.bytes(zx.word(SYS.CHARS) + 8 * code, 8);
  return code < FIRST_UDG ? blockShape(code) : zx.bytes(zx.word(SYS.UDG) + 8 * (code - FIRST_UDG), 8);
}

/** A full row wraps only now, when the next character comes. */
export function printCharacter(zx: Runtime, code: number): 'screenFull' | undefined {
  const toPrinter = zx.is(FLAG.printer);
  const before = printPosition(zx);
  if (toPrinter && before.place === 1) flushPrinter(zx);
  if (!toPrinter && (before.place === 1 || before.place === FIRST_PLACE)) {
    const line = reachLine(zx, before.place === 1 ? before.line - 1 : before.line);
    if (line === 'screenFull') return line;
    moveTo(zx, { line, place: FIRST_PLACE });
  }
  const { line, place } = printPosition(zx);
  const address = printAddress(zx);
  const kept = zx.is([SYS.P_FLAG, OVER]) ? 0xff : 0;
  const inverse = zx.is([SYS.P_FLAG, INVERSE]) ? 0xff : 0;
  shapeOf(zx, code).forEach((dots, index) => {
    const at = address + index * (toPrinter ? COLUMNS : 0x100);
    zx.poke(at, (zx.peek(at) & kept) ^ dots ^ inverse);
  });
  if (toPrinter) zx.set(FLAG.printerBufferUsed, true);
  else paintCell(zx, address);
  if (code < FIRST_BLOCK) zx.set(FLAG.afterSpace, code === SPACE);
  storePosition(zx, { line, place: place - 1 }, address + 1);
  zx.charge(TSTATES_PER_SHAPE);
  return undefined;
}
