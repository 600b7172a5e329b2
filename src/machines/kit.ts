import type { Machine } from '../../core/machines/machine.ts';
import type { BasicWording, MachineWording } from '../dutch/machine-wording.ts';

/** All that a page needs of one model. */
export interface MachineKit {
  /** The options are among those that `list.ts` allows. */
  create(options: object): Machine;
  /** For a machine that takes the option `cartridge`: the size of a bank in bytes, and how many there can be. */
  cartridgeBanks?(options: object): { size: number; most: number };
  readonly wording: MachineWording;
  /** The routines with their long texts and examples. */
  loadRoutineWording?(): Promise<MachineWording['routines']>;
  loadBasicWording?(): Promise<BasicWording>;
}
