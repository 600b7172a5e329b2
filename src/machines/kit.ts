import type { Machine } from '../../core/machines/machine.ts';
import type { BasicWording, MachineWording } from '../dutch/machine-wording.ts';

/** All that a page needs of one model. */
export interface MachineKit {
  /** The options are among those that `list.ts` allows. */
  create(options: object): Machine;
  readonly wording: MachineWording;
  /** The routines with their long texts and examples. */
  loadRoutineWording?(): Promise<MachineWording['routines']>;
  loadBasicWording?(): Promise<BasicWording>;
}
