import { codesOf } from '../../../core/machines/spectrum/characters.ts';
import { formatOf, readFile } from '../../../core/machines/spectrum/files/open-file.ts';
import {
  DATA_FLAG,
  FILE_TYPE,
  HEADER_FLAG,
  headerBytes,
  headerOf,
  makeBlock,
  NAME_LENGTH,
  NO_START_LINE,
} from '../../../core/machines/spectrum/files/tape-blocks.ts';
import { readTape, writeTap } from '../../../core/machines/spectrum/files/tape-formats.ts';
import { tapeBytes, type FileSupport } from './support.ts';

export const files: FileSupport = {
  extensions: ['tap', 'tzx', 'sna', 'z80', 'scr'],
  extensionOf: (bytes) => formatOf('', bytes),
  signs:
    /spectrum|\bzx|\b(16384|22528|32765|23[56]\d\d)\b|(&h|0x|[$#])(4000|5800|7ffd|1601)\b|\b(4000|5800|7ffd)h\b|rst\s+(16|10h|(&h|0x|[$#])10)\b|\((254|0feh|(&h|0x|[$#])fe)\)/gi,
  firstProgram(name, bytes) {
    const file = readFile(name, bytes);
    if (file.kind !== 'tape') return undefined;
    const first = file.blocks.findIndex((block) => headerOf(block)?.type === FILE_TYPE.program);
    const [header, data] = [first >= 0 && headerOf(file.blocks[first]), file.blocks[first + 1]];
    if (!header || !data) return undefined;
    const resting = makeBlock(HEADER_FLAG, headerBytes({ ...header, first: NO_START_LINE }));
    return { tape: writeTap([resting, data]), command: 'LOAD ""\n', isAll: file.blocks.length === 2 };
  },
  // SAVE waits for a key before it starts.
  saveCommand: (name) => `SAVE "${name}"\n\n`,
  firstRam: 0x4000,
  saveCode(machine, name, { origin, bytes }) {
    const header = headerBytes({
      type: FILE_TYPE.code,
      name: codesOf(name.padEnd(NAME_LENGTH)),
      length: bytes.length,
      first: origin,
      second: NO_START_LINE,
    });
    const blocks = [makeBlock(HEADER_FLAG, header), makeBlock(DATA_FLAG, bytes)];
    machine.insertTape(writeTap([...readTape(tapeBytes(machine)), ...blocks]));
  },
  loadCommand: 'LOAD ""',
  startCommand: ({ origin, entry }) => `CLEAR ${origin - 1}: LOAD ""CODE: RANDOMIZE USR ${entry}`,
};
