/** The strings of DRAW and PLAY: letters with numbers, in either case and with blanks anywhere. */
import { fail } from '../../../basic/microsoft/errors.ts';
import type { PageTable } from '../../../chips/page-table.ts';

/** What is left of a string. */
export interface Stretch {
  readonly length: number;
  readonly address: number;
}

/** The variables that a string names, as in `=N;` and `XA$(2);`. */
export interface MacroVariables {
  whole(name: string): number;
  string(name: string): Stretch;
}

const LONGEST_NAME = 40;

/** Reads on from a length and an address in memory, and keeps those up to date. */
export class MacroText {
  constructor(
    private readonly memory: PageTable,
    private readonly place: number,
    private readonly variables: MacroVariables,
  ) {}

  get rest(): Stretch {
    return { length: this.memory.peek(this.place), address: this.memory.peekWord(this.place + 1) };
  }

  set rest({ length, address }: Stretch) {
    this.memory.write(this.place, length);
    this.memory.writeWord(this.place + 1, address);
  }

  /** The next character that is no blank, as a capital; empty at the end. */
  peek(): string {
    for (; this.rest.length > 0; this.skip()) {
      const code = this.memory.peek(this.rest.address);
      if (code !== 0x20) return String.fromCharCode(code >= 0x60 ? code - 0x20 : code);
    }
    return '';
  }

  private skip(): void {
    this.rest = { length: this.rest.length - 1, address: this.rest.address + 1 };
  }

  take(): string {
    const character = this.peek() || fail('illegalCall');
    this.skip();
    return character;
  }

  /** Takes the next character if it is one of these. */
  accept(characters: string): string | undefined {
    return this.peek() !== '' && characters.includes(this.peek()) ? this.take() : undefined;
  }

  /** None if a letter follows, or nothing. */
  argument(): number | undefined {
    return /^[A-Z]?$/.test(this.peek()) ? undefined : this.number();
  }

  /** As a word: a negative number is above 32767. */
  number(): number {
    let sign = 1;
    for (let found; (found = this.accept('+-'));) if (found === '-') sign = -sign;
    if (this.peek() === '') fail('illegalCall');
    return (sign * (this.accept('=') ? this.variables.whole(this.name()) : this.digits())) & 0xffff;
  }

  /** None is 0. A semicolon may close them. */
  digits(): number {
    let value = 0;
    for (let digit; (digit = this.accept('0123456789'));) {
      value = value * 10 + Number(digit);
      if (value > 0xffff) fail('illegalCall');
    }
    this.accept(';');
    return value;
  }

  /** Behind an X: goes on in the string that is named, and gives what to come back to. */
  enterSubstring(): Stretch {
    const substring = this.variables.string(this.name());
    const { rest } = this;
    this.rest = substring;
    return rest;
  }

  private name(): string {
    let name = '';
    while (!this.accept(';')) name += this.take();
    return /^[A-Z]/.test(name) && name.length < LONGEST_NAME ? name : fail('illegalCall');
  }
}
