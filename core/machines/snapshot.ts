import type { PageTableState } from '../chips/page-table.ts';
import type { Z80State } from '../z80/cpu.ts';
import type { Registers } from '../z80/registers.ts';
import type { Model } from './description.ts';
import type { Debt } from './firmware-time.ts';

export const SNAPSHOT_VERSION = 1;

/** Why the machine stands still for good, until PC is set anew. */
export interface MachineFault {
  readonly code: 'unansweredRom';
  readonly address: number;
}

/** Plain data. `parts` is what the model adds: its chips, its options and its firmware's state. */
export interface Snapshot<Parts = unknown> {
  version: number;
  model: Model;
  cpu: Z80State;
  memory: PageTableState;
  frame: number;
  frameStart: number;
  debt: Debt;
  fault: MachineFault | undefined;
  suspended: Registers | undefined;
  parts: Parts;
}
