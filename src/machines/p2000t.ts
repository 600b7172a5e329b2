import { P2000T } from '../../core/machines/p2000t/index.ts';
import { wording } from '../dutch/machines/p2000t.ts';
import type { MachineKit } from './kit.ts';

export const kit: MachineKit = {
  create: (options) => new P2000T(options),
  wording,
  loadRoutineWording: async () => (await import('../dutch/machines/p2000t-routines.ts')).routineWording,
  loadBasicWording: async () => (await import('../dutch/machines/p2000t-basic.ts')).basicWording,
};
