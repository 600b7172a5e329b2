import type { Program } from '../../core/debug/program.ts';
import { FileFault } from '../../core/file-fault.ts';
import type { AssembledLine, Assembly } from '../../core/z80/assembly.ts';
import { COMPILE_MESSAGES as MESSAGES } from '../dutch/compiling.ts';
import type { MachineKit } from '../machines/kit.ts';
import { buildCartridge } from './cartridge.ts';
import type { Diagnostic } from './diagnostic.ts';
import { fromBase64 } from './format/base64.ts';
import type { InputValue, ProgramCell } from './notebook.ts';
import { expandTemplate, type Expansion } from './template.ts';
import type { CellKit, Translation } from './translators/translator.ts';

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
  readonly scan?: Translation['scan'];
  /** The lines of `source` that gave machine code. */
  readonly lines: readonly AssembledLine[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The inputs and earlier programs that a cell mentions, by name. */
export type Sources = ReadonlyMap<string, InputValue | Compiled>;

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

export function compile(cell: ProgramCell, source: string, sources: Sources, kit: CellKit): Compiled {
  const expansion = expandTemplate(source, { cells: sources });
  const used = cell.uses.map((name) => ({ name, compiled: sources.get(name) as Compiled }));
  const libraries = [...new Set(used.flatMap(({ compiled }) => compiled.assemblies))];
  const {
    program,
    own,
    scan,
    diagnostics: faults,
  } = cell.file ? translateFile(cell.file, cell, kit) : kit.translate(cell, expansion.text, libraries, kit);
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
    scan,
    lines: own[0]?.lines ?? [],
    diagnostics: diagnostics ?? [],
  };
}
