/** A file on tape is a header block (ten times its type, then a name of six) and one or more blocks of data. */
import { FileFault } from '../../../file-fault.ts';
import { wordAt } from '../../../words.ts';
import type { TapeBlockView, TapeField } from '../../views.ts';
import { BLANK, CONTROL, characterOf } from '../characters.ts';

export const FILE_TYPE = { basic: 0xd3, text: 0xea, binary: 0xd0 } as const;
export const NAME_LENGTH = 6;
export const TYPE_LENGTH = 10;
export const TEXT_BLOCK_SIZE = 256;
/** A binary file starts with its first, last and run address. */
export const ADDRESSES_LENGTH = 6;
/** CSAVE writes this many zeros behind a program. */
export const PROGRAM_PADDING = 7;
export const LARGEST_TAPE = 0x200000;

/** In a .cas file it stands for the tone before a block, at a multiple of its own length. */
const MARKER = [0x1f, 0xa6, 0xde, 0xba, 0xcc, 0x13, 0x7d, 0x74];

const hasMarker = (bytes: Uint8Array, offset: number): boolean =>
  MARKER.every((byte, index) => bytes[offset + index] === byte);

export function isCas(bytes: Uint8Array): boolean {
  return hasMarker(bytes, 0);
}

/** Undefined for a block that is no header. */
export function typeOf(block: Uint8Array): number | undefined {
  const type = Object.values(FILE_TYPE).find((one) => one === block[0]);
  const repeats = block.subarray(0, TYPE_LENGTH).every((byte) => byte === type);
  return repeats && block.length >= TYPE_LENGTH + NAME_LENGTH ? type : undefined;
}

export function headerBlock(type: number, name: ArrayLike<number>): Uint8Array {
  const block = new Uint8Array(TYPE_LENGTH + NAME_LENGTH).fill(type).fill(BLANK, TYPE_LENGTH);
  block.set(Array.from(name).slice(0, NAME_LENGTH), TYPE_LENGTH);
  return block;
}

function nameOf(header: Uint8Array): string {
  const codes = header.subarray(TYPE_LENGTH, TYPE_LENGTH + NAME_LENGTH);
  return Array.from(codes, (code) => characterOf(code) ?? ' ')
    .join('')
    .trimEnd();
}

export function readCas(bytes: Uint8Array): Uint8Array[] {
  if (bytes.length === 0) return [];
  if (!isCas(bytes)) throw new FileFault('msxTapeForeign', 'The file does not start like an MSX tape');
  if (bytes.length > LARGEST_TAPE) {
    throw new FileFault('msxTapeTooBig', 'The tape is too long', { kilobytes: LARGEST_TAPE / 1024 });
  }
  const starts: number[] = [];
  for (let offset = 0; offset < bytes.length; offset += MARKER.length)
    if (hasMarker(bytes, offset)) starts.push(offset);
  const blocks = starts.map((start, index) =>
    Uint8Array.from(bytes.subarray(start + MARKER.length, starts[index + 1])),
  );
  checkLastFile(blocks);
  return blocks;
}

/** Only the end can be missing from a copy; what stands before it may be a loader's own format. */
function checkLastFile(blocks: readonly Uint8Array[]): void {
  const index = blocks.findLastIndex((block) => typeOf(block) !== undefined);
  const last = blocks[blocks.length - 1];
  const isCutHeader = last.length < TYPE_LENGTH + NAME_LENGTH && last.slice(0, TYPE_LENGTH).every(isTypeByte);
  if (isCutHeader || (index >= 0 && !isWhole(blocks[index][0], blocks.slice(index + 1)))) {
    throw new FileFault('msxTapeCutOff', 'The tape ends inside a file');
  }
}

const isTypeByte = (byte: number): boolean => Object.values<number>(FILE_TYPE).includes(byte);

function isWhole(type: number, data: readonly Uint8Array[]): boolean {
  if (data.length === 0) return false;
  if (type === FILE_TYPE.text) return data.some((block) => block.includes(CONTROL.endOfFile));
  const [block] = data;
  if (data.length > 1) return true;
  if (type === FILE_TYPE.basic) return programLength(block) !== undefined;
  return block.length > ADDRESSES_LENGTH + Math.max(0, wordAt(block, 2) - wordAt(block, 0));
}

/** The size of each constant in a line, by its first byte. Constants may hold zeros. */
export const CONSTANT_SIZES: Readonly<Record<number, number>> = {
  0x0b: 3,
  0x0c: 3,
  0x0d: 3,
  0x0e: 3,
  0x0f: 2,
  0x1c: 3,
  0x1d: 5,
  0x1f: 9,
};

/** Of a tokenised program, with its last link; undefined if the bytes end before it does. */
export function programLength(bytes: Uint8Array): number | undefined {
  let offset = 0;
  while (offset + 2 <= bytes.length) {
    if (wordAt(bytes, offset) === 0) return offset + 2;
    offset += 4;
    while (offset < bytes.length && bytes[offset] !== 0) offset += CONSTANT_SIZES[bytes[offset]] ?? 1;
    offset++;
  }
  return undefined;
}

export function writeCas(blocks: readonly Uint8Array[]): Uint8Array {
  const sizeOf = (block: Uint8Array): number => MARKER.length * (1 + Math.ceil(block.length / MARKER.length));
  const bytes = new Uint8Array(blocks.reduce((size, block) => size + sizeOf(block), 0));
  let offset = 0;
  for (const block of blocks) {
    bytes.set(MARKER, offset);
    bytes.set(block, offset + MARKER.length);
    offset += sizeOf(block);
  }
  return bytes;
}

export function viewBlocks(blocks: readonly Uint8Array[]): TapeBlockView[] {
  const none = new Uint8Array();
  let file = -1;
  let name = '';
  return blocks.map((block, index) => {
    const type = typeOf(block);
    if (type !== undefined || index === 0) file++;
    if (type !== undefined) {
      name = nameOf(block);
      const typeName = Object.entries(FILE_TYPE).find(([, byte]) => byte === type)?.[0];
      const fields: TapeField[] = [
        { id: `${typeName}File`, offset: 0, length: TYPE_LENGTH, value: type },
        { id: 'name', offset: TYPE_LENGTH, length: NAME_LENGTH, value: name },
      ];
      return { file, name, header: block, fields, data: none };
    }
    const isBinary =
      index > 0 && typeOf(blocks[index - 1]) === FILE_TYPE.binary && block.length >= ADDRESSES_LENGTH;
    if (!isBinary) return { file, name, header: none, fields: [], data: block };
    const fields = ['start', 'end', 'run'].map((id, word) => {
      return { id, offset: 2 * word, length: 2, value: wordAt(block, 2 * word), isAddress: true };
    });
    return {
      file,
      name,
      header: block.subarray(0, ADDRESSES_LENGTH),
      fields,
      data: block.subarray(ADDRESSES_LENGTH),
    };
  });
}
