/** A bank's bytes as a small picture: one SVG path with a square for each dot that is on. */
import type { Bank } from '../../../core/machines/description.ts';
import type { FigureArgument } from '../figure.ts';
import { isBlank } from '../memory/magnifier.ts';
import { clamp, numbersIn, wordsIn } from '../parts/numbers.ts';

export interface ThumbnailStyle {
  readonly columns: number;
  readonly rows: number;
  /** Whether the dots are the bits of the first bytes, large enough to count. */
  readonly showsBits: boolean;
  isOn(bytes: Uint8Array, bank: Bank, column: number, row: number): boolean;
}

const SCREEN = { columns: 40, rows: 24 };
const OVERVIEW_SIDE = 32;
const SPACE = 0x20;

const FIRST_BYTES: ThumbnailStyle = {
  columns: 8,
  rows: 8,
  showsBits: true,
  isOn: (bytes, { physical }, column, row) => (bytes[physical + row] & (0x80 >> column)) !== 0,
};

const WHOLE_BANK: ThumbnailStyle = {
  columns: OVERVIEW_SIDE,
  rows: OVERVIEW_SIDE,
  showsBits: false,
  isOn(bytes, { physical, size }, column, row) {
    const length = size / OVERVIEW_SIDE ** 2;
    const start = physical + (row * OVERVIEW_SIDE + column) * length;
    return bytes[start] !== 0 || !isBlank(bytes, start, start + length);
  },
};

/** `scherm` takes a number: how many bytes apart the rows lie. */
export function thumbnailStyle(args: readonly FigureArgument[]): ThumbnailStyle {
  const words = wordsIn(args);
  if (words.includes('alles')) return WHOLE_BANK;
  if (!words.includes('scherm')) return FIRST_BYTES;
  const stride = clamp(numbersIn(args)[0] ?? SCREEN.columns, SCREEN.columns, 256);
  return {
    ...SCREEN,
    showsBits: false,
    isOn: (bytes, { physical }, column, row) => (bytes[physical + row * stride + column] & 0x7f) > SPACE,
  };
}

export function pictureOf(thumbnail: ThumbnailStyle, bytes: Uint8Array, bank: Bank): string {
  return dotsPath(thumbnail, (column, row) => thumbnail.isOn(bytes, bank, column, row));
}

export function groundOf(thumbnail: ThumbnailStyle): string {
  return dotsPath(thumbnail, () => true);
}

/** In a box of `columns` by `rows`. */
function dotsPath(style: ThumbnailStyle, isOn: (column: number, row: number) => boolean): string {
  let path = '';
  for (let row = 0; row < style.rows; row++) {
    for (let column = 0; column < style.columns; column++) {
      if (!isOn(column, row)) continue;
      const first = column;
      while (!style.showsBits && column + 1 < style.columns && isOn(column + 1, row)) column++;
      const length = column - first + 1;
      path += style.showsBits
        ? `M${first}.07 ${row}.07h.86v.86h-.86z`
        : `M${first} ${row}h${length}v1h-${length}z`;
    }
  }
  return path;
}
