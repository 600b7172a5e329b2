import type { PageTable } from '../../../chips/page-table.ts';
import { INTERPRETER, PHILIPS } from '../addresses.ts';
import { SCREEN_CODE } from './control-codes.ts';
import { CHARACTER } from './keys.ts';

/** While a line is edited, a tab is kept as this plus the number of cells that it fills. */
export const TAB_BASE = 0x7f;
const LONGEST_LINE = 0x100;

/** The line at 6261, with a cursor in it. It collects the codes that make the screen's cursor follow. */
export class InputLine {
  readonly echo: number[] = [];

  constructor(
    private readonly memory: PageTable,
    /** An address. */
    public cursor: number,
  ) {}

  get isAtEnd(): boolean {
    return this.memory.peek(this.cursor) === 0;
  }

  /** The address of the zero behind the line. */
  private get end(): number {
    let end = INTERPRETER.inputLine;
    while (this.memory.peek(end) !== 0 && end < INTERPRETER.inputLine + LONGEST_LINE) end++;
    return end;
  }

  private pass(address: number, code: number): boolean {
    const character = this.memory.peek(address);
    if (character === 0) return false;
    for (let cell = 0; cell < Math.max(1, character - TAB_BASE); cell++) this.echo.push(code);
    return true;
  }

  /** These moves give false where the line ends first. */
  left(): boolean {
    const moves = this.cursor > INTERPRETER.inputLine && this.pass(this.cursor - 1, SCREEN_CODE.back);
    if (moves) this.cursor--;
    return moves;
  }

  right(): boolean {
    const moves = this.pass(this.cursor, SCREEN_CODE.skip);
    if (moves) this.cursor++;
    return moves;
  }

  /** Repeats a move until it has passed enough cells. */
  moveUntil(move: 'left' | 'right', isEnough: (cells: number) => boolean): boolean {
    while (!isEnough(this.echo.length)) if (!this[move]()) return false;
    return true;
  }

  toEdge(move: 'left' | 'right'): void {
    this.moveUntil(move, () => false);
  }

  /** The address of the next place behind the cursor that holds the character, or else of the line's end. */
  find(character: number): number {
    const { end } = this;
    for (let address = this.cursor + 1; address < end; address++) {
      const code = this.memory.peek(address);
      if ((code > TAB_BASE ? CHARACTER.tab : code) === character) return address;
    }
    return end;
  }

  insert(character: number): boolean {
    const { cursor, end, memory } = this;
    if (end - INTERPRETER.inputLine > memory.peek(PHILIPS.longestLine)) return false;
    memory.move(cursor + 1, cursor, Math.max(0, end - cursor) + 1);
    memory.write(cursor, character);
    return true;
  }

  overwrite(character: number): boolean {
    if (this.isAtEnd) return false;
    this.memory.write(this.cursor, character);
    return true;
  }

  cutOff(): void {
    this.memory.write(this.cursor, 0);
  }

  restoreTabs(): void {
    for (let address = this.end - 1; address >= INTERPRETER.inputLine; address--) {
      if (this.memory.peek(address) > TAB_BASE) this.memory.write(address, CHARACTER.tab);
    }
  }
}
