import type { PageTable } from '../../chips/page-table.ts';
import { attributeOffset, COLUMNS, FLASH_BIT, pixelOffset, ROWS } from '../../chips/ula-screen.ts';
import { blockShape, characterOf, FIRST_BLOCK, FIRST_UDG, SPACE, UDG_COUNT } from './characters.ts';
import { BANK_SIZE } from './paging.ts';
import { FONT, SYS } from './system-variables.ts';

const UNKNOWN_SHAPE = '▒';
const CURSORS = 'KLCEG';

/** Tells which character the eight bytes of a cell show, by the font and the graphics that are in use now. */
export function shapeReader(memory: PageTable): (line: (index: number) => number) => string {
  const known = new Map<string, string>();
  const learn = (code: number, shape: ArrayLike<number>, inverse = 0): void => {
    const key = keyOf((index) => shape[index] ^ inverse);
    if (!known.has(key)) known.set(key, characterOf(code)!);
  };
  const learnSet = (first: number, count: number, address: number, inverse: number): void => {
    for (let index = 0; index < count; index++) {
      learn(first + index, shapeAt(memory, address + 8 * index), inverse);
    }
  };
  const chars = memory.peekWord(SYS.CHARS);
  const font = chars === 0 ? FONT : chars + 8 * SPACE;
  learn(SPACE, blockShape(FIRST_BLOCK));
  learnSet(SPACE, FIRST_BLOCK - SPACE, font, 0);
  for (let code = FIRST_BLOCK; code < FIRST_UDG; code++) learn(code, blockShape(code));
  learnSet(SPACE, FIRST_BLOCK - SPACE, font, 0xff);
  for (const inverse of [0, 0xff]) learnSet(FIRST_UDG, UDG_COUNT, memory.peekWord(SYS.UDG), inverse);
  return (line) => known.get(keyOf(line)) ?? UNKNOWN_SHAPE;
}

/** Of the two ROMs of the 128, the second has the font, also while the first is switched in. */
function shapeAt(memory: PageTable, address: number): Uint8Array {
  if (address >= BANK_SIZE || memory.physical(BANK_SIZE) === BANK_SIZE) return memory.peekBytes(address, 8);
  return memory.bytes.subarray(BANK_SIZE + address, BANK_SIZE + address + 8);
}

function keyOf(line: (index: number) => number): string {
  return String.fromCharCode(line(0), line(1), line(2), line(3), line(4), line(5), line(6), line(7));
}

/** While the editor is at work, its flashing cursor reads as a space. */
export function readScreen(memory: PageTable, screen: Uint8Array, editing: boolean): string[] {
  const read = shapeReader(memory);
  const firstLowerRow = editing ? ROWS - memory.peek(SYS.DF_SZ) : ROWS;
  return Array.from({ length: ROWS }, (_, row) => {
    let text = '';
    for (let column = 0; column < COLUMNS; column++) {
      const character = read((line) => screen[pixelOffset(column, 8 * row + line)]);
      const flashes = (screen[attributeOffset(column, row)] & FLASH_BIT) !== 0;
      text += row >= firstLowerRow && flashes && CURSORS.includes(character) ? ' ' : character;
    }
    return text;
  });
}
