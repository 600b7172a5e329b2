import type { ListingFault } from './system.ts';

/** A line of a pasted listing that holds something. */
export interface ListingLine {
  /** Counts text lines from 1, empty ones included. */
  readonly line: number;
  /** Without blanks at its end. Every character stands in the column in which it was pasted. */
  readonly text: string;
}

const END_OF_FILE = '\x1a';
const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
/** Tabs, hard and narrow spaces, and what has no width, the byte order mark among them. */
const BLANKS = /[\t\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/g;
const WITHOUT_WIDTH = /[\u200b\u2060\ufeff]/g;
const NOT_ASCII = /\P{ASCII}+/gu;
const DOUBLE_QUOTES = /[\u201c-\u201f\u2033]/g;
const SINGLE_QUOTES = /[\u2018-\u201b\u2032\u00b4]/g;
/** Not the long dash, which the P2000T has as a character. */
const MINUS_SIGNS = /[\u2010-\u2013\u2212]/g;

/** Splits a listing into lines and undoes what editors, word processors and web pages do to plain text. */
export function listingLines(listing: string): ListingLine[] {
  const [content] = listing.replace(/^\ufeff/, '').split(END_OF_FILE, 1);
  return content
    .split(LINE_BREAK)
    .map((text, index) => ({ line: index + 1, text: plainText(text).trimEnd() }))
    .filter(({ text }) => text !== '');
}

/** Replaces typographic characters one for one, so columns stay as they are. */
export function plainText(text: string): string {
  return text
    .replace(BLANKS, ' ')
    .replace(DOUBLE_QUOTES, '"')
    .replace(SINGLE_QUOTES, "'")
    .replace(MINUS_SIGNS, '-');
}

/** The same for a keyboard, where `\n` is Enter, a tab may be a key, and what has no width takes none. */
export function typedText(text: string): string {
  return text.replace(WITHOUT_WIDTH, '').replace(/\r\n?/g, '\n').replace(NOT_ASCII, plainText);
}

/** A listing is read no further than this. */
export const MOST_FAULTS = 100;

/** It blames the whole line, unless `rest` has columns. */
export function faultIn(
  { line, text }: ListingLine,
  code: string,
  rest: Partial<ListingFault> = {},
): ListingFault {
  return { code, line, from: 0, to: text.length, ...rest };
}

export function unknownCharacterIn(source: ListingLine, from: number): ListingFault {
  const [character] = source.text.slice(from);
  return faultIn(source, 'unknownCharacter', { from, to: from + character.length, details: { character } });
}
