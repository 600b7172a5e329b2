import type { PrinterPaper } from '../../../chips/printer-paper.ts';
import type { Z80 } from '../../../z80/cpu.ts';
import type { Machine } from '../../machine.ts';
import { OPERATIONS, type Operation } from '../basic/operations/index.ts';
import { TranslationCache } from '../basic/text/translation.ts';
import { costOf } from '../basic/timing.ts';
import type { Recorder } from '../files/recorder.ts';
import type { Keyboard } from '../keyboard/keyboard.ts';
import { SYS } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { Ram } from './ram.ts';
import { Report, report } from './reports.ts';
import { copyState, freshState, type RuntimeState } from './state.ts';
import { ValueStack } from './value-stack.ts';

export interface SpectrumHost extends Machine {
  readonly keyboard: Keyboard;
  readonly recorder: Recorder;
  readonly printer: PrinterPaper;
  readonly runtime: Runtime;
  /** How many times faster than the original the firmware works. */
  readonly speed: number;
}

type Handler = (zx: Runtime, first: unknown, second: unknown, third: unknown) => void;

/** After about a frame of work a trap ends, so that the screen, interrupts and the host get their turn. */
const SLICE_TSTATES = 70_000;
/** More than BASIC can nest in 48K; only machine code that never returns gets here. */
const MOST_TASKS = 10_000;

/** Runs the firmware's tasks, which `state.ts` describes. */
export class Runtime extends Ram {
  readonly cpu: Z80;
  readonly stack = new ValueStack(this);
  readonly translations = new TranslationCache(this);
  state = freshState();

  // These last for one trap only.
  private current: Operation = ['return'];
  private handedBack = false;
  private spent = 0;

  constructor(readonly host: SpectrumHost) {
    super(host.memory);
    this.cpu = host.cpu;
  }

  get isEditing(): boolean {
    const task = this.state.tasks.at(-1);
    const next = task?.operations[task.next][0];
    return next === 'editCommand' || next === 'editAnswer';
  }

  /** The body of every trap: does `work`, and then the tasks. */
  trap(work: (zx: Runtime) => void): void {
    this.handedBack = this.state.waiting = false;
    this.spent = 0;
    try {
      work(this);
      while (!this.handedBack) this.advance();
    } catch (thrown) {
      if (!(thrown instanceof Report)) throw thrown;
      this.unwind(thrown.number);
    }
    this.host.charge(this.spent / this.host.speed);
  }

  private advance(): void {
    const { tasks } = this.state;
    const task = tasks[tasks.length - 1];
    if (this.spent >= SLICE_TSTATES) return this.goTo(ROM.resume);
    if (!task) return this.start([['abandonStatement']]);
    const operation: readonly unknown[] = (this.current = task.operations[task.next++]);
    if (task.next >= task.operations.length) tasks.pop();
    this.spent += costOf(this.current[0]);
    (OPERATIONS[this.current[0]] as Handler)(this, operation[1], operation[2], operation[3]);
  }

  /** Returns to the address at ERR_SP, which is BASIC's own unless machine code has put another there. */
  private unwind(number: number): void {
    const errorStack = this.word(SYS.ERR_SP);
    const { tasks } = this.state;
    this.state.tasks = tasks.length < MOST_TASKS ? tasks.filter(({ sp }) => sp > errorStack) : [];
    this.setWord(SYS.X_PTR, this.word(SYS.CH_ADD));
    this.poke(SYS.ERR_NR, number - 1);
    this.stack.clear();
    this.cpu.sp = errorStack;
    this.goTo(this.cpu.pop());
  }

  /** These come before whatever else remains, so an operation calls this last. */
  start(operations: readonly Operation[]): void {
    if (this.state.tasks.length >= MOST_TASKS) report('outOfMemory');
    if (operations.length > 0) this.state.tasks.push({ operations, next: 0, sp: this.cpu.sp });
  }

  /** Ends the trap; the Z80 goes on at this address. */
  goTo(address: number): void {
    this.cpu.pc = address & 0xffff;
    this.handedBack = true;
  }

  /** Ends the trap, and runs the current operation again in the next, which is the one at this address. */
  repeatAt(address: number): void {
    this.start([this.current]);
    this.goTo(address);
  }

  /** Tries the current operation again after the next interrupt. */
  waitForUser(address: number): void {
    this.state.waiting = true;
    if (this.host.keyboard.isQuiet) this.host.reportIdle();
    this.sleep();
    this.repeatAt(address);
  }

  /** What was spent so far passes first, or within the sleep. */
  sleep(): void {
    this.host.charge(this.spent / this.host.speed);
    this.spent = 0;
    this.host.sleep();
  }

  /** The original would have taken this long. */
  charge(tstates: number): void {
    this.spent += tstates;
  }

  snapshot(): RuntimeState {
    return copyState(this.state);
  }

  restore(state: RuntimeState): void {
    this.state = copyState(state);
  }
}
