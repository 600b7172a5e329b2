import { Msx } from '../../core/machines/msx/index.ts';
import { wording } from '../dutch/machines/msx.ts';
import type { MachineKit } from './kit.ts';

export const kit: MachineKit = {
  create: (options) => new Msx(options),
  wording,
  loadRoutineWording: async () => (await import('../dutch/machines/msx-routines.ts')).routineWording,
  loadBasicWording: async () => (await import('../dutch/machines/msx-basic.ts')).basicWording,
};
