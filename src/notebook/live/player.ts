import type { Session } from '../../../core/debug/session.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import type { Tempo } from '../notebook.ts';
import type { Moment } from '../moment.ts';
import { inSlices } from './in-slices.ts';

/** Of each frame, the milliseconds that the machines of a page may take together. */
const FRAME_BUDGET_MS = 7;
const SLICE_SECONDS = 0.005;
/** After a longer gap, such as a hidden tab, the machine does not try to catch up. */
const LONGEST_GAP_SECONDS = 0.06;
/** A machine that waits for a key goes on this long, so that its last sound and picture come out. */
const LINGER_SECONDS = 1;
/** A program that is done within this time has a result rather than a motion. */
const SETTLE_SECONDS = 3;

/** What the cell decides while its player runs. */
export interface PlayerSettings {
  readonly tempo: Tempo;
  readonly visible: boolean;
  /** How many other machines are at work. Default 0. */
  readonly rivals?: number;
  /** Time goes on while the machine waits for a key. */
  readonly staysAwake: boolean;
  /** Takes the sound of a slice at the true speed, and says whether anything was to be heard. */
  readonly listen?: (machine: Machine) => boolean;
}

/** Gives a session its time, a frame's worth at once, and rests when there is nothing to do or nobody to see it. */
export class Player {
  /** Running or waiting for a key, as opposed to stopped or stepping. */
  playing = false;
  /** The reader typed or edited something, so the run is no longer the lesson's own. */
  touched = false;
  /** The last stop was asked for, so the last step deserves an explanation. */
  stepped = false;
  /** It stopped by itself, because it would have gone on moving. */
  calmed = false;

  private settles = false;
  private lastFrameMs: number | undefined;
  private framesPlayed = 0;
  private stepsDue = 0;
  private lingered = 0;
  private wakeUp: (() => void) | undefined;
  private changed = false;

  constructor(
    readonly session: Session,
    private readonly settings: PlayerSettings,
    private readonly nowMs: () => number = () => performance.now(),
  ) {}

  /** Steps follow each other too quickly to be seen one by one. */
  get racing(): boolean {
    return this.playing && !this.atRest && !(Number(this.settings.tempo) <= 25);
  }

  /** The latest frame came by itself, and not as the answer to the reader. */
  get isUnderWay(): boolean {
    return this.framesPlayed > 1;
  }

  get pace(): Moment['pace'] {
    const { ending } = this.session;
    if (ending && ending.reason !== 'prompt') return 'over';
    const isStepwise = !ending && Number(this.settings.tempo) > 0;
    return this.playing && !isStepwise ? 'flowing' : 'stepwise';
  }

  /** Only a key can make something happen. */
  get atRest(): boolean {
    return this.session.waiting || this.session.ending !== undefined;
  }

  /** The values of the cell's variable: one for each frame, and the same as before if nothing happened. */
  *frames<T>(describe: () => T): Generator<T | Promise<T>> {
    let last!: T;
    const frame = (): T => {
      this.changed = false;
      return (last = describe());
    };
    yield this.settles ? inSlices(this.runUnseen()).then(frame) : frame();
    for (;;) {
      if (this.hasWork()) {
        const { tstates } = this.session.machine;
        this.advance();
        const isSame = this.playing && !this.changed && this.session.machine.tstates === tstates;
        yield isSame ? last : frame();
      } else {
        this.lastFrameMs = undefined;
        yield this.changed ? frame() : new Promise<void>((resolve) => (this.wakeUp = resolve)).then(frame);
      }
    }
  }

  /** After anything that the next value should show. */
  wake(): void {
    if (!this.playing) this.framesPlayed = 0;
    this.changed = true;
    this.lingered = 0;
    this.wakeUp?.();
  }

  play(): void {
    this.playing = true;
    this.stepped = this.calmed = false;
    this.stepsDue = 1;
    this.framesPlayed = 0;
    this.wake();
  }

  /** In place of `play`: the first frame shows the result, or a still of a program that has none yet. */
  settle(): void {
    this.settles = true;
  }

  /** Stops, after moving the session if asked. */
  pause(move?: (session: Session) => void): void {
    this.playing = false;
    this.stepped = true;
    this.session.machine.mixer = undefined;
    move?.(this.session);
    this.wake();
  }

  change(action: (machine: Machine) => void): void {
    this.touched = true;
    action(this.session.machine);
    this.wake();
  }

  private *runUnseen(): Generator<void> {
    this.playing = true;
    for (let left = SETTLE_SECONDS; left > 0 && this.playing && !this.atRest; left -= SLICE_SECONDS) {
      this.runFor(SLICE_SECONDS, () => false);
      yield;
    }
    this.calmed = this.playing && (!this.atRest || this.settings.staysAwake);
    if (this.calmed) this.playing = false;
    this.lingered = LINGER_SECONDS;
  }

  private hasWork(): boolean {
    if (!this.playing || !this.settings.visible) return false;
    return !this.atRest || this.settings.staysAwake || this.lingered < LINGER_SECONDS;
  }

  private advance(): void {
    const startMs = this.nowMs();
    const gap = Math.min((startMs - (this.lastFrameMs ?? startMs - 16)) / 1000, LONGEST_GAP_SECONDS);
    this.lastFrameMs = startMs;
    this.framesPlayed++;
    const { tempo, listen, rivals = 0 } = this.settings;
    const budgetMs = FRAME_BUDGET_MS / (rivals + 1);
    const hasTime = (): boolean => this.playing && this.nowMs() - startMs < budgetMs;
    const isTrueSpeed = tempo === 'echt' || this.atRest;
    const { machine } = this.session;
    if (!isTrueSpeed || !listen) machine.mixer = undefined;
    // Listening starts with the first call, and firmware makes a whole beep in one step.
    else if (!machine.mixer) listen(machine);
    if (isTrueSpeed) this.runFor(gap, hasTime);
    else if (tempo === 'vol') this.runFor(Infinity, () => hasTime() && !this.atRest);
    else this.takeSteps(gap * Number(tempo), hasTime);
    const heard = isTrueSpeed && listen?.(machine);
    this.lingered = this.atRest && !heard ? this.lingered + gap : 0;
  }

  private runFor(seconds: number, goOn: () => boolean): void {
    let left = seconds;
    this.stepped = false;
    do {
      const outcome = this.session.run(Math.min(left, SLICE_SECONDS));
      left -= SLICE_SECONDS;
      if (outcome === 'breakpoint') this.pause();
      else this.stopIfOver();
    } while (left > 0 && goOn());
  }

  private takeSteps(count: number, hasTime: () => boolean): void {
    for (this.stepsDue += count; this.stepsDue >= 1 && !this.atRest && hasTime(); this.stepsDue--) {
      this.session.step();
      this.stepped = true;
      if (this.session.hit) this.pause();
      this.stopIfOver();
    }
    this.stepsDue = Math.min(this.stepsDue, 1);
  }

  /** At BASIC's prompt the machine lives on. */
  private stopIfOver(): void {
    const { ending } = this.session;
    if (ending && ending.reason !== 'prompt') this.playing = false;
  }
}
