import type { ListingFault } from '../../core/basic/system.ts';
import type { AssemblyError } from '../../core/z80/assembly.ts';

/** `line` counts from 1, the columns from 0. */
interface Stretch {
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

/** A fault in a stretch of a cell's text. `wordDiagnostic` has the words, which a page loads when it meets one. */
export type Diagnostic = Stretch &
  ({ readonly message: string } | { readonly assembly: AssemblyError } | { readonly listing: ListingFault });
