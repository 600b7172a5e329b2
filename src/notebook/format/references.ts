/** How the cells of a notebook refer to each other. */
import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Cell, Problem, ProgramCell } from '../notebook.ts';
import type { Settings } from './settings.ts';

const LONGEST_CHAIN = 25;

/** How many programs have to run, one after the other, up to and including this one. */
function chainLength(cell: Cell | undefined, earlier: readonly Cell[]): number {
  if (cell?.kind !== 'program') return 0;
  const before = earlier.find(({ name }) => name === cell.after);
  return 1 + chainLength(before, earlier);
}

/** A program may lean only on programs above it, so there are no circles. Wrong references are dropped. */
export function withSoundReferences(
  cell: ProgramCell,
  earlier: readonly Cell[],
  settings: Settings,
): ProgramCell {
  const find = (name: string, language?: string): ProgramCell | undefined => {
    const found = earlier.find((each) => each.name === name);
    if (found?.kind === 'program' && !found.folded && found.language === (language ?? found.language))
      return found;
    settings.complain(MESSAGES.noEarlierCell(name));
    return undefined;
  };
  const before = cell.after === undefined ? undefined : find(cell.after);
  const fits = before?.machine.model === cell.machine.model;
  if (before && !fits) settings.complain(MESSAGES.otherMachine(before.name));
  if (before && cell.cartridge.length > 0) settings.complain(MESSAGES.cartridgeAfter());
  const isTooLong = chainLength(before, earlier) >= LONGEST_CHAIN;
  if (isTooLong) settings.complain(MESSAGES.longChain(LONGEST_CHAIN));
  return {
    ...cell,
    after: fits && !isTooLong ? cell.after : undefined,
    uses: [...new Set(cell.uses)].filter((name) => find(name, 'z80')),
    cartridge: cell.cartridge.filter((name) => find(name, 'z80')),
  };
}

/** The program that a figure draws or a prediction holds back may stand anywhere. */
export function missingPrograms(cells: readonly Cell[]): Problem[] {
  return cells.flatMap((cell) => {
    const name = (cell.kind === 'figure' && cell.of) || (cell.kind === 'prediction' && cell.holds);
    const fits = (other: Cell): boolean =>
      other.kind === 'program' ? !other.folded : other.kind === 'comparison' && cell.kind === 'prediction';
    if (!name || cells.some((other) => other.name === name && fits(other))) return [];
    return [{ line: cell.line, message: MESSAGES.noProgram(name) }];
  });
}

/** A script may read any input or program, above or below it. */
export function withReads(cell: Cell, _index: number, cells: readonly Cell[]): Cell {
  if (cell.kind !== 'script') return cell;
  const words = new Set(cell.source.match(/(?<![.\p{L}\d_])[\p{L}_][\p{L}\d_]*/gu));
  const read = cells.filter(({ kind, name }) => (kind === 'input' || kind === 'program') && words.has(name));
  return { ...cell, reads: read.map(({ name }) => name) };
}
