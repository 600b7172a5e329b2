import { LINE_MARK } from '../../../notebook/format/prose.ts';
import { readNotebook, type ReadNotebook } from '../../../notebook/format/read-notebook.ts';
import { firstLines, outlineOf, type Outline } from './blocks.ts';
import { excessInCells, excessInText } from './limits.ts';

const MOST_PROBLEMS_SHOWN = 5;

export interface ShownBlock {
  readonly html: string;
  readonly problems: readonly string[];
}

export interface OwnNotebook extends ReadNotebook {
  readonly outline: Outline;
  readonly headProblems: readonly string[];
  /** One for each block of the outline. */
  readonly shown: readonly ShownBlock[];
  /** By the name of a cell, the index of the block that it is. A cell inside a list or an aside has none. */
  readonly places: ReadonlyMap<string, number>;
}

/** Reads a text that may be a stranger's, or says in Dutch which limit it is past. */
export function readOwn(text: string): { own: OwnNotebook; problem?: undefined } | { problem: string } {
  const excess = excessInText(text);
  if (excess) return { problem: excess };
  const read = readNotebook(text, { standsAlone: true });
  const problem = excessInCells(read.notebook);
  if (problem) return { problem };

  const outline = outlineOf(text);
  const starts = firstLines(outline);
  const blockAt = (line: number): number => starts.findLastIndex((start) => start <= line);
  const problemsAt = (index: number): string[] => {
    const here = read.problems.filter(({ line }) => line >= (starts[index] ?? 0));
    const messages = here.filter(({ line }) => line < (starts[index + 1] ?? Infinity));
    return [...new Set(messages.map(({ message }) => message))].slice(0, MOST_PROBLEMS_SHOWN);
  };
  const html = starts.map(() => '');
  const [, ...pieces] = read.html.split(LINE_MARK);
  for (let at = 0; at < pieces.length; at += 2)
    html[Math.max(0, blockAt(Number(pieces[at])))] += pieces[at + 1];
  const places = read.notebook.cells
    .map(({ name, line }): [string, number] => [name, starts.indexOf(line)])
    .filter(([, index]) => outline.blocks[index]?.isFence);
  return {
    own: {
      ...read,
      outline,
      headProblems: problemsAt(-1),
      shown: starts.map((_, index) => ({ html: html[index], problems: problemsAt(index) })),
      places: new Map(places),
    },
  };
}
