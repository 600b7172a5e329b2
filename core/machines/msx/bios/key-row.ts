/** The texts of the function keys, and the bottom row of the screen that shows them. */
import { BLANK, CONTROL, GRAPHIC_OFFSET, codesOfAscii } from '../characters.ts';
import { SYS } from '../work-area.ts';
import type { Host } from './host.ts';
import { eraseRow, isTextMode, lineLength, writeRow } from './text-screen.ts';

export const KEY_TEXT_SIZE = 16;
export const FUNCTION_KEY_COUNT = 10;
const KEYS_IN_ROW = 5;
/** Row 6 of the matrix; bit 0 is 1 while SHIFT is up. */
export const SHIFT_ROW = SYS.NEWKEY + 6;

const DEFAULT_TEXTS = [
  'color ',
  'auto ',
  'goto ',
  'list ',
  'run\r',
  'color 15,4,4\r',
  'cload"',
  'cont\r',
  'list.\r\x1e\x1e',
  '\x0crun\r',
];

export function keyTextAddress(index: number): number {
  return SYS.FNKSTR + index * KEY_TEXT_SIZE;
}

export function resetKeyTexts({ memory }: Host): void {
  const texts = DEFAULT_TEXTS.map((text) => text.padEnd(KEY_TEXT_SIZE, '\0'));
  memory.writeBytes(SYS.FNKSTR, codesOfAscii(texts.join('')));
}

/** The cells that show a key's text; a control code is a blank. */
function cellsOf({ memory }: Host, index: number, width: number): number[] {
  let address = keyTextAddress(index);
  return Array.from({ length: width }, () => {
    const code = memory.peek(address++);
    if (code === CONTROL.graphicPrefix) return (memory.peek(address++) - GRAPHIC_OFFSET) & 0x1f;
    return Math.max(code, BLANK);
  });
}

export function showKeyRow(msx: Host): void {
  const { memory } = msx;
  memory.write(SYS.CNSDFG, 0xff);
  if (!isTextMode(msx)) return;
  const unshifted = memory.peek(SHIFT_ROW) & 1;
  const width = Math.max(0, Math.floor((lineLength(msx) - (KEYS_IN_ROW - 1)) / KEYS_IN_ROW));
  const row = new Uint8Array(lineLength(msx)).fill(BLANK);
  for (let key = 0; key < KEYS_IN_ROW && width > 0; key++) {
    row.set(cellsOf(msx, unshifted ? key : key + KEYS_IN_ROW, width), key * (width + 1));
  }
  memory.write(SYS.FNKSWI, unshifted);
  writeRow(msx, memory.peek(SYS.CRTCNT), row);
  msx.work(6000);
}

export function hideKeyRow(msx: Host): void {
  msx.memory.write(SYS.CNSDFG, 0);
  if (isTextMode(msx)) eraseRow(msx, msx.memory.peek(SYS.CRTCNT));
}

export function refreshKeyRow(msx: Host): void {
  if (msx.memory.peek(SYS.CNSDFG) !== 0) showKeyRow(msx);
}

/** While SHIFT is down the row shows the other five. */
export function followShift(msx: Host): void {
  const { memory } = msx;
  if ((memory.peek(SYS.FNKSWI) ^ memory.peek(SHIFT_ROW)) & memory.peek(SYS.CNSDFG) & 1) showKeyRow(msx);
}
