import type { Machine } from '../../core/machines/machine.ts';

const START_SECONDS = 10;

/** Brings a machine that was just switched on to BASIC's prompt. */
export function started(machine: Machine): Machine {
  machine.runUntilIdle(START_SECONDS);
  return machine;
}
