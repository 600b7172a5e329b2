import { hasHeader, PAGE } from '../../../core/machines/msx/cartridge.ts';
import { codesOfAscii } from '../../../core/machines/msx/characters.ts';
import {
  FILE_TYPE,
  headerBlock,
  isCas,
  readCas,
  typeOf,
  writeCas,
} from '../../../core/machines/msx/tape/cas.ts';
import { DISK_TYPE, recogniseFile } from '../../../core/machines/msx/tape/open-file.ts';
import { wordAt } from '../../../core/words.ts';
import { tapeBytes, wordBytes, type FileSupport } from './support.ts';

const FIRST_RAM = 0x8000;
/** The second line of a program starts before this, also on a machine with only 16K. */
const LAST_FIRST_LINK = 0xc200;
const LOAD_COMMANDS = new Map<number | undefined, string>([
  [FILE_TYPE.basic, 'CLOAD\n'],
  [FILE_TYPE.text, 'LOAD"CAS:"\n'],
]);

export const files: FileSupport = {
  extensions: ['cas', 'bas', 'bin', 'rom'],
  extensionOf(bytes) {
    if (isCas(bytes)) return 'cas';
    if (hasHeader(bytes, 0) || hasHeader(bytes, PAGE)) return 'rom';
    const address = wordAt(bytes, 1);
    if (address < FIRST_RAM) return undefined;
    if (bytes[0] === DISK_TYPE.binary) return 'bin';
    return bytes[0] === DISK_TYPE.basic && address < LAST_FIRST_LINK ? 'bas' : undefined;
  },
  signs:
    /msx|\b(chput|chget|wrtvrm|ldirvm|chgmod|enaslt)\b|(&h|0x|[$#])0*(a2|9f|9[89]|a8|c000)\b|\b0*(a2|9f|9[89]|a8|c000)h\b/gi,
  firstProgram(name, bytes) {
    const file = recogniseFile(name, bytes);
    if (file.kind === 'cartridge') return undefined;
    const types = file.blocks.map(typeOf);
    const first = types.findIndex((type) => LOAD_COMMANDS.has(type));
    const command = LOAD_COMMANDS.get(types[first]);
    if (command === undefined) return undefined;
    const isOneFile = types.findLastIndex((type) => type !== undefined) === 0;
    const isAll = isOneFile && (types[first] === FILE_TYPE.text || types.length === 2);
    const next = types.findIndex((type, index) => index > first && type !== undefined);
    return { tape: writeCas(file.blocks.slice(first, next < 0 ? undefined : next)), command, isAll };
  },
  saveCommand: (name) => `CSAVE"${name}"\n`,
  firstRam: FIRST_RAM,
  saveCode(machine, name, { origin, entry, bytes }) {
    const data = Uint8Array.from([...wordBytes(origin, origin + bytes.length - 1, entry), ...bytes]);
    const header = headerBlock(FILE_TYPE.binary, codesOfAscii(name));
    machine.insertTape(writeCas([...readCas(tapeBytes(machine)), header, data]));
  },
  loadCommand: 'CLOAD',
  startCommand: () => 'BLOAD"CAS:",R',
};
