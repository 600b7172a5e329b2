import type { Machine } from '../../../../core/machines/machine.ts';
import type { MachineKit } from '../../../machines/kit.ts';

const START_SECONDS = 10;

/** At BASIC's prompt, with a blank tape. */
export function startedMachine(kit: MachineKit, options: object = {}): Machine {
  const machine = kit.create(options);
  machine.runUntilIdle(START_SECONDS);
  return machine;
}
