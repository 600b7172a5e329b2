import { COLUMNS, pixelOffset, ROWS } from '../../../chips/ula-screen.ts';
import { ATTRIBUTES, FLAG, PRINTER_BUFFER, SCREEN, SYS } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { INPUT_ADDRESS, openStream, setOutputAddress, STREAM } from './channels.ts';
import { setTemporaryColours, temporaryColours, usePermanentColours } from './colours.ts';
import type { Ram } from './ram.ts';
import { report } from './reports.ts';
import type { Runtime } from './runtime.ts';

/**
 * The firmware counts backwards: `line` is 24 for the top row and 1 for the bottom one, and `place` is 33 for the
 * first column and 1 behind the last. In the lower screen, line 24 is the first of its own rows.
 */
interface Position {
  readonly line: number;
  readonly place: number;
}

export const FIRST_PLACE = COLUMNS + 1;
export const LOWER_ROWS = 2;
const TSTATES_PER_ROW_CLEARED = 7800;
const TSTATES_PER_ROW_SCROLLED = 7600;

export function positionAt(ram: Ram, variable: number): Position {
  return { place: ram.peek(variable), line: ram.peek(variable + 1) };
}

/** Of the printer, the lower screen or the upper one, whichever is in use. */
export function printPosition(ram: Ram): Position {
  if (ram.is(FLAG.printer)) return { line: 0, place: ram.peek(SYS.P_POSN) };
  return positionAt(ram, ram.is(FLAG.lowerScreen) ? SYS.SPOSNL : SYS.S_POSN);
}

function addressVariable(ram: Ram): number {
  if (ram.is(FLAG.printer)) return SYS.PR_CC;
  return ram.is(FLAG.lowerScreen) ? SYS.DF_CCL : SYS.DF_CC;
}

export function printAddress(ram: Ram): number {
  return ram.word(addressVariable(ram));
}

export function lineAddress(line: number): number {
  return SCREEN | pixelOffset(0, 8 * ((ROWS - line) & 0x1f));
}

export function storePosition(ram: Ram, { line, place }: Position, address: number): void {
  ram.setWord(addressVariable(ram), address);
  if (ram.is(FLAG.printer)) return ram.poke(SYS.P_POSN, place);
  const word = ((line & 0xff) << 8) | (place & 0xff);
  if (!ram.is(FLAG.lowerScreen)) return ram.setWord(SYS.S_POSN, word);
  ram.setWord(SYS.SPOSNL, word);
  ram.setWord(SYS.ECHO_E, word);
}

export function moveTo(ram: Ram, position: Position): void {
  const line = position.line + (ram.is(FLAG.lowerScreen) ? ram.peek(SYS.DF_SZ) - ROWS : 0);
  const start = ram.is(FLAG.printer) ? PRINTER_BUFFER : lineAddress(line);
  storePosition(ram, position, start + ((FIRST_PLACE - position.place) & 0xff));
}

/** The bottom rows, with the permanent colours of the screen that is in use. */
export function clearRows(zx: Runtime, count: number): void {
  const rows = Math.min(count, ROWS);
  for (let y = 8 * (ROWS - rows); y < 8 * ROWS; y++) zx.memory.fill(SCREEN + pixelOffset(0, y), COLUMNS, 0);
  const attribute = zx.peek(zx.is(FLAG.lowerScreen) ? SYS.BORDCR : SYS.ATTR_P);
  zx.memory.fill(ATTRIBUTES + COLUMNS * (ROWS - rows), COLUMNS * rows, attribute);
  zx.charge(TSTATES_PER_ROW_CLEARED * rows);
}

/** The bottom rows move up by one. */
export function scrollRows(zx: Runtime, count: number): void {
  const rows = Math.min(count, ROWS - 1);
  const copyLine = (to: number, from: number): void => {
    for (let column = 0; column < COLUMNS; column++) zx.poke(to + column, zx.peek(from + column));
  };
  for (let row = ROWS - rows; row < ROWS; row++) {
    for (let y = 8 * row; y < 8 * row + 8; y++)
      copyLine(SCREEN + pixelOffset(0, y - 8), SCREEN + pixelOffset(0, y));
    copyLine(ATTRIBUTES + COLUMNS * (row - 1), ATTRIBUTES + COLUMNS * row);
  }
  zx.charge(TSTATES_PER_ROW_SCROLLED * rows);
  clearRows(zx, 1);
}

/** Everything moves, so the lower screen's colours must be put back where they were. */
export function scrollUpperScreen(zx: Runtime): void {
  scrollRows(zx, ROWS - 1);
  const lastUpper = ATTRIBUTES + COLUMNS * Math.max(0, ROWS - 1 - zx.peek(SYS.DF_SZ));
  const bottom = ATTRIBUTES + COLUMNS * (ROWS - 1);
  const [upperColours, lowerColours] = [zx.peek(bottom), zx.peek(lastUpper)];
  zx.memory.fill(bottom, COLUMNS, lowerColours);
  zx.memory.fill(lastUpper, COLUMNS, upperColours);
}

/** Adds rows until it has this line. Where it meets the print position of the upper screen, that moves up too. */
export function growLowerScreen(zx: Runtime, line: number): void {
  if (line < LOWER_ROWS) report('outOfScreen');
  const missing = ROWS + 1 - line - zx.peek(SYS.DF_SZ);
  if (missing <= 0) return;
  const colours = temporaryColours(zx);
  usePermanentColours(zx);
  for (let added = 0; added < missing; added++) {
    const size = zx.peek(SYS.DF_SZ);
    const meets = size + 1 >= zx.peek(SYS.S_POSN + 1);
    zx.poke(SYS.DF_SZ, size + 1);
    if (meets) zx.poke(SYS.S_POSN + 1, zx.peek(SYS.S_POSN + 1) + 1);
    scrollRows(zx, meets ? ROWS : size);
  }
  setTemporaryColours(zx, colours);
  zx.set(FLAG.lowerScreen, false);
  moveTo(zx, positionAt(zx, SYS.S_POSN));
  zx.set(FLAG.lowerScreen, true);
}

function resetLowerChannel(zx: Runtime): void {
  openStream(zx, STREAM.systemKeyboard);
  setOutputAddress(zx, ROM.printOut);
  zx.setWord(zx.word(SYS.CURCHL) + INPUT_ADDRESS, ROM.keyInput);
  moveTo(zx, { line: ROWS - 1, place: FIRST_PLACE });
}

/** It shrinks to two rows and becomes the current channel. */
export function clearLowerScreen(zx: Runtime): void {
  const size = Math.min(zx.peek(SYS.DF_SZ), ROWS);
  zx.set(FLAG.clearLowerAtKey, false);
  zx.set(FLAG.lowerScreen, true);
  usePermanentColours(zx);
  clearRows(zx, size);
  zx.memory.fill(ATTRIBUTES + COLUMNS * (ROWS - size), COLUMNS * (size - LOWER_ROWS), zx.peek(SYS.ATTR_P));
  zx.poke(SYS.DF_SZ, LOWER_ROWS);
  resetLowerChannel(zx);
}

/** All 24 rows; the upper screen becomes the current channel. */
export function clearAllRows(zx: Runtime): void {
  zx.setWord(SYS.COORDS, 0);
  zx.set(FLAG.listingOnScreen, false);
  resetLowerChannel(zx);
  openStream(zx, STREAM.systemScreen);
  usePermanentColours(zx);
  clearRows(zx, ROWS);
  setOutputAddress(zx, ROM.printOut);
  zx.poke(SYS.SCR_CT, 1);
  moveTo(zx, { line: ROWS, place: FIRST_PLACE });
}

export function clearScreen(zx: Runtime): void {
  clearAllRows(zx);
  clearLowerScreen(zx);
}

/** The screen may scroll until what is on it now has gone, and then asks. */
export function allowScrolls(ram: Ram): void {
  ram.poke(SYS.SCR_CT, ROWS + 1 - ram.peek(SYS.S_POSN + 1));
}
