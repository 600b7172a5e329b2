/** A teletext page as bytes: rows of 40 codes, as the left half of the P2000T's video memory holds them. */
import { typedCode } from '../../machines/teletext-characters.ts';

export type TeletextPage = readonly number[];

export const COLUMNS = 40;
export const MOST_ROWS = 24;
export const SPACE = 0x20;
/** Plus a colour from 1 to 7. */
export const MOSAIC_COLOUR = 0x10;
const WHITE = 7;
/** The six blocks of a mosaic, in reading order. Bit 5 is always set. */
export const BLOCK_BITS = [0x01, 0x02, 0x04, 0x08, 0x10, 0x40];

export const blankPage = (rows: number): number[] => new Array<number>(rows * COLUMNS).fill(SPACE);

/** Text in which `<1D>` is a code in hex. Undefined if it does not fit, or has a character that teletext lacks. */
export function readPage(text: string, rows: number): TeletextPage | undefined {
  const page = blankPage(rows);
  const lines = text.trimEnd().split('\n');
  if (lines.length > rows) return undefined;
  for (const [row, line] of lines.entries()) {
    for (const [column, [character, digits]] of [...line.matchAll(/<([\da-f]{2})>|./giu)].entries()) {
      const code = digits ? parseInt(digits, 16) : typedCode(character);
      if (code === undefined || column >= COLUMNS) return undefined;
      page[row * COLUMNS + column] = code;
    }
  }
  return page;
}

const rowStartOf = (place: number): number => place - (place % COLUMNS);
const isColour = (code: number): boolean => code < SPACE && (code & 0x0f) >= 1 && (code & 0x0f) <= WHITE;

/** Whether the last colour code to the left of this place is one for mosaics. */
export function showsMosaics(page: TeletextPage, place: number): boolean {
  return (page.slice(rowStartOf(place), place).findLast(isColour) ?? 0) > MOSAIC_COLOUR;
}

export function hasBlock(page: TeletextPage, place: number, bit: number): boolean {
  return showsMosaics(page, place) && (page[place] & SPACE) !== 0 && (page[place] & bit) !== 0;
}

/** In the empty end of a row there is room for the colour code that mosaics need. */
function withMosaicColour(page: TeletextPage, place: number): TeletextPage | undefined {
  if (showsMosaics(page, place)) return page;
  const start = rowStartOf(place);
  const free = start + page.slice(start, start + COLUMNS).findLastIndex((code) => code !== SPACE) + 1;
  return free < place ? page.with(free, MOSAIC_COLOUR + WHITE) : undefined;
}

/** Undefined where a block cannot go: on a control code, or among letters. */
export function withBlock(
  page: TeletextPage,
  place: number,
  bit: number,
  on: boolean,
): TeletextPage | undefined {
  if (page[place] < SPACE) return undefined;
  const mosaic = page[place] & SPACE ? page[place] : SPACE;
  return withMosaicColour(page, place)?.with(place, on ? mosaic | bit : mosaic & ~bit);
}
