import type { PageTable } from '../../../chips/page-table.ts';
import { INTERPRETER, MONITOR, PHILIPS, ROW_BYTES, VIDEO } from '../addresses.ts';
import type { P2000T } from '../index.ts';

/** The bits of 6013. */
export const DISPLAY = { cursorOff: 0x01, paging: 0x40, editing: 0x80 } as const;

const CURSOR_BIT = 0x80;
const HIGHEST_COUNT = 0xfe;
const TSTATES = { row: 330, erasedCell: 36, movedCell: 21 } as const;

/**
 * The part of the screen that BASIC prints in. Everything about it lies in RAM; this only reads and changes that.
 * A position is a word, with the row in its high byte, so that positions compare in reading order.
 */
export class TextWindow {
  private readonly memory: PageTable;

  constructor(readonly machine: P2000T) {
    this.memory = machine.memory;
  }

  get column(): number {
    return this.memory.peek(PHILIPS.cursorColumn);
  }
  set column(column: number) {
    this.memory.write(PHILIPS.cursorColumn, column);
  }
  get row(): number {
    return this.memory.peek(PHILIPS.cursorRow);
  }
  set row(row: number) {
    this.memory.write(PHILIPS.cursorRow, row);
  }
  get position(): number {
    return this.memory.peekWord(PHILIPS.cursorColumn);
  }
  set position(position: number) {
    this.memory.writeWord(PHILIPS.cursorColumn, position);
  }
  get lastColumn(): number {
    return this.memory.peek(PHILIPS.lastColumn);
  }
  get lastRow(): number {
    return this.memory.peek(PHILIPS.lastRow);
  }

  /** The column that POS and TAB go by, which counts on over the edge of the window. */
  get count(): number {
    return this.memory.peek(INTERPRETER.column);
  }
  set count(count: number) {
    this.memory.write(INTERPRETER.column, count);
  }

  /** A mark that has scrolled out of the window stands for its top left. */
  get mark(): number {
    const mark = this.memory.peekWord(PHILIPS.mark);
    return mark & 0x8000 ? 0 : mark;
  }
  set mark(position: number) {
    this.memory.writeWord(PHILIPS.mark, position);
  }

  get rowsUntilPause(): number {
    return this.memory.peek(PHILIPS.rowsUntilPause);
  }
  set rowsUntilPause(rows: number) {
    this.memory.write(PHILIPS.rowsUntilPause, rows);
  }

  has(flag: number): boolean {
    return (this.memory.peek(MONITOR.displayFlags) & flag) !== 0;
  }

  switch(flag: number, on: boolean): void {
    const flags = this.memory.peek(MONITOR.displayFlags);
    this.memory.write(MONITOR.displayFlags, on ? flags | flag : flags & ~flag);
  }

  /** For a position on the whole screen. The address of its row goes to 60B1, where programs read it. */
  screenAddress(position: number): number {
    const rowAddress = VIDEO + (((position >> 8) * ROW_BYTES) & 0xfff);
    this.memory.writeWord(PHILIPS.cursorRowAddress, rowAddress);
    return rowAddress + (position & 0xff);
  }

  address(position = this.position): number {
    return this.screenAddress(this.memory.peekWord(PHILIPS.windowLeft) + position);
  }

  flipCursor(): void {
    if (this.has(DISPLAY.cursorOff)) return;
    const address = this.address();
    this.memory.write(address, this.memory.peek(address) ^ CURSOR_BIT);
  }

  countCharacter(): void {
    if (this.count < HIGHEST_COUNT) this.count++;
  }

  /** True if the cursor fell off the row: it is then in column 0, and has yet to go down. */
  advance(): boolean {
    const wraps = this.column >= this.lastColumn;
    this.column = wraps ? 0 : this.column + 1;
    return wraps;
  }

  /** Answers as `advance`. */
  put(code: number): boolean {
    this.memory.write(this.address(), code);
    return this.advance();
  }

  /** False at the top left. */
  stepBack(): boolean {
    if (this.count > 0) this.count--;
    if (this.position === 0) return false;
    this.position = this.column > 0 ? this.position - 1 : ((this.row - 1) << 8) | this.lastColumn;
    return true;
  }

  /** False if the window has to scroll instead. */
  stepDown(): boolean {
    const fits = this.row < this.lastRow;
    this.row = fits ? this.row + 1 : this.lastRow;
    return fits;
  }

  /** Whether paging has to wait for a key, now that the cursor has gone down. */
  get isFull(): boolean {
    const isPaging = this.has(DISPLAY.paging) && !this.has(DISPLAY.editing);
    return isPaging && this.row === this.lastRow && this.rowsUntilPause === 0;
  }

  startLine(): void {
    this.count = 0;
    this.mark = this.position;
  }

  scroll(): void {
    const width = this.lastColumn + 1;
    if (this.rowsUntilPause > 0) this.rowsUntilPause--;
    this.mark -= 0x100;
    for (let row = 0; row < this.lastRow; row++) {
      const address = this.address(row << 8);
      this.memory.move(address, address + ROW_BYTES, width);
    }
    this.machine.work(this.lastRow * (TSTATES.row + width * TSTATES.movedCell));
    this.eraseRow(this.lastRow << 8);
  }

  eraseRow(from = this.position): void {
    const length = ((this.lastColumn - (from & 0xff)) & 0xff) + 1;
    this.memory.fill(this.address(from), length, 0);
    this.machine.work(TSTATES.row + length * TSTATES.erasedCell);
  }

  eraseToEnd(): void {
    this.eraseRow();
    for (let row = this.row + 1; row <= this.lastRow; row++) this.eraseRow(row << 8);
  }

  /** At least one cell; the cursor ends on the mark. */
  eraseToMark(): void {
    const { mark, position } = this;
    this.position = Math.min(mark, position);
    do {
      if (this.put(0) && !this.stepDown()) break;
    } while (this.position < Math.max(mark, position));
    this.position = mark;
    this.startLine();
  }

  clear(): void {
    this.position = 0;
    this.eraseToEnd();
    this.rowsUntilPause = 0;
    this.startLine();
  }
}
