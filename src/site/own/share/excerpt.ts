import type { Machine } from '../../../../core/machines/machine.ts';
import { FIGURES } from '../../../figures/catalogue.ts';
import { STARTERS } from '../../../dutch/own-starters.ts';
import { allows } from '../../../notebook/live/live-input.ts';
import type { Cell, FigureChoice, Language, Notebook, ProgramCell } from '../../../notebook/notebook.ts';
import { sourceNames } from '../../../notebook/relations.ts';
import type { Work } from '../../../notebook/saved-work.ts';
import { namesInTemplate } from '../../../notebook/template.ts';
import { fenced, notebookText } from '../document/fences.ts';
import { freeName } from '../document/new-cells.ts';
import { figuresSetting, inputMarkdown, isNamed, programMarkdown } from './write-cell.ts';

/** One cell of a page, with what the reader made of that page. */
export interface Excerpt {
  readonly title: string;
  readonly notebook: Notebook;
  readonly work: Work;
  readonly cell: ProgramCell;
}

/** The figures that have nothing to show of some machines or programs. */
const APPLIES: Readonly<Record<string, (machine: Machine, language: Language) => boolean>> = {
  scherm: (machine) => machine.picture() !== undefined,
  basic: (_, language) => language === 'basic',
  rekenwerk: (_, language) => language === 'z80',
  banken: (machine) => machine.banking().windows.some(({ switchable }) => switchable),
  haken: ({ description }) => description.hooks.length > 0,
  cassette: (machine) => machine.tape !== undefined,
  papier: (machine) => machine.paper?.() !== undefined,
  draad: (machine) => machine.printerSignal !== undefined,
  toetsmatrix: ({ description }) => description.keyboard !== undefined,
  videogeheugen: (machine) => machine.videoChip !== undefined,
  tegel: (machine) => machine.videoChip !== undefined,
  sprites: (machine) => machine.videoChip !== undefined,
  geluid: (machine) => machine.soundChip?.() !== undefined,
  schermadres: ({ description }) => description.screenLayout !== undefined,
};

/** An exercise becomes a plain program, with the lines that it puts around the learner's. */
function asTheReaderHasIt(cell: Cell, work: Work): Cell {
  const { source, value } = work.of(cell.name);
  if (cell.kind === 'input') return allows(cell, value) ? { ...cell, initial: value } : cell;
  if (cell.kind === 'program') return { ...cell, source: source ?? cell.source };
  if (cell.kind !== 'exercise') return cell;
  const parts = [cell.exercise.before, source ?? cell.program.source, cell.exercise.after];
  return { ...cell.program, source: parts.flatMap((part) => part?.trimEnd() || []).join('\n') };
}

/** The cell, and all the inputs and programs that it leans on, in the order of the page. */
function cellsOf({ notebook, work, cell }: Excerpt): Cell[] {
  const cells = notebook.cells.map((each) => asTheReaderHasIt(each, work));
  const needed = new Set([cell.name]);
  for (const name of needed) {
    const program = cells.find((each) => each.name === name);
    if (program?.kind !== 'program') continue;
    const inFigures = program.figures.flatMap(({ args }) =>
      args.flatMap((arg) => namesInTemplate(`{{${arg}}}`)),
    );
    for (const other of [...sourceNames(notebook, program, program.source), ...inFigures]) needed.add(other);
    if (program.after) needed.add(program.after);
  }
  return cells.filter(({ name }) => needed.has(name));
}

function markdownOf(cells: readonly Cell[], { title, cell }: Excerpt, more: string[] = []): string {
  const { model } = cell.machine;
  const pieces = cells.flatMap((each) => {
    if (each.kind === 'program') return programMarkdown(each, model);
    return each.kind === 'input' ? inputMarkdown(each) : [];
  });
  return notebookText(title, model, [...pieces, ...more]);
}

export const excerptText = (excerpt: Excerpt): string => markdownOf(cellsOf(excerpt), excerpt);

/** The small figures come beside the code; each wide one is a cell of its own, which the reader can move or delete. */
export function workbenchText(excerpt: Excerpt, machine: Machine): string {
  const { cell } = excerpt;
  const cells = cellsOf(excerpt);
  const name = isNamed(cell) ? cell.name : freeName(STARTERS.basic.name, cells);
  const added = (place: string): FigureChoice[] =>
    Object.entries(FIGURES)
      .filter(([, figure]) => figure.needsMachine && figure.place === place)
      .filter(([figure]) => APPLIES[figure]?.(machine, cell.language) ?? true)
      .filter(([figure]) => !cell.figures.some((shown) => shown.name === figure))
      .map(([figure]) => ({ name: figure, args: [] }));
  const equipped = cells.map((each) => {
    if (each.kind !== 'program' || each.name !== cell.name) return each;
    return { ...each, name, figures: [...each.figures, ...added('side')] };
  });
  const wide = added('wide').map((figure) =>
    fenced({ info: `figuur ${name} ${figuresSetting([figure])}`, body: '' }),
  );
  return markdownOf(equipped, excerpt, wide);
}
