import { Runtime, type Module, type Variable } from '@observablehq/runtime';
import { attempt } from '../expressions/evaluate.ts';
import { namesIn, parseExpression } from '../expressions/parse.ts';
import type { Subject } from '../expressions/readings.ts';
import type { InputValue, Notebook, ProgramCell } from '../notebook.ts';
import type { Work } from '../saved-work.ts';
import { kitName, loadKit } from '../translators/translator.ts';
import { Redraws } from './redraws.ts';
import { Turns } from './turns.ts';

/** A variable that is set from outside the graph. */
export interface Source<T> {
  set(value: T): void;
}

/**
 * One notebook in the Observable runtime. An input is the variable of its name. A program cell is several:
 *
 *     inputs, other:program ─► name:draft     what is being typed, for the gutter and the errors
 *     inputs, other:program ─► name:program ─► name ─► figures, values in the text
 *                                               └ name:handover ─► name:end ─► a cell that goes on with it
 */
export class Graph {
  private readonly runtime = new Runtime({}, (name) => {
    throw new Error(`No variable is called ${name}`);
  });
  private readonly module: Module = this.runtime.module();
  private readonly ending = new AbortController();
  /** Aborts when the graph is disposed. */
  readonly ended = this.ending.signal;
  readonly turns = new Turns(this.ended);
  readonly redraws = new Redraws();
  /** The programs that are at work, and so share the time of a frame. */
  readonly atWork = new Set<string>();
  private readonly kits = new Set<string>();

  constructor(
    readonly notebook: Notebook,
    readonly work: Work,
  ) {}

  /** Without `onValue` it is worked out only if another needs it. A learner's mistakes are values, never errors. */
  variable<T>(onValue?: (value: T) => void): Variable {
    return this.module.variable(onValue && { fulfilled: onValue, rejected: (error) => console.error(error) });
  }

  source<T>(name: string, initial: T): Source<T> {
    const variable = this.variable();
    const set = (value: T): void => void variable.define(name, [], () => value);
    set(initial);
    return { set };
  }

  /** The name of the variable that holds a cell's kit, which loads when it is first needed. */
  kit(cell: ProgramCell): string {
    const name = kitName(cell);
    if (!this.kits.has(name)) this.variable().define(name, [], () => loadKit(cell));
    this.kits.add(name);
    return name;
  }

  /** The inputs and programs that these expressions read. */
  cellsIn(expressions: readonly string[]): string[] {
    const names = new Set(
      expressions.flatMap((text) => attempt(() => namesIn(parseExpression(text))).value ?? []),
    );
    return this.notebook.cells
      .filter(({ kind, name }) => (kind === 'input' || kind === 'program') && names.has(name))
      .map(({ name }) => name);
  }

  /** Calls back with these cells' values whenever one changes. A program that has no machine yet is left out. */
  follow(names: readonly string[], onChange: (cells: Map<string, InputValue | Subject>) => void): void {
    this.variable(onChange).define(null, names, (...values: (InputValue | Subject | undefined)[]) => {
      return new Map(
        values.flatMap((value, index) => (value === undefined ? [] : [[names[index], value] as const])),
      );
    });
  }

  dispose(): void {
    this.ending.abort();
    this.runtime.dispose();
  }
}
