/** Works out what a user's file is, and how it gets into the machine. */
import { FileFault } from '../../../file-fault.ts';
import { hex } from '../../../hex.ts';
import { wordAt } from '../../../words.ts';
import { PAGE, hasHeader, shapeOf } from '../cartridge.ts';
import { CONTROL, codesOfAscii } from '../characters.ts';
import {
  ADDRESSES_LENGTH,
  FILE_TYPE,
  PROGRAM_PADDING,
  TEXT_BLOCK_SIZE,
  headerBlock,
  isCas,
  programLength,
  readCas,
  typeOf,
} from './cas.ts';
import { isText, listingCodes } from './listing.ts';

/** The first byte of a file from a disk. */
export const DISK_TYPE = { basic: 0xff, binary: 0xfe } as const;
const RAM_START = 0x8000;
/** What is free after switching on, less a little stack. */
const LARGEST_PROGRAM = 28_700;

type OpenedFile =
  | { readonly kind: 'cartridge' }
  /** A whole `tape` replaces the one in the recorder; a `file` goes behind what is on it. */
  | { readonly kind: 'tape' | 'file'; readonly blocks: readonly Uint8Array[] };

export function recogniseFile(name: string, bytes: Uint8Array): OpenedFile {
  const extension = name.toLowerCase().split('.').at(-1);
  if (bytes.length === 0) throw new FileFault('emptyFile', 'The file is empty');
  if (isCas(bytes) || extension === 'cas') return { kind: 'tape', blocks: readCas(bytes) };
  if (extension === 'rom') return cartridge(bytes);
  if (isText(bytes)) return { kind: 'file', blocks: textFile(name, listingCodes(bytes)) };
  if (bytes[0] === DISK_TYPE.binary) return { kind: 'file', blocks: binaryFile(name, bytes.subarray(1)) };
  if (bytes[0] === DISK_TYPE.basic) return { kind: 'file', blocks: programFile(name, bytes.subarray(1)) };
  if (hasHeader(bytes, 0) || hasHeader(bytes, PAGE)) return cartridge(bytes);
  throw new FileFault('msxFileForeign', 'The file has no format of the MSX');
}

/** A cartridge of our own making may be any length, so only its header or its mapper can tell that it is cut off. */
function cartridge(bytes: Uint8Array): OpenedFile {
  const header = [0, PAGE].find((offset) => hasHeader(bytes, offset));
  if (header === undefined) throw new FileFault('msxCartridgeForeign', 'The ROM has no AB header');
  const { mapper, start } = shapeOf(bytes);
  const entries = [2, 4, 6, 8].map((offset) => wordAt(bytes, header + offset));
  const pointsPastEnd = bytes.length < header + 4 || entries.some((entry) => entry >= start + bytes.length);
  if (mapper === 'plain' ? pointsPastEnd : bytes.length % (PAGE / 2) !== 0) {
    throw new FileFault('msxCartridgeCutOff', 'The cartridge ends early', { size: bytes.length });
  }
  return { kind: 'cartridge' };
}

function tapeName(fileName: string): number[] {
  return codesOfAscii(fileName.replace(/^.*[/\\]|\.[^.]*$/g, '').replace(/[^ -~]/g, '_'));
}

function binaryFile(name: string, data: Uint8Array): Uint8Array[] {
  const [start, end] = [wordAt(data, 0), wordAt(data, 2)];
  if (data.length >= ADDRESSES_LENGTH && (start < RAM_START || end < start)) {
    throw new FileFault('msxBinaryOutsideRam', 'The bytes belong outside RAM', {
      start: hex(start, 4),
      end: hex(end, 4),
    });
  }
  const length = ADDRESSES_LENGTH + Math.max(0, end - start) + 1;
  if (data.length < length)
    throw new FileFault('msxBinaryCutOff', 'The file ends early', { missing: length - data.length });
  return [headerBlock(FILE_TYPE.binary, tapeName(name)), Uint8Array.from(data.subarray(0, length))];
}

function programFile(name: string, data: Uint8Array): Uint8Array[] {
  const length = programLength(data);
  const firstLink = wordAt(data, 0);
  if (data.length > 1 && firstLink !== 0 && firstLink < RAM_START) {
    throw new FileFault('msxFileForeign', 'The first line points outside the RAM of an MSX');
  }
  if (length === undefined) throw new FileFault('msxProgramCutOff', 'The program has no end');
  if (length > LARGEST_PROGRAM) throw new FileFault('msxProgramTooBig', 'The program is too big');
  const block = new Uint8Array(length + 1 + PROGRAM_PADDING);
  block.set(data.subarray(0, length));
  return [headerBlock(FILE_TYPE.basic, tapeName(name)), block];
}

/** As SAVE writes these codes. */
function textFile(name: string, codes: readonly number[]): Uint8Array[] {
  const blocks = [headerBlock(FILE_TYPE.text, tapeName(name))];
  for (let start = 0; start <= codes.length; start += TEXT_BLOCK_SIZE) {
    const block = new Uint8Array(TEXT_BLOCK_SIZE).fill(CONTROL.endOfFile);
    block.set(codes.slice(start, start + TEXT_BLOCK_SIZE));
    blocks.push(block);
  }
  return blocks;
}

/** What a person types to start the first file among these blocks. */
export function startCommand(blocks: readonly Uint8Array[]): string {
  const type = blocks.map(typeOf).find((one) => one !== undefined);
  if (type === undefined) throw new FileFault('msxTapeWithoutFile', 'The tape holds no file');
  if (type === FILE_TYPE.basic) return 'CLOAD\nRUN\n';
  return type === FILE_TYPE.text ? 'RUN"CAS:"\n' : 'BLOAD"CAS:",R\n';
}
