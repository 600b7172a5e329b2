import type { Program } from '../../core/debug/program.ts';
import { Session } from '../../core/debug/session.ts';
import type { Snapshot } from '../../core/machines/machine.ts';
import type { MachineKit } from '../machines/kit.ts';
import type { Compiled } from './compile.ts';
import type { Subject } from './expressions/readings.ts';
import type { ProgramCell } from './notebook.ts';

/** Emulated seconds that a cell gets when nobody watches it. */
export const PATIENCE_SECONDS = 120;
const ENDLESS_SECONDS = 3;
const SLICE_SECONDS = 0.1;

interface SessionPlan {
  readonly cell: ProgramCell;
  readonly program: Program;
  readonly kit: MachineKit;
  /** The machine that the cell goes on with. */
  readonly inherited: Snapshot | undefined;
  readonly cartridge: Uint8Array | undefined;
  /** The user's own, in place of our firmware. */
  readonly rom?: Uint8Array;
}

export function startSession(plan: SessionPlan, record: boolean): Session {
  const { cell, program, kit, inherited, cartridge, rom } = plan;
  const machine = kit.create({ ...cell.machine.options, cartridge, rom });
  if (inherited) machine.restore(inherited);
  return new Session(machine, program, { fresh: !inherited, record });
}

/** Runs until the program ends, waits for a key or has had its time, and yields between slices. */
export function* runToRest(session: Session, cell: ProgramCell): Generator<void> {
  const seconds = cell.checked.endless ? ENDLESS_SECONDS : PATIENCE_SECONDS;
  for (let slices = Math.round(seconds / SLICE_SECONDS); slices > 0; slices--) {
    if (session.run(SLICE_SECONDS) !== 'time') return;
    yield;
  }
}

/** What an expression can read of a cell. */
export function subjectOf({ assemblies }: Compiled, session: Session | undefined): Subject {
  return {
    assemblies,
    language: session?.program.language,
    machine: session?.machine,
    elapsed: session?.elapsed,
    steps: session?.trace.steps,
  };
}
