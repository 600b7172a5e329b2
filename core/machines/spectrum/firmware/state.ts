import type { ListingFault } from '../../../basic/system.ts';
import type { Operation } from '../basic/operations/index.ts';

/**
 * Whatever the firmware does is a list of operations, and values lie on the calculator stack in RAM. An operation
 * that needs more done first starts another list on top of its own. So all that remains to be done is plain data:
 *
 *     tasks:  PRINT 1+FN f(2)  at operation 5     ← goes on when the one above it is done
 *             body of FN f     at operation 1     ← runs now
 *
 * A trap works on the top task until an operation hands the machine back to the Z80.
 */
interface Task {
  readonly operations: readonly Operation[];
  next: number;
  /** The Z80's stack pointer when it began. A report ends the tasks that began below ERR_SP. */
  readonly sp: number;
}

export interface RuntimeState {
  tasks: Task[];
  /** A command or program runs. */
  running: boolean;
  /** The last trap ended in waiting for the user. */
  waiting: boolean;
  /** How often in a row INKEY$ found nothing while nothing was queued. */
  emptyPolls: number;
  error: { readonly code: string; readonly line?: number } | undefined;
  /** Why the line in the editor was not taken. */
  refused: ListingFault | undefined;
}

export function freshState(): RuntimeState {
  return { tasks: [], running: false, waiting: false, emptyPolls: 0, error: undefined, refused: undefined };
}

/** Operations never change, so copies share them. */
export function copyState(state: RuntimeState): RuntimeState {
  return { ...state, tasks: state.tasks.map((task) => ({ ...task })) };
}
