import { SCREEN_BYTES } from '../../../chips/ula-screen.ts';
import { FileFault } from '../../../file-fault.ts';
import { cutOff, foreign } from './file-reader.ts';
import { readSna, readZ80, SNA_SIZES, type SavedMachine } from './snapshot-formats.ts';
import { FILE_TYPE, headerOf, type TapeBlock } from './tape-blocks.ts';
import { isTap, isTzx, readTape } from './tape-formats.ts';

type OpenedFile =
  | { readonly kind: 'tape'; readonly blocks: TapeBlock[]; readonly command: string }
  | { readonly kind: 'machine'; readonly saved: SavedMachine }
  | { readonly kind: 'screen'; readonly bytes: Uint8Array };

const EXTENSIONS = ['tap', 'tzx', 'sna', 'z80', 'scr'];

/** The extension decides where there is one that we know, since only a .tzx says what it is. */
export function formatOf(name: string, bytes: Uint8Array): string | undefined {
  const extension = /\.([^.]*)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (isTzx(bytes)) return 'tzx';
  if (EXTENSIONS.includes(extension)) return extension;
  if (SNA_SIZES.includes(bytes.length)) return 'sna';
  if (bytes.length === SCREEN_BYTES) return 'scr';
  return isTap(bytes) ? 'tap' : undefined;
}

export function readFile(name: string, bytes: Uint8Array): OpenedFile {
  if (bytes.length === 0) throw new FileFault('emptyFile', 'The file is empty');
  const format = formatOf(name, bytes);
  if (format === undefined) throw new FileFault('spectrumUnknownFile', 'This is no file of a Spectrum');
  if (format === 'sna') return { kind: 'machine', saved: readSna(bytes) };
  if (format === 'z80') return { kind: 'machine', saved: readZ80(bytes) };
  if (format === 'scr') {
    if (bytes.length < SCREEN_BYTES) throw cutOff('scr', SCREEN_BYTES - bytes.length);
    if (bytes.length > SCREEN_BYTES) throw foreign('scr');
    return { kind: 'screen', bytes };
  }
  if (format === 'tzx' && !isTzx(bytes)) throw foreign('tzx');
  const blocks = readTape(bytes);
  return { kind: 'tape', blocks, command: loadCommand(blocks) };
}

/** A program that was saved without a start line still has to be run. */
function loadCommand(blocks: readonly TapeBlock[]): string {
  const headers = blocks.flatMap((block) => headerOf(block) ?? []);
  const program = headers.find(({ type }) => type === FILE_TYPE.program);
  if (program) return program.first < 0x4000 ? 'LOAD ""\n' : 'LOAD ""\nRUN\n';
  if (headers.some(({ type }) => type === FILE_TYPE.code)) return 'LOAD ""CODE\n';
  throw new FileFault('spectrumNothingToLoad', 'The tape has no program and no code');
}
