import type { Session } from '../../core/debug/session.ts';
import { compile, type Compiled, type Sources } from './compile.ts';
import { attempt, evaluate } from './expressions/evaluate.ts';
import { namesIn, parseExpression } from './expressions/parse.ts';
import type { Subject } from './expressions/readings.ts';
import type { Value } from './expressions/value.ts';
import type { Cell, InputValue, Notebook, ProgramCell } from './notebook.ts';
import { isHeld, sourceNames } from './relations.ts';
import { runToRest, startSession, subjectOf } from './start-session.ts';
import { kitName, loadKit, type CellKit } from './translators/translator.ts';

/** `end`: every cell has run, with what checks type. `page`: as a reader finds it, so some cells still wait. */
type Stage = 'end' | 'page';

/** A notebook run without a page, for checks and to fill in the values of its text. A cell runs once, when asked. */
export class Rehearsal {
  private readonly compiledCells = new Map<string, Compiled>();
  private readonly sessions = new Map<string, Session | undefined>();

  private constructor(
    readonly notebook: Notebook,
    private readonly kits: ReadonlyMap<string, CellKit>,
    private readonly inputs: ReadonlyMap<string, InputValue>,
  ) {}

  static async of(notebook: Notebook): Promise<Rehearsal> {
    const kits = new Map<string, CellKit>();
    for (const cell of notebook.cells) {
      const program = cell.kind === 'exercise' ? cell.program : cell;
      if (program.kind === 'program') kits.set(kitName(program), await loadKit(program));
    }
    return new Rehearsal(notebook, kits, new Map());
  }

  withInput(name: string, value: InputValue): Rehearsal {
    return new Rehearsal(this.notebook, this.kits, new Map([[name, value]]));
  }

  kitOf(cell: ProgramCell): CellKit {
    return this.kits.get(kitName(cell)) as CellKit;
  }

  sourcesOf(cell: ProgramCell): Sources {
    const sources = new Map<string, InputValue | Compiled>();
    for (const name of sourceNames(this.notebook, cell, cell.source)) {
      const source = this.find(name);
      if (source?.kind === 'input') sources.set(name, this.inputs.get(name) ?? source.initial);
      if (source?.kind === 'program') sources.set(name, this.compiled(source));
    }
    return sources;
  }

  compiled(cell: ProgramCell): Compiled {
    const compiled =
      this.compiledCells.get(cell.name) ?? compile(cell, cell.source, this.sourcesOf(cell), this.kitOf(cell));
    this.compiledCells.set(cell.name, compiled);
    return compiled;
  }

  /** Undefined if the cell has a fault in its text. */
  session(cell: ProgramCell, stage: Stage): Session | undefined {
    const waits = cell.isPart || (stage === 'page' && (cell.waits || isHeld(this.notebook, cell.name)));
    const typed = cell.typed + (stage === 'end' ? cell.checked.typed : '');
    const key = JSON.stringify([cell.name, waits, typed]);
    if (!this.sessions.has(key)) this.sessions.set(key, this.run(cell, waits, typed));
    return this.sessions.get(key);
  }

  evaluate(text: string, stage: Stage): { value?: Value; problem?: string } {
    return attempt(() => {
      const expression = parseExpression(text);
      const cells = new Map<string, InputValue | Subject>();
      for (const name of namesIn(expression)) {
        const cell = this.find(name);
        if (cell?.kind === 'input') cells.set(name, this.inputs.get(name) ?? cell.initial);
        if (cell?.kind === 'program')
          cells.set(name, subjectOf(this.compiled(cell), this.session(cell, stage)));
      }
      return evaluate(expression, { cells });
    });
  }

  private find(name: string | undefined): Cell | undefined {
    return this.notebook.cells.find((cell) => cell.name === name);
  }

  private run(cell: ProgramCell, waits: boolean, typed: string): Session | undefined {
    const { program, cartridge } = this.compiled(cell);
    if (!program) return undefined;
    const before = this.find(cell.after);
    const inherited =
      before?.kind === 'program' ? this.session(before, 'end')?.machine.snapshot() : undefined;
    const session = startSession(
      { cell, program: { ...program, typed }, kit: this.kitOf(cell), inherited, cartridge },
      true,
    );
    if (!waits) Array.from(runToRest(session, cell));
    return session;
  }
}
