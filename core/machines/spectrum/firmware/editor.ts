import { COLUMNS, FLASH_BIT } from '../../../chips/ula-screen.ts';
import { clearLowerScreenIfAsked, takeKey } from '../basic/operations/keys.ts';
import { followingLine, lineNumberCodes, listAutomatically } from '../basic/operations/listing.ts';
import { findLine, isLine, LINE_HEADER, visibleText } from '../basic/program.ts';
import { CONTROL, ENTER, parameterCount, QUOTE, SPACE } from '../characters.ts';
import { EDIT_KEY, MODE, typedCode } from '../keyboard/layout.ts';
import { FLAG, SYS } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { openStream, setOutputAddress, STREAM } from './channels.ts';
import { setTemporaryColours, temporaryColours, usePermanentColours } from './colours.ts';
import { printAtOnce, printCharacter } from './print-out.ts';
import { reportOf } from './reports.ts';
import { makeRoom, reclaim } from './room.ts';
import type { Runtime } from './runtime.ts';
import { moveTo, positionAt } from './screen.ts';

/**
 * The line that is being typed lies at E_LINE, or for INPUT at WORKSP, with the cursor at K_CUR. Unlike the
 * original's, this editor takes keywords letter by letter; they become tokens when ENTER is pressed.
 */

const FAULT_MARK = 0x3f;
const FIRST_INK_KEY = 0x18;

export function lineStart(zx: Runtime): number {
  return zx.word(zx.is(FLAG.input) ? SYS.WORKSP : SYS.E_LINE);
}

/** Without its ENTER. */
function lineLength(zx: Runtime): number {
  const end = zx.is(FLAG.input) ? zx.word(SYS.STKBOT) - 1 : zx.word(SYS.WORKSP) - 2;
  return Math.max(0, end - lineStart(zx));
}

export function lineCodes(zx: Runtime): number[] {
  return zx.bytes(lineStart(zx), lineLength(zx));
}

function cursorOffset(zx: Runtime): number {
  return Math.max(0, Math.min(lineLength(zx), zx.word(SYS.K_CUR) - lineStart(zx)));
}

/** False if there is no room. */
function insert(zx: Runtime, codes: readonly number[]): boolean {
  const at = lineStart(zx) + cursorOffset(zx);
  if (reportOf(() => makeRoom(zx, at, codes.length))) return false;
  zx.memory.writeBytes(at, codes);
  zx.setWord(SYS.K_CUR, at + codes.length);
  zx.set(FLAG.lineChanged, true);
  return true;
}

/** With the cursor at its end. False, and an empty line, if there is no room. */
export function replaceLine(zx: Runtime, codes: readonly number[]): boolean {
  reclaim(zx, lineStart(zx), lineLength(zx));
  zx.setWord(SYS.K_CUR, lineStart(zx));
  zx.set(FLAG.lineChanged, true);
  return insert(zx, codes);
}

export function refuseForRoom(zx: Runtime): void {
  replaceLine(zx, []);
  zx.state.refused = { code: 'programTooBig', line: 1, from: 0, to: 1 };
}

function printFlashing(zx: Runtime, code: number): void {
  const colours = temporaryColours(zx);
  setTemporaryColours(zx, { attributeAndMask: (colours.attributeAndMask | FLASH_BIT) & 0x7fff, flags: 0 });
  printCharacter(zx, code);
  setTemporaryColours(zx, colours);
}

function cursorLetter(zx: Runtime): string {
  if (zx.peek(SYS.MODE) === MODE.extended) return 'E';
  if (zx.peek(SYS.MODE) === MODE.graphics) return 'G';
  return zx.is(FLAG.capsLock) ? 'C' : 'L';
}

/** Prints the line from the position in the lower screen, which stays; ECHO_E tells where the line ends. */
export function showLine(zx: Runtime, withCursor: boolean): void {
  // Machine code that was run from outside may have left another channel open.
  if (!zx.is(FLAG.lowerScreen) || zx.is(FLAG.printer)) openStream(zx, STREAM.systemKeyboard);
  const start = positionAt(zx, SYS.SPOSNL);
  const oldEnd = positionAt(zx, SYS.ECHO_E);
  const fault = zx.word(SYS.X_PTR) - lineStart(zx);
  const cursor = withCursor ? cursorOffset(zx) : undefined;
  let end: number | undefined;
  usePermanentColours(zx);
  zx.set(FLAG.lineChanged, false);
  zx.set(FLAG.clearLowerAtKey, false);
  zx.set(FLAG.afterSpace, true);
  // What does not fit on the screen, or has a wrong colour in it, is not shown.
  reportOf(() => {
    [...lineCodes(zx), undefined].forEach((code, offset) => {
      if (offset === fault) printFlashing(zx, FAULT_MARK);
      if (offset === cursor) printFlashing(zx, cursorLetter(zx).charCodeAt(0));
      if (code !== undefined) printAtOnce(zx, [code]);
    });
    end = zx.word(SYS.SPOSNL);
    setOutputAddress(zx, ROM.printOut);
    usePermanentColours(zx);
    const blanks = COLUMNS * (zx.peek(SYS.SPOSNL + 1) - oldEnd.line) + zx.peek(SYS.SPOSNL) - oldEnd.place;
    for (let count = 0; count < blanks; count++) printCharacter(zx, SPACE);
  });
  end ??= zx.word(SYS.SPOSNL);
  moveTo(zx, start);
  zx.setWord(SYS.ECHO_E, end);
  zx.poke(SYS.X_PTR + 1, 0);
}

/** A control code and its parameters count as one. */
function offsetBeforeCursor(zx: Runtime): number {
  const codes = lineCodes(zx);
  const cursor = cursorOffset(zx);
  let previous = 0;
  for (let at = 0; at < cursor; at += 1 + parameterCount(codes[at])) previous = at;
  return previous;
}

function moveCurrentLine(zx: Runtime, down: boolean): void {
  const current = zx.word(SYS.E_PPC);
  const { previous } = findLine(zx, current);
  if (down) zx.setWord(SYS.E_PPC, followingLine(zx, current));
  else if (isLine(zx, previous)) zx.setWord(SYS.E_PPC, zx.lineNumber(previous));
  reportOf(() => listAutomatically(zx));
  openStream(zx, STREAM.command);
}

function fetchCurrentLine(zx: Runtime): void {
  const { address, previous } = findLine(zx, zx.word(SYS.E_PPC));
  const line = [address, previous].find((candidate) => isLine(zx, candidate));
  if (zx.is(FLAG.input) || line === undefined) return void replaceLine(zx, []);
  const number = lineNumberCodes(zx.lineNumber(line));
  replaceLine(zx, [...number, ...visibleText(zx, line + LINE_HEADER).codes]);
  zx.setWord(SYS.K_CUR, lineStart(zx) + number.length);
}

/** The keys for colours give a control code and its value. */
function codesOfKey(key: number): number[] {
  if (key >= SPACE) return [key];
  if (key < EDIT_KEY.capsLock) return [CONTROL.flash + (key >> 1), key & 1];
  return [key < FIRST_INK_KEY ? CONTROL.paper : CONTROL.ink, key & 7];
}

function obeyKey(zx: Runtime, key: number): void {
  const start = lineStart(zx);
  const cursor = cursorOffset(zx);
  zx.state.refused = undefined;
  zx.set(FLAG.lineChanged, true);
  if (zx.peek(SYS.MODE) === MODE.extended) zx.poke(SYS.MODE, MODE.letters);
  if (key === EDIT_KEY.left || key === EDIT_KEY.delete) {
    const before = offsetBeforeCursor(zx);
    if (key === EDIT_KEY.delete) reclaim(zx, start + before, cursor - before);
    zx.setWord(SYS.K_CUR, start + before);
  } else if (key === EDIT_KEY.right) {
    zx.setWord(
      SYS.K_CUR,
      start + Math.min(lineLength(zx), cursor + 1 + parameterCount(zx.peek(start + cursor))),
    );
  } else if (key === EDIT_KEY.up || key === EDIT_KEY.down) {
    if (!zx.is(FLAG.input)) moveCurrentLine(zx, key === EDIT_KEY.down);
  } else if (key === EDIT_KEY.edit) {
    fetchCurrentLine(zx);
  } else if (key !== ENTER) {
    insert(zx, codesOfKey(key));
  }
}

/** Text goes straight into the line. It first empties a line that was refused, unless it starts by deleting. */
function takeText(zx: Runtime): boolean {
  const codes = [...zx.host.keyboard.takeLine()].flatMap((character) => typedCode(character) ?? []);
  if (codes.length === 0) return false;
  const entered = codes.at(-1) === ENTER;
  const pieces = codes.slice(0, entered ? -1 : undefined);
  clearLowerScreenIfAsked(zx);
  if (zx.state.refused && codes[0] !== EDIT_KEY.delete) startAfresh(zx);
  for (let from = 0; from < pieces.length;) {
    const found = pieces.indexOf(EDIT_KEY.delete, from);
    const to = found < 0 ? pieces.length : found;
    if (to > from && !insert(zx, pieces.slice(from, to))) {
      refuseForRoom(zx);
      return false;
    }
    if (found >= 0) obeyKey(zx, EDIT_KEY.delete);
    from = to + 1;
  }
  if (entered) zx.poke(SYS.LAST_K, ENTER);
  return entered;
}

/** Empties the line; the answer to INPUT of a string gets its quotes. */
export function startAfresh(zx: Runtime): void {
  const quoted = zx.is(FLAG.input) && !zx.is(FLAG.inputNumber) && !zx.is(FLAG.inputLine);
  zx.state.refused = undefined;
  replaceLine(zx, quoted ? [QUOTE, QUOTE] : []);
  zx.setWord(SYS.K_CUR, lineStart(zx) + (quoted ? 1 : 0));
}

/** One turn of the editor. True when the line has been entered; otherwise the current operation will run again. */
export function edit(zx: Runtime): boolean {
  const { keyboard } = zx.host;
  zx.cpu.iff1 = zx.cpu.iff2 = 1;
  // A key that was typed for the program is not for the editor.
  if (keyboard.matrix.isTyping) zx.set(FLAG.newKey, false);
  const key = takeKey(zx);
  const hasText = key === undefined && keyboard.text !== '' && !keyboard.matrix.isTyping;
  if (key !== undefined) obeyKey(zx, key);
  if (key === ENTER || (hasText && takeText(zx))) return true;
  if (zx.is(FLAG.lineChanged)) showLine(zx, true);
  if (hasText) zx.repeatAt(ROM.editing);
  else zx.waitForUser(ROM.editing);
  return false;
}
