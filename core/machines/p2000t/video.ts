import type { PageTable } from '../../chips/page-table.ts';
import type { Picture, ScreenSpot } from '../../chips/picture.ts';
import {
  CELL_HEIGHT,
  CELL_WIDTH,
  cellDots,
  cellPixels,
  hasDoubleHeight,
  isFlashVisible,
  isMosaic,
  readRow,
  TELETEXT_PALETTE,
} from '../../chips/saa5050.ts';
import { ATTRIBUTES, ROW_BYTES, ROWS, VIDEO } from './addresses.ts';
import { characterOf } from './characters.ts';

const BORDER = 12;
const SCREEN_WIDTH = 480;
const WIDTH = SCREEN_WIDTH + 2 * BORDER;
const HEIGHT = ROWS * CELL_HEIGHT + 2 * BORDER;
const VIDEO_SIZE = ATTRIBUTES - VIDEO;
/** Bit 7 of a character; BASIC's cursor. */
const INVERTED = 0x80;
/** Bit 7 of port 30. */
const BLANKED = 0x80;

const ATTRIBUTE = { graphics: 1, underline: 2, flash: 4, inverse: 8 } as const;
const MONOCHROME_PALETTE = [0x000000, 0x5cf078];
const EMPTY_CELL = new Uint16Array(CELL_HEIGHT);

/** The video memory at one moment, as the model T or M shows it. */
export class Screen {
  private readonly columns: number;
  private readonly cellWidth: number;

  constructor(
    private readonly memory: PageTable,
    private readonly model: 'T' | 'M',
    private readonly scrollPort: number,
  ) {
    this.columns = model === 'M' ? ROW_BYTES : ROW_BYTES / 2;
    this.cellWidth = SCREEN_WIDTH / this.columns;
  }

  text(): string[] {
    return Array.from({ length: ROWS }, (_, row) =>
      Array.from(this.codesOf(row), (code) => characterOf(code & 0x7f) ?? ' ').join(''),
    );
  }

  picture(frame: number): Picture {
    const pixels = new Uint8Array(WIDTH * HEIGHT);
    const flashVisible = isFlashVisible(frame);
    if (this.model === 'M') {
      for (let row = 0; row < ROWS; row++) this.drawMonochromeRow(pixels, row, flashVisible);
    } else if (!(this.scrollPort & BLANKED)) {
      this.sourceRows().forEach((source, row) => this.drawTeletextRow(pixels, row, source, flashVisible));
    }
    const palette = this.model === 'M' ? MONOCHROME_PALETTE : TELETEXT_PALETTE;
    return { width: WIDTH, height: HEIGHT, pixels, palette };
  }

  spotsAt(x: number, y: number): ScreenSpot[] {
    const column = Math.floor((x - BORDER) / this.cellWidth);
    const row = Math.floor((y - BORDER) / CELL_HEIGHT);
    if (column < 0 || column >= this.columns || row < 0 || row >= ROWS) return [];
    return this.spotsOfCell(row, column, this.sourceRows(row + 1)[row]);
  }

  spotsOf(address: number): ScreenSpot[] {
    return this.sourceRows().flatMap((source, row) => {
      const column = (address - this.addressOf(source, 0)) & (VIDEO_SIZE - 1);
      const spots = column < this.columns ? this.spotsOfCell(row, column, source) : [];
      return spots.filter((spot) => spot.address === address);
    });
  }

  private spotsOfCell(row: number, column: number, source: number): ScreenSpot[] {
    const spot: ScreenSpot = {
      space: 'memory',
      address: this.addressOf(source, column),
      role: 'character',
      x: BORDER + column * this.cellWidth,
      y: BORDER + row * CELL_HEIGHT,
      width: this.cellWidth,
      height: CELL_HEIGHT,
      row,
      column,
    };
    return this.model === 'M'
      ? [spot, { ...spot, address: spot.address + VIDEO_SIZE, role: 'colour' }]
      : [spot];
  }

  private addressOf(row: number, column: number): number {
    const firstColumn = this.model === 'M' ? 0 : this.scrollPort & 0x7f;
    return VIDEO + ((row * ROW_BYTES + firstColumn + column) % VIDEO_SIZE);
  }

  private codesOf(row: number): Uint8Array {
    const codes = new Uint8Array(this.columns);
    for (let column = 0; column < codes.length; column++)
      codes[column] = this.memory.peek(this.addressOf(row, column));
    return codes;
  }

  /** For each screen row, the row of memory that it shows: the one above it, under double height. */
  private sourceRows(count = ROWS): number[] {
    const sources: number[] = [];
    for (let row = 0; row < count; row++) {
      const isBottomHalf =
        this.model === 'T' && sources.at(-1) === row - 1 && hasDoubleHeight(this.codesOf(row - 1));
      sources.push(isBottomHalf ? row - 1 : row);
    }
    return sources;
  }

  private drawTeletextRow(pixels: Uint8Array, row: number, source: number, flashVisible: boolean): void {
    const codes = this.codesOf(source);
    const isBottomHalf = source !== row;
    const firstLine = isBottomHalf ? CELL_HEIGHT / 2 : 0;
    readRow(codes).forEach((cell, column) => {
      const hidden = (cell.flashing && !flashVisible) || (isBottomHalf && !cell.doubleHeight);
      const lines = hidden ? EMPTY_CELL : cellPixels(cell.code, cell.shape);
      const inversion = codes[column] & INVERTED ? 7 : 0;
      const [ink, paper] = [cell.foreground ^ inversion, cell.background ^ inversion];
      for (let line = 0; line < CELL_HEIGHT; line++) {
        const bits = lines[cell.doubleHeight ? firstLine + (line >> 1) : line];
        if (bits !== 0 || paper !== 0)
          drawBits(pixels, this.offsetOf(row, column, line), CELL_WIDTH, bits, ink, paper);
      }
    });
  }

  private drawMonochromeRow(pixels: Uint8Array, row: number, flashVisible: boolean): void {
    this.codesOf(row).forEach((byte, column) => {
      const attribute = this.memory.peek(this.addressOf(row, column) + VIDEO_SIZE);
      const hidden = attribute & ATTRIBUTE.flash && !flashVisible;
      const code = hidden ? 0x20 : Math.max(0x20, byte & 0x7f);
      const lines = cellDots(
        code,
        attribute & ATTRIBUTE.graphics && isMosaic(code) ? 'contiguous' : 'letter',
      );
      const underlined = attribute & ATTRIBUTE.underline || (byte & INVERTED && flashVisible);
      const paper = attribute & ATTRIBUTE.inverse ? 1 : 0;
      for (let line = 0; line < CELL_HEIGHT; line++) {
        const bits = underlined && line >= CELL_HEIGHT - 2 ? 0xff : lines[line >> 1];
        drawBits(pixels, this.offsetOf(row, column, line), this.cellWidth, bits, paper ^ 1, paper);
      }
    });
  }

  private offsetOf(row: number, column: number, line: number): number {
    return (BORDER + row * CELL_HEIGHT + line) * WIDTH + BORDER + column * this.cellWidth;
  }
}

function drawBits(
  pixels: Uint8Array,
  offset: number,
  width: number,
  bits: number,
  ink: number,
  paper: number,
): void {
  for (let x = 0; x < width; x++) pixels[offset + x] = (bits >> (width - 1 - x)) & 1 ? ink : paper;
}
