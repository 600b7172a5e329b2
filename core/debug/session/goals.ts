import type { BasicSystem } from '../../basic/system.ts';
import type { Machine } from '../../machines/machine.ts';
import { isCall, isRepeating } from './opcodes.ts';
import type { Progress, Statement } from './progress.ts';

/** Asked where a beginner's step begins: whether the run should stop there. */
export type Goal = () => boolean;

const DEEPEST_SEARCH_WORDS = 256;

const gosubDepth = (basic: BasicSystem): number =>
  basic.frames().filter((frame) => frame.kind === 'gosub').length;

/** How far the stack has shrunk since it stood at `sp`; it may wrap around. */
const risenAbove = (machine: Machine, sp: number): number => ((machine.cpu.sp - sp) << 16) >> 16;

function basicGoal(basic: BasicSystem, progress: Progress, way: 'over' | 'out'): Goal {
  const deepest = gosubDepth(basic) - (way === 'out' ? 1 : 0);
  return () => progress.startingStatement !== undefined && gosubDepth(basic) <= deepest;
}

function overGoal(machine: Machine, progress: Progress): Goal {
  const { cpu, memory } = machine;
  const { pc, sp } = cpu;
  const wasInHandler = progress.state.interrupted !== undefined;
  const isOnSameLevel = (): boolean => wasInHandler || !progress.state.interrupted;
  if (isRepeating(memory.peek(pc), memory.peek(pc + 1))) return () => cpu.pc !== pc && isOnSameLevel();
  if (!isCall(memory.peek(pc))) return isOnSameLevel;
  // A call whose condition fails leaves SP as it was, and so does one that has returned.
  const hasSkipped = (): boolean => progress.state.lastUserPc === pc;
  return () => risenAbove(machine, sp) >= 0 && (progress.state.cameBack || hasSkipped()) && isOnSameLevel();
}

function outGoal(machine: Machine, progress: Progress): Goal {
  const { sp } = machine.cpu;
  const stack = Array.from({ length: DEEPEST_SEARCH_WORDS }, (_, word) => (sp + 2 * word) & 0xffff);
  const returnSlot =
    stack.find((address) => (progress.trace.pushAt(address)?.kind ?? 'push') !== 'push') ?? sp;
  return () => risenAbove(machine, returnSlot) > 0 && progress.state.cameBack;
}

/** `over` is the next step at this depth of CALL or GOSUB, `out` the first one after the return from it. */
export function goalFor(machine: Machine, progress: Progress, way: 'over' | 'out'): Goal {
  const { basic } = machine;
  const isAtStatement = machine.nextStep() === 'routine' && basic?.statement()?.starting;
  if (basic && isAtStatement) return basicGoal(basic, progress, way);
  return way === 'over' ? overGoal(machine, progress) : outGoal(machine, progress);
}

/** Every statement has a token, so one that has none before it is the first of its line. */
export function opensLine(basic: BasicSystem, { line, address }: Statement): boolean {
  const fields = basic.lines().find(({ number }) => number === line)?.fields ?? [];
  return !fields.some((field) => field.role === 'token' && field.address < address);
}
