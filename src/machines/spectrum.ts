import { Spectrum } from '../../core/machines/spectrum/index.ts';
import { wording } from '../dutch/machines/spectrum.ts';
import type { MachineKit } from './kit.ts';

export const kit: MachineKit = {
  create: (options) => new Spectrum(options),
  wording,
  loadRoutineWording: async () => (await import('../dutch/machines/spectrum-routines.ts')).routineWording,
  loadBasicWording: async () => (await import('../dutch/machines/spectrum-basic.ts')).basicWording,
};
