import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Cell, ComparisonCell, Problem, ProgramCell } from '../notebook.ts';
import { readFence, type Fence } from './fence.ts';

/** A flag without a value reads as `true`. */
const ALL_THREE = 'p2000t spectrum msx';
const MACHINE = /([^\s(),]+)(?:\(([^()]*)\))?/g;
const MOST_MACHINES = 3;

/** `met` and `na` mean a machine's own version of a cell, if there is one. */
function ownReferences({ settings }: Fence, model: string, earlier: readonly Cell[]): [string, string][] {
  const own = (name: string): string =>
    earlier.some((cell) => cell.name === `${name}_${model}`) ? `${name}_${model}` : name;
  return ['met', 'na']
    .filter((key) => settings.has(key))
    .map((key) => [
      key,
      settings
        .text(key)
        .toLowerCase()
        .replace(/[^\s,]+/g, own),
    ]);
}

/**
 * A program with `naast="p2000t spectrum(model=128)"` is read once for each machine, as the program cell NAME_MODEL,
 * with the settings between that machine's brackets on top of the fence's.
 */
export function readComparison(
  fence: Fence,
  name: string,
  earlier: readonly Cell[],
  readProgram: (fence: Fence) => Cell | undefined,
): [ComparisonCell, ...ProgramCell[]] | [] {
  const { settings, kind, body, line } = fence;
  const written = settings.text('naast');
  const matches = [...(written === 'true' ? ALL_THREE : written).matchAll(MACHINE)];
  const machines = matches.map(([, word, extra = '']) => ({ model: word.toLowerCase(), extra }));
  const different = new Set(machines.map(({ model }) => model)).size;
  if (fence.name === undefined) settings.complain(MESSAGES.needsName(kind));
  else if (different !== machines.length || different < 2 || different > MOST_MACHINES) {
    settings.complain(MESSAGES.badComparison());
  } else {
    const problems: Problem[] = [];
    const programs = machines.flatMap(({ model, extra }) => {
      const own = readFence(`${kind} ${name} ${extra} machine=${model}`, body, line, problems).settings;
      const shared = settings.texts().filter(([key]) => key !== 'naast');
      own.fallBackOn([['toon', 'scherm'], ...shared, ...ownReferences(fence, model, earlier)]);
      const cell = readProgram({ ...fence, name: `${name}_${model}`, settings: own });
      return cell?.kind === 'program' ? [cell] : [];
    });
    for (const message of new Set(problems.map((problem) => problem.message))) settings.complain(message);
    if (programs.length === machines.length) {
      const names = programs.map((program) => program.name);
      return [{ kind: 'comparison', name, line, source: body, programs: names }, ...programs];
    }
  }
  return [];
}
