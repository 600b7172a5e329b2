import type { DialectDescription, Keyword, TextPiece } from '../../system.ts';
import { hex } from '../../../hex.ts';
import { plainText } from '../../listing-text.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Piece extends TextPiece {
  /** Stored as it was typed, small letters too. */
  readonly verbatim?: boolean;
}

const DECIMAL = /^(\d+\.?\d*|\.\d*)(E(?![LQ])[+-]?\d*|D[+-]?\d*|[%!#])?/;
/** Where numbers are packed, the tokeniser reads them as the interpreter would: blanks inside them do not count. */
const PACKED_DECIMAL = /^(\d( *\d)*( *\.( *\d)*)?|\.( *\d)*)( *[%!#]| *(E(?! *[LQ])|D)( *[+-])?( *\d)*)?/;
const PACKED_RADIX = /^&( *H[\dA-F]*| *O[0-7]*|B[01]*)?/;
const DIGITS: Readonly<Record<number, string>> = { 2: '[01]', 8: '\\d', 16: '[\\dA-F]' };
const DATA_ITEMS = /^("[^"]*"?|[^":])*/;

/** Only a to z, so that the length stays the same. */
export function capitals(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** Cuts the text of a line, behind its number, the way the original's tokeniser goes through it. */
class Splitter {
  readonly pieces: Piece[] = [];
  private readonly text: string;
  private at: number;
  private expectsLineNumbers = false;
  /** Digits behind a name stay text, also past blanks, until a sign or a keyword comes. */
  private isBehindName = false;

  constructor(
    private readonly vocabulary: Vocabulary,
    text: string,
    from: number,
  ) {
    this.text = capitals(text);
    this.at = from;
    while (this.at < text.length) this.next();
  }

  private next(): void {
    const character = this.text[this.at];
    const match = this.keywordAt(this.at);
    if (match) this.keyword(match.keyword, match.to);
    else if (character === '"')
      this.take('string', this.text.indexOf('"', this.at + 1) + 1 || Infinity, true);
    else if (/[A-Z]/.test(character)) this.name();
    else if (this.atNumber) this.number();
    else {
      if (character === ':') this.expectsLineNumbers = false;
      if (!/[ \d.]/.test(character)) this.isBehindName = false;
      this.take('other', this.at + 1);
      this.plainNameAfter(character);
    }
  }

  private get atNumber(): boolean {
    const start = this.text.slice(this.at, this.at + 2);
    if (!this.vocabulary.packsNumbers) return /^([\d&]|\.\d)/.test(start);
    return (
      start[0] === '&' || (!this.isBehindName && (this.expectsLineNumbers ? /^\d/ : /^[\d.]/).test(start))
    );
  }

  private take(kind: Piece['kind'], end: number, verbatim = false): void {
    const to = Math.min(end, this.text.length);
    if (to > this.at) this.pieces.push({ kind, from: this.at, to, verbatim });
    this.at = to;
  }

  private lengthOf(pattern: RegExp): number {
    return pattern.exec(this.text.slice(this.at))?.[0].length ?? 0;
  }

  private keywordAt(at: number): { keyword: Keyword; to: number } | undefined {
    const { text } = this;
    const spaced = text[at] === 'G' ? /^G *O *T *O/.exec(text.slice(at)) : undefined;
    const alias = text[at] === '?' ? 'PRINT' : undefined;
    for (const keyword of this.vocabulary.keywords) {
      if (keyword.name === alias) return { keyword, to: at + 1 };
      if (spaced && keyword.name === 'GOTO') return { keyword, to: at + spaced[0].length };
      if (text.startsWith(keyword.name, at)) return { keyword, to: at + keyword.name.length };
    }
    return undefined;
  }

  private keyword({ name }: Keyword, to: number): void {
    this.pieces.push({ kind: 'keyword', from: this.at, to, keyword: name });
    this.at = to;
    this.isBehindName = false;
    if (name.length > 1) this.expectsLineNumbers = this.vocabulary.beforeLineNumbers?.includes(name) ?? false;
    if (name === 'REM' || name === "'") this.take('remark', Infinity, true);
    else if (name === 'DATA') this.take('other', this.at + this.lengthOf(DATA_ITEMS), true);
    else this.plainNameAfter(name);
  }

  private plainNameAfter(symbol: string): void {
    if (this.vocabulary.beforePlainName?.includes(symbol))
      this.take('name', this.at + this.lengthOf(/^[^(:]*/));
  }

  private name(): void {
    this.expectsLineNumbers = false;
    this.take('name', this.upToKeyword(this.lengthOf(/^[A-Z\d]+[%$!#]?/)));
    this.isBehindName = /\w/.test(this.text[this.at - 1]);
  }

  private number(): void {
    const isLineNumber = this.expectsLineNumbers && this.lengthOf(/^\d/) > 0;
    const length = this.lengthOf(isLineNumber ? /^\d( *\d)*/ : this.numberPattern());
    if (this.text[this.at] === '&') this.isBehindName = this.text[this.at + 1] === 'B';
    const end = this.vocabulary.packsNumbers ? this.at + length : this.upToKeyword(length);
    this.take(isLineNumber ? 'lineNumber' : 'number', end);
  }

  private numberPattern(): RegExp {
    if (this.vocabulary.packsNumbers) return this.text[this.at] === '&' ? PACKED_RADIX : PACKED_DECIMAL;
    if (this.text[this.at] !== '&') return DECIMAL;
    const base = this.vocabulary.radixes[this.text[this.at + 1]];
    return base ? new RegExp(`^&.${DIGITS[base]}*`) : /^&\d*/;
  }

  /** The end of so many characters, or the start of a keyword among them. */
  private upToKeyword(length: number): number {
    let end = this.at + 1;
    while (end < this.at + length && !this.keywordAt(end)) end++;
    return end;
  }
}

export function splitStatements(vocabulary: Vocabulary, text: string, from = 0): Piece[] {
  return new Splitter(vocabulary, text, from).pieces;
}

function scan(vocabulary: Vocabulary, line: string): TextPiece[] {
  const text = plainText(line);
  const [, blanks = '', digits = ''] = /^( *)(\d+)/.exec(text) ?? [];
  const start = blanks.length + digits.length;
  const pieces: TextPiece[] = [];
  if (blanks) pieces.push({ kind: 'other', from: 0, to: blanks.length });
  if (digits) pieces.push({ kind: 'lineNumber', from: blanks.length, to: start });
  for (const { kind, from, to, keyword } of splitStatements(vocabulary, text, start)) {
    pieces.push(keyword ? { kind, from, to, keyword } : { kind, from, to });
  }
  return pieces;
}

export function describeDialect(vocabulary: Vocabulary): DialectDescription {
  const { name, keywords, errors } = vocabulary;
  return {
    name,
    keywords,
    errors,
    scan: (line) => scan(vocabulary, line),
    writeAddress(value) {
      const text = `&H${hex(value & 0xffff, 4)}`;
      // Where numbers stay text, &HDEF0 would be stored with the token of DEF in it.
      return splitStatements(vocabulary, text).length === 1 ? text : String(value & 0xffff);
    },
  };
}
