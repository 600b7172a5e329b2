import { letterDots } from './saa5050-font.ts';

/**
 * The teletext character generator. It keeps nothing from one row to the next: a row of codes is read from the left,
 * and each code below 20 takes a cell and changes how the rest of the row looks.
 *
 *     a cell of 6 × 10 dots      rounded to 12 × 20 pixels       a mosaic and its bits
 *        . . . . . .               two dots that touch at a            0 │ 1    3 lines
 *        . 5 × 9 letter            corner each lend a quarter          2 │ 3    4 lines
 *        . . . . . .               to the empty dots beside them       4 │ 6    3 lines
 */
export const CELL_WIDTH = 12;
export const CELL_HEIGHT = 20;
const DOT_LINES = 10;

/** The bits of a colour number are red, green and blue. */
export const TELETEXT_PALETTE = [
  0x000000, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
];
const BLACK = 0;
const WHITE = 7;
const SPACE = 0x20;

const CODE = {
  flash: 0x08,
  steady: 0x09,
  normalHeight: 0x0c,
  doubleHeight: 0x0d,
  conceal: 0x18,
  contiguous: 0x19,
  separated: 0x1a,
  blackBackground: 0x1c,
  newBackground: 0x1d,
  hold: 0x1e,
  release: 0x1f,
} as const;

type Shape = 'letter' | 'contiguous' | 'separated';

/** How one cell looks. */
interface Cell {
  /** From 20 to 7F. */
  readonly code: number;
  readonly shape: Shape;
  readonly foreground: number;
  readonly background: number;
  readonly flashing: boolean;
  readonly doubleHeight: boolean;
}

export const isMosaic = (code: number): boolean => (code & 0x20) !== 0;

/** Visible for 48 frames, hidden for 16. */
export const isFlashVisible = (frame: number): boolean => frame % 64 < 48;

/** The screen row under such a row shows the bottom halves of the same codes. */
export const hasDoubleHeight = (codes: Uint8Array): boolean =>
  codes.some((code) => (code & 0x7f) === CODE.doubleHeight);

class RowReader {
  private foreground = WHITE;
  private background = BLACK;
  private mosaics = false;
  private mosaicShape: Shape = 'contiguous';
  private flashing = false;
  private doubleHeight = false;
  private concealed = false;
  private holding = false;
  private heldCode = SPACE;
  private heldShape: Shape = 'contiguous';

  read(code: number): Cell {
    if (code >= SPACE) {
      if (!this.mosaics || !isMosaic(code)) return this.cell(code, 'letter');
      this.heldCode = code;
      this.heldShape = this.mosaicShape;
      return this.cell(code, this.mosaicShape);
    }
    this.setAt(code);
    const cell = this.cell(this.holding && this.mosaics ? this.heldCode : SPACE, this.heldShape);
    this.setAfter(code);
    return cell;
  }

  private cell(code: number, shape: Shape): Cell {
    const { foreground, background, flashing, doubleHeight } = this;
    return { code: this.concealed ? SPACE : code, shape, foreground, background, flashing, doubleHeight };
  }

  private setAt(code: number): void {
    if (code === CODE.steady) this.flashing = false;
    else if (code === CODE.normalHeight) this.setHeight(false);
    else if (code === CODE.conceal) this.concealed = true;
    else if (code === CODE.contiguous) this.mosaicShape = 'contiguous';
    else if (code === CODE.separated) this.mosaicShape = 'separated';
    else if (code === CODE.blackBackground) this.background = BLACK;
    else if (code === CODE.newBackground) this.background = this.foreground;
    else if (code === CODE.hold) this.holding = true;
  }

  private setAfter(code: number): void {
    const colour = code & 0x0f;
    if (colour > BLACK && colour <= WHITE) this.setColour(colour, code > 0x10);
    else if (code === CODE.flash) this.flashing = true;
    else if (code === CODE.doubleHeight) this.setHeight(true);
    else if (code === CODE.release) this.holding = false;
  }

  private setColour(colour: number, mosaics: boolean): void {
    if (mosaics !== this.mosaics) this.heldCode = SPACE;
    this.foreground = colour;
    this.mosaics = mosaics;
    this.concealed = false;
  }

  private setHeight(doubleHeight: boolean): void {
    if (doubleHeight !== this.doubleHeight) this.heldCode = SPACE;
    this.doubleHeight = doubleHeight;
  }
}

/** The chip has seven data lines: bit 7 does not reach it. */
export function readRow(codes: Uint8Array): Cell[] {
  const reader = new RowReader();
  const cells: Cell[] = [];
  for (const code of codes) cells.push(reader.read(code & 0x7f));
  return cells;
}

/** The ten lines of six dots, before rounding; bit 5 is the left dot. */
export function cellDots(code: number, shape: Shape): number[] {
  if (shape === 'letter') return [0, ...letterDots(code)];
  const separated = shape === 'separated';
  const block = separated ? 0b011 : 0b111;
  const band = (left: number, right: number, height: number): number[] => {
    const dots = (code & left ? block << 3 : 0) | (code & right ? block : 0);
    return Array.from({ length: height }, (_, line) => (separated && line === height - 1 ? 0 : dots));
  };
  return [...band(0x01, 0x02, 3), ...band(0x04, 0x08, 4), ...band(0x10, 0x40, 3)];
}

function widened(dots: number): number {
  let pixels = 0;
  for (let dot = 0; dot < CELL_WIDTH / 2; dot++) if ((dots >> dot) & 1) pixels |= 0b11 << (2 * dot);
  return pixels;
}

/** The half of a line of dots that faces `neighbour`. */
function rounded(dots: number, neighbour: number): number {
  const onlyHere = widened(dots & ~neighbour);
  const onlyThere = widened(neighbour & ~dots);
  return widened(dots) | (((onlyHere << 1) | (onlyHere >> 1)) & onlyThere);
}

function drawShapes(shape: Shape): Uint16Array[] {
  return Array.from({ length: 0x80 - SPACE }, (_, index) => {
    const dots = cellDots(SPACE + index, shape);
    const pixels = new Uint16Array(CELL_HEIGHT);
    for (let line = 0; line < DOT_LINES; line++) {
      const [above, below] = shape === 'letter' ? [dots[line - 1] ?? 0, dots[line + 1] ?? 0] : [0, 0];
      pixels[2 * line] = rounded(dots[line], above);
      pixels[2 * line + 1] = rounded(dots[line], below);
    }
    return pixels;
  });
}

const drawnShapes: Partial<Record<Shape, Uint16Array[]>> = {};

/** The twenty lines of twelve pixels; bit 11 is the left pixel. Shared: do not change them. */
export function cellPixels(code: number, shape: Shape): Uint16Array {
  return (drawnShapes[shape] ??= drawShapes(shape))[code - SPACE];
}
