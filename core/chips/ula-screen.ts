import type { Picture, ScreenSpot } from './picture.ts';
import type { BorderTrace, UlaTiming } from './ula.ts';

/**
 * The Spectrum's screen is 6144 bytes of pixels and 768 attributes. The bits of y are shuffled in an offset:
 *
 *     0 0 0 y7 y6 y2 y1 y0   y5 y4 y3 x7 x6 x5 x4 x3
 *           third  line        row       column
 */
export const COLUMNS = 32;
export const ROWS = 24;
export const PIXEL_BYTES = 6144;
export const SCREEN_BYTES = PIXEL_BYTES + COLUMNS * ROWS;

export const INK_BITS = 0x07;
export const PAPER_BITS = 0x38;
export const BRIGHT_BIT = 0x40;
export const FLASH_BIT = 0x80;

const SCREEN_WIDTH = 256;
const SCREEN_HEIGHT = 192;
const BORDER_LEFT = 32;
const BORDER_TOP = 24;
const WIDTH = SCREEN_WIDTH + 2 * BORDER_LEFT;
const HEIGHT = SCREEN_HEIGHT + 2 * BORDER_TOP;
const FLASH_FRAMES = 16;
/** The ULA draws two pixels a T-state and looks at the border colour once in eight pixels. */
const TSTATES_PER_CELL = 4;

/** In a colour 1 is blue, 2 red and 4 green; 8 is bright. */
const PALETTE = Array.from({ length: 16 }, (_, colour) => {
  const level = colour & 8 ? 0xff : 0xd7;
  return (colour & 2 ? level << 16 : 0) | (colour & 4 ? level << 8 : 0) | (colour & 1 ? level : 0);
});

/** `y` counts pixels from the top. */
export function pixelOffset(column: number, y: number): number {
  return ((y & 0xc0) << 5) | ((y & 0x07) << 8) | ((y & 0x38) << 2) | column;
}

export function attributeOffset(column: number, row: number): number {
  return PIXEL_BYTES + COLUMNS * row + column;
}

export function drawPicture(
  screen: Uint8Array,
  border: BorderTrace,
  timing: UlaTiming,
  frame: number,
): Picture {
  const pixels = new Uint8Array(WIDTH * HEIGHT);
  drawBorder(pixels, border, timing);
  const flashing = frame & FLASH_FRAMES ? FLASH_BIT : 0;
  for (let y = 0; y < SCREEN_HEIGHT; y++) {
    let at = (BORDER_TOP + y) * WIDTH + BORDER_LEFT;
    for (let column = 0; column < COLUMNS; column++) {
      const attribute = screen[attributeOffset(column, y >> 3)];
      const bright = attribute & BRIGHT_BIT ? 8 : 0;
      const ink = (attribute & INK_BITS) | bright;
      const paper = ((attribute & PAPER_BITS) >> 3) | bright;
      const dots = screen[pixelOffset(column, y)] ^ (attribute & flashing ? 0xff : 0);
      for (let bit = 0x80; bit > 0; bit >>= 1) pixels[at++] = dots & bit ? ink : paper;
    }
  }
  return { width: WIDTH, height: HEIGHT, pixels, palette: PALETTE };
}

function drawBorder(pixels: Uint8Array, { first, changes }: BorderTrace, timing: UlaTiming): void {
  const { contentionStart, tstatesPerLine } = timing;
  const cornerTime = contentionStart + 1 - BORDER_TOP * tstatesPerLine - BORDER_LEFT / 2;
  pixels.fill(first);
  changes.forEach((change, index) => {
    const end = index + 1 < changes.length ? beamAt(changes[index + 1]) : pixels.length;
    pixels.fill(change & 7, beamAt(change), end);
  });

  function beamAt(change: number): number {
    const time = Math.max(0, (change >> 3) - cornerTime);
    const cell = Math.ceil((time % tstatesPerLine) / TSTATES_PER_CELL);
    return Math.floor(time / tstatesPerLine) * WIDTH + Math.min(WIDTH, 8 * cell);
  }
}

/** The offsets in the screen of the bytes that draw a pixel of the picture; none in the border. */
export function offsetsAt(x: number, y: number): number[] {
  const column = Math.floor((x - BORDER_LEFT) / 8);
  const line = Math.floor(y - BORDER_TOP);
  if (!(column >= 0 && column < COLUMNS && line >= 0 && line < SCREEN_HEIGHT)) return [];
  return [pixelOffset(column, line), attributeOffset(column, line >> 3)];
}

/** Where the byte at this offset in the screen shows. */
export function spotOf(offset: number): Omit<ScreenSpot, 'space' | 'address'> {
  const column = offset % COLUMNS;
  const x = BORDER_LEFT + 8 * column;
  if (offset >= PIXEL_BYTES) {
    const row = (offset - PIXEL_BYTES) >> 5;
    return { role: 'colour', x, y: BORDER_TOP + 8 * row, width: 8, height: 8, row, column };
  }
  const line = ((offset >> 5) & 0xc0) | ((offset >> 2) & 0x38) | ((offset >> 8) & 0x07);
  return { role: 'pixels', x, y: BORDER_TOP + line, width: 8, height: 1, row: line >> 3, column };
}
