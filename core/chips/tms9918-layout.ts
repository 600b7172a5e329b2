/**
 * Where the registers put the tables, and which of their bytes draw a cell:
 *
 *     cell ─► name table ─► name ─┬─► pattern table ─► 8 bytes, one for each line of pixels
 *                                 └─► colour table  ─► the colours of the 1-bits and the 0-bits
 */

export const SCREEN_WIDTH = 256;
export const SCREEN_HEIGHT = 192;
export const ROWS = 24;
export const CELL_HEIGHT = 8;
export const SPRITE_COUNT = 32;

/** All that decides the picture. */
export interface VideoMemory {
  readonly vram: Uint8Array;
  readonly registers: Uint8Array;
}

/** `bars` is what the chip shows when both M1 and M2 are set. */
export type VideoMode = 'text' | 'tiles' | 'bitmap' | 'blocks' | 'bars';

export interface VideoTable {
  readonly id: 'names' | 'colours' | 'patterns' | 'spriteAttributes' | 'spritePatterns';
  /** The register that places it. */
  readonly register: number;
  readonly start: number;
  readonly length: number;
}

/** The addresses of the bytes that draw one line of a cell. */
export interface CellSources {
  readonly name: number;
  readonly pattern: number;
  /** Absent when the colours come from register 7, or are the pattern itself. */
  readonly colour: number | undefined;
}

const THIRD_SIZE = 0x800;

/** The registers, decoded at one moment. */
export class Layout {
  readonly mode: VideoMode;
  /** M3: each third of the screen has patterns of its own. */
  readonly hasThirds: boolean;
  readonly pictureOn: boolean;
  readonly columns: number;
  readonly cellWidth: number;
  /** The 240 pixels of a text row start a little to the right. */
  readonly left: number;
  readonly hasSprites: boolean;
  readonly spriteSize: number;
  readonly spriteScale: number;
  readonly names: number;
  readonly spriteAttributes: number;
  readonly spritePatterns: number;

  constructor(private readonly video: VideoMemory) {
    const { registers } = video;
    const m1 = (registers[1] & 0x10) !== 0;
    const m2 = (registers[1] & 0x08) !== 0;
    this.hasThirds = (registers[0] & 0x02) !== 0;
    if (m1) this.mode = m2 ? 'bars' : 'text';
    else if (m2) this.mode = 'blocks';
    else this.mode = this.hasThirds ? 'bitmap' : 'tiles';
    this.pictureOn = (registers[1] & 0x40) !== 0;
    this.columns = m1 ? 40 : 32;
    this.cellWidth = m1 ? 6 : 8;
    this.left = m1 ? 6 : 0;
    this.hasSprites = !m1;
    this.spriteSize = registers[1] & 0x02 ? 16 : 8;
    this.spriteScale = registers[1] & 0x01 ? 2 : 1;
    this.names = (registers[2] & 0x0f) * 0x400;
    this.spriteAttributes = (registers[5] & 0x7f) * 0x80;
    this.spritePatterns = (registers[6] & 0x07) * 0x800;
  }

  sources(row: number, column: number, line: number): CellSources {
    const { vram, registers } = this.video;
    const name = this.names + row * this.columns + column;
    const byte = this.mode === 'blocks' ? 2 * (row % 4) + (line >> 2) : line;
    const offset = vram[name] * CELL_HEIGHT + byte;
    if (!this.hasThirds) {
      const colour = this.mode === 'tiles' ? registers[3] * 0x40 + (vram[name] >> 3) : undefined;
      return { name, pattern: (registers[4] & 0x07) * 0x800 + offset, colour };
    }
    // The top bit of each register places its table; the bits below it mask the offset.
    const place = 0x2000 | ((row >> 3) * THIRD_SIZE + offset);
    const colour = this.mode === 'bitmap' ? place & ((registers[3] << 6) | 0x3f) : undefined;
    return { name, pattern: place & ((registers[4] << 11) | 0x7ff), colour };
  }

  /** Those that this mode uses. */
  tables(): VideoTable[] {
    const { registers } = this.video;
    const tables: VideoTable[] = [
      { id: 'names', register: 2, start: this.names, length: ROWS * this.columns },
    ];
    if (this.mode === 'tiles')
      tables.push({ id: 'colours', register: 3, start: registers[3] * 0x40, length: 32 });
    if (this.mode === 'bitmap') tables.push({ id: 'colours', register: 3, ...thirds(registers[3] >> 5) });
    const patterns = this.hasThirds
      ? thirds(registers[4])
      : { start: (registers[4] & 7) * 0x800, length: 0x800 };
    tables.push({ id: 'patterns', register: 4, ...patterns });
    if (!this.hasSprites) return tables;
    return [
      ...tables,
      { id: 'spriteAttributes', register: 5, start: this.spriteAttributes, length: 4 * SPRITE_COUNT },
      { id: 'spritePatterns', register: 6, start: this.spritePatterns, length: 0x800 },
    ];
  }
}

/** Bit 2 picks the half of the memory; bits 0 and 1 give the second and the last third bytes of their own. */
function thirds(bits: number): { start: number; length: number } {
  return { start: bits & 4 ? 0x2000 : 0, length: Math.min(3, (bits & 3) + 1) * THIRD_SIZE };
}
