import { FileFault } from '../../../file-fault.ts';
import { hex } from '../../../hex.ts';
import { wordAt, wordBytes } from '../../../words.ts';
import { codesOf } from '../characters.ts';
import { FileReader, foreign } from './file-reader.ts';
import { checksum, DATA_FLAG, HEADER_FLAG, HEADER_LENGTH, type TapeBlock } from './tape-blocks.ts';

const TZX_SIGNATURE = codesOf('ZXTape!\x1a');
const STANDARD_BLOCK = 0x10;
const TURBO_BLOCK = 0x11;
const MOST_BLOCKS = 4096;

/** Blocks without data for the machine: the bytes before their length, the size of that length, and its unit. */
const SKIPPED: Readonly<Record<number, readonly [fixed: number, lengthSize?: number, unit?: number]>> = {
  0x20: [2],
  0x21: [0, 1],
  0x22: [0],
  0x2a: [0, 4],
  0x2b: [0, 4],
  0x28: [0, 2],
  0x30: [0, 1],
  0x31: [1, 1],
  0x32: [0, 2],
  0x33: [0, 1, 3],
  0x35: [16, 4],
  0x5a: [9],
};

export function isTzx(file: Uint8Array): boolean {
  return TZX_SIGNATURE.every((byte, index) => file[index] === byte);
}

/** A .tap or a .tzx. An empty file is a blank tape. */
export function readTape(file: Uint8Array): TapeBlock[] {
  const blocks = isTzx(file) ? readTzx(file) : readTap(file);
  if (blocks.length > MOST_BLOCKS) throw foreign(isTzx(file) ? 'tzx' : 'tap');
  return blocks;
}

export function writeTap(blocks: readonly TapeBlock[]): Uint8Array {
  return Uint8Array.from(blocks.flatMap(({ bytes }) => [...wordBytes(bytes.length), ...bytes]));
}

/** A .tap has no signature, so its first block must look like one that a Spectrum writes. */
export function isTap(file: Uint8Array): boolean {
  const length = wordAt(file, 0);
  if (length === HEADER_LENGTH + 2 && (file[2] ?? HEADER_FLAG) === HEADER_FLAG) return true;
  if (length < 2) return false;
  if (length + 2 > file.length) return file[2] === DATA_FLAG && file[0] !== 0xff;
  return checksum(file.subarray(2, 2 + length)) === 0;
}

function readTap(file: Uint8Array): TapeBlock[] {
  const reader = new FileReader(file, 'tap');
  if (file.length > 0 && !isTap(file)) throw foreign('tap');
  const blocks: TapeBlock[] = [];
  while (!reader.atEnd && blocks.length <= MOST_BLOCKS) blocks.push({ bytes: reader.bytes(reader.word()) });
  return blocks.filter(({ bytes }) => bytes.length > 0 || blocks.length > MOST_BLOCKS);
}

function readTzx(file: Uint8Array): TapeBlock[] {
  const reader = new FileReader(file, 'tzx');
  const blocks: TapeBlock[] = [];
  reader.bytes(TZX_SIGNATURE.length + 2);
  while (!reader.atEnd) {
    const id = reader.byte();
    if (id === STANDARD_BLOCK) {
      reader.word();
      blocks.push({ bytes: reader.bytes(reader.word()) });
    } else if (id === TURBO_BLOCK) {
      blocks.push(readTurboBlock(reader));
    } else if (id in SKIPPED) {
      const [fixed, lengthSize = 0, unit = 1] = SKIPPED[id];
      reader.bytes(fixed);
      reader.bytes(reader.number(lengthSize) * unit);
    } else {
      throw unreadable(id);
    }
  }
  return blocks.filter(({ bytes }) => bytes.length > 0);
}

function readTurboBlock(reader: FileReader): TapeBlock {
  const [pilot, firstSync, secondSync, zero, one, pilotCount] = Array.from({ length: 6 }, () =>
    reader.word(),
  );
  reader.bytes(3);
  const bytes = reader.bytes(reader.number(3));
  if (bytes.length > 0xffff) throw unreadable(TURBO_BLOCK);
  return { bytes, timing: { pilot, pilotCount, firstSync, secondSync, zero, one } };
}

function unreadable(id: number): FileFault {
  return new FileFault('spectrumTzxBlock', 'The tape has a block that is not standard', {
    block: hex(id, 2),
  });
}
