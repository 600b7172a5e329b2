import type { Variable } from '@observablehq/runtime';
import type { Breakpoint, Program } from '../../../core/debug/program.ts';
import type { Machine, Snapshot } from '../../../core/machines/machine.ts';
import { compile, type Compiled } from '../compile.ts';
import type { Subject } from '../expressions/readings.ts';
import type { Moment } from '../moment.ts';
import type { InputValue, ProgramCell, Tempo } from '../notebook.ts';
import { sourceNames } from '../relations.ts';
import { runToRest, startSession, subjectOf } from '../start-session.ts';
import type { Graph, Source } from './graph.ts';
import { Player, type PlayerSettings } from './player.ts';
import type { View } from './redraws.ts';
import { breakpointAt } from './source-lines.ts';
import type { CellKit } from '../translators/translator.ts';

/** Under a racing machine a cell shows only a counter, which nobody can read faster. */
const COUNTER_REST_MS = 150;
/** After a keystroke, the editor and the check of the text go before the figures. */
const KEYSTROKE_MS = 250;

/** The value of a program cell's variable. */
export interface Playback extends Subject {
  readonly player: Player;
  readonly compiled: Compiled;
  readonly moment: Moment;
  /** It came by itself, so a view need not draw it at once. */
  readonly isPassing: boolean;
}

interface Start {
  readonly then: 'wait' | 'run' | 'step' | 'settle';
  /** Runs in place of the cell's own program: an exercise's trial. */
  readonly program?: Program;
}

/** The machine as the reader left it, for as long as the program is the same. */
interface Handover {
  readonly compiled: Compiled;
  readonly snapshot: Snapshot;
}

/** What a run starts from: the kit, the program, and the machine that it goes on with. */
type Plan = [kit: CellKit, compiled: Compiled, inherited?: Snapshot];

/** Turns a cell's text into what runs, as an exercise does with the lines around the learner's. */
export type Compiler = typeof compile;

/** A program cell in the graph: its variables, and the commands that redefine them. */
export class LiveProgram implements PlayerSettings {
  source: string;
  draft: Compiled | undefined;
  /** Undefined until the cell has come near the view. */
  playback: Playback | undefined;
  tempo: Tempo;
  focused = false;
  listen: ((machine: Machine) => boolean) | undefined;
  /** A prediction has to be answered first. */
  held = false;
  /** Shown in place of the faults of a starting text that is not meant to work yet. */
  invitation: string | undefined;
  /** The reader's own ROM, for the next start. */
  rom: Uint8Array | undefined;
  breakLines: ReadonlySet<number> = new Set();
  otherBreakpoints: readonly Breakpoint[] = [];
  /** The text that Herstel replaced. */
  discarded: string | undefined;

  private readonly draftVariable: Variable;
  private readonly programVariable: Variable;
  private readonly playbackVariable: Variable;
  private readonly handover: Source<Handover | undefined>;
  private readonly viewers = new Set<unknown>();
  private committed: string;
  private started = false;
  private firstDraft: Promise<void> | undefined;
  private onDraft = (): void => {};
  /** The draft and the program are mostly the same text, which is then compiled once. */
  private latest: { from: readonly unknown[]; compiled: Compiled } | undefined;
  private readonly view: View = {
    draw: () => this.onChange(),
    restMs: () =>
      this.playback?.moment.pace === 'flowing' || this.playback?.moment.running ? COUNTER_REST_MS : 0,
  };

  constructor(
    private readonly graph: Graph,
    readonly cell: ProgramCell,
    /** Called when anything that the cell shows has changed. */
    private readonly onChange: () => void,
    private readonly compiler: Compiler = compile,
  ) {
    const { name } = cell;
    this.committed = this.source = graph.work.of(name).source ?? cell.source;
    this.tempo = cell.tempo;
    this.handover = graph.source<Handover | undefined>(`${name}:handover`, undefined);
    this.draftVariable = graph.variable((draft: Compiled) => {
      this.draft = draft;
      this.onDraft();
      // Not in this frame, which already has the keystroke and the compiler in it.
      setTimeout(onChange);
    });
    this.programVariable = graph.variable();
    this.defineCompiled(this.programVariable, 'program');
    this.playbackVariable = graph.variable((playback: Playback | undefined) => this.show(playback));
    this.playbackVariable.define(name, [], () => undefined);
    graph.variable().define(`${name}:end`, [`${name}:handover`, ...this.plan], this.finish.bind(this));
  }

  get visible(): boolean {
    return this.viewers.size > 0;
  }

  get rivals(): number {
    const { atWork } = this.graph;
    return atWork.size - Number(atWork.has(this.cell.name));
  }

  get staysAwake(): boolean {
    return this.cell.staysAwake || this.focused;
  }

  /** The text differs from what the machine runs. */
  get edited(): boolean {
    return this.source !== this.committed;
  }

  /** The cell itself, or a figure or value that follows it, came into view or left it. */
  setViewer(viewer: unknown, inView: boolean): void {
    if (inView) this.viewers.add(viewer);
    else this.viewers.delete(viewer);
    if (!this.visible) this.graph.atWork.delete(this.cell.name);
    if (inView) this.prepare();
    if (inView) this.playback?.player.wake();
  }

  /** From now on the text is compiled as it is typed. Resolves when there is a draft. */
  check(): Promise<void> {
    if (!this.firstDraft) this.defineCompiled(this.draftVariable, 'draft');
    return (this.firstDraft ??= new Promise((resolve) => (this.onDraft = resolve)));
  }

  /** Gives the cell its first machine, which gets no time until the cell is in view. */
  prepare(): void {
    if (!this.started) this.restart({ then: this.unaskedStart });
  }

  hold(held: boolean): void {
    this.held = held;
    this.onChange();
  }

  edit(source: string): void {
    this.graph.work.save(this.cell.name, { source: source === this.cell.source ? undefined : source });
    this.graph.redraws.restUntil(performance.now() + KEYSTROKE_MS);
    this.setSource(source);
  }

  private setSource(source: string): void {
    this.source = source;
    this.discarded = undefined;
    this.defineCompiled(this.draftVariable, 'draft');
    this.onChange();
  }

  /** It saves nothing: by now the other tab may have typed more. */
  adoptSaved(): void {
    const { source = this.cell.source } = this.graph.work.of(this.cell.name);
    if (source !== this.source) this.setSource(source);
  }

  /** Back to the lesson's text, or if that was the last thing done, back to the reader's. */
  reset(): void {
    const { source, discarded, cell } = this;
    this.edit(discarded ?? cell.source);
    if (discarded === undefined && source !== cell.source) this.discarded = source;
    this.breakLines = new Set();
    this.otherBreakpoints = [];
    this.restart({ then: 'wait' });
  }

  restart(start: Start): void {
    this.started = true;
    if (this.edited) this.defineCompiled(this.programVariable, 'program');
    this.committed = this.source;
    void this.check();
    this.playbackVariable.define(this.cell.name, this.plan, (...values: Plan) =>
      this.graph.turns.take(() => this.play(start, ...values)),
    );
  }

  /** From the start if the run is over or the text has changed. */
  step(): void {
    const player = this.playback?.player;
    if (!player || this.edited || !this.playback?.compiled.program || player.session.ending)
      this.restart({ then: 'step' });
    else player.pause((session) => session.step());
  }

  setBreakpoints(lines: ReadonlySet<number>, others = this.otherBreakpoints): void {
    this.breakLines = lines;
    this.otherBreakpoints = others;
    if (this.playback && !this.edited) this.applyBreakpoints(this.playback.player, this.playback.compiled);
    this.playback?.player.wake();
    this.onChange();
  }

  private get plan(): string[] {
    const { name, after } = this.cell;
    return [this.graph.kit(this.cell), `${name}:program`, ...(after === undefined ? [] : [`${after}:end`])];
  }

  /** A reader who wants less motion gets the result without the way there. */
  private get unaskedStart(): Start['then'] {
    if (this.cell.waits || this.held) return 'wait';
    if (!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return 'run';
    return this.tempo === 'echt' || this.tempo === 'vol' ? 'settle' : 'wait';
  }

  private applyBreakpoints({ session }: Player, compiled: Compiled): void {
    const onLines = [...this.breakLines].flatMap((line) => breakpointAt(compiled, line) ?? []);
    session.breakpoints = [...onLines, ...this.otherBreakpoints];
  }

  private defineCompiled(variable: Variable, role: 'draft' | 'program'): void {
    const { graph, cell, source } = this;
    const names = sourceNames(graph.notebook, cell, source);
    const isInput = (name: string): boolean =>
      graph.notebook.cells.some((other) => other.name === name && other.kind === 'input');
    const inputs = [graph.kit(cell), ...names.map((name) => (isInput(name) ? name : `${name}:program`))];
    variable.define(`${cell.name}:${role}`, inputs, (kit: CellKit, ...values: (InputValue | Compiled)[]) => {
      const sources = new Map(names.map((name, index) => [name, values[index]]));
      const from = [source, ...values];
      return graph.turns.take(() => {
        if (!this.latest?.from.every((part, index) => part === from[index]))
          this.latest = { from, compiled: this.compiler(cell, source, sources, kit) };
        return this.latest.compiled;
      });
    });
  }

  private play(start: Start, ...[kit, compiled, inherited]: Plan): unknown {
    const runnable = start.program ?? compiled.program;
    // While the text has a fault, the figures show the machine as the program would find it.
    const program = runnable ?? compiled.blank ?? kit.translate(this.cell, '', [], kit).program;
    const { cell, rom } = this;
    const session = startSession({ cell, program, kit, inherited, cartridge: compiled.cartridge, rom }, true);
    const player = new Player(session, this);
    this.applyBreakpoints(player, compiled);
    if (runnable && start.then === 'run') player.play();
    if (runnable && start.then === 'settle') player.settle();
    if (runnable && start.then === 'step') player.pause(() => session.step());
    return player.frames((): Playback => {
      const { machine, trace, stackBase } = session;
      const moment: Moment = {
        machine,
        trace,
        stackBase,
        wording: kit.wording,
        registers: machine.registers,
        step: !player.playing || (player.stepped && !player.racing) ? session.lastStep() : undefined,
        assemblies: compiled.assemblies,
        running: player.racing,
        pace: player.pace,
        waiting: session.waiting,
        watched: this.otherBreakpoints.flatMap((each) => (each.on === 'write' ? [each.address] : [])),
      };
      return { ...subjectOf(compiled, session), player, compiled, moment, isPassing: player.isUnderWay };
    });
  }

  private async finish(
    handover: Handover | undefined,
    ...[kit, compiled, inherited]: Plan
  ): Promise<Snapshot | undefined> {
    if (handover?.compiled === compiled) return handover.snapshot;
    if (!compiled.program) return undefined;
    const { cell, graph } = this;
    const program = { ...compiled.program, typed: cell.typed + cell.checked.typed };
    const plan = { cell, program, kit, inherited, cartridge: compiled.cartridge };
    const session = await graph.turns.take(() => startSession(plan, false));
    await graph.turns.finish(runToRest(session, cell));
    return session.machine.snapshot();
  }

  private show(playback: Playback | undefined): void {
    if (playback === this.playback) return;
    const { atWork, redraws } = this.graph;
    this.playback = playback;
    if (playback?.moment.running && this.visible) atWork.add(this.cell.name);
    else atWork.delete(this.cell.name);
    if (playback?.isPassing) redraws.whenThereIsTime(this.view);
    else redraws.now(this.view);
    if (!playback?.player.touched || !playback.player.session.ending || this.focused) return;
    const { machine } = playback.moment;
    playback.player.touched = false;
    this.handover.set({ compiled: playback.compiled, snapshot: machine.snapshot() });
  }
}
