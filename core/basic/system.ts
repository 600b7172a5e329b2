/** What the notebook and the debugger see of a machine's BASIC, whichever dialect it is. */

export type KeywordKind = 'statement' | 'function' | 'operator' | 'other';

export interface Keyword {
  readonly name: string;
  readonly token: readonly number[];
  readonly kind: KeywordKind;
}

/** A piece of a typed line, split as the tokeniser would. */
export interface TextPiece {
  readonly kind: 'lineNumber' | 'keyword' | 'number' | 'string' | 'name' | 'remark' | 'other';
  readonly from: number;
  readonly to: number;
  /** For a keyword: its name in `keywords`. */
  readonly keyword?: string;
}

export interface DialectDescription {
  readonly name: string;
  readonly keywords: readonly Keyword[];
  /** The machine's own text for each error number or report letter. */
  readonly errors: Readonly<Record<string, string>>;
  scan(line: string): TextPiece[];
  /** A number as a listing may write it, in hex where the dialect has that. */
  writeAddress(value: number): string;
}

/** Why a line of a listing cannot go in. `line` counts text lines from 1; `from` and `to` are columns from 0. */
export interface ListingFault {
  readonly code: string;
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly details?: Readonly<Record<string, string | number>>;
}

export interface BasicStatus {
  /** `input` is a program that waits for the user. */
  readonly activity: 'prompt' | 'running' | 'input';
  /** The line being run, if it is a program line. */
  readonly line?: number;
  /** What ended the last command, until the next one starts. A key of `errors`; a break or STOP is none. */
  readonly error?: { readonly code: string; readonly line?: number };
  /** Why the line that stands in the editor was not taken, on a machine that checks a line as it is entered. */
  readonly refused?: ListingFault;
}

/** Some bytes in the CPU's 64K with one meaning. */
export interface Field {
  readonly role:
    | 'link'
    | 'lineNumber'
    | 'length'
    | 'token'
    | 'text'
    | 'number'
    | 'end'
    | 'type'
    | 'name'
    | 'dimension'
    | 'pointer'
    | 'value'
    | 'limit'
    | 'step'
    | 'statement';
  readonly address: number;
  readonly length: number;
  /** As BASIC would list or print it. The texts of a line's tokens, text and numbers join to its listing. */
  readonly text: string;
  /** For a number: the key in `numberParts`. */
  readonly format?: string;
  /** For a pointer or link: where it points. */
  readonly target?: number;
}

/** The fields whose texts make up a line's listing. A hidden value, for one, is not among them. */
export const LISTED_ROLES: readonly Field['role'][] = ['token', 'text', 'number', 'name'];

export interface LineView {
  readonly number: number;
  readonly fields: readonly Field[];
}

export interface VariableView {
  /** With its type sign, as `A$`. */
  readonly name: string;
  readonly kind: 'number' | 'string' | 'array' | 'function' | 'loop';
  readonly value: string;
  /** Its bytes in order; a string's characters come last, wherever they lie. Arrays stop at 64 elements. */
  readonly fields: readonly Field[];
}

export interface FrameView {
  readonly kind: 'for' | 'gosub';
  readonly line?: number;
  readonly variable?: string;
  readonly fields: readonly Field[];
}

export interface NumberParts {
  readonly negative: boolean;
  /** 2 or 10; the value is 0.digits × base^exponent. Absent for a whole number in two's complement. */
  readonly scale?: { readonly base: number; readonly exponent: number; readonly digits: string };
  /** For each byte in memory order, the role of each bit from 7 down: s(ign), e(xponent), m(antissa) or - (none). */
  readonly layout: readonly string[];
}

/** Reads only, except `enter`; everything is worked out from the bytes in RAM. */
export interface BasicSystem {
  readonly dialect: DialectDescription;
  /**
   * Stores the numbered lines of a listing as if they were typed at the prompt, at once and without echo, and
   * takes them as people paste them. Nothing is stored if there are faults.
   */
  enter(listing: string): ListingFault[];
  list(): string;
  status(): BasicStatus;
  /** The statement that runs or is about to; `starting` if the next step begins it. */
  statement(): { line?: number; address: number; length: number; starting: boolean } | undefined;
  lines(): LineView[];
  variables(): VariableView[];
  /** Innermost first. */
  frames(): FrameView[];
  numberParts(format: string, bytes: Uint8Array): NumberParts;
}
