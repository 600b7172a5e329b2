import type { Model } from '../../core/machines/description.ts';
import type { MachineKit } from './kit.ts';

interface MachineEntry {
  readonly title: string;
  readonly hasBasic: boolean;
  /** Which files make up a ROM of the user's own, in Dutch. */
  readonly ownRom?: string;
  /** The values that a lesson or the command line may give each option. */
  readonly options: Readonly<Record<string, readonly (string | number | boolean)[]>>;
  /** A page loads only the machines that it shows. */
  load(): Promise<MachineKit>;
}

/** For code or text that points at no model. */
export const BARE_MODEL: Model = 'z80';

const fast = [false, true];

export const MACHINES: Readonly<Record<Model, MachineEntry>> = {
  p2000t: {
    title: 'P2000T',
    ownRom: 'de monitor (4 KB) en een cartridge (16 KB)',
    hasBasic: true,
    options: { ram: [16, 32, 48, 80], model: ['T', 'M'], fast },
    load: async () => (await import('./p2000t.ts')).kit,
  },
  spectrum: {
    title: 'ZX Spectrum',
    ownRom: 'de ROM van de 48K (16 KB) of de twee van de Spectrum 128',
    hasBasic: true,
    options: { model: ['48', '128'], fast },
    load: async () => (await import('./spectrum.ts')).kit,
  },
  msx: {
    title: 'MSX',
    ownRom: 'de systeem-ROM met BIOS en BASIC (32 KB)',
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
