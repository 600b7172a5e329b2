import { FileFault } from '../../file-fault.ts';
import { wordAt } from '../../words.ts';
import type { TapeBlockView, TapeField, TapeView } from '../views.ts';
import { characterOf } from './characters.ts';

/** There is no directory: every block of a file repeats its header. Never changed once it is on a tape. */
export interface Block {
  readonly header: Uint8Array;
  readonly data: Uint8Array;
}

export const HEADER_SIZE = 32;
export const BLOCK_SIZE = 1024;
const BLOCKS_ON_A_SIDE = 42;

/** Offsets in a header. */
export const HEADER = {
  address: 0x00,
  fileLength: 0x02,
  dataLength: 0x04,
  name: 0x06,
  extension: 0x0e,
  type: 0x11,
  language: 0x12,
  start: 0x13,
  loadAddress: 0x15,
  restOfName: 0x17,
  blocksToGo: 0x1f,
} as const;
export const NAME_HALF = 8;

export interface Tape {
  readonly blocks: readonly Block[];
  readonly position: number;
  readonly writeProtected: boolean;
}

export const BLANK_TAPE: Tape = { blocks: [], position: 0, writeProtected: false };

/** A length of 0 stands for 64K. */
export const blocksFor = (fileLength: number): number => (((fileLength - 1) & 0xffff) >> 10) + 1;
export const capacityOf = ({ blocks }: Tape): number => Math.max(BLOCKS_ON_A_SIDE, blocks.length);

const STANDS_ALONE = 0x50;
/** A first file of type P needs no cartridge. */
export const startsByItself = ({ blocks }: Tape): boolean => blocks[0]?.header[HEADER.type] === STANDS_ALONE;

/** A `.cas` file is a row of records, one a block. The rest of a record's first 256 bytes means nothing. */
const RECORD = { size: 1280, header: 0x30, data: 0x100 } as const;
const MOST_RECORDS = 256;

export function readCas(bytes: Uint8Array): Tape {
  const size = bytes.length;
  const most = MOST_RECORDS * RECORD.size;
  if (size > most)
    throw new FileFault('p2000TapeTooBig', `A P2000T tape has at most ${most} bytes`, { size, most });
  const looksLikeTape = size >= RECORD.header + HEADER_SIZE && isHeader(bytes.subarray(RECORD.header));
  if (!looksLikeTape) throw new FileFault('p2000TapeForeign', 'This is no .cas file of a P2000T', { size });
  if (size % RECORD.size !== 0) {
    throw new FileFault('p2000TapeCutOff', `A .cas file has whole blocks of ${RECORD.size} bytes`, { size });
  }
  const blocks: Block[] = [];
  for (let start = 0; start < size; start += RECORD.size) {
    const part = (offset: number, length: number): Uint8Array =>
      Uint8Array.from(bytes.subarray(start + offset, start + offset + length));
    const header = part(RECORD.header, HEADER_SIZE);
    // Some programs that write these files leave out the count, which BASIC needs to skip a file.
    const left = (blocks.at(-1)?.header[HEADER.blocksToGo] ?? 1) - 1;
    header[HEADER.blocksToGo] ||= left || blocksFor(wordAt(header, HEADER.fileLength));
    blocks.push({ header, data: part(RECORD.data, BLOCK_SIZE) });
  }
  return { ...BLANK_TAPE, blocks };
}

/** A real header has a length and a small count of blocks; text and other machines' tapes have neither. */
function isHeader(header: Uint8Array): boolean {
  const fileLength = wordAt(header, HEADER.fileLength);
  return fileLength > 0 && header[HEADER.blocksToGo] <= blocksFor(fileLength);
}

export function writeCas({ blocks }: Tape): Uint8Array {
  const bytes = new Uint8Array(blocks.length * RECORD.size);
  blocks.forEach(({ header, data }, index) => {
    bytes.set(header, index * RECORD.size + RECORD.header);
    bytes.set(data, index * RECORD.size + RECORD.data);
  });
  return bytes;
}

const textAt = (header: Uint8Array, offset: number, length: number): string =>
  Array.from(header.subarray(offset, offset + length), (code) => characterOf(code & 0x7f) ?? ' ').join('');

function fieldsOf(header: Uint8Array): TapeField[] {
  const text = (id: keyof typeof HEADER, length: number): TapeField => {
    return { id, offset: HEADER[id], length, value: textAt(header, HEADER[id], length).trimEnd() };
  };
  const word = (id: keyof typeof HEADER, isAddress: boolean): TapeField => {
    return { id, offset: HEADER[id], length: 2, value: wordAt(header, HEADER[id]), isAddress };
  };
  const standsAlone = header[HEADER.type] === STANDS_ALONE;
  return [
    word('address', true),
    word('fileLength', false),
    word('dataLength', false),
    text('name', NAME_HALF),
    text('extension', 3),
    text('type', 1),
    text('language', 1),
    standsAlone ? word('start', true) : { ...word('start', false), id: 'basicLength' },
    word('loadAddress', true),
    text('restOfName', NAME_HALF),
    { id: 'blocksToGo', offset: HEADER.blocksToGo, length: 1, value: header[HEADER.blocksToGo] },
  ];
}

export function viewOf(tape: Tape): TapeView {
  let file = -1;
  const blocks = tape.blocks.map(({ header, data }, index): TapeBlockView => {
    const continues = tape.blocks[index - 1]?.header[HEADER.blocksToGo] === header[HEADER.blocksToGo] + 1;
    if (!continues) file++;
    const name = textAt(header, HEADER.name, NAME_HALF) + textAt(header, HEADER.restOfName, NAME_HALF);
    return { file, name: name.trim(), header, data, fields: fieldsOf(header) };
  });
  return { ...tape, blocks, capacity: capacityOf(tape) };
}
