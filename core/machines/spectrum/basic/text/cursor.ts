import { COLON, ENTER, isDigit, isLetter, lowerCase, parameterCount, SPACE } from '../../characters.ts';
import type { Operation } from '../operations/index.ts';

export type ByteSource = (offset: number) => number;

/** Why a text is not BASIC. It unwinds the translator, which turns it into a value. */
export class SyntaxFault {
  constructor(
    /** `src/dutch/listing.ts` words it. */
    readonly code: string,
    /** Where the original puts its question mark. */
    readonly at: number,
    /** The stretch that is to blame. */
    readonly from = at,
    readonly to = at + 1,
    readonly details: Readonly<Record<string, string | number>> = {},
  ) {}
}

/** Six bytes that a stored line has and a typed one lacks: the number mark, and these five. */
export interface HiddenNumber {
  readonly at: number;
  readonly bytes: readonly number[];
}

const LONGEST_TEXT = 0xffff;

/** The first offset from here that is not a space, a control code or one of its parameters. */
export function skipBlanks(byteAt: ByteSource, offset: number): number {
  let at = offset;
  for (
    let code = byteAt(at);
    code <= SPACE && code !== ENTER && at - offset < LONGEST_TEXT;
    code = byteAt(at)
  ) {
    at += 1 + parameterCount(code);
  }
  return at;
}

/** Reads BASIC text and collects the operations that it stands for. */
export class Cursor {
  position = 0;
  /** How many bytes the translation depends on. */
  extent = 0;
  /** How deep expressions are nested here. */
  depth = 0;
  readonly operations: Operation[] = [];
  readonly hidden: HiddenNumber[] = [];
  /** The offset at which CH_ADD will stand after the operations so far. */
  private pointer = 0;

  /** `typed` text has no hidden numbers yet. */
  constructor(
    private readonly source: ByteSource,
    readonly typed: boolean,
  ) {}

  readonly byteAt: ByteSource = (offset) => {
    if (offset >= LONGEST_TEXT) return ENTER;
    this.extent = Math.max(this.extent, offset + 1);
    return this.source(offset);
  };

  /** Moves past blanks and gives the code there. */
  look(): number {
    this.position = skipBlanks(this.byteAt, this.position);
    return this.byteAt(this.position);
  }

  take(): number {
    const code = this.look();
    this.position++;
    return code;
  }

  sees(wanted: number | string): boolean {
    return this.look() === (typeof wanted === 'string' ? wanted.charCodeAt(0) : wanted);
  }

  accept(wanted: number | string): boolean {
    const found = this.sees(wanted);
    if (found) this.position++;
    return found;
  }

  /** `symbol` names a keyword in the message. */
  expect(wanted: number | string, symbol = String(wanted)): void {
    if (this.accept(wanted)) return;
    this.fail(wanted === ')' ? 'missingBracket' : 'expectedSymbol', { symbol });
  }

  atEnd(): boolean {
    return this.sees(ENTER) || this.sees(COLON);
  }

  /** Letters and digits, in lower case and without the blanks between them. */
  takeName(): string {
    let name = '';
    while (isLetter(this.look()) || isDigit(this.look())) name += String.fromCharCode(lowerCase(this.take()));
    return name;
  }

  fail(code: string, details?: SyntaxFault['details']): never {
    this.look();
    throw new SyntaxFault(code, this.position, this.position, this.position + 1, details);
  }

  /** Blames what was read since `from`. */
  failSince(from: number, code: string, details?: SyntaxFault['details']): never {
    this.look();
    throw new SyntaxFault(code, this.position, from, this.position, details);
  }

  emit(...operation: Operation): void {
    this.operations.push(operation);
  }

  /** Brings CH_ADD here. Only relative moves are right, since the text may move while it runs. */
  emitPointer(offset = this.position): void {
    if (offset !== this.pointer) this.emit('advance', offset - this.pointer);
    this.pointer = offset;
  }
}
