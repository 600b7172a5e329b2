import { FileFault } from '../../../../core/file-fault.ts';
import type { Model } from '../../../../core/machines/description.ts';
import type { Machine } from '../../../../core/machines/machine.ts';
import { disassemble } from '../../../../core/z80/disassemble.ts';
import { wordFileFault } from '../../../dutch/files.ts';
import { FILE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { LIMIT_MESSAGES } from '../../../dutch/own-notebooks.ts';
import { FILE_SUPPORT } from '../../../machines/files/list.ts';
import { typeAndWait, type FileSupport } from '../../../machines/files/support.ts';
import type { MachineKit } from '../../../machines/kit.ts';
import { BARE_MODEL, MACHINES } from '../../../machines/list.ts';
import { started } from '../../../machines/started.ts';
import { toBase64 } from '../../../notebook/format/base64.ts';
import { fenced, notebookText } from '../document/fences.ts';
import { excessInText } from '../document/limits.ts';
import { fileFence } from '../share/write-cell.ts';
import type { NamedFile, Opened } from './file-name.ts';

/** As base64 this leaves room for its listing in a notebook of 1 MB. */
const MOST_KILOBYTES = 640;
const MOST_BARE_BYTES = 8192;

interface Candidate {
  readonly model: Model;
  readonly support: FileSupport;
  /** With the extension of the format to try. */
  readonly name: string;
}

/** Where name and bytes agree comes first, then what the name says, then what the bytes look like. */
function candidatesFor({ stem, extension, bytes }: NamedFile): Candidate[] {
  const ranked = [...FILE_SUPPORT].flatMap(([model, support]) => {
    const seen = support.extensionOf(bytes);
    const rank = (each: string): number => (each === extension ? 2 : 0) + (each === seen ? 1 : 0);
    return support.extensions.map((each) => ({ model, support, name: `${stem}.${each}`, rank: rank(each) }));
  });
  return ranked.filter(({ rank }) => rank > 0).sort((one, other) => other.rank - one.rank);
}

/** Without the zeros at its end, of which loading may add a few. */
function programSize(machine: Machine): number {
  const parts = machine.regions().filter(({ kind }) => kind === 'program');
  const bytes = parts.flatMap(({ start, end }) => [...machine.read('memory', start, end - start)]);
  return bytes.findLastIndex((byte) => byte !== 0) + 1;
}

/** `isAll` if typing the listing in gives all that the file holds. */
function listingIn(
  { support, name }: Candidate,
  bytes: Uint8Array,
  kit: MachineKit,
): { text: string; isAll: boolean } | undefined {
  const program = support.firstProgram(name, bytes);
  if (!program) return undefined;
  const loaded = started(kit.create({}));
  loaded.insertTape(program.tape);
  typeAndWait(loaded, program.command);
  const text = loaded.basic?.list().trimEnd() ?? '';
  if (text === '' || excessInText(text)) return undefined;
  const typed = started(kit.create({}));
  const isSame = typed.basic?.enter(text).length === 0 && programSize(typed) === programSize(loaded);
  return { text, isAll: program.isAll && isSame && loaded.basic?.variables().length === 0 };
}

/** Throws a FileFault if this is not what the file is. */
async function openAs(candidate: Candidate, { stem, bytes }: NamedFile): Promise<string> {
  const { model, name } = candidate;
  const kit = await MACHINES[model].load();
  kit.create({}).openFile?.(name, bytes);
  const listing = listingIn(candidate, bytes, kit);
  const asItIs = (...flags: string[]): string =>
    fileFence({ name, base64: toBase64(bytes) }, ['origineel', ...flags]);
  if (!listing) return notebookText(stem, model, [MESSAGES.runsAsItIs(), asItIs()]);
  const program = (info: string): string => fenced({ info, body: listing.text });
  const pieces = listing.isAll
    ? [MESSAGES.listing(), program('basic programma'), MESSAGES.original(), asItIs('wacht')]
    : [MESSAGES.holdsMore(), asItIs(), MESSAGES.partialListing(), program('basic programma wacht')];
  return notebookText(stem, model, pieces);
}

/** Bytes without a header say neither where they belong nor on which machine. */
function openBareCode({ stem, bytes }: NamedFile): Opened {
  if (bytes.length > MOST_BARE_BYTES) return { problem: MESSAGES.largeBareCode(MOST_BARE_BYTES / 1024) };
  const lines = ['org 0', ...disassemble(bytes, 0).map(({ text }) => text)];
  const body = lines.map((line) => `        ${line}`).join('\n');
  return {
    text: notebookText(stem, BARE_MODEL, [MESSAGES.bareCode(), fenced({ info: 'z80 code wacht', body })]),
  };
}

export async function openMachineFile(file: NamedFile): Promise<Opened> {
  if (file.bytes.length > MOST_KILOBYTES * 1024) return { problem: LIMIT_MESSAGES.largeFile(MOST_KILOBYTES) };
  const faults: FileFault[] = [];
  for (const candidate of candidatesFor(file)) {
    try {
      return { text: await openAs(candidate, file) };
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      faults.push(error);
    }
  }
  const isForeign = ({ code }: FileFault): boolean => code.endsWith('Foreign');
  if (file.extension === 'bin' && faults.slice(0, 1).every(isForeign)) return openBareCode(file);
  if (faults.length === 0) return { problem: MESSAGES.unknown() };
  if (file.extension === 'cas' && faults.every(isForeign)) return { problem: MESSAGES.foreignTape() };
  const hint = file.extension === 'rom' && isForeign(faults[0]) ? ` ${MESSAGES.systemRom()}` : '';
  return { problem: wordFileFault(faults[0]) + hint };
}
