/** What the editing keys do to the logical line: the rows that have wrapped into each other. */
import { BLANK, printedCodes } from '../characters.ts';
import { SYS } from '../work-area.ts';
import { stepBack, stepOn } from './console.ts';
import type { Host } from './host.ts';
import {
  cursorColumn,
  cursorRow,
  deleteRow,
  eraseRow,
  insertRow,
  lastRow,
  lineLength,
  moveCursor,
  readCell,
  readRow,
  rowContinues,
  setRowContinues,
  writeCell,
  writeRow,
} from './text-screen.ts';

export const LONGEST_LINE = 254;
/** A bound for walks over the screen, which a POKE in the work area could make endless. */
const MOST_CELLS = 1024;

interface Cell {
  readonly column: number;
  readonly row: number;
}

/** On the row where INPUT began, the line starts behind the prompt. */
export function startOfLine(msx: Host): Cell {
  let row = cursorRow(msx);
  while (row > 1 && rowContinues(msx, row - 1)) row--;
  return { column: row === msx.memory.peek(SYS.FSTPOS) ? msx.memory.peek(SYS.FSTPOS + 1) : 1, row };
}

export function lastRowOfLine(msx: Host): number {
  let row = cursorRow(msx);
  while (rowContinues(msx, row)) row++;
  return row;
}

/** Its codes without the blanks at the end, and the last row that was read. */
export function readLine(msx: Host, start: Cell): { codes: number[]; row: number } {
  let { row } = start;
  const cellsFrom = (column: number): number[] =>
    [...readRow(msx, row, column)].flatMap((code) => (code === 0 ? [] : printedCodes(code)));
  const codes = cellsFrom(start.column);
  while (codes.length < LONGEST_LINE && rowContinues(msx, row)) {
    row++;
    codes.push(...cellsFrom(1));
  }
  const kept = codes.slice(0, LONGEST_LINE);
  return { codes: kept.slice(0, kept.findLastIndex((code) => code !== BLANK) + 1), row };
}

/** An empty row below `row`; at the bottom the screen scrolls for it. Gives its number. */
function openRowBelow(msx: Host, row: number): number {
  setRowContinues(msx, row, true);
  if (row < lastRow(msx)) {
    insertRow(msx, row + 1);
    return row + 1;
  }
  moveCursor(msx, cursorColumn(msx), Math.max(1, cursorRow(msx) - 1));
  deleteRow(msx, 1);
  return row;
}

/** Moves the rest of the line one cell on. */
export function insertBlank(msx: Host): void {
  let [column, row, carried] = [cursorColumn(msx), cursorRow(msx), BLANK];
  for (let rowsLeft = lastRow(msx); rowsLeft >= 0; rowsLeft--) {
    const cells = readRow(msx, row, column);
    writeRow(msx, row, [carried, ...cells.subarray(0, -1)], column);
    carried = cells[cells.length - 1];
    if (rowContinues(msx, row)) row++;
    else if (carried === BLANK && column !== lineLength(msx)) return;
    else row = openRowBelow(msx, row);
    column = 1;
  }
}

/** Moves the rest of the line one cell back, over the cursor. */
function closeUp(msx: Host): void {
  for (let [column, row] = [cursorColumn(msx), cursorRow(msx)]; ; [column, row] = [1, row + 1]) {
    const continues = rowContinues(msx, row);
    const next = continues ? readCell(msx, 1, row + 1) : BLANK;
    writeRow(msx, row, [...readRow(msx, row, column).subarray(1), next], column);
    if (!continues) return;
  }
}

/** At the start of a line it takes the character under the cursor. */
export function deleteLeft(msx: Host): void {
  const row = cursorRow(msx);
  if (cursorColumn(msx) > 1 || (row > 1 && rowContinues(msx, row - 1))) stepBack(msx);
  closeUp(msx);
}

export function deleteUnderCursor(msx: Host): void {
  const [column, row] = [cursorColumn(msx), cursorRow(msx)];
  if (column === lineLength(msx) && !rowContinues(msx, row)) writeCell(msx, column, row, BLANK);
  else closeUp(msx);
}

export function eraseToEnd(msx: Host): void {
  const last = lastRowOfLine(msx);
  eraseRow(msx, cursorRow(msx), cursorColumn(msx));
  for (let row = cursorRow(msx) + 1; row <= last; row++) eraseRow(msx, row);
}

export function eraseLine(msx: Host): void {
  const { column, row } = startOfLine(msx);
  moveCursor(msx, column, row);
  eraseToEnd(msx);
}

export function toEndOfLine(msx: Host): void {
  const row = lastRowOfLine(msx);
  const column = readRow(msx, row).findLastIndex((code) => code !== BLANK) + 1;
  if (column < lineLength(msx) || row < lastRow(msx)) {
    moveCursor(msx, column, row);
    stepOn(msx);
  }
}

function isInWord(msx: Host): boolean {
  const code = readCell(msx, cursorColumn(msx), cursorRow(msx));
  return /[0-9a-z]/i.test(String.fromCharCode(code)) || (code >= 0x86 && code < 0xa0) || code >= 0xa6;
}

/** Steps while the cursor is in a word, or while it is not. False if the edge of the screen ends the walk. */
function walk(msx: Host, step: (msx: Host) => boolean, inWord: boolean): boolean {
  for (let count = 0; count < MOST_CELLS; count++) {
    step(msx);
    const [column, row] = [cursorColumn(msx), cursorRow(msx)];
    const atEdge =
      step === stepBack ? column === 1 && row === 1 : column === lineLength(msx) && row === lastRow(msx);
    if (atEdge) return false;
    if (isInWord(msx) !== inWord) return true;
  }
  return false;
}

export function toNextWord(msx: Host): void {
  stepBack(msx);
  if (walk(msx, stepOn, true)) walk(msx, stepOn, false);
}

export function toPreviousWord(msx: Host): void {
  if (walk(msx, stepBack, false) && walk(msx, stepBack, true)) stepOn(msx);
}
