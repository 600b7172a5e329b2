import type { PageTable } from '../../../chips/page-table.ts';
import type { Z80 } from '../../../z80/cpu.ts';
import type { Addresses, BasicHost, Dialect } from '../dialect.ts';
import { fail } from '../errors.ts';
import { Arithmetic } from '../numbers/arithmetic.ts';
import { Cursor } from '../text/cursor.ts';
import type { Reader } from '../text/lexicon.ts';
import type { NumberType, Numeric } from '../values.ts';

/** The line number of a command. */
export const NO_LINE = 0xffff;

/** BASIC's RAM, by the names of its system variables, and the time spent in this step. */
export class Workspace {
  readonly cpu: Z80;
  readonly memory: PageTable;
  readonly at: Addresses;
  readonly arithmetic: Arithmetic;
  /** Reads without a watcher seeing it: for searches, which would light up all of memory. */
  readonly peek: Reader;
  protected spent = 0;

  constructor(
    readonly host: BasicHost,
    readonly dialect: Dialect,
  ) {
    this.cpu = host.cpu;
    this.memory = host.cpu.memory;
    this.at = dialect.addresses;
    this.arithmetic = new Arithmetic(dialect.numbers);
    this.peek = (address) => this.memory.peek(address);
  }

  spend(tstates: number): void {
    this.spent += tstates;
  }

  word(name: keyof Addresses): number {
    return this.memory.peekWord(this.at[name]);
  }

  setWord(name: keyof Addresses, value: number): void {
    this.memory.writeWord(this.at[name], value);
  }

  byte(name: keyof Addresses): number {
    return this.memory.peek(this.at[name]);
  }

  setByte(name: keyof Addresses, value: number): void {
    this.memory.write(this.at[name], value);
  }

  /** The line that runs; undefined in a command. */
  get line(): number | undefined {
    const line = this.word('line');
    return line === NO_LINE ? undefined : line;
  }

  cursor(address: number): Cursor {
    return new Cursor(this.dialect.lexicon, this.peek, address);
  }

  readNumber(address: number, type: NumberType): Numeric {
    const bytes: number[] = [];
    for (let index = 0; index < type; index++) bytes.push(this.memory.read(address + index));
    return this.arithmetic.fromBytes(bytes, type);
  }

  writeNumber(address: number, value: Numeric): void {
    this.memory.writeBytes(address, this.arithmetic.toBytes(value));
  }

  /** Raises Out of memory, which also drops every loop and subroutine, unless `end` stays clear of the stack. */
  checkRoom(end: number): void {
    if (end + this.dialect.stackMargin > this.cpu.sp) this.outOfMemory();
  }

  /** The same for so many more bytes on the stack. */
  checkStack(bytes: number): void {
    this.checkRoom(this.word('free') + bytes);
  }

  outOfMemory(): never {
    this.setWord('statementStack', this.word('stackTop') - 2);
    return fail('outOfMemory');
  }
}
