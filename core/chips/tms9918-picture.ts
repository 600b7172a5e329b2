import type { Picture, ScreenSpot } from './picture.ts';
import {
  CELL_HEIGHT,
  Layout,
  ROWS,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  type VideoMemory,
} from './tms9918-layout.ts';
import { coversPixel, listSprites, patternByteAt, type Sprite } from './tms9918-sprites.ts';

export const BORDER_LEFT = 16;
export const BORDER_TOP = 12;
export const PICTURE_WIDTH = SCREEN_WIDTH + 2 * BORDER_LEFT;
export const PICTURE_HEIGHT = SCREEN_HEIGHT + 2 * BORDER_TOP;

/** Colour 0 lets the backdrop through, and is black as the backdrop itself. */
export const PALETTE: readonly number[] = [
  0x000000, 0x000000, 0x21c842, 0x5edc78, 0x5455ed, 0x7d76fc, 0xd4524d, 0x42ebf5, 0xfc5554, 0xff7978,
  0xd4c154, 0xe6ce80, 0x21b03b, 0xc95bba, 0xcccccc, 0xffffff,
];

const LEFT_HALF = 0xf0;

/** The picture as the registers and the memory are now; changes during a frame do not split it. */
export function drawPicture(video: VideoMemory): Picture {
  const layout = new Layout(video);
  const pixels = new Uint8Array(PICTURE_WIDTH * PICTURE_HEIGHT).fill(video.registers[7] & 0x0f);
  if (layout.pictureOn) {
    for (let y = 0; y < SCREEN_HEIGHT; y++) drawLine(video, layout, y, pixels);
    for (const sprite of listSprites(video, layout).reverse()) drawSprite(video, sprite, pixels);
  }
  return { width: PICTURE_WIDTH, height: PICTURE_HEIGHT, pixels, palette: PALETTE };
}

function drawLine({ vram, registers }: VideoMemory, layout: Layout, y: number, pixels: Uint8Array): void {
  let at = (BORDER_TOP + y) * PICTURE_WIDTH + BORDER_LEFT + layout.left;
  for (let column = 0; column < layout.columns; column++) {
    const { pattern, colour } = layout.sources(y >> 3, column, y & 7);
    const bits = layout.mode === 'blocks' || layout.mode === 'bars' ? LEFT_HALF : vram[pattern];
    let colours = colour === undefined ? registers[7] : vram[colour];
    if (layout.mode === 'blocks') colours = vram[pattern];
    for (let bit = 0; bit < layout.cellWidth; bit++, at++) {
      const shown = bits & (0x80 >> bit) ? colours >> 4 : colours & 0x0f;
      if (shown !== 0) pixels[at] = shown;
    }
  }
}

function drawSprite(video: VideoMemory, sprite: Sprite, pixels: Uint8Array): void {
  if (sprite.colour === 0) return;
  for (let y = Math.max(0, sprite.y); y < Math.min(SCREEN_HEIGHT, sprite.y + sprite.side); y++) {
    for (let x = Math.max(0, sprite.x); x < Math.min(SCREEN_WIDTH, sprite.x + sprite.side); x++) {
      if (coversPixel(video, sprite, x, y))
        pixels[(BORDER_TOP + y) * PICTURE_WIDTH + BORDER_LEFT + x] = sprite.colour;
    }
  }
}

/** The name, pattern and colour bytes behind a line of a cell. */
function cellSpots(layout: Layout, row: number, column: number, line: number): ScreenSpot[] {
  const { name, pattern, colour } = layout.sources(row, column, line);
  const x = BORDER_LEFT + layout.left + column * layout.cellWidth;
  const y = BORDER_TOP + row * CELL_HEIGHT;
  const cell = { space: 'vram', x, y, width: layout.cellWidth, height: CELL_HEIGHT, row, column };
  const height = layout.mode === 'blocks' ? 4 : 1;
  const strip = { ...cell, y: y + line - (line % height), height };
  const named: ScreenSpot = { ...cell, address: name, role: 'character' };
  const drawn: ScreenSpot[] = [{ ...strip, address: pattern, role: 'pixels' }];
  if (colour !== undefined)
    drawn.push({ ...(layout.hasThirds ? strip : cell), address: colour, role: 'colour' });
  if (layout.mode === 'text') drawn.push({ ...cell, space: 'vdp', address: 7, role: 'colour' });
  return layout.mode === 'text' || layout.mode === 'tiles' ? [named, ...drawn] : [...drawn, named];
}

/** The square of a sprite for one of its attributes, or the strip that a byte of its pattern draws. */
function spriteSpot(sprite: Sprite, address: number, part: 'attribute' | 'pattern'): ScreenSpot {
  const { scale, side } = sprite;
  const offset = part === 'pattern' ? address - sprite.patternAddress : 0;
  const x = sprite.x + (offset >> 4) * 8 * scale;
  const y = sprite.y + (offset % 16) * scale;
  const size = part === 'pattern' ? { width: 8 * scale, height: scale } : { width: side, height: side };
  const cell = { row: Math.max(0, y >> 3), column: Math.max(0, x >> 3) };
  return { space: 'vram', address, role: 'sprite', x: BORDER_LEFT + x, y: BORDER_TOP + y, ...size, ...cell };
}

export function spotsAt(video: VideoMemory, pictureX: number, pictureY: number): ScreenSpot[] {
  const layout = new Layout(video);
  const x = Math.floor(pictureX) - BORDER_LEFT;
  const y = Math.floor(pictureY) - BORDER_TOP;
  const column = Math.floor((x - layout.left) / layout.cellWidth);
  if (!(column >= 0 && column < layout.columns && y >= 0 && y < SCREEN_HEIGHT)) return [];
  const behind = cellSpots(layout, y >> 3, column, y & 7);
  const sprite = listSprites(video, layout).find((one) => one.colour !== 0 && coversPixel(video, one, x, y));
  if (!sprite) return behind;
  const pattern = spriteSpot(sprite, patternByteAt(sprite, x, y), 'pattern');
  return [spriteSpot(sprite, sprite.address, 'attribute'), pattern, ...behind];
}

export function spotsOf(video: VideoMemory, address: number): ScreenSpot[] {
  const layout = new Layout(video);
  const spots: ScreenSpot[] = [];
  for (const sprite of listSprites(video, layout).filter(({ y }) => y < SCREEN_HEIGHT)) {
    const offset = address - sprite.patternAddress;
    if (address >> 2 === sprite.address >> 2) spots.push(spriteSpot(sprite, address, 'attribute'));
    if (offset >= 0 && offset < layout.spriteSize ** 2 / 8)
      spots.push(spriteSpot(sprite, address, 'pattern'));
  }
  for (let y = 0; y < ROWS * CELL_HEIGHT; y++) {
    for (let column = 0; column < layout.columns; column++) {
      const { name, pattern, colour } = layout.sources(y >> 3, column, y & 7);
      if (name !== address && pattern !== address && colour !== address) continue;
      const startsHere = (spot: ScreenSpot): boolean =>
        spot.space === 'vram' && spot.address === address && spot.y === BORDER_TOP + y;
      spots.push(...cellSpots(layout, y >> 3, column, y & 7).filter(startsHere));
    }
  }
  return spots;
}
