import type { DialectDescription } from '../../core/basic/system.ts';
import type { Program } from '../../core/debug/program.ts';
import { Session } from '../../core/debug/session.ts';
import { FileFault } from '../../core/file-fault.ts';
import { assemble } from '../../core/z80/assembler/index.ts';
import type { AssembledLine, Assembly } from '../../core/z80/assembly.ts';
import { wordAssemblyError } from '../dutch/assembler.ts';
import { wordListingFault } from '../dutch/listing.ts';
import { COMPILE_MESSAGES as MESSAGES } from '../dutch/compiling.ts';
import type { MachineKit } from '../machines/kit.ts';
import { buildCartridge } from './cartridge.ts';
import { fromBase64 } from './format/base64.ts';
import type { InputValue, ProgramCell } from './notebook.ts';
import { expandTemplate, type Diagnostic, type Expansion } from './template.ts';

/** A cell's text, made ready for its machine. */
export interface Compiled {
  readonly source: string;
  /** The source with its expressions filled in. */
  readonly expanded: string;
  readonly slotValues: Expansion['values'];
  /** Absent if there are diagnostics. */
  readonly program?: Program;
  /** In place of a program with faults: no code, but the inputs that it would find. */
  readonly blank?: Program;
  readonly cartridge?: Uint8Array;
  /** Of a `z80` cell its own first; then those of the cells that it uses. */
  readonly assemblies: readonly Assembly[];
  readonly scanBasic?: DialectDescription['scan'];
  /** The lines of `source` that gave machine code. */
  readonly lines: readonly AssembledLine[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The inputs and earlier programs that a cell mentions, by name. */
export type Sources = ReadonlyMap<string, InputValue | Compiled>;

type Target = Pick<ProgramCell, 'language' | 'machine' | 'interrupts' | 'typed' | 'after'>;

/** What start-up left in the registers would only puzzle a beginner. */
const CLEAN_REGISTERS = { a: 0, f: 0, bc: 0, de: 0, hl: 0 };

interface Translation {
  readonly program: Program;
  readonly own: Assembly[];
  readonly scanBasic?: DialectDescription['scan'];
  readonly diagnostics: Diagnostic[];
}

/** Code without ORG goes behind the code that it uses. */
function freeOrigin(usual: number, libraries: readonly Assembly[]): number {
  return libraries
    .toSorted((one, other) => one.origin - other.origin)
    .reduce(
      (free, { origin, bytes }) => (origin <= free ? Math.max(free, origin + bytes.length) : free),
      usual,
    );
}

function translateCode(cell: Target, text: string, libraries: Assembly[], kit: MachineKit): Translation {
  const { code, codeOf } = kit.create(cell.machine.options).description;
  const symbols = libraries.flatMap((library) => library.symbols);
  const constants = Object.fromEntries(symbols.map(({ name, value }) => [name, value]));
  const assembly = assemble(text, { origin: freeOrigin(code.origin, libraries), constants, codeOf });
  const registers = cell.after === undefined ? CLEAN_REGISTERS : {};
  return {
    program: {
      language: 'z80',
      assembly,
      libraries,
      registers,
      interrupts: cell.interrupts,
      typed: cell.typed,
    },
    own: [assembly],
    diagnostics: assembly.errors.map((error) => ({ ...error, message: wordAssemblyError(error) })),
  };
}

function translateBasic(cell: Target, listing: string, libraries: Assembly[], kit: MachineKit): Translation {
  const program: Program = { language: 'basic', listing, libraries, typed: cell.typed };
  const { faults, machine } = new Session(kit.create(cell.machine.options), program, {
    fresh: true,
    record: false,
  });
  const diagnostics = faults.map((fault) => ({ ...fault, message: wordListingFault(fault) }));
  return { program, own: [], diagnostics, scanBasic: machine.basic?.dialect.scan };
}

/** A text without expressions, as a file holds it. */
export function translate(cell: Target, text: string, libraries: Assembly[], kit: MachineKit): Translation {
  return (cell.language === 'z80' ? translateCode : translateBasic)(cell, text, libraries, kit);
}

function translateFile(
  { name, base64 }: NonNullable<ProgramCell['file']>,
  cell: ProgramCell,
  kit: MachineKit,
): Translation {
  const file = { name, bytes: fromBase64(base64) ?? new Uint8Array() };
  const program: Program = { language: 'basic', listing: '', file, typed: cell.typed };
  try {
    kit.create(cell.machine.options).openFile?.(name, file.bytes);
    return { program, own: [], diagnostics: [] };
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    return { program, own: [], diagnostics: [{ line: 1, from: 0, to: 0, message: MESSAGES.unfitFile() }] };
  }
}

export function compile(cell: ProgramCell, source: string, sources: Sources, kit: MachineKit): Compiled {
  const expansion = expandTemplate(source, { cells: sources });
  const used = cell.uses.map((name) => ({ name, compiled: sources.get(name) as Compiled }));
  const libraries = [...new Set(used.flatMap(({ compiled }) => compiled.assemblies))];
  const {
    program,
    own,
    scanBasic,
    diagnostics: faults,
  } = cell.file ? translateFile(cell.file, cell, kit) : translate(cell, expansion.text, libraries, kit);
  const cartridge = buildCartridge(cell, sources, kit);
  const broken = used
    .filter(({ compiled }) => !compiled.program)
    .map(({ name }) => MESSAGES.brokenCell(name))
    .concat(cartridge.problem ?? [])
    .map((message) => ({ line: 1, from: 0, to: 0, message }));
  // A fault of an earlier kind causes the later ones.
  const diagnostics = [broken, expansion.diagnostics, faults.map(expansion.locate)].find(
    (kind) => kind.length > 0,
  );
  return {
    source,
    expanded: expansion.text,
    slotValues: expansion.values,
    program: diagnostics ? undefined : program,
    cartridge: cartridge.image,
    assemblies: [...own, ...libraries],
    scanBasic,
    lines: own[0]?.lines ?? [],
    diagnostics: diagnostics ?? [],
  };
}
