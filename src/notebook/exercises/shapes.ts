import type { Program } from '../../../core/debug/program.ts';
import type { AssembledLine, Assembly } from '../../../core/z80/assembly.ts';

export interface Problem {
  readonly line: number;
  readonly message: string;
}

/** A cell's text, made ready for its machine. */
export interface Compiled {
  readonly source: string;
  readonly expanded: string;
  readonly program?: Program;
  readonly assemblies: readonly Assembly[];
  readonly lines: readonly AssembledLine[];
  readonly diagnostics: readonly (Problem & { readonly from: number; readonly to: number })[];
}
