/** Setting up the four screen modes from their BASE words, with their colours and sprites. */
import { SPRITE_COUNT } from '../../../chips/tms9918-layout.ts';
import { SYS } from '../work-area.ts';
import { clearText } from './console.ts';
import type { Host } from './host.ts';
import { readSlotBytes } from './inter-slot.ts';
import { MODE, isTextMode, screenMode } from './text-screen.ts';
import { fillVram, vdpCopy, writeVdp, writeVram, writeVramBytes } from './vram.ts';

/** The five BASE words of a mode. Registers 2 to 6 place the same tables in the same order. */
export const TABLE = { names: 0, colours: 1, patterns: 2, spriteAttributes: 3, spritePatterns: 4 } as const;
export const TABLES_OF_A_MODE = 5;
const ADDRESS_SHIFTS = [10, 6, 11, 7, 11];
/** In SCREEN 2 the low bits of registers 3 and 4 are masks that must let all three thirds through. */
const BITMAP_MASKS = [0, 0x7f, 0x03, 0, 0];
/** M1 and M2 in register 1, for each mode. */
const MODE_BITS = [0x10, 0, 0, 0x08];
const M3 = 0x02;
const PICTURE_ON = 0x40;
const LARGE_SPRITES = 0x02;
const OFF_SCREEN = 209;
const PATTERNS_SIZE = 0x800;
const BITMAP_SIZE = 0x1800;
const BLOCKS_SIZE = 0x600;
const NAMES_SIZE = 0x300;
const FONT_TSTATES = 850_000;

export function tableBase({ memory }: Host, mode: number, table: number): number {
  return memory.peekWord(SYS.TXTNAM + 2 * (mode * TABLES_OF_A_MODE + table));
}

export function showPicture(msx: Host, shown: boolean): void {
  writeVdp(msx, 1, shown ? vdpCopy(msx, 1) | PICTURE_ON : vdpCopy(msx, 1) & ~PICTURE_ON);
}

/** The registers alone. */
export function setVdpMode(msx: Host, mode: number): void {
  const isBitmap = mode === MODE.bitmap;
  writeVdp(msx, 0, isBitmap ? vdpCopy(msx, 0) | M3 : vdpCopy(msx, 0) & 1);
  writeVdp(msx, 1, (vdpCopy(msx, 1) & ~0x18) | MODE_BITS[mode]);
  ADDRESS_SHIFTS.forEach((shift, table) => {
    writeVdp(msx, 2 + table, (tableBase(msx, mode, table) >> shift) | (isBitmap ? BITMAP_MASKS[table] : 0));
  });
  msx.work(3500);
}

export function applyColours(msx: Host): void {
  const { memory } = msx;
  const both = (memory.peek(SYS.FORCLR) << 4) | memory.peek(SYS.BAKCLR);
  const mode = screenMode(msx);
  writeVdp(msx, 7, mode === MODE.text40 ? both : memory.peek(SYS.BDRCLR));
  if (mode === MODE.text32) fillVram(msx, tableBase(msx, mode, TABLE.colours), 32, both);
}

export function clearScreen(msx: Host): void {
  if (isTextMode(msx)) return clearText(msx);
  const background = msx.memory.peek(SYS.BAKCLR);
  writeVdp(msx, 7, msx.memory.peek(SYS.BDRCLR));
  if (screenMode(msx) === MODE.bitmap) {
    fillVram(msx, tableBase(msx, MODE.bitmap, TABLE.colours), BITMAP_SIZE, background);
    fillVram(msx, tableBase(msx, MODE.bitmap, TABLE.patterns), BITMAP_SIZE, 0);
  } else {
    fillVram(msx, tableBase(msx, MODE.blocks, TABLE.patterns), BLOCKS_SIZE, (background << 4) | background);
  }
}

/** The bytes of one sprite's pattern: 8, or 32. */
export function spritePatternSize(msx: Host): number {
  return vdpCopy(msx, 1) & LARGE_SPRITES ? 32 : 8;
}

export function spritePatternAddress(msx: Host, pattern: number): number {
  return (msx.memory.peekWord(SYS.PATBAS) + pattern * spritePatternSize(msx)) & 0xffff;
}

export function spriteAttributeAddress({ memory }: Host, sprite: number): number {
  return (memory.peekWord(SYS.ATRBAS) + 4 * sprite) & 0xffff;
}

function parkSprites(msx: Host): void {
  for (let sprite = 0; sprite < SPRITE_COUNT; sprite++) {
    const address = spriteAttributeAddress(msx, sprite);
    writeVram(msx, address, OFF_SCREEN);
    writeVram(msx, address + 2, (sprite * spritePatternSize(msx)) / 8);
    writeVram(msx, address + 3, msx.memory.peek(SYS.FORCLR));
  }
  msx.work(24_000);
}

export function clearSprites(msx: Host): void {
  writeVdp(msx, 1, vdpCopy(msx, 1));
  fillVram(msx, msx.memory.peekWord(SYS.PATBAS), PATTERNS_SIZE, 0);
  parkSprites(msx);
}

/** From wherever CGPNT says that the font lies. */
export function readFont(msx: Host, offset: number, length: number): Uint8Array {
  const { memory } = msx;
  return readSlotBytes(msx, memory.peek(SYS.CGPNT), memory.peekWord(SYS.CGPNT + 1) + offset, length);
}

function setUpText(msx: Host, mode: number): void {
  const { memory } = msx;
  memory.write(SYS.OLDSCR, mode);
  memory.write(SYS.LINLEN, memory.peek(mode === MODE.text40 ? SYS.LINL40 : SYS.LINL32));
  memory.writeWord(SYS.NAMBAS, tableBase(msx, mode, TABLE.names));
  memory.writeWord(SYS.CGPBAS, tableBase(msx, mode, TABLE.patterns));
  applyColours(msx);
  clearText(msx);
  writeVramBytes(msx, memory.peekWord(SYS.CGPBAS), readFont(msx, 0, PATTERNS_SIZE));
  msx.work(FONT_TSTATES);
}

/** The names never change again, so that each byte of the patterns has one place on the screen. */
function setUpGraphics(msx: Host, mode: number): void {
  const nameOf = (cell: number): number => (mode === MODE.bitmap ? cell : (cell >> 7) * 32 + (cell % 32));
  const names = new Uint8Array(NAMES_SIZE).map((_, cell) => nameOf(cell));
  writeVramBytes(msx, tableBase(msx, mode, TABLE.names), names);
  clearScreen(msx);
}

export function enterMode(msx: Host, mode: number): void {
  const { memory } = msx;
  showPicture(msx, false);
  memory.write(SYS.SCRMOD, mode);
  if (isTextMode(msx)) setUpText(msx, mode);
  else setUpGraphics(msx, mode);
  if (mode !== MODE.text40) {
    memory.writeWord(SYS.PATBAS, tableBase(msx, mode, TABLE.spritePatterns));
    memory.writeWord(SYS.ATRBAS, tableBase(msx, mode, TABLE.spriteAttributes));
    parkSprites(msx);
  }
  setVdpMode(msx, mode);
  showPicture(msx, true);
}

export function backToText(msx: Host): void {
  if (!isTextMode(msx)) enterMode(msx, Math.min(MODE.blocks, msx.memory.peek(SYS.OLDSCR)));
}
