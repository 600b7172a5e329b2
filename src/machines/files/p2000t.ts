import { FileFault } from '../../../core/file-fault.ts';
import {
  BLANK_TAPE,
  BLOCK_SIZE,
  blocksFor,
  HEADER,
  HEADER_SIZE,
  NAME_HALF,
  readCas,
  writeCas,
  type Block,
} from '../../../core/machines/p2000t/tape.ts';
import { tapeBytes, wordBytes, type FileSupport, type MachineCode } from './support.ts';

const BASIC_TYPE = 0x42;
/** A saved array has BASIC's type too. */
const ARRAY = /^(INT|SNG|DBL|STR)$/;

const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));
const isProgram = ({ header }: Block): boolean =>
  header[HEADER.type] === BASIC_TYPE && !ARRAY.test(extensionIn(header));
const extensionIn = (header: Uint8Array): string =>
  String.fromCharCode(...header.subarray(HEADER.extension, HEADER.type));

/** A file of type P, which the monitor starts by itself. */
function standAlone(name: string, { origin, entry, bytes }: MachineCode): Block[] {
  const count = blocksFor(bytes.length);
  return Array.from({ length: count }, (_, index) => {
    const header = new Uint8Array(HEADER_SIZE);
    header.set(wordBytes(origin, bytes.length, bytes.length), HEADER.address);
    header.set(codesOf(`${name.padEnd(NAME_HALF)}OBJPN`), HEADER.name);
    header.set(wordBytes(entry, origin), HEADER.start);
    header.set(codesOf(' '.repeat(NAME_HALF)), HEADER.restOfName);
    header[HEADER.blocksToGo] = count - index;
    const data = new Uint8Array(BLOCK_SIZE);
    data.set(bytes.subarray(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE));
    return { header, data };
  });
}

export const files: FileSupport = {
  extensions: ['cas'],
  extensionOf(bytes) {
    try {
      readCas(bytes);
      return 'cas';
    } catch (error) {
      if (error instanceof FileFault) return undefined;
      throw error;
    }
  },
  signs:
    /p2000|(&h|0x|[$#])5[0-7][\da-f]{2}\b|\b5[0-7][\da-f]{2}h\b|\b20480\b|chr\$ ?\((4|12|1[2-5]\d)\)|inp ?\(""\)/gi,
  firstProgram(_name, bytes) {
    const { blocks } = readCas(bytes);
    const first = blocks.findIndex(isProgram);
    if (first < 0) return undefined;
    const own = blocks.slice(first, first + blocks[first].header[HEADER.blocksToGo]);
    const isAll = own.length === blocks.length;
    return { tape: writeCas({ ...BLANK_TAPE, blocks: own }), command: 'CLOAD\n', isAll };
  },
  saveCommand: (name) => `CSAVE "${name}"\n`,
  firstRam: 0x5000,
  saveCode(machine, name, code) {
    const tape = tapeBytes(machine);
    const before = tape.length > 0 ? readCas(tape).blocks : [];
    machine.insertTape(writeCas({ ...BLANK_TAPE, blocks: [...before, ...standAlone(name, code)] }));
  },
  loadCommand: 'CLOAD',
};
