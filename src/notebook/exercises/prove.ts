import { AUTHOR_MESSAGES as MESSAGES } from '../../dutch/exercise-faults.ts';
import type { Problem } from '../notebook.ts';
import type { Bench } from './answer.ts';
import type { Exercise } from './exercise.ts';
import { Examiner } from './judge.ts';

function finish<Result>(work: Generator<void, Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A program that knows the answer by heart would pass. */
function expectsOneResult({ trials }: Exercise, examiner: Examiner): boolean {
  const results = trials.map((_, trial) => {
    const { observations } = finish(examiner.solution.outcome({ trial, filling: 0 }));
    return JSON.stringify(observations.map(({ value }) => value));
  });
  return trials.length > 1 && new Set(results).size === 1;
}

/** What is wrong with an exercise that reads well. Lines count from 1 in the body of its fence. */
export function proveExercise(exercise: Exercise, bench: Bench): Problem[] {
  const { lineOf } = exercise;
  const examiner = new Examiner(exercise, bench);
  const model = finish(examiner.judge(exercise.solution));
  if (model.kind !== 'passed')
    return [{ line: lineOf.solution, message: MESSAGES.solutionFails(model.message) }];

  const problems: Problem[] = [];
  if (finish(examiner.judge(exercise.start)).kind === 'passed') {
    problems.push({ line: lineOf.start, message: MESSAGES.startPasses() });
  }
  if (expectsOneResult(exercise, examiner))
    problems.push({ line: lineOf.trials, message: MESSAGES.oneResult() });
  exercise.mistakes.forEach(({ source, line }, index) => {
    const { kind, mistake = index } = finish(examiner.judge(source));
    if (kind === 'passed') problems.push({ line, message: MESSAGES.mistakePasses() });
    else if (mistake !== index) problems.push({ line, message: MESSAGES.mistakeLikeOther(mistake + 1) });
  });
  return problems;
}
