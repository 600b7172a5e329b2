import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Cell, Notebook, Problem } from '../notebook.ts';
import { cellHtml } from './cell-html.ts';
import { readFence, type Fence } from './fence.ts';
import { fingerprint } from './fingerprint.ts';
import { escapeHtml, Prose, type ProseOptions } from './prose.ts';
import { CELL_READERS, type CellContext } from './read-cell.ts';
import { readComparison } from './read-comparison.ts';
import { FRONT_MATTER, readHeading, type Heading } from './read-heading.ts';
import { missingPrograms, withReads, withSoundReferences } from './references.ts';
import { LONGEST_YAML } from './settings.ts';

const MOST_CELLS = 500;
const NAME = /^[\p{L}_][\p{L}\d_]*$/u;

export interface ReadNotebook extends Heading {
  readonly notebook: Notebook;
  /** The text, with an element for each cell and an empty slot for each value. */
  readonly html: string;
  readonly problems: readonly Problem[];
}

function nameCell(fence: Fence, earlier: readonly Cell[]): string {
  const { naming } = CELL_READERS[fence.kind];
  const isTaken = (name: string): boolean => earlier.some((cell) => cell.name === name);
  const given = naming === 'other' ? undefined : fence.name;
  if (given === undefined) {
    if (naming === 'required') fence.settings.complain(MESSAGES.needsName(fence.kind));
  } else if (!NAME.test(given)) fence.settings.complain(MESSAGES.badName(given));
  else if (isTaken(given)) fence.settings.complain(MESSAGES.nameTaken(given));
  else return given;
  // An unnamed cell has the same name wherever it moves.
  let name = `cel-${fingerprint(fence.body)}`;
  while (isTaken(name)) name += '+';
  return name;
}

function readCell(fence: Fence, earlier: readonly Cell[], context: CellContext): Cell | undefined {
  const { settings } = fence;
  if (!Object.hasOwn(CELL_READERS, fence.kind)) {
    settings.complain(MESSAGES.unknownFence(fence.kind, [...Object.keys(CELL_READERS), 'tekst']));
    return undefined;
  }
  if (earlier.length >= MOST_CELLS) {
    settings.complain(MESSAGES.tooManyCells(MOST_CELLS));
    return undefined;
  }
  if (CELL_READERS[fence.kind].naming === 'required' && fence.body.length > LONGEST_YAML) {
    settings.complain(MESSAGES.longBlock(LONGEST_YAML));
    return undefined;
  }
  const cell = CELL_READERS[fence.kind].read(fence, nameCell(fence, earlier), context);
  if (cell) settings.finish();
  if (cell?.kind === 'program') return withSoundReferences(cell, earlier, settings);
  if (cell?.kind === 'exercise')
    return { ...cell, program: withSoundReferences(cell.program, earlier, settings) };
  return cell;
}

/** The first is the one that the page shows. */
function readCells(fence: Fence, earlier: readonly Cell[], context: CellContext): Cell[] {
  const read = (each: Fence): Cell | undefined => readCell(each, earlier, context);
  if (['z80', 'basic'].includes(fence.kind) && fence.settings.has('naast'))
    return readComparison(fence, nameCell(fence, earlier), earlier, read);
  const cell = read(fence);
  return cell ? [cell] : [];
}

/** Never throws on a bad lesson: what can be read is kept, and the rest is in `problems`. */
export function readNotebook(text: string, options: ProseOptions): ReadNotebook {
  const problems: Problem[] = [];
  const heading = readHeading(text, problems);
  const prose = new Prose(options, problems);
  const cells: Cell[] = [];
  // Empty lines stand in for the front matter, so that line numbers hold.
  const body = text.replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, ''));
  const html = prose.document(body, (info, content, line) => {
    const fence = readFence(info, content, line, problems);
    const isPlain = fence.kind === 'tekst' || fence.kind === 'text';
    const read = isPlain ? [] : readCells(fence, cells, { machine: heading.machine, prose, problems });
    if (read.length === 0) return `<pre tabindex="0"><code>${escapeHtml(fence.body)}</code></pre>`;
    cells.push(...read);
    return cellHtml(read[0]);
  });
  problems.push(...missingPrograms(cells));
  return { ...heading, notebook: { cells: cells.map(withReads), values: prose.values }, html, problems };
}
