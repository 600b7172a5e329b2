import type { Model } from '../../../../core/machines/description.ts';
import { STARTERS, type CellKind } from '../../../dutch/own-starters.ts';
import { FIRST_CODE } from '../../../machines/first-code.ts';
import { MACHINES } from '../../../machines/list.ts';
import type { Cell } from '../../../notebook/notebook.ts';
import { fenced, notebookText } from './fences.ts';

export function freeName(wanted: string, cells: readonly Cell[]): string {
  let name = wanted;
  for (let count = 2; cells.some((cell) => cell.name === name); count++) name = `${wanted}${count}`;
  return name;
}

/** A cell that works as it is. A figure draws `program`. */
export function newCell(kind: CellKind, model: Model, cells: readonly Cell[], program?: string): string {
  const { name, body } = STARTERS[kind];
  if (kind === 'tekst') return body;
  if (kind === 'figuur') {
    const info = program ? `figuur ${program} toon="geheugenkaart"` : 'figuur toon="byte(65)"';
    return fenced({ info, body });
  }
  return fenced({
    info: `${kind} ${freeName(name, cells)}`,
    body: kind === 'z80' ? FIRST_CODE[model] : body,
  });
}

export function newNotebook(title: string, model: Model): string {
  return notebookText(title, model, [newCell(MACHINES[model].hasBasic ? 'basic' : 'z80', model, [])]);
}
