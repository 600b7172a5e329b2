/** From the matrix to codes in the key buffer. */
import { BLANK, CONTROL, characterOf, codeOf, codesOfAscii, printedCodes } from '../characters.ts';
import { hasKey, putKey } from '../keyboard/key-buffer.ts';
import { KEY, KEY_ROWS } from '../keyboard/layout.ts';
import { SWITCH_BIT } from '../ports.ts';
import { SYS } from '../work-area.ts';
import { KEY_TABLE } from './addresses.ts';
import { EVENT, isProgramRunning, noteEvent } from './events.ts';
import { setSwitch, type Host } from './host.ts';
import { KEY_TEXT_SIZE, SHIFT_ROW, keyTextAddress } from './key-row.ts';

/** What INTFLG holds after STOP, with and without CTRL. */
export const STOP = { break: 3, pause: 4 } as const;
const REPEAT_DELAY = 39;
const REPEAT_INTERVAL = 3;
const LAYER_SIZE = 48;
const DEAD_KEY = 0xff;
/** By the number in DEADST, from 1: grave, acute, circumflex and diaeresis. */
const ACCENTS = ['\u0300', '\u0301', '\u0302', '\u0308'];
const CLICK_TSTATES = 160;

/** From ESC to the end of the keypad; 0 gives nothing. */
const OTHER_CODES = [
  ...[CONTROL.escape, CONTROL.tab, 0, CONTROL.backspace, CONTROL.select, CONTROL.return],
  ...[
    BLANK,
    CONTROL.home,
    CONTROL.insert,
    CONTROL.delete,
    CONTROL.left,
    CONTROL.up,
    CONTROL.down,
    CONTROL.right,
  ],
  ...codesOfAscii('\0\0\x000123456789-,.'),
];

const isHeld = ({ memory }: Host, key: number): boolean => (memory.peek(SHIFT_ROW) & (1 << (key & 7))) === 0;

export function toggleCaps(msx: Host): void {
  const capitals = msx.memory.peek(SYS.CAPST) ^ 0xff;
  msx.memory.write(SYS.CAPST, capitals);
  setSwitch(msx, SWITCH_BIT.capsLampOff, capitals !== 0xff);
}

function click(msx: Host): void {
  if (msx.memory.peek(SYS.CLIKSW) === 0) return;
  setSwitch(msx, SWITCH_BIT.click, true);
  msx.cpu.tstates += CLICK_TSTATES;
  setSwitch(msx, SWITCH_BIT.click, false);
}

function layerOf(msx: Host): number {
  const shift = Number(isHeld(msx, KEY.shift));
  if (isHeld(msx, KEY.control)) return shift;
  if (isHeld(msx, KEY.graph)) return 2 + shift;
  return isHeld(msx, KEY.code) ? 4 + shift : shift;
}

/** With the accent of a dead key before it and with CAPS, as far as there are such characters. */
function adorn({ memory }: Host, code: number): number {
  const plain = characterOf(code) ?? '';
  const accent = /[aeiouy]/i.test(plain) ? (ACCENTS[memory.peek(SYS.DEADST) - 1] ?? '') : '';
  const isLetter = code < 0xc0 && memory.peek(SYS.CAPST) !== 0;
  const letter = isLetter ? plain.toUpperCase() : plain;
  return codeOf((letter + accent).normalize()) ?? codeOf(letter) ?? code;
}

/** The table is read from memory, so a copy of the ROM in RAM can have other keys. */
function characterCodes(msx: Host, key: number): number[] {
  const { memory } = msx;
  const code = memory.read(KEY_TABLE + layerOf(msx) * LAYER_SIZE + key);
  if (code === DEAD_KEY)
    memory.write(SYS.DEADST, 1 + Number(isHeld(msx, KEY.shift)) + 2 * Number(isHeld(msx, KEY.code)));
  if (code === DEAD_KEY || code === 0) return [];
  if (isHeld(msx, KEY.control)) return code >= 0x40 && code < 0x80 ? [code & 0x1f] : [];
  return printedCodes(adorn(msx, code));
}

function functionKeyCodes(msx: Host, index: number): number[] {
  if (msx.memory.peek(SYS.FNKFLG + index) !== 0 && isProgramRunning(msx)) {
    noteEvent(msx, EVENT.key + index);
    return [];
  }
  const text = [...msx.memory.peekBytes(keyTextAddress(index), KEY_TEXT_SIZE), 0];
  return text.slice(0, text.indexOf(0));
}

function codesOfKey(msx: Host, key: number): number[] {
  const shifted = isHeld(msx, KEY.shift);
  if (key < LAYER_SIZE) return characterCodes(msx, key);
  if (key >= KEY.f1 && key <= KEY.f5) return functionKeyCodes(msx, key - KEY.f1 + (shifted ? 5 : 0));
  if (key === KEY.home && shifted) return [CONTROL.clear];
  if (key === KEY.caps) toggleCaps(msx);
  if (key === KEY.stop) {
    msx.memory.write(SYS.INTFLG, isHeld(msx, KEY.control) ? STOP.break : STOP.pause);
    return isHeld(msx, KEY.control) ? [CONTROL.break] : [];
  }
  return OTHER_CODES[key - KEY.escape] ? [OTHER_CODES[key - KEY.escape]] : [];
}

function press(msx: Host, key: number): void {
  const codes = codesOfKey(msx, key);
  if (codes.length === 0) return;
  for (const code of codes) putKey(msx.memory, code);
  msx.memory.write(SYS.DEADST, 0);
  click(msx);
}

/** Acts on the keys that are down in NEWKEY and up in OLDKEY, or on all that are down. */
function pressNewKeys(msx: Host, repeating: boolean): void {
  const { memory } = msx;
  for (let row = 0; row < KEY_ROWS; row++) {
    const now = memory.peek(SYS.NEWKEY + row);
    const before = memory.peek(SYS.OLDKEY + row);
    const pressed = (repeating ? 0xff : before) & ~now;
    if (now !== before) memory.write(SYS.OLDKEY + row, now);
    for (let bit = 0; pressed >> bit !== 0; bit++) if (pressed & (1 << bit)) press(msx, 8 * row + bit);
  }
}

export function scanKeys(msx: Host): void {
  const { memory } = msx;
  let changed = false;
  for (let row = 0; row < KEY_ROWS; row++) {
    const keys = msx.keys.row(row);
    if (keys !== memory.peek(SYS.NEWKEY + row)) memory.write(SYS.NEWKEY + row, keys);
    changed ||= keys !== memory.peek(SYS.OLDKEY + row);
  }
  msx.switches = (msx.switches & 0xf0) | (KEY_ROWS - 1);
  if (!changed) return;
  memory.write(SYS.REPCNT, REPEAT_DELAY);
  pressNewKeys(msx, false);
}

/** Once a frame. A key that is held repeats, but never piles up in the buffer. */
export function repeatKeys(msx: Host): void {
  const { memory } = msx;
  if (hasKey(memory)) return;
  const frames = (memory.peek(SYS.REPCNT) - 1) & 0xff;
  memory.write(SYS.REPCNT, frames || REPEAT_INTERVAL);
  if (frames === 0) pressNewKeys(msx, true);
}

/** CTRL, SHIFT, GRAPH and CODE together, which stop a program even in machine code once ENSTOP is set. */
export function isRescueHeld({ memory }: Host): boolean {
  return memory.peek(SYS.ENSTOP) !== 0 && memory.peek(SHIFT_ROW) === 0xe8;
}
