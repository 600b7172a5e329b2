import type { Dialect, Operation, Rule } from '../dialect.ts';
import { Cursor, type Name } from '../text/cursor.ts';
import type { Reader } from '../text/lexicon.ts';
import { integer } from '../values.ts';
import { expression } from './expression.ts';
import { place } from './names.ts';

/** Machine code moved the text pointer to `to`, at the so-manieth place where it can. */
export interface Detour {
  readonly ordinal: number;
  readonly to: number;
}

/** Only a POKE can make a statement longer than a typed line. Past this many bytes it counts as ended. */
const LONGEST_STATEMENT = 4096;

/**
 * Reads text once and emits the operations that run it. A rule calls `fail` where the original would raise an error
 * while reading; that becomes the last operation, so everything before it still happens first.
 */
export class Translator extends Cursor {
  readonly operations: Operation[] = [];
  /** T-states that running the operations takes whatever their values. */
  cost = 0;
  /** The bytes that the original has on its stack here, under the statement's return address. FRE(0) shows them. */
  depth = 0;
  /** The greatest depth for which there has been a check of room. */
  checkedDepth = 0;
  nesting = 0;
  private detourPlaces = 0;

  constructor(
    readonly dialect: Dialect,
    read: Reader,
    address: number,
    private readonly detours: readonly Detour[],
  ) {
    super(dialect.lexicon, read, address, LONGEST_STATEMENT);
  }

  emit(operation: Operation): void {
    this.operations.push(operation);
  }

  /** Reads something while the original has so many more bytes on its stack. */
  deeper(bytes: number, rule: Rule): void {
    this.depth += bytes;
    rule(this);
    this.depth -= bytes;
  }

  /** Leaves a value of any type. */
  expression(held = 0): void {
    this.deeper(held + 2, expression);
  }

  /** These leave an integer, checked before anything further is read. */
  integer(): void {
    this.expression(2);
    this.emit((basic) => basic.push(integer(basic.popInteger())));
  }

  byte(): void {
    this.expression(2);
    this.emit((basic) => basic.push(integer(basic.popByte())));
  }

  address(): void {
    this.expression();
    this.emit((basic) => basic.push(integer(basic.popAddress())));
  }

  string(): void {
    this.expression(2);
    this.emit((basic) => basic.push(basic.popString()));
  }

  /** Leaves the `Place` of a variable or element, which is created if need be. */
  place(): void {
    place(this);
  }

  /** A name on which the original spends a search. */
  override name(): Name {
    this.cost += this.dialect.costs.variable;
    return super.name();
  }

  /** Reads one or more with commas between them. */
  list(rule: Rule): void {
    do rule(this);
    while (this.accept(','));
  }

  /** Passes text as the original does, a character at a time. */
  skip(what: 'statement' | 'line'): void {
    const from = this.position;
    if (what === 'line') this.skipLine();
    else this.skipStatement();
    this.cost += (this.position - from) * this.dialect.costs.skipCharacter;
  }

  /** Looks ahead for the end of the statement or line. */
  endOf(what: 'statement' | 'line'): number {
    const from = this.position;
    this.skip(what);
    const end = this.position;
    this.position = from;
    return end;
  }

  /** After a call of machine code that got the text pointer: goes on reading wherever that leaves HL. */
  followTextPointer(): void {
    const ordinal = this.detourPlaces++;
    const from = this.position & 0xffff;
    this.emit((basic) => {
      if (basic.cpu.hl !== from) basic.detour({ ordinal, to: basic.cpu.hl });
    });
    const taken = this.detours.find((detour) => detour.ordinal === ordinal);
    if (!taken) return;
    this.position = taken.to;
    this.limit = taken.to + this.reach;
  }
}
