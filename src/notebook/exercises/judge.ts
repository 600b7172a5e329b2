import type { Program } from '../../../core/debug/program.ts';
import { wordDiagnostic } from '../../dutch/diagnostics.ts';
import { VERDICT_MESSAGES as MESSAGES, wordGiven, wordRestart, wordTrouble } from '../../dutch/exercises.ts';
import type { Compiled } from '../compile.ts';
import { sameValue, type Value } from '../expressions/value.ts';
import type { Bench } from './answer.ts';
import { Candidate, runsOf, type Outcome, type Run } from './candidate.ts';
import { readingOf, wordDifference } from './difference.ts';
import { PAIRS, type Exercise } from './exercise.ts';
import { withPlainCause } from './plain-causes.ts';
import type { Trouble } from './run-trial.ts';

export interface Verdict {
  /** `broken`: the model solution itself fails. */
  readonly kind: 'passed' | 'source' | 'trouble' | 'difference' | 'bytes' | 'tstates' | 'broken';
  /** Dutch, with code between backticks. It can quote what the learner's program printed, so it is no Markdown. */
  readonly message: string;
  /** The foreseen mistake that the program behaves like, as an index in `mistakes`. */
  readonly mistake?: number;
  /** For `source`, in the lines of the learner's text. */
  readonly diagnostics?: Compiled['diagnostics'];
  /** The learner's program with the inputs on which it failed, for the debugger. */
  readonly program?: Program;
}

interface Finding extends Verdict {
  readonly run?: Run;
}

/** Puts programs to the trials of one exercise. It keeps what the solution and the foreseen mistakes did. */
export class Examiner {
  readonly solution: Candidate;
  private readonly mistakes = new Map<number, Candidate>();

  constructor(
    private readonly exercise: Exercise,
    private readonly bench: Bench,
  ) {
    this.solution = new Candidate(exercise, exercise.solution, bench);
  }

  /** Yields after every few milliseconds of work. */
  *judge(source: string): Generator<void, Verdict> {
    const learner = this.candidateFor(source);
    const { run, ...found } = yield* this.examine(learner);
    if (found.kind === 'passed' || found.kind === 'broken') return found;
    const verdict = withPlainCause(found, this.exercise, source);
    for (const [index, foreseen] of this.exercise.mistakes.entries()) {
      const mistake = this.mistakes.get(index) ?? this.candidateFor(foreseen.source);
      this.mistakes.set(index, mistake);
      const isAlike = yield* this.behaveAlike(learner, mistake, run);
      if (isAlike && (yield* this.examine(mistake)).kind === verdict.kind)
        return { ...verdict, mistake: index };
    }
    return verdict;
  }

  private candidateFor(source: string): Candidate {
    const isSolution = source === this.exercise.solution;
    return isSolution ? this.solution : new Candidate(this.exercise, source, this.bench, this.solution);
  }

  private *examine(candidate: Candidate): Generator<void, Finding> {
    const { exercise } = this;
    const { diagnostics } = candidate.compiled;
    if (diagnostics.length > 0) {
      const message = MESSAGES.inSource(diagnostics[0].line, wordDiagnostic(diagnostics[0]));
      return { kind: 'source', message, diagnostics };
    }
    const passes: { run: Run; outcome: Outcome }[] = [];
    for (const run of runsOf(exercise)) {
      const finding = yield* this.examineRun(candidate, run);
      const outcome = yield* candidate.outcome(run);
      if (finding) return { ...finding, program: outcome.program, run };
      passes.push({ run, outcome });
    }
    const { run, outcome } = passes.reduce((one, other) =>
      other.outcome.tstates > one.outcome.tstates ? other : one,
    );
    const { bytes = Infinity, tstates = Infinity } = exercise.budget;
    if (outcome.bytes > bytes) return { kind: 'bytes', message: MESSAGES.tooBig(outcome.bytes, bytes) };
    if (outcome.tstates > tstates) {
      const message = MESSAGES.tooSlow(wordGiven(exercise.trials[run.trial]), outcome.tstates, tstates);
      return { kind: 'tstates', message, program: outcome.program, run };
    }
    return { kind: 'passed', message: MESSAGES.passed(exercise.trials.length, exercise.budget, outcome) };
  }

  private *examineRun(candidate: Candidate, run: Run): Generator<void, Verdict | undefined> {
    const { exercise, solution } = this;
    const given = wordGiven(exercise.trials[run.trial]);
    const model = yield* solution.outcome(run);
    const own = yield* candidate.outcome(run);
    if (model.trouble && candidate !== solution) return { kind: 'broken', message: MESSAGES.broken() };
    // What goes wrong after a restart says nothing about the program.
    if (own.restart && !model.restart) return { kind: 'trouble', message: wordRestart(given, own.restart) };
    if (own.trouble) return { kind: 'trouble', message: wordTrouble(given, own.trouble, exercise.seconds) };
    const index = this.firstDifference(solution, model, candidate, own);
    if (index < 0) return undefined;
    const expected = model.observations[index].value;
    const message = wordDifference(given, exercise.comparisons[index], expected, own.observations[index]);
    const isChance = yield* this.dependsOnFilling(candidate, run, index);
    return { kind: 'difference', message: isChance ? `${message} ${MESSAGES.byChance()}` : message };
  }

  private *dependsOnFilling(candidate: Candidate, { trial }: Run, index: number): Generator<void, boolean> {
    const runs = runsOf(this.exercise).filter((run) => run.trial === trial);
    const varies = function* (which: Candidate): Generator<void, boolean> {
      const values = new Set<string>();
      for (const run of runs)
        values.add(JSON.stringify((yield* which.outcome(run)).observations[index]?.value));
      return values.size > 1;
    };
    return (yield* varies(candidate)) && !(yield* varies(this.solution));
  }

  /** On the run that failed, and on every trial once. */
  private *behaveAlike(one: Candidate, other: Candidate, failed: Run | undefined): Generator<void, boolean> {
    const runs = runsOf(this.exercise).filter(({ filling }) => filling === 0);
    for (const run of failed ? [failed, ...runs] : runs) {
      const [own, theirs] = [yield* one.outcome(run), yield* other.outcome(run)];
      if (troubleKey(own.trouble) !== troubleKey(theirs.trouble)) return false;
      if (this.firstDifference(other, theirs, one, own) >= 0) return false;
    }
    return true;
  }

  /** An index in the comparisons, or -1. */
  private firstDifference(model: Candidate, expected: Outcome, candidate: Candidate, own: Outcome): number {
    return expected.observations.findIndex(({ value }, index) => {
      const actual = own.observations[index].value;
      if (sameValue(value, actual)) return false;
      const reading = readingOf(this.exercise.comparisons[index]);
      const canPoint = reading === 'woord' || PAIRS.includes(reading);
      return !canPoint || actual !== movedPointer(value, model, candidate);
    });
  }
}

/** The line of a BASIC error is no behaviour: the learner numbers her own lines. */
function troubleKey(trouble: Trouble | undefined): string | undefined {
  return trouble?.kind === 'basicError' ? trouble.code : JSON.stringify(trouble);
}

/** An address in the model's own data, as it is in a program whose labels lie elsewhere. */
function movedPointer(value: Value, model: Candidate, candidate: Candidate): number | undefined {
  const [assembly] = model.compiled.assemblies;
  if (typeof value !== 'number' || !assembly || value > assembly.origin + assembly.bytes.length)
    return undefined;
  const label = assembly.symbols
    .filter((symbol) => symbol.kind === 'label' && symbol.value <= value)
    .toSorted((one, other) => other.value - one.value)
    .at(0);
  const moved = label && candidate.labels.get(label.name.toLowerCase());
  return label && moved !== undefined ? moved + value - label.value : undefined;
}

/** Runs the learner's text and the model solution on every trial. Yields after every few milliseconds of work. */
export function judge(exercise: Exercise, source: string, bench: Bench): Generator<void, Verdict> {
  return new Examiner(exercise, bench).judge(source);
}
