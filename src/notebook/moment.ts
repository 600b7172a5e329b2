import type { StepRecord, Trace } from '../../core/debug/records.ts';
import type { Machine } from '../../core/machines/machine.ts';
import type { Assembly } from '../../core/z80/assembly.ts';
import type { Registers } from '../../core/z80/registers.ts';
import type { MachineWording } from '../dutch/machine-wording.ts';

/** What a figure draws: a machine as it stands now. Each change gives a new Moment; `machine` is the live one. */
export interface Moment {
  readonly machine: Machine;
  readonly wording: MachineWording;
  readonly registers: Registers;
  /** What the last step did. Absent before the first and while the machine runs freely. */
  readonly step?: StepRecord;
  readonly trace: Trace;
  /** The machine code of this cell and of those that it uses. */
  readonly assemblies: readonly Assembly[];
  /** SP when the program's stack is empty. Absent under BASIC. */
  readonly stackBase?: number;
  /** The addresses at which a write stops the machine. */
  readonly watched?: readonly number[];
  /** Frames follow each other quickly: skip what is slow. */
  readonly running: boolean;
  /** How time passes: by itself, step by step or not at all, or never again. */
  readonly pace?: 'flowing' | 'stepwise' | 'over';
  /** The machine waits for a key. */
  readonly waiting?: boolean;
}
