import type { Diagnostic } from '../notebook/diagnostic.ts';
import { wordAssemblyError } from './assembler.ts';
import { wordListingFault } from './listing.ts';

export function wordDiagnostic(diagnostic: Diagnostic): string {
  if ('assembly' in diagnostic) return wordAssemblyError(diagnostic.assembly);
  return 'listing' in diagnostic ? wordListingFault(diagnostic.listing) : diagnostic.message;
}
