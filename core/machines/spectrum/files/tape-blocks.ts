import { wordAt, wordBytes } from '../../../words.ts';
import type { TapeBlockView, TapeField } from '../../views.ts';
import { characterOf } from '../characters.ts';

/** The lengths of the pulses of a block, in T-states. */
export interface PulseTiming {
  readonly pilot: number;
  readonly pilotCount: number;
  readonly firstSync: number;
  readonly secondSync: number;
  readonly zero: number;
  readonly one: number;
}

/** Never changed once it is made. */
export interface TapeBlock {
  /** The flag, the data and the checksum. */
  readonly bytes: Uint8Array;
  /** Default: that of the ROM. */
  readonly timing?: PulseTiming;
}

export const HEADER_FLAG = 0x00;
export const DATA_FLAG = 0xff;
export const HEADER_LENGTH = 17;
export const NAME_LENGTH = 10;
export const FILE_TYPE = { program: 0, numbers: 1, characters: 2, code: 3 } as const;
export const NO_START_LINE = 0x8000;

export interface Header {
  readonly type: number;
  readonly name: readonly number[];
  readonly length: number;
  /** The start line of a program, the first byte of an array in its high half, or the address of code. */
  readonly first: number;
  /** The length of a program without its variables. */
  readonly second: number;
}

export function checksum(bytes: Iterable<number>): number {
  let sum = 0;
  for (const byte of bytes) sum ^= byte;
  return sum;
}

export function makeBlock(flag: number, data: Iterable<number>): TapeBlock {
  return { bytes: Uint8Array.from([flag, ...data, flag ^ checksum(data)]) };
}

export function headerBytes({ type, name, length, first, second }: Header): number[] {
  return [type, ...name, ...[length, first, second].flatMap(wordBytes)];
}

export function headerOf({ bytes }: TapeBlock): Header | undefined {
  if (bytes.length !== HEADER_LENGTH + 2 || bytes[0] !== HEADER_FLAG) return undefined;
  const word = (offset: number): number => wordAt(bytes, offset);
  return {
    type: bytes[1],
    name: [...bytes.slice(2, 12)],
    length: word(12),
    first: word(14),
    second: word(16),
  };
}

export function viewBlocks(blocks: readonly TapeBlock[]): TapeBlockView[] {
  const none = new Uint8Array(0);
  let file = -1;
  let name = '';
  return blocks.map((block, index) => {
    const header = headerOf(block);
    const content = block.bytes.slice(1, -1);
    if (header || index === 0 || !headerOf(blocks[index - 1])) {
      file++;
      name = (header?.name ?? [])
        .map((code) => characterOf(code) ?? '?')
        .join('')
        .trimEnd();
    }
    if (!header) return { file, name, header: none, fields: [], data: content };
    return { file, name, header: content, fields: fieldsOf(header, name), data: none };
  });
}

function fieldsOf({ type, length, first, second }: Header, name: string): TapeField[] {
  const fields: TapeField[] = [
    { id: 'type', offset: 0, length: 1, value: type },
    { id: 'name', offset: 1, length: NAME_LENGTH, value: name },
    { id: 'length', offset: 11, length: 2, value: length },
  ];
  if (type === FILE_TYPE.program) {
    fields.push({ id: 'startLine', offset: 13, length: 2, value: first });
    fields.push({ id: 'programLength', offset: 15, length: 2, value: second });
  } else if (type === FILE_TYPE.code) {
    fields.push({ id: 'address', offset: 13, length: 2, value: first, isAddress: true });
  } else {
    const letter = String.fromCharCode(0x60 | ((first >> 8) & 0x1f));
    fields.push({
      id: 'array',
      offset: 14,
      length: 1,
      value: letter + (type === FILE_TYPE.characters ? '$' : ''),
    });
  }
  return fields;
}
