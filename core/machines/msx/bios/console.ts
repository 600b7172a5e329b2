/** What a code does on the text screen: a character, a control code or a part of an escape sequence. */
import { BLANK, CONTROL, GRAPHIC_OFFSET } from '../characters.ts';
import { SYS } from '../work-area.ts';
import type { Host } from './host.ts';
import { refreshKeyRow } from './key-row.ts';
import {
  clearRows,
  cursorColumn,
  cursorRow,
  cursorStays,
  deleteRow,
  eraseRow,
  hideCursor,
  insertRow,
  isTextMode,
  lastRow,
  lineLength,
  moveCursor,
  setRowContinues,
  showCursor,
  writeCell,
} from './text-screen.ts';

export const TAB_WIDTH = 8;
const CHARACTER_TSTATES = 1450;
/** What ESCCNT says that the next code is. */
const AWAITED = { nothing: 0, afterX: 1, afterY: 2, column: 3, row: 4, letter: 0xff } as const;
/** Added to a row or column, from 1, in ESC Y. */
const POSITION_OFFSET = 0x1f;

type Action = (msx: Host) => unknown;

/** False at the edge, as are the three below. */
function right(msx: Host): boolean {
  if (cursorColumn(msx) === lineLength(msx)) return false;
  msx.memory.write(SYS.CSRX, cursorColumn(msx) + 1);
  return true;
}

function left(msx: Host): boolean {
  if (cursorColumn(msx) === 1) return false;
  msx.memory.write(SYS.CSRX, cursorColumn(msx) - 1);
  return true;
}

function up(msx: Host, column = cursorColumn(msx)): boolean {
  if (cursorRow(msx) === 1) return false;
  moveCursor(msx, column, cursorRow(msx) - 1);
  return true;
}

/** A cursor that has got below the last row climbs one instead. */
function down(msx: Host, column = cursorColumn(msx)): boolean {
  const row = cursorRow(msx);
  if (row === lastRow(msx)) return false;
  moveCursor(msx, column, row < lastRow(msx) ? row + 1 : row - 1);
  return row < lastRow(msx);
}

export const stepOn = (msx: Host): boolean => right(msx) || down(msx, 1);
export const stepBack = (msx: Host): boolean => left(msx) || up(msx, lineLength(msx));

function lineFeed(msx: Host): void {
  if (!down(msx)) deleteRow(msx, 1);
}

const toFirstColumn = (msx: Host): void => msx.memory.write(SYS.CSRX, 1);
const home = (msx: Host): void => moveCursor(msx, 1, 1);
const awaiting =
  (what: number): Action =>
  (msx) =>
    msx.memory.write(SYS.ESCCNT, what);

export function clearText(msx: Host): void {
  clearRows(msx);
  refreshKeyRow(msx);
}

function showCharacter(msx: Host, code: number): void {
  writeCell(msx, cursorColumn(msx), cursorRow(msx), code);
  if (right(msx)) return;
  setRowContinues(msx, cursorRow(msx), true);
  toFirstColumn(msx);
  lineFeed(msx);
}

/** To the next tab stop, or to the end of the row. */
export function blanksForTab(msx: Host): number {
  const column = cursorColumn(msx);
  const toStop = TAB_WIDTH - ((column - 1) & (TAB_WIDTH - 1));
  return column > lineLength(msx) ? toStop : Math.min(toStop, lineLength(msx) + 1 - column);
}

function tab(msx: Host): void {
  for (let count = blanksForTab(msx); count > 0; count--) showCharacter(msx, BLANK);
}

function rubOut(msx: Host): void {
  if (stepBack(msx)) writeCell(msx, cursorColumn(msx), cursorRow(msx), BLANK);
}

function eraseToEndOfScreen(msx: Host): void {
  eraseRow(msx, cursorRow(msx), cursorColumn(msx));
  for (let row = cursorRow(msx) + 1; row <= lastRow(msx); row++) eraseRow(msx, row);
}

const onWholeRow =
  (change: (msx: Host, row: number) => void): Action =>
  (msx) => {
    toFirstColumn(msx);
    change(msx, cursorRow(msx));
  };

const CONTROLS: Readonly<Partial<Record<number, Action>>> = {
  [CONTROL.backspace]: stepBack,
  [CONTROL.tab]: tab,
  [CONTROL.lineFeed]: lineFeed,
  [CONTROL.home]: home,
  [CONTROL.clear]: clearText,
  [CONTROL.return]: toFirstColumn,
  [CONTROL.escape]: awaiting(AWAITED.letter),
  [CONTROL.right]: stepOn,
  [CONTROL.left]: stepBack,
  [CONTROL.up]: up,
  [CONTROL.down]: down,
};

const ESCAPES: Readonly<Partial<Record<string, Action>>> = {
  A: up,
  B: down,
  C: right,
  D: left,
  H: home,
  E: clearText,
  j: clearText,
  K: (msx) => eraseRow(msx, cursorRow(msx), cursorColumn(msx)),
  J: eraseToEndOfScreen,
  l: (msx) => eraseRow(msx, cursorRow(msx)),
  L: onWholeRow(insertRow),
  M: onWholeRow(deleteRow),
  Y: awaiting(AWAITED.row),
  x: awaiting(AWAITED.afterX),
  y: awaiting(AWAITED.afterY),
};

function continueEscape(msx: Host, awaited: number, code: number): void {
  const { memory } = msx;
  const letter = String.fromCharCode(code);
  const position = (limit: number): number => Math.min(limit, ((code - POSITION_OFFSET - 1) & 0xff) + 1);
  memory.write(SYS.ESCCNT, awaited === AWAITED.row ? AWAITED.column : AWAITED.nothing);
  if (awaited === AWAITED.row) memory.write(SYS.CSRY, position(lastRow(msx)));
  else if (awaited === AWAITED.column) memory.write(SYS.CSRX, position(lineLength(msx)));
  else if (awaited > AWAITED.row) ESCAPES[letter]?.(msx);
  else if (letter === '4') memory.write(SYS.CSTYLE, Number(awaited === AWAITED.afterY));
  else if (letter === '5') memory.write(SYS.CSRSW, Number(awaited === AWAITED.afterY));
}

/** The sequence that puts the cursor somewhere. */
export function positionCodes(column: number, row: number): number[] {
  return [
    CONTROL.escape,
    'Y'.charCodeAt(0),
    (row + POSITION_OFFSET) & 0xff,
    (column + POSITION_OFFSET) & 0xff,
  ];
}

/** Follows the prefix of the graphic characters. Undefined for the prefix itself. */
export function convertCode({ memory }: Host, code: number): { code: number; graphic: boolean } | undefined {
  if (memory.peek(SYS.GRPHED) !== 0) {
    memory.write(SYS.GRPHED, 0);
    const graphic = code >= GRAPHIC_OFFSET && code < GRAPHIC_OFFSET + BLANK;
    return { code: graphic ? code - GRAPHIC_OFFSET : code, graphic: true };
  }
  if (code !== CONTROL.graphicPrefix) return { code, graphic: false };
  memory.write(SYS.GRPHED, code);
  return undefined;
}

/** A beep takes time, so it is left to the caller. */
export function wouldBeep(msx: Host, code: number): boolean {
  const { memory } = msx;
  return code === CONTROL.beep && isTextMode(msx) && memory.peek(SYS.ESCCNT) + memory.peek(SYS.GRPHED) === 0;
}

function obey(msx: Host, code: number): void {
  const converted = convertCode(msx, code);
  const awaited = msx.memory.peek(SYS.ESCCNT);
  if (!converted) return;
  if (converted.graphic && code !== CONTROL.delete) showCharacter(msx, converted.code);
  else if (awaited !== AWAITED.nothing) continueEscape(msx, awaited, code);
  else if (code === CONTROL.delete) rubOut(msx);
  else if (code < BLANK) CONTROLS[code]?.(msx);
  else showCharacter(msx, code);
}

/** CHPUT without its hook. */
export function putOnScreen(msx: Host, code: number): void {
  msx.work(CHARACTER_TSTATES);
  if (!isTextMode(msx)) return;
  if (cursorStays(msx)) hideCursor(msx);
  obey(msx, code);
  if (cursorStays(msx)) showCursor(msx);
  msx.memory.write(SYS.TTYPOS, cursorColumn(msx) - 1);
}
