import type { BasicStatus } from '../system.ts';
import type { Operation } from './dialect.ts';
import { BasicError, type ErrorName } from './errors.ts';
import { Evaluator } from './evaluator.ts';
import { Translations, type Source, type TextKind, type Translation } from './translate/translations.ts';
import type { Detour } from './translate/translator.ts';

/** A list of operations that is under way. */
interface Progress {
  /** The name of a script, or the text of a translation. */
  source: string | Source;
  index: number;
  /** Characters that go out before the next operation. */
  output: string;
  /** Whether an operation of the one below it goes on when it ends, rather than machine code. */
  invoked: boolean;
  /** The height of the value stack as it began. */
  base: number;
  /** The stack pointer with which the Z80 will come back to it, while it waits. */
  sp: number | undefined;
}

interface Activation extends Progress {
  operations: readonly Operation[];
}

/** All that is not in RAM or in the Z80's registers. */
export interface InterpreterState {
  readonly activations: readonly Readonly<Progress>[];
  readonly values: readonly unknown[];
  readonly activity: BasicStatus['activity'] | undefined;
  readonly failure: BasicStatus['error'];
  readonly statementAt: number | undefined;
}

/** After so many operations a step ends, so that time and interrupts get their turn. A character counts as eight. */
const OPERATIONS_PER_STEP = 256;
const CHARACTER_WEIGHT = 8;
/** More than fit on the Z80's stack. */
const MOST_ACTIVATIONS = 4096;
const MOST_DETOURS = 64;

/**
 * Runs operations, inside traps of the Z80.
 *
 *     nextStatement ─► operations of a statement ─► RET ─► nextStatement ─► …
 *                        │ call, wait        ▲
 *                        ▼                   │
 *                      machine code ─► RET ─► resume
 *
 * Between statements there is only HL, the text pointer. Within one there is a list of activations and a stack of values.
 */
export class Interpreter extends Evaluator {
  readonly translations = new Translations(this.dialect, this.peek);
  /** Undefined until BASIC has started up. */
  activity: InterpreterState['activity'] = undefined;
  failure: InterpreterState['failure'] = undefined;
  /** The address of the statement that began last. */
  statementAt: number | undefined = undefined;

  private activations: Activation[] = [];
  private running = false;

  /** The body of every trap that needs BASIC: does `first`, and whatever that starts, serves or resumes. */
  step(first: Operation): void {
    this.spent = 0;
    this.running = false;
    this.guarded(first);
    for (let budget = OPERATIONS_PER_STEP; this.running; budget--) {
      const activation = this.current;
      if (budget <= 0) this.suspend(this.dialect.entries.resume);
      else if (activation.output !== '') {
        budget -= CHARACTER_WEIGHT;
        this.guarded(Interpreter.writeCharacter);
      } else if (activation.index < activation.operations.length) {
        this.guarded(activation.operations[activation.index++]);
      } else this.finish();
    }
    this.host.work(this.spent);
  }

  private guarded(operation: Operation): void {
    try {
      operation(this);
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      this.raise(error.reason);
    }
  }

  private static writeCharacter(basic: Interpreter): void {
    const activation = basic.current;
    const code = activation.output.charCodeAt(0);
    activation.output = activation.output.slice(1);
    basic.dialect.console.write(basic, code);
  }

  private get current(): Activation {
    return this.activations[this.activations.length - 1];
  }

  private finish(): void {
    if (this.activations.pop()?.invoked) return;
    this.running = false;
    this.host.ret();
  }

  private activate(source: Progress['source'], operations: readonly Operation[], invoked: boolean): void {
    if (this.activations.length >= MOST_ACTIVATIONS) this.outOfMemory();
    const base = this.values.length;
    this.activations.push({ source, operations, invoked, base, index: 0, output: '', sp: undefined });
    this.running = true;
  }

  private activateText({ source, operations, cost }: Translation, invoked: boolean): void {
    this.spend(cost);
    this.activate(source, operations, invoked);
  }

  private script(name: string): readonly Operation[] {
    const operations = this.dialect.scripts[name];
    if (!operations) throw new Error(`The dialect has no script called ${name}`);
    return operations;
  }

  private abandon(): void {
    if (this.activations.length > 0) this.activations = [];
    if (this.values.length > 0) this.values = [];
    this.running = false;
  }

  /** Drops all that is under way, and runs a script with `data` on the value stack. */
  start(script: string, ...data: unknown[]): void {
    this.abandon();
    this.values.push(...data);
    this.activate(script, this.script(script), false);
  }

  /** Runs a script for the machine code that called this trap, and then returns to it. */
  serve(script: string): void {
    this.activate(script, this.script(script), false);
  }

  /** From an operation: runs a script before the next one. */
  invoke(script: string): void {
    this.activate(script, this.script(script), true);
  }

  /** The same for text. An expression leaves its value, and HL behind it. */
  invokeText(kind: TextKind, address: number): void {
    this.activateText(this.translations.at(kind, address), true);
  }

  /** Pushes the address to which the statement returns, as the original does: a bank switch can take it away. */
  startStatement(address: number): void {
    this.abandon();
    this.activity = 'running';
    this.failure = undefined;
    this.statementAt = address & 0xffff;
    this.cpu.push(this.dialect.entries.nextStatement);
    this.activateText(this.translations.at('statement', this.statementAt), false);
  }

  /** Ends the statement. `text` is the colon or zero before the next one. */
  continueAt(text: number): void {
    this.cpu.hl = text;
    this.jumpTo(this.cpu.pop());
  }

  /** Drops all that is under way, output included, and lets the Z80 go on at this address. */
  jumpTo(address: number): void {
    this.abandon();
    this.cpu.pc = address;
  }

  raise(reason: ErrorName | number): void {
    this.start('error', typeof reason === 'number' ? reason : this.dialect.errorNumbers[reason]);
  }

  /** The characters go out after this operation and before the next. */
  print(text: string): void {
    this.current.output += text;
  }

  /** Enters machine code or a routine. The next operation runs when that returns, and finds its registers. */
  call(address: number, resumeAt = this.dialect.entries.resume): void {
    this.suspend(address);
    this.cpu.push(resumeAt);
  }

  /** Runs this operation again in a later step. Charge time or `sleep` first. */
  again(): void {
    this.repeat();
    this.suspend(this.dialect.entries.resume);
  }

  /** Goes back so many operations, this one included. */
  repeat(count = 1): void {
    this.current.index -= count;
  }

  /** Leaves out the next operations. */
  skip(count = 1): void {
    this.current.index += count;
  }

  private suspend(address: number): void {
    this.current.sp = this.cpu.sp;
    this.cpu.pc = address;
    this.running = false;
  }

  /** The stack pointer tells which activation is meant: machine code may have left later ones without returning. */
  resume(): void {
    const { activations } = this;
    if (activations.length === 0) return this.jumpTo(this.dialect.entries.warmStart);
    let meant = activations.length - 1;
    while (meant >= 0 && activations[meant].sp !== this.cpu.sp) meant--;
    if (meant >= 0 && meant < activations.length - 1) {
      this.values.length = activations[meant + 1].base;
      activations.length = meant + 1;
    }
    this.current.sp = undefined;
    this.running = true;
  }

  /** Where the stack pointer stood when the outermost activation last had to wait. */
  get waitingStack(): number | undefined {
    return this.activations[0]?.sp;
  }

  detour(detour: Detour): void {
    const activation = this.current;
    if (typeof activation.source === 'string' || activation.source.detours.length >= MOST_DETOURS) return;
    const translation = this.translations.withDetour(activation.source, detour);
    if (!translation) return;
    activation.source = translation.source;
    activation.operations = translation.operations;
  }

  override clearVariables(): void {
    super.clearVariables();
    this.dialect.onClear?.(this);
  }

  /** What CLEAR does. The running statement can still return. */
  clear(): void {
    this.clearVariables();
    this.frames.reset();
  }

  snapshot(): InterpreterState {
    const { activity, failure, statementAt } = this;
    const activations = this.activations.map(({ source, index, output, invoked, base, sp }) => {
      return { source, index, output, invoked, base, sp };
    });
    return { activations, values: [...this.values], activity, failure, statementAt };
  }

  restore(state: InterpreterState): void {
    this.activations = state.activations.map((progress) => {
      const { source } = progress;
      const operations =
        typeof source === 'string' ? this.script(source) : this.translations.rebuild(source).operations;
      return { ...progress, operations };
    });
    this.values = [...state.values];
    this.activity = state.activity;
    this.failure = state.failure;
    this.statementAt = state.statementAt;
  }
}
