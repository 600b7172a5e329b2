import type { Notebook } from '../../notebook/notebook.ts';

/** The machine and the language of the first program, which a page fetches beside its own script rather than after it. */
export function firstModules({ cells }: Notebook): string[] {
  const first = cells.find((cell) => cell.kind === 'program');
  if (!first || first.folded) return [];
  const machine = `src/machines/${first.machine.model}.ts`;
  return first.language === 'z80' ? [machine, 'src/notebook/translators/z80.ts'] : [machine];
}
