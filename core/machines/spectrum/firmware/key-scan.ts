import { CAPS_SHIFT, decodeKey, KEYS_PER_ROW, mainCode, MODE, SYMBOL_SHIFT } from '../keyboard/layout.ts';
import { FLAG, SYS } from '../system-variables.ts';
import type { Runtime } from './runtime.ts';

interface Scan {
  readonly key?: number;
  readonly shift?: number;
  /** False when more keys are down than one and a shift key. */
  readonly valid: boolean;
}

/** KSTATE follows two keys, so that a quick typist may press the next before the last is up. */
const KEY_SETS = [SYS.KSTATE + 4, SYS.KSTATE];
const [MAIN, UP_FOR, REPEATS_IN, CODE] = [0, 1, 2, 3];
export const FREE_SET = 0xff;
const FRAMES_UNTIL_FREE = 5;

export function scanKeys(zx: Runtime): Scan {
  const { matrix } = zx.host.keyboard;
  if (matrix.rows() === 0xff) return { valid: true };
  const down = matrix.pressedKeys().filter((key) => key % 8 < KEYS_PER_ROW);
  if (down.length < 2) return { key: down[0], valid: true };
  const shift = [CAPS_SHIFT, SYMBOL_SHIFT].find((key) => down.includes(key));
  return { key: down.find((key) => key !== shift), shift, valid: down.length === 2 && shift !== undefined };
}

/** The number by which the ROM knows a key; FF for none. */
export function keyNumber(key: number | undefined): number {
  return key === undefined ? 0xff : 39 - (key >> 3) - 8 * (key & 7);
}

/** Undefined for no key, or a shift key alone. */
function mainCodeOf({ key, shift, valid }: Scan): number | undefined {
  const onlyShift = key === CAPS_SHIFT || (key === SYMBOL_SHIFT && shift === undefined);
  return !valid || key === undefined || onlyShift ? undefined : mainCode(key);
}

/** What INKEY$ gives. */
export function codeOfKeyDown(zx: Runtime): number | undefined {
  const scan = scanKeys(zx);
  const main = mainCodeOf(scan);
  return main === undefined ? undefined : decodeKey(main, scan.shift, MODE.letters, zx.is(FLAG.capsLock));
}

/** Once a frame: a new key, or one that repeats, goes to LAST_K. */
export function serveKeyboard(zx: Runtime): void {
  const scan = scanKeys(zx);
  const isFree = (set: number): boolean => zx.peek(set + MAIN) >= 0x80;
  const countDown = (address: number): boolean => {
    zx.poke(address, zx.peek(address) - 1);
    return zx.peek(address) === 0;
  };
  if (!scan.valid) return;
  for (const set of KEY_SETS) if (!isFree(set) && countDown(set + UP_FOR)) zx.poke(set + MAIN, FREE_SET);
  const main = mainCodeOf(scan);
  if (main === undefined) return;
  const held = KEY_SETS.find((set) => zx.peek(set + MAIN) === main);
  const set = held ?? KEY_SETS.find(isFree);
  if (set === undefined) return;
  zx.poke(set + UP_FOR, FRAMES_UNTIL_FREE);
  if (held === undefined) {
    zx.poke(set + MAIN, main);
    zx.poke(set + REPEATS_IN, zx.peek(SYS.REPDEL));
    zx.poke(set + CODE, decodeKey(main, scan.shift, zx.peek(SYS.MODE), zx.is(FLAG.capsLock)));
  } else if (countDown(set + REPEATS_IN)) {
    zx.poke(set + REPEATS_IN, zx.peek(SYS.REPPER));
  } else {
    return;
  }
  zx.poke(SYS.LAST_K, zx.peek(set + CODE));
  zx.set(FLAG.newKey, true);
}
