/** What the video figures read from the chip's view and its memory. */
import type { Picture } from '../../../core/chips/picture.ts';
import type { VideoChipView } from '../../../core/chips/tms9918-view.ts';
import { bitsOf } from '../parts/numbers.ts';

export const TILE_SIDE = 8;
const COLOUR_REGISTER = 7;
const LEFT_HALF = 0xf0;
/** In the picture of the whole memory, a column holds this many bytes. */
const COLUMN_BYTES = 128;
/** A 0-bit and a 1-bit, outside a table and inside one. */
const MEMORY_PALETTE = [0x14161c, 0x8a91a3, 0x2c3242, 0xffffff];

export interface TileLine {
  readonly patternAddress: number;
  readonly pattern: number;
  /** The byte that holds the two colours. */
  readonly colours: { readonly space: 'vram' | 'vdp'; readonly address: number };
  readonly ink: number;
  readonly paper: number;
  /** The colours that show, from the left. */
  readonly pixels: readonly number[];
}

export function tileLine(
  chip: VideoChipView,
  vram: ArrayLike<number>,
  { row, column }: { row: number; column: number },
  line: number,
): TileLine {
  const { pattern, colour } = chip.sources(row, column, line);
  const address = chip.mode === 'blocks' ? pattern : colour;
  const byte = address === undefined ? chip.registers[COLOUR_REGISTER] : vram[address];
  const [ink, paper] = [byte >> 4, byte & 0x0f];
  const shape = chip.mode === 'blocks' || chip.mode === 'bars' ? LEFT_HALF : vram[pattern];
  return {
    patternAddress: pattern,
    pattern: vram[pattern],
    colours: address === undefined ? { space: 'vdp', address: COLOUR_REGISTER } : { space: 'vram', address },
    ink,
    paper,
    pixels: bitsOf(shape, TILE_SIDE)
      .slice(0, chip.cellWidth)
      .map((bit) => (bit ? ink : paper) || chip.backdrop),
  };
}

/** The screen without its border and its sprites. */
export function backgroundOf(chip: VideoChipView, vram: ArrayLike<number>): Picture {
  const width = chip.columns * chip.cellWidth;
  const height = chip.rows * TILE_SIDE;
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < chip.columns; column++) {
      const line = tileLine(chip, vram, { row: Math.floor(y / TILE_SIDE), column }, y % TILE_SIDE);
      pixels.set(line.pixels, y * width + column * chip.cellWidth);
    }
  }
  return { width, height, pixels, palette: chip.palette };
}

/** Every bit as a dot, a byte to a line, so that patterns can be recognised and addresses rise to the right. */
export function memoryPicture({ tables }: VideoChipView, vram: ArrayLike<number>): Picture {
  const width = (vram.length / COLUMN_BYTES) * TILE_SIDE;
  const pixels = new Uint8Array(width * COLUMN_BYTES);
  for (let address = 0; address < vram.length; address++) {
    const shade = tables.some(({ start, length }) => address >= start && address < start + length) ? 2 : 0;
    const at = (address % COLUMN_BYTES) * width + Math.floor(address / COLUMN_BYTES) * TILE_SIDE;
    for (let bit = 0; bit < TILE_SIDE; bit++) pixels[at + bit] = shade + ((vram[address] >> (7 - bit)) & 1);
  }
  return { width, height: COLUMN_BYTES, pixels, palette: MEMORY_PALETTE };
}
