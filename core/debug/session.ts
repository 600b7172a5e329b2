import type { ListingFault } from '../basic/system.ts';
import type { Machine } from '../machines/machine.ts';
import type { BasicProgram, Breakpoint, CodeProgram, Ending, Program } from './program.ts';
import { recordStep } from './record-step.ts';
import type { Place, StepRecord, Trace } from './records.ts';
import { Brakes } from './session/brakes.ts';
import { goalFor, type Goal } from './session/goals.ts';
import { leaveEditor, loadBasic, loadCode, textsToType } from './session/loading.ts';
import { findWriter, recordStepFrom, type Writer } from './session/looking-back.ts';
import { BEGINS, Progress, type Statement } from './session/progress.ts';
import { PUSHED_BY } from './session/recent-past.ts';
import { Timeline } from './timeline.ts';

/** A step gives up after this long, and sooner if the machine waits for a key. */
const LONGEST_STEP_SECONDS = 5;
const STEP_SLICE_SECONDS = 0.1;
const LONGEST_TYPING_SECONDS = 30;

export interface SessionOptions {
  /** The machine was just switched on. Otherwise the program goes on where another one left it. */
  readonly fresh: boolean;
  /** Default true. Without a recording there is no timeline, no way back and no trace of accesses. */
  readonly record?: boolean;
}

export type RunResult = 'time' | 'ended' | 'waiting' | 'breakpoint';

/** One run of a program on a machine. It starts just before the first instruction or statement. */
export class Session {
  /** The lines of a BASIC listing that cannot go in. If there are any, the session is over at once. */
  readonly faults: readonly ListingFault[];
  /** SP when the stack is empty, the return address included. Undefined under BASIC. */
  readonly stackBase: number | undefined;
  readonly startedAt: number;
  breakpoints: readonly Breakpoint[] = [];
  /** What the last run stopped at. Undefined if that was the goal of `aim`. */
  hit: Breakpoint | undefined = undefined;
  unit: 'instruction' | 'statement';

  private readonly progress: Progress;
  private readonly recorded: Timeline | undefined;
  private unwatch: () => void;
  private goal: Goal | undefined = undefined;
  /** Where the reader last stood still: a breakpoint there does not hold the next run. */
  private restedAt: number | undefined = undefined;
  /** Spares `lastStep` a replay while the reader steps forward. */
  private justTaken: { record: StepRecord; endedAt: number } | undefined = undefined;

  constructor(
    readonly machine: Machine,
    readonly program: Program,
    { fresh, record = true }: SessionOptions,
  ) {
    const isCode = program.language === 'z80';
    const listing = isCode ? undefined : loadBasic(machine, program, fresh);
    const progress = new Progress(machine, isCode ? loadCode(machine, program, fresh) : undefined);
    this.progress = progress;
    this.faults = listing?.faults ?? [];
    this.stackBase = isCode ? (machine.cpu.sp + 2) & 0xffff : undefined;
    this.unit = isCode || !machine.basic ? 'instruction' : 'statement';
    this.unwatch = machine.watch({
      beforeStep: (kind) => progress.beforeStep(kind),
      afterStep: (kind) => progress.afterStep(kind),
      idle: () => progress.idle(),
      input: () => progress.input(),
    });
    if (isCode) this.startCode(program);
    else this.startBasic(program, listing?.commands ?? []);
    this.startedAt = machine.tstates;
    if (!record) return;
    this.unwatch();
    const timeline = new Timeline(machine, progress);
    // The first restore changes fields that the engine took for constants, and it then throws away its compiled code.
    // Now that costs nothing; at the reader's first step back it would cost 40 ms.
    timeline.visit(machine.tstates, () => undefined);
    this.recorded = timeline;
    this.unwatch = () => timeline.close();
  }

  get timeline(): Timeline {
    if (!this.recorded) throw new Error('This session does not record');
    return this.recorded;
  }

  get trace(): Trace {
    return this.progress.trace;
  }

  /** The T-states that the program has taken. Time at the prompt afterwards does not count. */
  get elapsed(): number {
    const { ending, endedAt } = this.progress.state;
    return (ending ? endedAt : this.machine.tstates) - this.startedAt;
  }

  get ending(): Ending | undefined {
    const { machine } = this;
    const { ending } = this.progress.state;
    if (ending) return ending;
    const address = machine.fault?.address ?? machine.cpu.pc;
    const isUnanswered = machine.fault ?? (machine.nextStep() === 'routine' && !machine.routineAt(address));
    return isUnanswered ? { reason: 'unansweredRom', address } : undefined;
  }

  /** For a key. */
  get waiting(): boolean {
    return this.progress.waiting;
  }

  /** Lets go of the machine, so that another session can have it. */
  close(): void {
    this.unwatch();
  }

  /** Stops early where the program ends. Time also passes while it waits for a key, and at BASIC's prompt. */
  run(seconds: number): RunResult {
    const { stopped, hit } = this.drive(seconds, this.breakpoints, this.goal, this.restedAt);
    this.hit = hit;
    if (stopped) {
      this.goal = undefined;
      // A write or a port stops the machine behind its instruction, where another breakpoint may be waiting.
      if (hit?.on !== 'write' && hit?.on !== 'port') this.restedAt = this.machine.tstates;
      return 'breakpoint';
    }
    if (!this.ending) return this.waiting ? 'waiting' : 'time';
    this.goal = undefined;
    return 'ended';
  }

  /** One beginner's step, in `unit`. */
  step(): void {
    const from = this.machine.tstates;
    let machineSteps = 0;
    const unwatch = this.machine.watch({ afterStep: () => machineSteps++ });
    const record = recordStep(this.machine, () => this.takeStep());
    unwatch();
    this.rest();
    const isWhole = record.kind === 'routine' || machineSteps === 1;
    if (isWhole && this.lastStepStart === from) this.justTaken = { record, endedAt: this.machine.tstates };
  }

  private takeStep(): void {
    const from = this.machine.tstates;
    const least = BEGINS[this.unitHere];
    const goal = (): boolean => this.progress.begins >= least;
    for (let slice = 0; slice < LONGEST_STEP_SECONDS / STEP_SLICE_SECONDS; slice++) {
      if (this.ending && this.waiting) break;
      const { stopped, reachedEnd } = this.drive(STEP_SLICE_SECONDS, [], goal, from);
      if (stopped || reachedEnd || this.waiting || this.isStuck) break;
    }
  }

  stepBack(): void {
    this.timeline.seekBoundary(this.lastStepStart);
    this.rest();
  }

  seek(tstates: number): void {
    this.timeline.seek(tstates);
    this.rest();
  }

  /** Makes later runs stop with `breakpoint` past the next step and all that it calls, or out of this subroutine. */
  aim(way: 'over' | 'out'): void {
    this.rest();
    this.goal = goalFor(this.machine, this.progress, way);
  }

  /** What the last beginner's step did. A firmware call or a statement is one record of the kind `routine`. */
  lastStep(): StepRecord | undefined {
    if (this.justTaken?.endedAt === this.machine.tstates) return this.justTaken.record;
    const start = this.lastStepStart;
    return start < this.timeline.start ? undefined : recordStepFrom(this.timeline, start);
  }

  /** The BASIC statement that has just run, or that still runs. */
  lastStatement(): Statement | undefined {
    return this.progress.state.statement;
  }

  findWriter(place: Place): Writer | undefined {
    return findWriter(this.timeline, this.progress, place);
  }

  /** A breakpoint can stop the machine in an interrupt handler, where there are no statements. */
  private get unitHere(): Session['unit'] {
    return this.progress.state.interrupted ? 'instruction' : this.unit;
  }

  private get lastStepStart(): number {
    const { instructionStart, statementStart } = this.progress.state;
    return this.unitHere === 'statement' ? statementStart : instructionStart;
  }

  /** Over, and not at a prompt where the reader can go on. */
  private get isStuck(): boolean {
    const { ending } = this;
    return ending !== undefined && (ending.reason !== 'prompt' || !this.machine.description.keyboard);
  }

  private rest(): void {
    this.restedAt = this.machine.tstates;
    this.goal = this.hit = this.justTaken = undefined;
  }

  private drive(seconds: number, breakpoints: readonly Breakpoint[], goal?: Goal, passAt?: number): Brakes {
    const { machine, progress } = this;
    const until = machine.tstates + Math.round(seconds * machine.description.clockHz);
    const brakes = new Brakes(machine, progress, breakpoints, goal, passAt);
    const unwatch = machine.watch(brakes);
    try {
      while (machine.tstates < until && !brakes.stopped && !brakes.reachedEnd && !this.isStuck) {
        (this.recorded ?? machine).runUntil(until);
        progress.stepping = false;
        if (progress.state.wantsCommand) this.typeNextCommand();
        else if (machine.paused) break;
      }
    } finally {
      unwatch();
    }
    return brakes;
  }

  private typeNextCommand(): void {
    const { state } = this.progress;
    const [command, ...others] = state.commands;
    const first = state.wantsCommand ? leaveEditor(this.machine) : '';
    state.commands = others;
    state.wantsCommand = false;
    this.machine.type(first + command);
  }

  private startCode({ assembly, interrupts = false }: CodeProgram): void {
    const { progress } = this;
    progress.state.showsInterrupts = interrupts;
    progress.trace.notePush(assembly.entry, PUSHED_BY.start);
    if (assembly.lines.length === 0) progress.end({ reason: 'ranOffEnd' });
  }

  /** The typing of the first command is no part of the run, and neither is a RUN that the listing left out. */
  private startBasic({ typed = '', file }: BasicProgram, commands: readonly string[]): void {
    const { progress } = this;
    progress.state.inFirmware = true;
    if (this.faults.length > 0) return progress.end({ reason: 'prompt' });
    if (file) {
      this.machine.openFile?.(file.name, file.bytes);
      return this.machine.type(typed);
    }
    progress.state.commands = textsToType(commands, typed);
    this.typeNextCommand();
    if (!this.machine.basic) return;
    const isFirstStatement = (): boolean => {
      const statement = progress.startingStatement;
      return statement !== undefined && (commands.length > 0 || statement.line !== undefined);
    };
    this.drive(LONGEST_TYPING_SECONDS, [], isFirstStatement);
    progress.restart();
  }
}
