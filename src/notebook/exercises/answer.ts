import type { Program } from '../../../core/debug/program.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import { buildCartridge } from '../cartridge.ts';
import { compile, type Compiled, type Sources } from '../compile.ts';
import { attempt } from '../expressions/evaluate.ts';
import type { ProgramCell } from '../notebook.ts';
import type { Exercise } from './exercise.ts';
import { prepare } from './preparation.ts';
import type { CellKit } from '../translators/translator.ts';

/** What an exercise needs from the notebook in which it stands. */
export interface Bench {
  /** Switched on, with the options of the exercise's cell. */
  createMachine(): Machine;
  /** As the exercise's cell would, with the cells that it uses. */
  compile(source: string): Compiled;
}

export function benchFor(cell: ProgramCell, sources: Sources, kit: CellKit): Bench {
  const cartridge = buildCartridge(cell, sources, kit).image;
  return {
    createMachine: () => kit.create({ ...cell.machine.options, cartridge }),
    compile: (source) => compile(cell, source, sources, kit),
  };
}

/** The learner's text with the exercise's own around it. Lines and diagnostics count in the learner's text. */
export function compileAnswer(exercise: Exercise, source: string, bench: Bench): Compiled {
  const { before, after } = exercise;
  const whole = bench.compile([...(before ? [before] : []), source, after].join('\n'));
  const linesBefore = before ? before.split('\n').length : 0;
  const lineCount = source.split('\n').length;
  const ownOnly = <Item extends { line: number }>(items: readonly Item[]): Item[] =>
    items
      .map((item) => ({ ...item, line: item.line - linesBefore }))
      .filter(({ line }) => line >= 1 && line <= lineCount);
  const own = ownOnly(whole.diagnostics);
  // The fixed source can fail too, by a label that the learner leaves out.
  const others = whole.diagnostics.map((diagnostic) => ({ ...diagnostic, line: 1, from: 0, to: 0 }));
  return { ...whole, source, lines: ownOnly(whole.lines), diagnostics: own.length > 0 ? own : others };
}

/** What the exercise's cell runs: the answer with the inputs of the first trial, if they fit it. */
export function compileForFirstTrial(exercise: Exercise, source: string, bench: Bench): Compiled {
  const compiled = compileAnswer(exercise, source, bench);
  const prepared = (program: Program | undefined): Program | undefined =>
    program &&
    (attempt(() => prepare(program, exercise.trials[0], 0, bench.createMachine())).value ?? program);
  if (compiled.program) return { ...compiled, program: prepared(compiled.program) };
  if (exercise.language !== 'z80') return compiled;
  const model = prepared(compileAnswer(exercise, exercise.solution, bench).program);
  const [assembly] = bench.compile('').assemblies;
  return { ...compiled, blank: model?.language === 'z80' ? { ...model, assembly } : undefined };
}
