import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Cell, MachineChoice, Notebook, Problem, ProgramCell } from '../notebook.ts';
import { cellHtml } from './cell-html.ts';
import { readMachine } from './choices.ts';
import { readFence, type Fence } from './fence.ts';
import { fingerprint } from './fingerprint.ts';
import { escapeHtml, Prose, type ProseOptions } from './prose.ts';
import { CELL_READERS, type CellContext } from './read-cell.ts';
import { readComparison } from './read-comparison.ts';
import { Settings } from './settings.ts';

const MOST_CELLS = 500;
const LONGEST_CHAIN = 25;
/** Of the front matter, and of the cells that must have a name: their bodies are YAML, which is slow to read. */
const LONGEST_YAML = 20_000;
export const FRONT_MATTER = /^\s*---[^\S\n]*\n([\s\S]*?)\n---[^\S\n]*(?:\n|$)/;
const NAME = /^[\p{L}_][\p{L}\d_]*$/u;

export interface Heading {
  readonly title: string;
  readonly question: string;
  readonly machine: MachineChoice | undefined;
}

export interface ReadNotebook extends Heading {
  readonly notebook: Notebook;
  /** The text, with an element for each cell and an empty slot for each value. */
  readonly html: string;
  readonly problems: readonly Problem[];
}

export function readHeading(text: string, problems: Problem[] = []): Heading {
  const matter = FRONT_MATTER.exec(text)?.[1];
  if (matter === undefined || matter.length > LONGEST_YAML) {
    problems.push({ line: 1, message: matter ? MESSAGES.longBlock(LONGEST_YAML) : MESSAGES.noFrontMatter() });
    return { title: '', question: '', machine: undefined };
  }
  const settings = Settings.fromYaml(matter, 1, problems);
  const heading = {
    title: settings.text('titel').trim(),
    question: settings.text('vraag', '').trim(),
    machine: readMachine(settings),
  };
  settings.finish();
  return heading;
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

/** How many programs have to run, one after the other, up to and including this one. */
function chainLength(cell: Cell | undefined, earlier: readonly Cell[]): number {
  if (cell?.kind !== 'program') return 0;
  const before = earlier.find(({ name }) => name === cell.after);
  return 1 + chainLength(before, earlier);
}

/** A program may lean only on programs above it, so there are no circles. Wrong references are dropped. */
function withSoundReferences(cell: ProgramCell, earlier: readonly Cell[], settings: Settings): ProgramCell {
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

/** The program that a figure draws or a prediction holds back may stand anywhere. */
function missingPrograms(cells: readonly Cell[]): Problem[] {
  return cells.flatMap((cell) => {
    const name = (cell.kind === 'figure' && cell.of) || (cell.kind === 'prediction' && cell.holds);
    const fits = (other: Cell): boolean =>
      other.kind === 'program' ? !other.folded : other.kind === 'comparison' && cell.kind === 'prediction';
    if (!name || cells.some((other) => other.name === name && fits(other))) return [];
    return [{ line: cell.line, message: MESSAGES.noProgram(name) }];
  });
}

/** A script may read any input or program, above or below it. */
function withReads(cell: Cell, _index: number, cells: readonly Cell[]): Cell {
  if (cell.kind !== 'script') return cell;
  const words = new Set(cell.source.match(/(?<![.\p{L}\d_])[\p{L}_][\p{L}\d_]*/gu));
  const read = cells.filter(({ kind, name }) => (kind === 'input' || kind === 'program') && words.has(name));
  return { ...cell, reads: read.map(({ name }) => name) };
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
