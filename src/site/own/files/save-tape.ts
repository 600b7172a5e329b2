import { listingLines } from '../../../../core/basic/listing-text.ts';
import { FileFault } from '../../../../core/file-fault.ts';
import type { Assembly } from '../../../../core/z80/assembly.ts';
import { wordFileFault } from '../../../dutch/files.ts';
import { TAPE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { FILE_SUPPORT } from '../../../machines/files/list.ts';
import { typeAndWait, type FileSupport, type MachineCode } from '../../../machines/files/support.ts';
import { MACHINES } from '../../../machines/list.ts';
import { started } from '../../../machines/started.ts';
import type { MachineChoice } from '../../../notebook/notebook.ts';
import { fileNameFor } from './file-name.ts';

const NAME_LENGTH = 6;

interface TapeOrder {
  readonly title: string;
  readonly machine: MachineChoice;
  /** Only its numbered lines are a program. */
  readonly listing?: string;
  /** Without a listing, the first is the one that starts. */
  readonly assemblies: readonly Assembly[];
}

type SavedTape =
  | {
      readonly name: string;
      readonly bytes: Uint8Array;
      readonly advice: string;
      readonly problem?: undefined;
    }
  | { readonly problem: string };

/** One stretch of bytes that holds them all. */
function joined(assemblies: readonly Assembly[]): MachineCode | undefined {
  const filled = assemblies.filter(({ bytes }) => bytes.length > 0);
  if (filled.length === 0) return undefined;
  const origin = Math.min(...filled.map((each) => each.origin));
  const end = Math.max(...filled.map((each) => each.origin + each.bytes.length));
  const bytes = new Uint8Array(end - origin);
  for (const line of filled.toReversed().flatMap(({ lines }) => lines))
    bytes.set(line.bytes, line.address - origin);
  return { origin, entry: filled[0].entry, bytes };
}

/** How a real machine loads the tape. */
function adviceFor(support: FileSupport, hasListing: boolean, code: MachineCode | undefined): string {
  const loading = MESSAGES.loadWith(support.loadCommand);
  if (!code) return loading;
  if (hasListing) return `${loading} ${MESSAGES.codeBehind()}`;
  return support.startCommand ? MESSAGES.startWith(support.startCommand(code)) : MESSAGES.startsByItself();
}

/** A tape as the machine itself would write it: the BASIC program, and behind it the machine code. */
export async function tapeOf({
  title,
  machine: choice,
  listing = '',
  assemblies,
}: TapeOrder): Promise<SavedTape> {
  const support = FILE_SUPPORT.get(choice.model);
  const numbered = listingLines(listing).flatMap(({ text }) => (/^\s*\d/.test(text) ? text : []));
  const code = joined(assemblies);
  if (!support || (numbered.length === 0 && !code)) return { problem: MESSAGES.nothingToSave() };
  if (code && code.origin < support.firstRam) return { problem: MESSAGES.codeInRom() };
  const name =
    title
      .toUpperCase()
      .replace(/[^A-Z\d]/g, '')
      .slice(0, NAME_LENGTH) || 'PROG';
  const kit = await MACHINES[choice.model].load();
  const machine = started(kit.create(choice.options));
  if (numbered.length > 0) {
    if (machine.basic?.enter(numbered.join('\n')).length !== 0) return { problem: MESSAGES.mendFirst() };
    typeAndWait(machine, support.saveCommand(name));
    if (machine.basic.status().error) return { problem: MESSAGES.doesNotFit() };
  }
  try {
    if (code) support.saveCode(machine, name, code);
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    return { problem: wordFileFault(error) };
  }
  const tape = machine.exportTape?.();
  if (!tape) return { problem: MESSAGES.nothingToSave() };
  const advice = adviceFor(support, numbered.length > 0, code);
  return { name: fileNameFor(title, tape.extension), bytes: tape.bytes, advice };
}
