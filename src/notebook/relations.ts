/** Which cells of a notebook depend on which. */

import type { Cell, Notebook, PredictionCell, ProgramCell } from './notebook.ts';
import { namesInTemplate } from './template.ts';

/** The inputs, and the programs above it, that a cell's text may mention. */
export function sourceNames(notebook: Notebook, cell: ProgramCell, source: string): string[] {
  const isSource = (other: Cell): boolean =>
    other.kind === 'input' || (other.kind === 'program' && other.line < cell.line);
  const mentioned = new Set([...namesInTemplate(source), ...cell.uses, ...cell.cartridge]);
  return notebook.cells
    .filter((other) => mentioned.has(other.name) && isSource(other))
    .map(({ name }) => name);
}

/** The programs that wait for the answer to a prediction. */
export function programsHeldBy(notebook: Notebook, { holds }: PredictionCell): readonly string[] {
  const held = notebook.cells.find(({ name }) => name === holds);
  if (!held) return [];
  return held.kind === 'comparison' ? held.programs : [held.name];
}

export function isHeld(notebook: Notebook, name: string): boolean {
  return notebook.cells.some(
    (cell) => cell.kind === 'prediction' && programsHeldBy(notebook, cell).includes(name),
  );
}
