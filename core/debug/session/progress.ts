import type { Machine } from '../../machines/machine.ts';
import type { StepKind } from '../../machines/watcher.ts';
import type { Ending } from '../program.ts';
import type { Companion } from '../timeline/recording.ts';
import type { Exits } from './exits.ts';
import { noCalculation, noteByteRead, noteOperands, noteOutcome } from './last-calculation.ts';
import { isCalculation, isEnableInterrupts, isReturn, JP, NOP, RET } from './opcodes.ts';
import { PUSHED_BY, RecentPast, type RecentPastState } from './recent-past.ts';

/** Which kinds of beginner's step begin with a step of the machine. Each includes the one before. */
export const BEGINS = { nothing: 0, instruction: 1, statement: 2 } as const;

/** The firmware says once a frame that it waits; a handler that takes longer than this has taken over. */
const PATIENCE_FRAMES = 2;
const NEVER = -1;

export interface Statement {
  readonly line?: number;
  readonly address: number;
  readonly length: number;
}

interface ProgressState {
  ending: Ending | undefined;
  endedAt: number;
  /** When the latest step of each unit began. */
  instructionStart: number;
  statementStart: number;
  statement: Statement | undefined;
  /** The firmware has the word: its routines and its own instructions begin no new step. */
  inFirmware: boolean;
  /** The routine with which the firmware got the word, and the user's instruction that called it. */
  routine: string | undefined;
  caller: number | undefined;
  lastUserPc: number;
  /** The last step that did something was a return or a routine. */
  cameBack: boolean;
  /** What the interrupt that is being handled broke into. */
  interrupted: { pc: number; sp: number; frame: number; inFirmware: boolean } | undefined;
  showsInterrupts: boolean;
  idleFrame: number;
  /** The lines that are still to be typed at the prompt, and whether the prompt waits for one. */
  commands: readonly string[];
  wantsCommand: boolean;
}

interface Saved {
  progress: ProgressState;
  trace: RecentPastState;
}

/**
 * Follows a program step by step: where a beginner's steps begin, what they touch, and whether it is over.
 * `beforeStep` only looks, because the step may not be taken; `afterStep` changes the state.
 */
export class Progress implements Companion<Saved> {
  state: ProgressState = {
    ending: undefined,
    endedAt: 0,
    instructionStart: NEVER,
    statementStart: NEVER,
    statement: undefined,
    inFirmware: false,
    routine: undefined,
    caller: undefined,
    lastUserPc: 0,
    cameBack: false,
    interrupted: undefined,
    showsInterrupts: false,
    idleFrame: NEVER,
    commands: [],
    wantsCommand: false,
  };
  trace: RecentPast;

  /** About the step that is under way or about to be taken. */
  stepping = false;
  begins: number = BEGINS.nothing;
  startingStatement: Statement | undefined = undefined;
  private pc = 0;
  private sp = 0;
  private opcode = 0;
  private tstates = 0;
  private isIdleStep = false;
  private calculates = false;
  private calculation = noCalculation();

  /** A program in BASIC has no exits. */
  constructor(
    private readonly machine: Machine,
    private readonly exits: Exits | undefined,
  ) {
    this.trace = new RecentPast(machine);
  }

  get waiting(): boolean {
    const { idleFrame, wantsCommand } = this.state;
    return idleFrame !== NEVER && !wantsCommand && this.machine.frame - idleFrame <= PATIENCE_FRAMES;
  }

  beforeStep(kind: StepKind): void {
    const { cpu, memory, basic } = this.machine;
    this.stepping = true;
    this.pc = cpu.pc;
    this.sp = cpu.sp;
    this.tstates = cpu.tstates;
    this.opcode = memory.peek(cpu.pc);
    const statement = kind === 'routine' ? basic?.statement() : undefined;
    this.startingStatement = statement?.starting && !this.state.interrupted ? statement : undefined;
    this.begins = this.classify(kind);
    const isOwnInstruction = kind === 'instruction' && this.begins !== BEGINS.nothing;
    this.calculates = isOwnInstruction && isCalculation(this.opcode, memory.peek(cpu.pc + 1));
    if (this.calculates) noteOperands(this.calculation, this.machine);
  }

  afterStep(kind: StepKind): void {
    const { state, machine, pc } = this;
    const { cpu } = machine;
    this.stepping = false;
    if (this.begins !== BEGINS.nothing) this.beginStep(kind);
    if (kind === 'instruction') {
      state.cameBack = cpu.sp !== this.sp && isReturn(this.opcode, machine.memory.peek(pc + 1));
      if (cpu.sp === ((this.sp - 2) & 0xffff)) this.trace.notePush(pc, this.opcode);
      if (this.calculates) this.keepCalculation();
    } else if (kind === 'routine') {
      state.inFirmware = state.cameBack = true;
      if (cpu.sp < this.sp) this.trace.notePush(pc, PUSHED_BY.firmware);
    } else if (kind === 'interrupt') {
      state.interrupted ??= { pc, sp: this.sp, frame: machine.frame, inFirmware: state.inFirmware };
      state.inFirmware = this.begins === BEGINS.nothing;
      this.trace.notePush(pc, PUSHED_BY.interrupt);
    }
    // An own ROM waits for a key in plain instructions, not in a routine.
    if (this.isIdleStep) this.noteIdle();
    if (state.interrupted) this.leaveHandler(state.interrupted);
    const ending = this.exits?.ending(pc, state.cameBack);
    if (ending) this.end(ending);
  }

  read(address: number): void {
    if (this.calculates) noteByteRead(this.calculation, this.machine.memory.peek(address));
    if (this.isTraced)
      this.trace.noteAccess(false, address, this.machine.memory.physical(address), this.step);
  }

  write(address: number, physical: number): void {
    if (this.isTraced) this.trace.noteAccess(true, address, physical, this.step);
  }

  port(direction: 'in' | 'out', port: number, value: number): void {
    if (direction === 'out' && this.isTraced) this.trace.notePortWrite(port, value);
  }

  bankSelected(selector: string, value: number): void {
    this.trace.noteSwitch(selector, value, this.step, this.stepping ? this.pc : this.machine.cpu.pc);
  }

  idle(): void {
    this.isIdleStep = true;
  }

  input(): void {
    const { state, exits } = this;
    state.idleFrame = NEVER;
    // With another PC, a program that was over may go on.
    if (exits && state.ending) state.ending = exits.ending(this.machine.cpu.pc, true);
  }

  end(ending: Ending): void {
    if (!this.state.ending) this.state.endedAt = this.machine.tstates;
    this.state.ending ??= ending;
  }

  /** Forgets the steps so far. */
  restart(): void {
    this.trace = new RecentPast(this.machine);
    this.state.instructionStart = this.state.statementStart = NEVER;
    this.state.statement = undefined;
  }

  snapshot(): Saved {
    return { progress: { ...this.state }, trace: this.trace.snapshot() };
  }

  restore({ progress, trace }: Saved): void {
    // Into the same object: one of another shape would make the engine throw away its compiled code.
    Object.assign(this.state, progress);
    this.trace.restore(trace);
    this.stepping = this.isIdleStep = false;
  }

  private get step(): number {
    return this.trace.steps + (this.stepping && this.begins !== BEGINS.nothing ? 1 : 0);
  }

  /** The firmware's own interrupt work would soon push all else out of the trace. */
  private get isTraced(): boolean {
    return this.stepping && (this.begins !== BEGINS.nothing || !this.state.interrupted);
  }

  private classify(kind: StepKind): number {
    const { interrupted, inFirmware, showsInterrupts } = this.state;
    if (kind === 'wait') return BEGINS.nothing;
    if (kind === 'interrupt') {
      const breaksIntoRoutine = inFirmware && this.machine.routineAt(this.pc) !== undefined;
      return showsInterrupts && !breaksIntoRoutine ? BEGINS.instruction : BEGINS.nothing;
    }
    if (this.startingStatement) return BEGINS.statement;
    if (inFirmware && (kind === 'routine' || this.isFirmwareCode())) return BEGINS.nothing;
    return interrupted ? BEGINS.instruction : BEGINS.statement;
  }

  /** Real instructions in the ROM, and hooks that no one has changed. */
  private isFirmwareCode(): boolean {
    const { pc, opcode } = this;
    const { memory, firmware, description } = this.machine;
    if (!firmware) return !memory.isWritable(pc);
    const { image } = firmware;
    const isInRom = (address: number): boolean =>
      memory.peek(address) === image[address] && memory.peek(address + 1) === image[address + 1];
    if (isInRom(pc)) return true;
    const passesOn = opcode === NOP || opcode === RET || (opcode === JP && isInRom(memory.peekWord(pc + 1)));
    return (
      passesOn && description.hooks.some(({ address, length }) => pc >= address && pc < address + length)
    );
  }

  private beginStep(kind: StepKind): void {
    const { state, startingStatement } = this;
    this.trace.noteStep();
    state.instructionStart = this.tstates;
    if (this.begins === BEGINS.statement) state.statementStart = this.tstates;
    if (!state.interrupted && kind !== 'interrupt') state.idleFrame = NEVER;
    if (kind === 'instruction') {
      state.inFirmware = false;
      state.lastUserPc = this.pc;
      if (isEnableInterrupts(this.opcode)) state.showsInterrupts = true;
    } else if (kind === 'routine' && !state.interrupted) {
      const routine = this.machine.routineAt(this.pc);
      state.routine = routine?.name;
      state.caller = startingStatement || routine?.internal ? undefined : state.lastUserPc;
    }
    if (!startingStatement) return;
    const { line, address, length } = startingStatement;
    state.statement = { line, address, length };
    state.ending = undefined;
  }

  private leaveHandler({ pc, sp, frame, inFirmware }: NonNullable<ProgressState['interrupted']>): void {
    const { state, machine } = this;
    const isBack = machine.cpu.pc === pc && machine.cpu.sp === sp;
    if (isBack) state.inFirmware = inFirmware;
    if (isBack || machine.frame - frame > PATIENCE_FRAMES) state.interrupted = undefined;
  }

  private keepCalculation(): void {
    noteOutcome(this.calculation, this.machine.cpu.f, this.trace.steps);
    this.calculation = this.trace.swapCalculation(this.calculation);
    this.calculates = false;
  }

  private noteIdle(): void {
    const { state, machine } = this;
    this.isIdleStep = false;
    state.idleFrame = machine.frame;
    // Of a user's own ROM we know only that it waits for a key.
    if (this.exits || (machine.basic?.status().activity ?? 'prompt') !== 'prompt') return;
    if (state.commands.length > 0) state.wantsCommand = true;
    else this.end({ reason: 'prompt' });
  }
}
