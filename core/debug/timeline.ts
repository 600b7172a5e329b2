import type { Machine } from '../machines/machine.ts';
import { recordStep } from './record-step.ts';
import type { Mark, Place, StepRecord } from './records.ts';
import { findLastChange, type Change, type Stretch } from './timeline/last-change.ts';
import { Recording, type Companion } from './timeline/recording.ts';

/** More than the longest instruction takes, however the machine holds it up. */
const RUN_UP_TSTATES = 256;

export interface WriteOptions {
  /** Default `memory`: the byte that the address shows now. Else `physical` or the space of a chip. */
  readonly space?: string;
  /** An index in `banking().banks`: the byte that the address would show with this bank in its window. */
  readonly bank?: number;
}

/** A machine's past, and the way through it. All times are T-states since switch-on. */
export class Timeline {
  private readonly recording: Recording;
  /** Where the last step forward or back arrived. */
  private knownBoundary = -1;

  constructor(
    readonly machine: Machine,
    companion?: Companion,
  ) {
    this.recording = new Recording(machine, companion);
  }

  /** The oldest moment that is still kept. */
  get start(): number {
    return this.recording.keyframes.first.tstates;
  }

  /** The latest moment. The machine is in the past while its `tstates` is less. */
  get end(): number {
    const { tstates } = this.machine;
    return tstates === this.recording.position ? this.recording.end : tstates;
  }

  /** An estimate, on the high side, of the memory that the history takes. */
  get bytes(): number {
    return this.recording.bytes;
  }

  /** Ends the recording. */
  close(): void {
    this.recording.close();
  }

  run(seconds: number): void {
    this.runUntil(this.machine.tstates + Math.round(seconds * this.machine.description.clockHz));
  }

  /** As on the machine. From the past it first goes through what was recorded, inputs and all. */
  runUntil(tstates: number): void {
    const { machine, recording } = this;
    recording.catchUp();
    const move = (limit: number): void => machine.runUntil(Math.min(limit, tstates));
    while (machine.tstates < tstates && !machine.fault) if (!recording.advance(move)) return;
  }

  step(): void {
    const { machine, recording } = this;
    recording.catchUp();
    // A run can end in the middle of a wait. Only a keyframe there makes a step back find that moment again.
    if (this.isInWait() && machine.tstates !== this.knownBoundary) recording.keep();
    const { end } = recording;
    recording.advance((limit) => machine.step(limit));
    if (machine.tstates !== end) this.knownBoundary = machine.tstates;
  }

  /** Does nothing at the start. */
  stepBack(): void {
    const { machine, recording } = this;
    recording.catchUp();
    if (machine.fault) {
      // The step that met the fault took no time.
      this.goTo(machine.tstates);
      if (!machine.fault) return;
    }
    if (machine.tstates === this.start) return;
    this.knownBoundary = this.stepAround(machine.tstates).from;
    this.goTo(this.knownBoundary);
  }

  /** Goes to the step boundary at or before `tstates`, within `start` and `end`. */
  seek(tstates: number): void {
    const { recording } = this;
    recording.catchUp();
    const target = Math.min(Math.max(Math.floor(tstates), this.start), recording.end);
    if (Number.isNaN(target) || target === this.machine.tstates) return;
    if (recording.keyframes.atOrBefore(target).tstates === target) return this.goTo(target);
    const { from, to } = this.stepAround(target);
    this.goTo(to === target ? target : from);
  }

  /** As `seek`, for a moment at which a step is known to have begun. That saves half the work. */
  seekBoundary(tstates: number): void {
    this.recording.catchUp();
    if (tstates <= this.start || tstates >= this.machine.tstates) this.seek(tstates);
    else this.goTo(tstates);
  }

  /** Calls `look` with the machine at an earlier step boundary, and comes back. It may run up to the present. */
  visit<Result>(tstates: number, look: () => Result): Result {
    const { recording } = this;
    recording.catchUp();
    return recording.returning(() =>
      recording.quietly(() => {
        recording.goTo(tstates);
        return look();
      }),
    );
  }

  /** At most `most` of the marks from `from` to `to`, in order. */
  marks(from = this.start, to = this.end, most = Infinity): Mark[] {
    this.recording.catchUp();
    return this.recording.marks.between(from, to, most);
  }

  /** Undefined at the start. */
  lastStep(): StepRecord | undefined {
    const { machine, recording } = this;
    recording.catchUp();
    const now = machine.tstates;
    if (now === this.start) return undefined;
    const from = recording.returning(() => this.stepAround(now).from);
    return this.visit(from, () => recordStep(machine, () => recording.advance(() => machine.step(now))));
  }

  /** Where and when the step began that last wrote this byte, even if the value stayed the same. */
  lastWrite(address: number, { space = 'memory', bank }: WriteOptions = {}): Change | undefined {
    if (bank === undefined) return this.lastChange({ kind: 'byte', space, address });
    const { physical, size } = this.machine.banking().banks[bank];
    return this.lastChange({ kind: 'byte', space: 'physical', address: physical + (address % size) });
  }

  /** The same for any place. Undefined if no step that is still kept gave it its value. */
  lastChange(place: Place): Change | undefined {
    const { machine, recording } = this;
    recording.catchUp();
    const isMapped = place.kind === 'byte' && place.space === 'memory';
    if (isMapped && !machine.memory.isWritable(place.address)) return undefined;
    const fixed = isMapped
      ? { ...place, space: 'physical', address: machine.memory.physical(place.address) }
      : place;
    const stretches = this.stretchesBefore(Math.min(machine.tstates, this.unchangedSince(fixed)));
    return recording.returning(() => recording.probe(() => findLastChange(machine, fixed, stretches)));
  }

  private unchangedSince(place: Place): number {
    const { writeStamps, keyframes } = this.recording;
    if (!writeStamps || place.kind !== 'byte' || place.space !== 'physical') return Infinity;
    return keyframes.after(writeStamps.latest(place.address))?.tstates ?? Infinity;
  }

  private *stretchesBefore(tstates: number): Generator<Stretch> {
    const { recording } = this;
    for (let end = tstates; end > this.start;) {
      const keyframe = recording.keyframes.atOrBefore(end - 1);
      yield { rewind: () => recording.load(keyframe), end };
      end = keyframe.tstates;
    }
  }

  private goTo(tstates: number): void {
    this.recording.quietly(() => this.recording.goTo(tstates));
  }

  /** The step that starts before `tstates` and ends at or after it. Leaves the machine at its end. */
  private stepAround(tstates: number): { from: number; to: number } {
    const { machine, recording } = this;
    const keyframe = recording.keyframes.atOrBefore(tstates - 1);
    return recording.probe(() => {
      for (let runUp = RUN_UP_TSTATES; ; runUp *= 64) {
        recording.load(keyframe);
        machine.runUntil(tstates - runUp);
        if (machine.tstates === keyframe.tstates || (machine.tstates < tstates && !this.isInWait())) break;
      }
      let from = machine.tstates;
      while (machine.tstates < tstates && !machine.fault) {
        from = machine.tstates;
        machine.step(tstates);
      }
      return { from, to: machine.tstates };
    });
  }

  private isInWait(): boolean {
    return this.machine.nextStep() === 'wait' && !this.machine.cpu.halted;
  }
}

/** Records the machine from here on. */
export function createTimeline(machine: Machine): Timeline {
  return new Timeline(machine);
}
