import { recordStep } from '../record-step.ts';
import type { Place, StepRecord } from '../records.ts';
import type { Timeline } from '../timeline.ts';
import { BEGINS, type Progress, type Statement } from './progress.ts';

/** Who gave a byte, register or flag its value. */
export interface Writer {
  /** The moment just after that step. */
  readonly tstates: number;
  readonly pc: number;
  /** For a write by the firmware: the routine that was called, and the user's instruction that called it. */
  readonly routine?: string;
  readonly caller?: number;
  /** The BASIC statement that was being run, and its line. */
  readonly line?: number;
  readonly statement?: Statement;
}

/** One record of the beginner's step that began at `start`. An instruction is told without the wait behind it. */
export function recordStepFrom(timeline: Timeline, start: number): StepRecord {
  const { machine } = timeline;
  const now = machine.tstates;
  return timeline.visit(start, () => {
    const until = machine.nextStep() === 'routine' ? now : start + 1;
    return recordStep(machine, () => timeline.runUntil(until));
  });
}

export function findWriter(timeline: Timeline, progress: Progress, place: Place): Writer | undefined {
  const { machine } = timeline;
  const now = machine.tstates;
  const change = timeline.lastChange(place);
  if (!change) return undefined;
  const { pc } = change;
  return timeline.visit(change.tstates, () => {
    const kind = machine.nextStep();
    const ownName = machine.routineAt(pc)?.name;
    const isInterruptWork = kind === 'interrupt' || progress.state.interrupted !== undefined;
    timeline.runUntil(change.tstates + 1);
    if (isInterruptWork) {
      return { tstates: machine.tstates, pc, routine: kind === 'routine' ? ownName : undefined };
    }
    const { inFirmware, routine, caller, statement } = progress.state;
    const inBasic = statement && { line: statement.line, statement };
    if (!inFirmware) return { tstates: machine.tstates, pc, ...inBasic };
    machine.watch({
      beforeStep: () => {
        if (progress.begins !== BEGINS.nothing || progress.waiting) machine.pause();
      },
    });
    timeline.runUntil(now);
    return { tstates: machine.tstates, pc, routine, caller, ...inBasic };
  });
}
