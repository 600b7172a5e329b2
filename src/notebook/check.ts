import type { Ending } from '../../core/debug/program.ts';
import type { Machine } from '../../core/machines/machine.ts';
import { wordDiagnostic } from '../dutch/diagnostics.ts';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../dutch/notebook.ts';
import { RUN_MESSAGES, wordEnding } from '../dutch/run.ts';
import { MACHINES } from '../machines/list.ts';
import { sameValue, showValue } from './expressions/value.ts';
import { benchFor } from './exercises/answer.ts';
import { proveExercise } from './exercises/prove.ts';
import { lineOfBasicNumber } from './live/source-lines.ts';
import type {
  AssertionCell,
  Cell,
  ExerciseCell,
  InputCell,
  InputValue,
  Notebook,
  PredictionCell,
  Problem,
  ProgramCell,
} from './notebook.ts';
import type { Rehearsal } from './rehearsal.ts';
import { sourceNames } from './relations.ts';
import { PATIENCE_SECONDS } from './start-session.ts';

/** What went wrong in a run, in Dutch. */
export function failureOf(machine: Machine, ending: Ending | undefined): string | undefined {
  if (ending?.reason === 'unansweredRom') return wordEnding(ending);
  const error = ending && machine.basic?.status().error;
  return (
    error &&
    RUN_MESSAGES.basicError(machine.basic?.dialect.errors[error.code] ?? error.code, '', error.line).trim()
  );
}

function checkProgram(cell: ProgramCell, rehearsal: Rehearsal): Problem[] {
  const { line, checked } = cell;
  const session = rehearsal.session(cell, 'end');
  if (!session) {
    const { diagnostics } = rehearsal.compiled(cell);
    return checked.fails
      ? []
      : diagnostics.map((fault) => ({ line: line + fault.line, message: wordDiagnostic(fault) }));
  }
  const failure = cell.isPart ? undefined : failureOf(session.machine, session.ending);
  if (checked.fails) return failure ? [] : [{ line, message: MESSAGES.doesNotFail() }];
  if (failure) {
    const failedLine = session.machine.basic?.status().error?.line;
    return [
      { line: line + (lineOfBasicNumber(rehearsal.compiled(cell), failedLine) ?? 0), message: failure },
    ];
  }
  const isAtRest = cell.isPart || session.ending !== undefined || session.waiting;
  return isAtRest || checked.endless ? [] : [{ line, message: MESSAGES.neverEnds(PATIENCE_SECONDS) }];
}

function extremesOf({ control, initial }: InputCell): InputValue[] {
  if (Array.isArray(initial)) return [0, 0xff].map((byte) => initial.map(() => byte));
  if (control.type === 'slider') return [control.from, control.to];
  if (control.type === 'bits') return [0, 2 ** control.count - 1];
  return control.type === 'choice' ? control.options.map(({ value }) => value) : [];
}

/** The programs that read an input must also work at both its ends. */
function checkInput(input: InputCell, rehearsal: Rehearsal): Problem[] {
  const { notebook } = rehearsal;
  const readers = notebook.cells
    .filter((cell) => cell.kind === 'program')
    .filter((cell) => !cell.checked.fails && sourceNames(notebook, cell, cell.source).includes(input.name))
    .filter((cell) => checkProgram(cell, rehearsal).length === 0);
  return extremesOf(input)
    .filter((value) => value !== input.initial)
    .flatMap((value) => {
      const other = rehearsal.withInput(input.name, value);
      return readers
        .flatMap((cell) => checkProgram(cell, other))
        .map(({ line, message }) => ({
          line,
          message: MESSAGES.withInput(
            input.name,
            Array.isArray(value) ? `${value[0]}, …` : String(value),
            message,
          ),
        }));
    });
}

function checkAssertions({ lines, line: fence }: AssertionCell, rehearsal: Rehearsal): Problem[] {
  return lines.flatMap((text, index) => {
    if (text.trim() === '') return [];
    const { value, problem } = rehearsal.evaluate(text, 'end');
    if (value === true) return [];
    const left = rehearsal.evaluate(
      /^bevat\(([^,]*),/.exec(text)?.[1] ?? text.split(/[=<>]/)[0],
      'end',
    ).value;
    const found = left === undefined || left === value ? '' : ` ${MESSAGES.actually(JSON.stringify(left))}`;
    return [{ line: fence + 1 + index, message: problem ?? MESSAGES.untrue(text.trim()) + found }];
  });
}

function checkPrediction({ reading, answers, line }: PredictionCell, rehearsal: Rehearsal): Problem[] {
  if (reading === undefined) return [];
  const { value, problem } = rehearsal.evaluate(reading, 'end');
  if (value === undefined) return [{ line, message: problem ?? '' }];
  const fits = (given?: InputValue): boolean =>
    given !== undefined && (sameValue(given, value) || String(given) === String(value));
  const agrees = answers.every((answer) => fits(answer.value) === answer.right);
  // A number as the writer must type it.
  const shown = typeof value === 'number' ? String(value) : showValue(value);
  return agrees ? [] : [{ line, message: MESSAGES.machineDisagrees(shown) }];
}

function checkExercise({ exercise, program, line }: ExerciseCell, rehearsal: Rehearsal): Problem[] {
  const bench = benchFor(program, rehearsal.sourcesOf(program), rehearsal.kitOf(program));
  return proveExercise(exercise, bench).map((problem) => ({ ...problem, line: line + problem.line }));
}

/** The programs of a comparison share their lines. */
function withMachine(problem: Problem, { name, machine }: ProgramCell, { cells }: Notebook): Problem {
  if (!cells.some((cell) => cell.kind === 'comparison' && cell.programs.includes(name))) return problem;
  return { ...problem, message: MESSAGES.onMachine(MACHINES[machine.model].title, problem.message) };
}

function checkCell(cell: Cell, rehearsal: Rehearsal): Problem[] {
  switch (cell.kind) {
    case 'program':
      return checkProgram(cell, rehearsal).map((problem) => withMachine(problem, cell, rehearsal.notebook));
    case 'input':
      return checkInput(cell, rehearsal);
    case 'assertions':
      return checkAssertions(cell, rehearsal);
    case 'prediction':
      return checkPrediction(cell, rehearsal);
    case 'exercise':
      return checkExercise(cell, rehearsal);
    case 'comparison':
    case 'figure':
    case 'script':
      return [];
  }
}

/** Runs every cell, and holds the text's values, assertions, predictions and exercises against the machine. */
export function checkNotebook(rehearsal: Rehearsal): Problem[] {
  const { cells, values } = rehearsal.notebook;
  const inCells = cells.flatMap((cell) => checkCell(cell, rehearsal));
  const inText = values.flatMap(({ text, line }) => {
    const { problem } = rehearsal.evaluate(text, 'end');
    return problem === undefined ? [] : [{ line, message: problem }];
  });
  return [...inCells, ...inText];
}
