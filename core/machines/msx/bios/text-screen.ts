/** The rows of the text screen, counted from 1 like its columns, and the cursor on it. */
import { BLANK, CURSOR } from '../characters.ts';
import { SYS } from '../work-area.ts';
import type { Host } from './host.ts';
import { fillVram, readVram, readVramBytes, writeVram, writeVramBytes } from './vram.ts';

export const MODE = { text40: 0, text32: 1, bitmap: 2, blocks: 3 } as const;
export const SCREEN_ROWS = 24;
/** Any byte but 0 says that a row does not continue on the next. */
const ROW_ENDS = 0xaf;
const LOW_CURSOR_ROWS = 3;

type Memory = Pick<Host, 'memory'>;

export const screenMode = ({ memory }: Memory): number => memory.peek(SYS.SCRMOD);
export const isTextMode = (msx: Host): boolean => screenMode(msx) < MODE.bitmap;
export const lineLength = ({ memory }: Memory): number => memory.peek(SYS.LINLEN);
export const cursorColumn = ({ memory }: Memory): number => memory.peek(SYS.CSRX);
export const cursorRow = ({ memory }: Memory): number => memory.peek(SYS.CSRY);
const screenColumns = (msx: Memory): number => (screenMode(msx) === MODE.text40 ? 40 : 32);

/** The last row for text: one less while the key row shows. */
export function lastRow({ memory }: Host): number {
  return (memory.peek(SYS.CRTCNT) + memory.peek(SYS.CNSDFG)) & 0xff;
}

export function moveCursor({ memory }: Host, column: number, row: number): void {
  memory.write(SYS.CSRY, row);
  memory.write(SYS.CSRX, column);
}

/** Counted from the start of the name table. */
export function cellOffset(msx: Memory, column: number, row: number): number {
  const columns = screenColumns(msx);
  const margin = ((columns + 1 - lineLength(msx)) & 0xff) >> 1;
  return ((row - 1) & 0xff) * columns + margin + column - 1;
}

export function cellAddress(msx: Host, column: number, row: number): number {
  return (msx.memory.peekWord(SYS.NAMBAS) + cellOffset(msx, column, row)) & 0xffff;
}

export function readCell(msx: Host, column: number, row: number): number {
  return readVram(msx, cellAddress(msx, column, row));
}

export function writeCell(msx: Host, column: number, row: number, code: number): void {
  writeVram(msx, cellAddress(msx, column, row), code);
}

export function readRow(msx: Host, row: number, from = 1): Uint8Array {
  return readVramBytes(msx, cellAddress(msx, from, row), Math.max(1, lineLength(msx) + 1 - from));
}

export function writeRow(msx: Host, row: number, codes: ArrayLike<number>, from = 1): void {
  writeVramBytes(msx, cellAddress(msx, from, row), codes);
}

const rowFlag = (row: number): number => SYS.LINTTB + row - 1;

export function rowContinues({ memory }: Host, row: number): boolean {
  return row < 0xff && memory.peek(rowFlag(row)) === 0;
}

export function setRowContinues({ memory }: Host, row: number, continues: boolean): void {
  memory.write(rowFlag(row), continues ? 0 : ROW_ENDS);
}

export function eraseRow(msx: Host, row: number, from = 1): void {
  setRowContinues(msx, row, false);
  fillVram(msx, cellAddress(msx, from, row), Math.max(1, lineLength(msx) + 1 - from), BLANK);
}

const MOVE_ROW_TSTATES = 800;

function moveRow(msx: Host, to: number, from: number): void {
  writeRow(msx, to, readRow(msx, from));
  msx.work(MOVE_ROW_TSTATES);
}

/** The rows below it move up, and so does the place where the editor's line began. */
export function deleteRow(msx: Host, row: number): void {
  const { memory } = msx;
  const last = lastRow(msx);
  if (row > last) return;
  if (row < last) memory.write(SYS.FSTPOS, memory.peek(SYS.FSTPOS) - 1);
  memory.move(rowFlag(row), rowFlag(row + 1), last - row);
  for (let to = row; to < last; to++) moveRow(msx, to, to + 1);
  eraseRow(msx, last);
}

export function insertRow(msx: Host, row: number): void {
  const last = lastRow(msx);
  if (row > last) return;
  msx.memory.move(rowFlag(row + 1), rowFlag(row), last - row);
  setRowContinues(msx, last, false);
  for (let to = last; to > row; to--) moveRow(msx, to, to - 1);
  eraseRow(msx, row);
}

export function clearRows(msx: Host): void {
  fillVram(msx, msx.memory.peekWord(SYS.NAMBAS), SCREEN_ROWS * screenColumns(msx), BLANK);
  moveCursor(msx, 1, 1);
  for (let row = 1; row <= SCREEN_ROWS; row++) msx.memory.write(rowFlag(row), SCREEN_ROWS + 1 - row);
}

const CURSOR_TSTATES = 1200;

/** The cursor is a character whose pattern is made anew each time: the inverse of the one that it covers. */
export function showCursor(msx: Host): void {
  const { memory } = msx;
  if (!isTextMode(msx)) return;
  const covered = readCell(msx, cursorColumn(msx), cursorRow(msx));
  const patterns = memory.peekWord(SYS.CGPBAS);
  const firstInverted = memory.peek(SYS.CSTYLE) === 0 ? 0 : 8 - LOW_CURSOR_ROWS;
  const rows = readVramBytes(msx, patterns + 8 * covered, 8).map((row, line) =>
    line < firstInverted ? row : ~row,
  );
  memory.write(SYS.CURSAV, covered);
  writeVramBytes(msx, patterns + 8 * CURSOR, rows);
  writeCell(msx, cursorColumn(msx), cursorRow(msx), CURSOR);
  msx.work(CURSOR_TSTATES);
}

export function hideCursor(msx: Host): void {
  if (isTextMode(msx)) writeCell(msx, cursorColumn(msx), cursorRow(msx), msx.memory.peek(SYS.CURSAV));
}

/** After LOCATE ,,1 the cursor is always there; otherwise only while a key is awaited. */
export function cursorStays({ memory }: Host): boolean {
  return memory.peek(SYS.CSRSW) !== 0;
}

/** Takes a cursor that always shows out of the way of some work on the screen. */
export function withoutCursor(msx: Host, work: () => void): void {
  if (cursorStays(msx)) hideCursor(msx);
  work();
  if (cursorStays(msx)) showCursor(msx);
}
