import type { Program } from '../../../core/debug/program.ts';
import type { Session } from '../../../core/debug/session.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import { wordDiagnostic } from '../../dutch/diagnostics.ts';
import { VERDICT_MESSAGES } from '../../dutch/exercises.ts';
import type { Compiled } from '../compile.ts';
import { attempt, evaluate } from '../expressions/evaluate.ts';
import { namesIn, parseExpression, type Expression } from '../expressions/parse.ts';
import { programSize, type Subject } from '../expressions/readings.ts';
import type { Value } from '../expressions/value.ts';
import { compileAnswer, type Bench } from './answer.ts';
import type { Exercise } from './exercise.ts';
import { FILLINGS, prepare } from './preparation.ts';
import { runTrial, type Restart, type Trouble } from './run-trial.ts';

/** A trial, with one of the fillings of the registers that it leaves open. */
export interface Run {
  readonly trial: number;
  readonly filling: number;
}

/** What a comparison gave, and what its arguments were: `bytes(tabel, 4)` also tells where `tabel` lies. */
export interface Observation {
  readonly value: Value;
  readonly args: readonly Value[];
}

export interface Outcome {
  readonly program?: Program;
  readonly trouble?: Trouble;
  readonly restart?: Restart;
  /** One for each comparison, unless there is trouble. */
  readonly observations: readonly Observation[];
  readonly tstates: number;
  /** Of the learner's own machine code, or of the whole BASIC program. */
  readonly bytes: number;
}

export function runsOf({ language, trials }: Exercise): Run[] {
  const fillings = language === 'z80' ? [...FILLINGS.keys()] : [0];
  return fillings.flatMap((filling) => trials.map((_, trial) => ({ trial, filling })));
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** A text that is put to an exercise's trials: the learner's, the solution or a foreseen mistake. */
export class Candidate {
  readonly compiled: Compiled;
  /** By their names in lower case. */
  readonly labels: ReadonlyMap<string, number>;
  private readonly outcomes = new Map<string, Outcome>();

  /** `model` is the solution, for every candidate but that one. */
  constructor(
    private readonly exercise: Exercise,
    source: string,
    private readonly bench: Bench,
    private readonly model?: Candidate,
  ) {
    this.compiled = compileAnswer(exercise, source, bench);
    const symbols = this.compiled.assemblies.toReversed().flatMap((assembly) => assembly.symbols);
    this.labels = new Map(symbols.map(({ name, value }) => [name.toLowerCase(), value]));
  }

  /** Each run is made once, when it is first asked for. */
  *outcome(run: Run): Generator<void, Outcome> {
    const key = `${run.trial} ${run.filling}`;
    const outcome = this.outcomes.get(key) ?? (yield* this.perform(run));
    this.outcomes.set(key, outcome);
    return outcome;
  }

  private *perform({ trial, filling }: Run): Generator<void, Outcome> {
    const { exercise, compiled } = this;
    const unfit = (message = ''): Outcome => ({
      trouble: { kind: 'unfit', message },
      observations: [],
      tstates: 0,
      bytes: 0,
    });
    const plain = compiled.program;
    if (!plain) return unfit(wordDiagnostic(compiled.diagnostics[0]));
    const missing = this.missingLabel();
    if (missing) return unfit(VERDICT_MESSAGES.missingLabel(missing));

    const machine = this.bench.createMachine();
    const { value: program, problem } = attempt(() =>
      prepare(plain, exercise.trials[trial], filling, machine),
    );
    if (!program) return unfit(problem);
    const { session, trouble, restart } = yield* runTrial(machine, program, exercise.seconds);
    const seen = attempt(() => (trouble ? [] : this.comparisons.map((each) => this.observe(each, session))));
    if (!seen.value) return unfit(seen.problem);
    yield;
    return {
      program,
      trouble,
      restart,
      observations: seen.value,
      tstates: session.elapsed,
      bytes: this.sizeIn(session),
    };
  }

  private get comparisons(): Expression[] {
    return this.exercise.comparisons.map(({ expression }) => parseExpression(expression));
  }

  /** A label of the solution that the trials or comparisons need. */
  private missingLabel(): string | undefined {
    const inputs = this.exercise.trials.flatMap((trial) => trial.inputs);
    const needed = [
      ...inputs.map((input) => parseExpression(input.kind === 'memory' ? input.place : input.value)),
      ...this.comparisons.flatMap((each) => (each.kind === 'name' ? each.args : [each])),
    ];
    return needed.flatMap(namesIn).find((name) => this.model?.labels.has(name) && !this.labels.has(name));
  }

  /** A label called `scherm` or `carry` must not hide the reading, so only the solution's labels are known. */
  private observe(expression: Expression, { machine, elapsed, trace }: Session): Observation {
    const known = (this.model ?? this).labels;
    const assemblies = this.compiled.assemblies.map((assembly): Assembly => {
      return { ...assembly, symbols: assembly.symbols.filter(({ name }) => known.has(name.toLowerCase())) };
    });
    const self: Subject = { assemblies, machine, elapsed, steps: trace.steps };
    const plain = attempt(() => evaluate(expression, { self: { ...self, assemblies: [] } }));
    const args = expression.kind === 'name' ? expression.args.map((arg) => evaluate(arg, { self })) : [];
    const isBareName = expression.kind === 'name' && args.length === 0;
    return { value: (isBareName ? plain.value : undefined) ?? evaluate(expression, { self }), args };
  }

  private sizeIn({ machine, program }: Session): number {
    if (program.language === 'z80') return sum(this.compiled.lines.map(({ bytes }) => bytes.length));
    return programSize({ assemblies: [], language: 'basic', machine });
  }
}
