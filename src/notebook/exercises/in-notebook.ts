import type { MachineKit } from '../../machines/kit.ts';
import { buildCartridge } from '../cartridge.ts';
import { compile, type Sources } from '../compile.ts';
import type { ExerciseCell, Problem, ProgramCell } from '../notebook.ts';
import type { Rehearsal } from '../rehearsal.ts';
import type { Bench } from './answer.ts';
import { proveExercise } from './prove.ts';

export function benchFor(cell: ProgramCell, sources: Sources, kit: MachineKit): Bench {
  const cartridge = buildCartridge(cell, sources, kit).image;
  return {
    createMachine: () => kit.create({ ...cell.machine.options, cartridge }),
    compile: (source) => compile(cell, source, sources, kit),
  };
}

export function checkExercise({ exercise, program, line }: ExerciseCell, rehearsal: Rehearsal): Problem[] {
  const bench = benchFor(program, rehearsal.sourcesOf(program), rehearsal.kitOf(program));
  return proveExercise(exercise, bench).map((problem) => ({ ...problem, line: line + problem.line }));
}
