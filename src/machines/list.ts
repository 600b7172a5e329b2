import type { Model } from '../../core/machines/description.ts';
import type { MachineKit } from './kit.ts';

export interface MachineEntry {
  readonly title: string;
  readonly hasBasic: boolean;
  /** The values that a lesson or the command line may give each option. */
  readonly options: Readonly<Record<string, readonly (string | number | boolean)[]>>;
  /** A page loads only the machines that it shows. */
  load(): Promise<MachineKit>;
}

const fast = [false, true];

export const MACHINES: Readonly<Record<Model, MachineEntry>> = {
  p2000t: {
    title: 'P2000T',
    hasBasic: true,
    options: { ram: [16, 32, 48, 80], model: ['T', 'M'], fast },
    load: async () => (await import('./p2000t.ts')).kit,
  },
  spectrum: {
    title: 'ZX Spectrum',
    hasBasic: true,
    options: { model: ['48', '128'], fast },
    load: async () => (await import('./spectrum.ts')).kit,
  },
  msx: {
    title: 'MSX',
    hasBasic: true,
    options: {
      mapper: ['plain', 'ascii8', 'ascii16', 'konami', 'konamiScc'],
      memoryMapper: [4, 8, 16, 32, 64, 128, 256],
      fast,
    },
    load: async () => (await import('./msx.ts')).kit,
  },
  z80: {
    title: 'Z80',
    hasBasic: false,
    options: {},
    load: async () => (await import('./z80.ts')).kit,
  },
};
