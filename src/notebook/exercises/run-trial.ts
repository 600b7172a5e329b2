import type { BasicSystem } from '../../../core/basic/system.ts';
import type { Program } from '../../../core/debug/program.ts';
import { Session } from '../../../core/debug/session.ts';
import { isReturn } from '../../../core/debug/session/opcodes.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import type { Watcher } from '../../../core/machines/watcher.ts';
import { wordListingFault } from '../../dutch/listing.ts';
import { assembliesOf } from './preparation.ts';

const SLICE_SECONDS = 0.05;
/** A program that has waited this long for a key will not go on without one. */
const PATIENCE_SECONDS = 1;
/** Further from its base than this, the stack is one that the program set up itself. */
const DEEPEST_STACK = 1024;
const SMALLEST_WINDOW = 0x2000;

export type StackTrouble = 'wordLeft' | 'wordTaken' | 'noReturn' | 'lostWay';

/** Why a run has no result. */
export type Trouble =
  | { readonly kind: 'endless' | 'waits' | StackTrouble }
  | { readonly kind: 'unansweredRom'; readonly address: number }
  | { readonly kind: 'basicError'; readonly code: string; readonly text: string; readonly line?: number }
  | { readonly kind: 'unfit'; readonly message: string };

/** The Z80 came to address 0 of the ROM, as at power-on. */
export interface Restart {
  /** The last bank switch before it took the stack out of view. */
  readonly lostStack: boolean;
}

interface TrialRun {
  readonly session: Session;
  readonly trouble?: Trouble;
  readonly restart?: Restart;
}

type Stop = (trouble?: Trouble) => void;

/** Stops at a RET of the program that takes a word which leads nowhere. PUSH and RET as a jump is in order. */
function stackGuard(session: Session, stop: Stop): Watcher {
  const { machine, program, stackBase = 0 } = session;
  const { cpu, memory } = machine;
  const isCode = new Uint8Array(0x10000);
  for (const { kind, address, bytes } of assembliesOf(program).flatMap(({ lines }) => lines)) {
    if (kind === 'code') isCode.fill(1, address, address + bytes.length);
  }
  let { pc, sp } = cpu;
  return {
    afterStep: (kind) => {
      const hasPopped = kind === 'instruction' && cpu.sp === sp + 2 && isCode[pc] === 1;
      const hasLeft = hasPopped && !isCode[cpu.pc] && isReturn(memory.peek(pc), memory.peek(pc + 1));
      if (hasLeft && !machine.routineAt(cpu.pc) && !session.ending) {
        const pushed = session.trace.pushAt(sp)?.kind;
        if (pushed === 'push') stop({ kind: 'wordLeft' });
        else if (!pushed) stop({ kind: sp >= stackBase - 1 ? 'wordTaken' : 'lostWay' });
      }
      ({ pc, sp } = cpu);
    },
  };
}

/** Stops at an error, and before typed text that the program left unread can reach the prompt. */
function basicGuard(basic: BasicSystem, program: Program, stop: Stop): Watcher {
  let hasRun = false;
  return {
    afterStep: (kind) => {
      if (kind !== 'routine') return;
      const { activity, line, error } = basic.status();
      hasRun ||= line !== undefined;
      if (error) stop({ kind: 'basicError', ...error, text: basic.dialect.errors[error.code] ?? error.code });
      else if (hasRun && activity === 'prompt' && program.typed) stop();
    },
  };
}

/** Lets the machine go on, since an exercise may ask for a restart. */
function restartWatcher({ cpu, memory }: Machine, note: (restart: Restart) => void): Watcher {
  const shownIn = (window: number): number => memory.physical(window * SMALLEST_WINDOW);
  const atStart = Array.from({ length: 0x10000 / SMALLEST_WINDOW }, (_, window) => shownIn(window));
  let lostStack = false;
  return {
    bankSelected: () => {
      const window = Math.floor(cpu.sp / SMALLEST_WINDOW);
      lostStack = shownIn(window) !== atStart[window];
    },
    afterStep: () => {
      if (cpu.pc === 0 && !memory.isWritable(0)) note({ lostStack });
    },
  };
}

function troubleAtEnd({ ending, machine, stackBase, trace }: Session): Trouble | undefined {
  if (ending?.reason === 'unansweredRom') return { kind: 'unansweredRom', address: ending.address };
  if (ending?.reason !== 'ranOffEnd' || stackBase === undefined) return undefined;
  const depth = stackBase - 2 - machine.cpu.sp;
  if (depth === 0 || Math.abs(depth) > DEEPEST_STACK) return undefined;
  if (depth < 0) return { kind: 'wordTaken' };
  return { kind: trace.pushAt(machine.cpu.sp)?.kind === 'call' ? 'noReturn' : 'wordLeft' };
}

/** Runs a program on a machine that is just switched on. It yields after each slice of a few milliseconds. */
export function* runTrial(machine: Machine, program: Program, seconds: number): Generator<void, TrialRun> {
  const session = new Session(machine, program, { fresh: true, record: false });
  const [fault] = session.faults;
  if (fault) return { session, trouble: { kind: 'unfit', message: wordListingFault(fault) } };
  let stopped: { trouble?: Trouble } | undefined;
  const stop: Stop = (trouble) => {
    stopped ??= { trouble };
    machine.pause();
  };
  const basic = program.language === 'basic' ? machine.basic : undefined;
  machine.watch(basic ? basicGuard(basic, program, stop) : stackGuard(session, stop));
  let restart: Restart | undefined;
  machine.watch(restartWatcher(machine, (first) => (restart ??= first)));

  let waited = 0;
  for (let slice = 0; slice < seconds / SLICE_SECONDS && waited < PATIENCE_SECONDS; slice++) {
    const result = session.run(Math.min(SLICE_SECONDS, seconds));
    if (stopped) return { session, restart, ...stopped };
    if (result === 'ended') return { session, restart, trouble: troubleAtEnd(session) };
    waited = result === 'waiting' ? waited + SLICE_SECONDS : 0;
    yield;
  }
  return { session, restart, trouble: { kind: waited > 0 ? 'waits' : 'endless' } };
}
