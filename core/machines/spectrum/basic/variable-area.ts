import type { Ram } from '../firmware/ram.ts';
import { END_MARK, makeRoom, reclaim } from '../firmware/room.ts';
import type { Runtime } from '../firmware/runtime.ts';
import { SYS } from '../system-variables.ts';
import { NUMBER_SIZE } from './numbers/five-bytes.ts';
import { isLine, lineAfter, TOP } from './program.ts';

/** The top three bits of a variable's first byte; the other five are its first letter. */
export const KIND = {
  string: 0x40,
  number: 0x60,
  numberArray: 0x80,
  longName: 0xa0,
  stringArray: 0xc0,
  loop: 0xe0,
} as const;

const KIND_BITS = 0xe0;
export const LAST_LETTER = 0x80;
/** A FOR variable has its value, and then these. */
export const LOOP = { limit: 6, step: 11, line: 16, statement: 18, size: 19 } as const;
/** A string or array has its first byte and a length word before the rest. */
export const CONTENT = 3;
const TSTATES_PER_VARIABLE = 230;

export function kindAt(ram: Ram, address: number): number {
  return ram.peek(address) & KIND_BITS;
}

export function firstByte(kind: number, name: string): number {
  return kind | (name.charCodeAt(0) & 0x1f);
}

/** How the name of a number is stored. */
export function nameBytes(name: string): number[] {
  if (name.length === 1) return [firstByte(KIND.number, name)];
  const bytes = Array.from(name, (letter) => letter.charCodeAt(0));
  bytes[0] = firstByte(KIND.longName, name);
  bytes[bytes.length - 1] |= LAST_LETTER;
  return bytes;
}

export function nameLength(ram: Ram, address: number): number {
  if (kindAt(ram, address) !== KIND.longName) return 1;
  let last = address + 1;
  while (last < TOP && ram.peek(last) < LAST_LETTER) last++;
  return last + 1 - address;
}

/** The size of the line or variable at this address. */
export function recordSize(ram: Ram, address: number): number {
  if (isLine(ram, address)) return lineAfter(ram, address) - address;
  const kind = kindAt(ram, address);
  if (kind === KIND.loop) return LOOP.size;
  if (kind === KIND.number || kind === KIND.longName) return nameLength(ram, address) + NUMBER_SIZE;
  return CONTENT + ram.word(address + 1);
}

export function isVariable(ram: Ram, address: number): boolean {
  return address < TOP && (ram.peek(address) & ~END_MARK) !== 0;
}

/** The top bit is left out, so a number finds its FOR variable and a string the array of the same name. */
export function findVariable(zx: Runtime, name: readonly number[]): number | undefined {
  for (let at = zx.word(SYS.VARS); isVariable(zx, at); at += recordSize(zx, at)) {
    const sameStart = ((zx.peek(at) ^ name[0]) & 0x7f) === 0;
    if (sameStart && name.every((byte, index) => index === 0 || zx.peek(at + index) === byte)) return at;
    zx.charge(TSTATES_PER_VARIABLE);
  }
  return undefined;
}

/** For `a$`, the string or array of that name; for `a`, the array. */
export function findArray(zx: Runtime, name: string): number | undefined {
  return findVariable(zx, [arrayByte(name)]);
}

export function arrayByte(name: string): number {
  return firstByte(name.endsWith('$') ? KIND.stringArray : KIND.numberArray, name);
}

/** Makes room behind the last variable and gives its address. */
export function appendVariable(zx: Runtime, size: number): number {
  const address = zx.word(SYS.E_LINE) - 1;
  makeRoom(zx, address, size);
  return address;
}

/** Appends a string or array, with its length filled in. Gives the address of its content. */
export function appendSized(zx: Runtime, first: number, length: number): number {
  const address = appendVariable(zx, CONTENT + length);
  zx.poke(address, first);
  zx.setWord(address + 1, length);
  return address + CONTENT;
}

export function removeVariable(zx: Runtime, address: number | undefined): void {
  if (address !== undefined) reclaim(zx, address, recordSize(zx, address));
}

export function dimensionsOf(ram: Ram, address: number): { sizes: number[]; elements: number } {
  const first = address + CONTENT + 1;
  const sizes = Array.from({ length: ram.peek(address + CONTENT) }, (_, index) =>
    ram.word(first + 2 * index),
  );
  return { sizes, elements: first + 2 * sizes.length };
}
