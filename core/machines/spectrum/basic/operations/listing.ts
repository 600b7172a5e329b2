import { codesOf, ENTER } from '../../characters.ts';
import { printAtOnce } from '../../firmware/print-out.ts';
import type { Ram } from '../../firmware/ram.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { clearAllRows, clearRows } from '../../firmware/screen.ts';
import { FLAG, SYS } from '../../system-variables.ts';
import { findLine, isLine, LINE_HEADER, lineAfter, visibleText } from '../program.ts';

const CURRENT_LINE_MARK = 0x3e;
const LINE_NUMBER_BITS = 0x3fff;
/** The automatic listing starts at most a screenful of bytes before the current line. */
const SCREENFUL = 22 * 32;

/** A poked number above 9999 gets the sign that follows 9 for its thousands, as in the original. */
export function lineNumberCodes(number: number): number[] {
  if (number < 1000) return codesOf(String(number));
  return [(0x30 + Math.floor(number / 1000)) & 0xff, ...codesOf(String(number % 1000).padStart(3, '0'))];
}

export function paddedLineNumber(number: number): number[] {
  const digits = lineNumberCodes(number);
  return [...codesOf(' '.repeat(4 - digits.length)), ...digits];
}

/** The number of a line with the mark of the current line, which takes the place of a keyword's leading space. */
function heading(ram: Ram, address: number): { codes: number[]; isCurrent: boolean } {
  const number = ram.lineNumber(address);
  const isCurrent = number === ram.word(SYS.E_PPC);
  return { codes: [...paddedLineNumber(number), ...(isCurrent ? [CURRENT_LINE_MARK] : [])], isCurrent };
}

/** The line behind this one, or the same if it is the last. */
export function followingLine(ram: Ram, number: number): number {
  const { address, previous } = findLine(ram, number + 1);
  if (isLine(ram, address)) return ram.lineNumber(address);
  return isLine(ram, previous) ? ram.lineNumber(previous) : 0;
}

/** Moves S_TOP so that the current line comes in view. */
function chooseTopLine(ram: Ram): number {
  const current = ram.word(SYS.E_PPC);
  if (current < ram.word(SYS.S_TOP)) ram.setWord(SYS.S_TOP, current);
  const earliest = findLine(ram, current).address - SCREENFUL;
  for (let at = findLine(ram, ram.word(SYS.S_TOP)).address; at < earliest && isLine(ram, at);) {
    at = lineAfter(ram, at);
    ram.setWord(SYS.S_TOP, ram.lineNumber(at));
  }
  const { address, exact, previous } = findLine(ram, ram.word(SYS.S_TOP));
  return exact ? address : previous;
}

/** Fills the upper screen with the lines round the current one. */
export function listAutomatically(zx: Runtime): void {
  zx.poke(SYS.TV_FLAG, FLAG.automaticListing[1]);
  clearAllRows(zx);
  zx.set(FLAG.lowerScreen, true);
  clearRows(zx, zx.peek(SYS.DF_SZ));
  zx.set(FLAG.lowerScreen, false);
  zx.set(FLAG.listingOnScreen, true);
  for (let at = chooseTopLine(zx); isLine(zx, at);) {
    const mustGoOn = zx.lineNumber(at) <= zx.word(SYS.E_PPC);
    const { codes, isCurrent } = heading(zx, at);
    const text = visibleText(zx, at + LINE_HEADER);
    zx.poke(SYS.BREG, mustGoOn ? 1 : 0);
    if (!printAtOnce(zx, codes)) break;
    zx.set(FLAG.afterSpace, isCurrent);
    if (!printAtOnce(zx, [...text.codes, ENTER])) break;
    if (zx.peek(SYS.S_POSN + 1) === zx.peek(SYS.DF_SZ)) {
      if (!mustGoOn) break;
      zx.setWord(SYS.S_TOP, followingLine(zx, zx.word(SYS.S_TOP)));
    }
    at = text.end;
  }
  zx.set(FLAG.automaticListing, false);
}

export const LISTING = {
  list(zx: Runtime): void {
    zx.setWord(SYS.E_PPC, zx.stack.popWord() & LINE_NUMBER_BITS);
    LISTING.listFrom(zx, findLine(zx, zx.word(SYS.E_PPC)).address);
  },

  /** A listing goes by the ENTERs, not by the lengths. */
  listFrom(zx: Runtime, address: number): void {
    if (!isLine(zx, address)) return;
    const { codes, isCurrent } = heading(zx, address);
    const text = visibleText(zx, address + LINE_HEADER);
    zx.start([
      ['print', codes, 0],
      ['countAsSpace', isCurrent],
      ['print', [...text.codes, ENTER], 0],
      ['listFrom', text.end],
    ]);
  },

  countAsSpace(zx: Runtime, isSpace: boolean): void {
    zx.set(FLAG.afterSpace, isSpace);
  },
};
