import type { Keyword } from '../../system.ts';
import type { Numeric } from '../values.ts';

/** What it takes to read a dialect's text. It needs no interpreter. */
export interface Vocabulary {
  readonly name: string;
  /** The first that fits wins. ELSE and `'` have only their own token: the engine adds the colon and the REM. */
  readonly keywords: readonly Keyword[];
  /** The text of each error number. */
  readonly errors: Readonly<Record<string, string>>;
  /** The letters that may follow `&`, with their bases. Without a letter it is octal. */
  readonly radixes: Readonly<Record<string, number>>;
  /** Set if a number is stored as a constant, so that no keyword is sought inside it. */
  readonly packsNumbers?: boolean;
  /** Set if LIST spells out a byte from 80 as a keyword in strings, DATA and remarks too. */
  readonly listsTokensInText?: boolean;
  /** What is kept of the characters that are no part of a keyword, name, number, string, DATA or remark. */
  keptOfSigns?(text: string): string;
  /** The keywords after which numbers are line numbers. */
  readonly beforeLineNumbers?: readonly string[];
  /** The keywords and signs after which a name is not searched for keywords. */
  readonly beforePlainName?: readonly string[];
  /** The code that a pasted character has in a line, or its codes. */
  codesOf(character: string): readonly number[] | undefined;
  /** The reverse, for a listing outside the machine. */
  characterOf(code: number): string | undefined;
}

/** How a dialect that packs numbers stores them in a line. Text is one character a byte. */
export interface Constants {
  /** The bytes of a constant that starts with this one, itself included; 0 if it starts none. */
  sizeOf(first: number): number;
  /** `text` is one whole number as typed, in capitals: `1.5E3`, `&HFF`. May `fail`. */
  encode(text: string, isLineNumber: boolean): readonly number[];
  valueOf(bytes: Uint8Array): Numeric;
  /** Undefined for a constant of another kind. */
  lineNumberOf(bytes: Uint8Array): number | undefined;
  list(bytes: Uint8Array): string;
}
