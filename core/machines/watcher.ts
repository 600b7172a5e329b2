import type { MemoryWatcher, PageTable } from '../chips/page-table.ts';

/**
 * Looks at a running machine. While a watcher has `beforeStep`, `afterStep`, `read` or `write`, the machine runs a
 * step at a time; the other members cost nothing. Any member may call `machine.pause()`.
 */
export interface Watcher {
  /** Before each step of `run`, `runUntil` and `step`. After a `pause` here the step is not taken. */
  beforeStep?(kind: StepKind): void;
  afterStep?(kind: StepKind): void;
  /** Data only, not the bytes of the instruction itself. */
  read?(address: number): void;
  /** Before the byte changes. `physical` is negative for a write to ROM or to nothing. */
  write?(address: number, physical: number, value: number): void;
  /** A write to a space other than `memory`, such as video memory. */
  chipWrite?(space: string, address: number, value: number): void;
  port?(direction: 'in' | 'out', port: number, value: number): void;
  /** After a write to a selector of `machine.banking()`. */
  bankSelected?(selectorId: string, value: number): void;
  interrupt?(): void;
  /** The firmware waits for a key and has nothing left to type. */
  idle?(): void;
  /** After something from outside changed the machine: a key, a tape, an edited register or byte. */
  input?(): void;
}

/** Stands between a machine and its user's port handlers, so that a replay does not call them again. */
export interface OutsideWorld {
  ask(handler: () => number): number;
  tell(handler: () => void): void;
}

/** `wait` is time passing: after HALT, or for the T-states that a firmware routine charged. */
export type StepKind = 'instruction' | 'routine' | 'interrupt' | 'wait';

/** Who watches a machine now, and what that asks of its run loop and its memory. */
export class Watchers {
  /** Replaced, never changed, so a watcher may come or go while the others are told. */
  all: readonly Watcher[] = [];
  stepwise = false;
  /** Always the same object: with a new one the engine would throw away its compiled CPU. */
  private readonly memoryWatcher: MemoryWatcher = {
    read: (address) => {
      for (const watcher of this.all) watcher.read?.(address);
    },
    write: (address, physical, value) => {
      for (const watcher of this.all) watcher.write?.(address, physical, value);
    },
  };

  constructor(private readonly memory: PageTable) {}

  /** Returns the function that removes it. */
  add(watcher: Watcher): () => void {
    this.set([...this.all, watcher]);
    return () => this.set(this.all.filter((other) => other !== watcher));
  }

  set(watchers: readonly Watcher[]): void {
    const watchesMemory = watchers.some((watcher) => watcher.read ?? watcher.write);
    this.all = watchers;
    this.stepwise = watchesMemory || watchers.some((watcher) => watcher.beforeStep ?? watcher.afterStep);
    this.memory.watcher = watchesMemory ? this.memoryWatcher : undefined;
  }
}
