import { fail } from '../errors.ts';
import { DOUBLE, INTEGER, SINGLE, STRING, type ValueType } from '../values.ts';
import { COLON, HIGHEST_LINE, QUOTE, type Lexicon, type Reader } from './lexicon.ts';

/** The two characters that count, and the type if a sign gives it. */
export interface Name {
  readonly first: number;
  readonly second: number;
  readonly type: ValueType | undefined;
}

const TYPES_BY_SIGN: Readonly<Record<string, ValueType | undefined>> = {
  '%': INTEGER,
  $: STRING,
  '!': SINGLE,
  '#': DOUBLE,
};

export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0a;
}

/** A text pointer. As in the original, blanks are passed when it moves, not when it looks. */
export class Cursor {
  /** Text that has not ended here is taken to end. */
  protected limit: number;

  constructor(
    readonly lexicon: Lexicon,
    private readonly source: Reader,
    public position: number,
    protected readonly reach = 0x10000,
  ) {
    this.limit = position + reach;
  }

  /** A cursor on the first character of a string that is no blank. */
  static over(lexicon: Lexicon, text: string): Cursor {
    return new Cursor(lexicon, (index) => text.charCodeAt(index) || 0, 0).skipBlanks();
  }

  readonly read: Reader = (address) => (address < this.limit ? this.source(address) : 0);

  get code(): number {
    return this.read(this.position);
  }

  /** The name of the keyword here, or else the character. */
  get symbol(): string {
    return this.lexicon.keywordAt(this.read, this.position)?.name ?? String.fromCharCode(this.code);
  }

  get atEnd(): boolean {
    return this.code === 0 || this.code === COLON;
  }

  get atDigit(): boolean {
    return this.code >= 0x30 && this.code <= 0x39;
  }

  get atLetter(): boolean {
    return this.code >= 0x41 && this.code <= 0x5a;
  }

  /** The bytes of the packed number here, if there is one. */
  get constant(): Uint8Array | undefined {
    const length = this.lexicon.constants?.sizeOf(this.code);
    return length ? Uint8Array.from({ length }, (_, index) => this.read(this.position + index)) : undefined;
  }

  get atLineNumber(): boolean {
    const { constant } = this;
    return constant ? this.lexicon.constants?.lineNumberOf(constant) !== undefined : this.atDigit;
  }

  skipBlanks(): this {
    while (isBlank(this.code)) this.position++;
    return this;
  }

  advance(): this {
    this.position += this.lexicon.sizeOf(this.code);
    return this.skipBlanks();
  }

  accept(symbol: string): boolean {
    if (this.symbol !== symbol) return false;
    this.advance();
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) fail('syntax');
  }

  expectEnd(): void {
    if (!this.atEnd) fail('syntax');
  }

  /** 0 if there is none. A digit that would make it too high is left unread. */
  lineNumber(): number {
    const { constant } = this;
    if (constant) {
      const packed = this.lexicon.constants?.lineNumberOf(constant) ?? fail('syntax');
      this.advance();
      return packed;
    }
    let number = 0;
    for (; this.atDigit && number * 10 <= HIGHEST_LINE; this.advance())
      number = number * 10 + this.code - 0x30;
    return number;
  }

  name(): Name {
    if (!this.atLetter) fail('syntax');
    const first = this.code;
    let second = 0;
    for (this.advance(); this.atLetter || this.atDigit; this.advance()) second ||= this.code;
    const type = TYPES_BY_SIGN[String.fromCharCode(this.code)];
    if (type) this.advance();
    return { first, second, type };
  }

  /** The characters from here up to a zero or one of `stops`. A closing quote is passed. */
  span(...stops: number[]): { address: number; length: number } {
    const address = this.position;
    while (this.code !== 0 && !stops.includes(this.code)) this.position++;
    const length = (this.position - address) & 0xff;
    if (this.code === QUOTE) this.advance();
    return { address, length };
  }

  /** From the opening quote. */
  quoted(): { address: number; length: number } {
    this.position++;
    return this.span(QUOTE);
  }

  /** To the next colon or the end of the line. Gives the number of IFs that it passed. */
  skipStatement(): number {
    const [ifToken] = this.lexicon.token('IF');
    let ifs = 0;
    let inQuotes = false;
    for (let code = this.code; code !== 0 && (inQuotes || code !== COLON); code = this.code) {
      if (code === QUOTE) inQuotes = !inQuotes;
      if (code === ifToken && !inQuotes) ifs++;
      this.position += inQuotes ? 1 : this.lexicon.sizeOf(code);
    }
    return ifs;
  }

  skipLine(): this {
    for (this.skipStatement(); this.code !== 0; this.skipStatement()) this.position++;
    return this;
  }
}
