import type { Machine, Snapshot } from '../../machines/machine.ts';
import type { Watcher } from '../../machines/watcher.ts';
import type { Mark } from '../records.ts';
import { Keyframes, type Keyframe } from './keyframes.ts';
import { MarkList } from './mark-list.ts';
import { PortJournal } from './port-journal.ts';
import { WriteStamps } from './write-stamps.ts';

const FRAMES_PER_KEYFRAME = 5;
/** A replay that a companion watches is many times slower, so it has to be shorter. */
const WATCHED_FRAMES_PER_KEYFRAME = 2;
const MOST_BYTES = 40_000_000;
const MOST_SECONDS = 300;

/** A watcher whose own state goes back in time with the machine. It sees every replay, and never pauses. */
export interface Companion<State = unknown> extends Watcher {
  snapshot(): State;
  restore(state: State): void;
}

interface WholeState {
  readonly machine: Snapshot;
  readonly companion: unknown;
  readonly portCursor: number;
}

/**
 * A machine's history as keyframes: one every few frames, and one after each input. Since a run is the same every
 * time, any moment between two of them is found by running on from the first.
 *
 *     start                           position                end
 *       K───────K───────K───i───K────────┼──K───────K───i──────┤      K keyframe, i keyframe after input
 */
export class Recording {
  readonly keyframes = new Keyframes<WholeState>();
  readonly marks: MarkList;
  /** Only where a companion has taken the machine off its fast path anyway. */
  readonly writeStamps: WriteStamps | undefined;
  /** Where the machine stood when the recording last had it in hand. */
  position: number;
  end: number;
  private readonly journal = new PortJournal(() => this.replaying);
  private readonly unwatchers: (() => void)[] = [];
  private driving = false;
  private replaying = false;
  private inputPending = false;

  constructor(
    private readonly machine: Machine,
    private readonly companion?: Companion,
  ) {
    this.position = this.end = machine.tstates;
    this.marks = new MarkList(machine.description.tstatesPerFrame);
    machine.outside = this.journal;
    if (companion) this.unwatchers.push(machine.watch(companion));
    this.writeStamps = companion?.write && new WriteStamps(machine);
    if (this.writeStamps) this.unwatchers.push(machine.watch(this.writeStamps));
    this.unwatchers.push(
      machine.watch({
        input: () => this.noteInput(),
        interrupt: () => this.mark({ kind: 'interrupt', tstates: machine.tstates }),
        port: (direction) => direction === 'out' && this.mark({ kind: 'port', tstates: machine.tstates }),
        bankSelected: (selector, value) =>
          this.mark({ kind: 'bank', tstates: machine.tstates, selector, value }),
      }),
    );
    this.keep();
  }

  get bytes(): number {
    return this.keyframes.bytes + this.marks.bytes + this.journal.bytes + (this.writeStamps?.bytes ?? 0);
  }

  close(): void {
    for (const unwatch of this.unwatchers) unwatch();
    this.machine.outside = undefined;
  }

  /** Takes in what the machine did while it was run directly. */
  catchUp(): void {
    if (this.machine.tstates !== this.position && !this.driving && !this.replaying) this.branchHere();
  }

  /**
   * Lets `move` take the machine forward, up to the limit that it is given: the next moment at which there is a
   * keyframe to make or an input to repeat. False if a watcher paused the machine.
   */
  advance(move: (limit: number) => void): boolean {
    const { machine } = this;
    const next = this.keyframes.after(this.position);
    const spacing = this.companion ? WATCHED_FRAMES_PER_KEYFRAME : FRAMES_PER_KEYFRAME;
    const frames = spacing - (machine.frame % spacing);
    const due = machine.frameStart + frames * machine.description.tstatesPerFrame;
    this.replaying = this.position < this.end;
    this.driving = true;
    try {
      move(this.replaying ? Math.min(due, next?.tstates ?? this.end) : due);
      if (next?.isInput && machine.tstates >= next.tstates) this.load(next);
    } finally {
      this.driving = this.replaying = false;
    }
    const hadInput = this.inputPending;
    this.position = machine.tstates;
    this.end = Math.max(this.end, this.position);
    if (hadInput || (this.position >= due && this.position !== next?.tstates)) this.keep(hadInput);
    return hadInput || !machine.paused;
  }

  /** To a step boundary in the past. Call it where no one observes the machine but the companion. */
  goTo(tstates: number): void {
    this.load(this.keyframes.atOrBefore(tstates));
    this.position = this.machine.tstates;
    while (this.position < tstates && !this.machine.fault) {
      this.advance((limit) => this.machine.runUntil(Math.min(limit, tstates)));
    }
  }

  /** Runs `action` unheard, and unseen by all but the companion. */
  quietly<Result>(action: () => Result): Result {
    return this.machine.unobserved(() => {
      if (this.companion) this.machine.watch(this.companion);
      return action();
    });
  }

  /** Lets `action` load keyframes and run the machine on its fast path. It does not come back by itself. */
  probe<Result>(action: () => Result): Result {
    this.replaying = true;
    try {
      return this.machine.unobserved(action);
    } finally {
      this.replaying = false;
    }
  }

  /** Comes back to the present after `action`. */
  returning<Result>(action: () => Result): Result {
    const { machine, position } = this;
    const present = this.wholeState(machine.snapshot());
    return machine.unobserved(() => {
      try {
        return action();
      } finally {
        this.restore(present);
        this.position = position;
      }
    });
  }

  load(keyframe: Keyframe): void {
    this.restore(this.keyframes.stateOf(keyframe));
  }

  keep(isInput = false): void {
    this.inputPending = false;
    // A keyframe copies only the pieces of memory that have changed.
    this.keyframes.add(this.machine.tstates, this.wholeState(this.machine.borrowSnapshot()), isInput);
    if (this.position === this.end) this.forgetOldest();
  }

  private wholeState(machine: Snapshot): WholeState {
    const portCursor = this.journal.cursor;
    return { machine, companion: this.companion?.snapshot(), portCursor };
  }

  private restore(state: WholeState): void {
    this.machine.restore(state.machine);
    this.companion?.restore(state.companion);
    this.journal.cursor = state.portCursor;
  }

  private mark(mark: Mark): void {
    if (this.replaying) return;
    this.dropFuture();
    this.marks.add(mark);
  }

  private noteInput(): void {
    if (this.replaying) return;
    if (this.driving || this.journal.busy) {
      // No snapshot can be taken in the middle of a step.
      this.inputPending = true;
      if (this.driving && this.journal.busy) this.machine.pause();
    } else {
      this.branchHere();
    }
    this.mark({ kind: 'input', tstates: this.machine.tstates });
  }

  private branchHere(): void {
    this.position = Math.min(this.position, this.machine.tstates);
    this.dropFuture();
    this.position = this.end = this.machine.tstates;
    this.keep(true);
  }

  private dropFuture(): void {
    if (this.position === this.end) return;
    this.keyframes.dropAfter(this.position);
    this.marks.dropAfter(this.position);
    this.end = this.position;
  }

  private forgetOldest(): void {
    const { keyframes } = this;
    const tooOld = this.end - MOST_SECONDS * this.machine.description.clockHz;
    for (;;) {
      const second = keyframes.after(keyframes.first.tstates);
      if (!second || second.tstates === this.end) return;
      if (this.bytes <= MOST_BYTES && second.tstates > tooOld) return;
      keyframes.dropFirst();
      this.marks.dropBefore(second.tstates);
      // A number is the same packed and unpacked.
      this.journal.dropBefore((second.packed as WholeState).portCursor);
    }
  }
}
