import { Layout, SCREEN_HEIGHT, SCREEN_WIDTH, SPRITE_COUNT, type VideoMemory } from './tms9918-layout.ts';

const END_OF_LIST = 208;
const EARLY_CLOCK = 0x80;
const SPRITES_ON_A_LINE = 4;

export interface Sprite {
  readonly number: number;
  /** Of its four bytes: y, x, pattern and colour. */
  readonly address: number;
  /** Its top left corner on the screen, which may lie outside it. */
  readonly x: number;
  readonly y: number;
  /** In pixels on the screen. */
  readonly side: number;
  readonly scale: number;
  readonly patternAddress: number;
  readonly colour: number;
  /** Bit n is set if line n of the sprite is left out, because four others come first there. */
  readonly droppedLines: number;
}

/** The sprites up to the end of the list, the front one first. */
export function listSprites(video: VideoMemory, layout = new Layout(video)): Sprite[] {
  const { vram } = video;
  const sprites: Sprite[] = [];
  const crowd = new Uint8Array(SCREEN_HEIGHT);
  const side = layout.spriteSize * layout.spriteScale;
  for (let number = 0; layout.hasSprites && number < SPRITE_COUNT; number++) {
    const address = layout.spriteAttributes + 4 * number;
    if (vram[address] === END_OF_LIST) break;
    const y = vram[address] >= 256 - side ? vram[address] - 255 : vram[address] + 1;
    let droppedLines = 0;
    for (let line = Math.max(0, y); line < Math.min(SCREEN_HEIGHT, y + side); line++) {
      if (++crowd[line] > SPRITES_ON_A_LINE) droppedLines |= 1 << (line - y);
    }
    const pattern = layout.spriteSize === 16 ? vram[address + 2] & 0xfc : vram[address + 2];
    sprites.push({
      number,
      address,
      x: vram[address + 1] - (vram[address + 3] & EARLY_CLOCK ? 32 : 0),
      y,
      side,
      scale: layout.spriteScale,
      patternAddress: layout.spritePatterns + 8 * pattern,
      colour: vram[address + 3] & 0x0f,
      droppedLines,
    });
  }
  return sprites;
}

/** The byte that holds a pixel of the screen, for a sprite that covers it. The right half lies 16 bytes further. */
export function patternByteAt(sprite: Sprite, x: number, y: number): number {
  const column = Math.floor((x - sprite.x) / sprite.scale);
  return sprite.patternAddress + Math.floor((y - sprite.y) / sprite.scale) + (column < 8 ? 0 : 16);
}

/** Whether the sprite puts a 1-bit on this pixel of the screen, whatever its colour. */
export function coversPixel({ vram }: VideoMemory, sprite: Sprite, x: number, y: number): boolean {
  const across = x - sprite.x;
  const down = y - sprite.y;
  if (across < 0 || across >= sprite.side || down < 0 || down >= sprite.side) return false;
  if ((sprite.droppedLines >>> down) & 1) return false;
  return (vram[patternByteAt(sprite, x, y)] & (0x80 >> (Math.floor(across / sprite.scale) % 8))) !== 0;
}

function collide(video: VideoMemory, one: Sprite, other: Sprite): boolean {
  const left = Math.max(0, one.x, other.x);
  const right = Math.min(SCREEN_WIDTH, one.x + one.side, other.x + other.side);
  const bottom = Math.min(SCREEN_HEIGHT, one.y + one.side, other.y + other.side);
  for (let y = Math.max(0, one.y, other.y); left < right && y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (coversPixel(video, one, x, y) && coversPixel(video, other, x, y)) return true;
    }
  }
  return false;
}

interface SpriteEvents {
  readonly collision: boolean;
  /** The first sprite that was left out, on the highest line where one was. */
  readonly fifth: number | undefined;
  /** The last entry of the list that the chip looked at. */
  readonly last: number;
}

/** What the chip notices while it draws a picture; nothing if it draws no sprites. */
export function findSpriteEvents(video: VideoMemory): SpriteEvents | undefined {
  const layout = new Layout(video);
  if (!layout.hasSprites || !layout.pictureOn) return undefined;
  const listed = listSprites(video, layout);
  const sprites = listed.filter(({ y }) => y < SCREEN_HEIGHT);
  let fifth: number | undefined;
  let highestLine = SCREEN_HEIGHT;
  for (const { number, y, droppedLines } of sprites) {
    const firstDropped = y + 31 - Math.clz32(droppedLines & -droppedLines);
    if (droppedLines !== 0 && firstDropped < highestLine) [fifth, highestLine] = [number, firstDropped];
  }
  const collision = sprites.some((one) =>
    sprites.some((other) => other.number > one.number && collide(video, one, other)),
  );
  return { collision, fifth, last: Math.min(listed.length, SPRITE_COUNT - 1) };
}
