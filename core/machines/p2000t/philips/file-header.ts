import { MONITOR, PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { bytesOf } from '../rom.ts';
import { HEADER, NAME_HALF } from '../tape.ts';
import { SCREEN_CODE } from './control-codes.ts';

/** What a file holds: a program, or an array of a type that BASIC knows by this number. */
const PROGRAM = 1;
const EXTENSIONS = ['DBL', 'BAS', 'INT', 'STR', 'SNG'];
const EXTENSION_LENGTH = 3;
export const BASIC_FILE = 0x42;
const DUTCH = 0x4e;
const SPACE = 0x20;
export const YELLOW = 0x83;
export const CYAN = 0x86;

/** Fills the header at 6130, all but its name, for the memory from `start` up to `end`. */
export function prepareHeader({ memory }: P2000T, start: number, end: number, type = PROGRAM): void {
  const header = PHILIPS.fileHeader;
  memory.writeWord(header + HEADER.address, start);
  for (const field of [HEADER.fileLength, HEADER.dataLength, HEADER.start])
    memory.writeWord(header + field, end - start);
  memory.writeBytes(header + HEADER.extension, [
    ...bytesOf(EXTENSIONS[type & 7] ?? '???'),
    BASIC_FILE,
    DUTCH,
  ]);
  memory.fill(PHILIPS.fileName, 2 * NAME_HALF, SPACE);
}

/** After `prepareHeader`. What follows a CHR$(0) is the extension. False if there is no name. */
export function setFileName({ memory }: P2000T, text: ArrayLike<number>): boolean {
  const bytes = Array.from(text);
  if (!bytes[0]) return false;
  const length = bytes.includes(0) ? bytes.lastIndexOf(0) : bytes.length;
  const extension = bytes.slice(length + 1);
  if (extension.length > 0) {
    memory.writeBytes(
      PHILIPS.fileHeader + HEADER.extension,
      [...extension, SPACE, SPACE].slice(0, EXTENSION_LENGTH),
    );
  }
  memory.writeBytes(PHILIPS.fileName, bytes.slice(0, Math.min(length, 2 * NAME_HALF)));
  memory.move(PHILIPS.fileHeader + HEADER.name, PHILIPS.fileName, NAME_HALF);
  memory.move(PHILIPS.fileHeader + HEADER.restOfName, PHILIPS.fileName + NAME_HALF, NAME_HALF);
  return true;
}

/** The line of the cassette's list for the header that was read last. */
export function headerLine({ memory }: P2000T): number[] {
  const text = (offset: number, length: number): number[] =>
    Array.from(memory.peekBytes(MONITOR.header + offset, length), (code) => (code < SPACE ? YELLOW : code));
  const number = (value: number): number[] => bytesOf(String(value || '').padStart(6));
  return [
    ...[YELLOW, ...text(HEADER.name, NAME_HALF), ...text(HEADER.restOfName, NAME_HALF)],
    ...[YELLOW, ...text(HEADER.extension, EXTENSION_LENGTH)],
    ...[CYAN, memory.peek(MONITOR.header + HEADER.type)],
    ...number(memory.peek(MONITOR.header + HEADER.blocksToGo)),
    ...number(memory.peekWord(MONITOR.header + HEADER.dataLength)),
    ...[SCREEN_CODE.return, SCREEN_CODE.lineFeed],
  ];
}
