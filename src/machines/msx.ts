import { MAPPER_CHIPS, PAGE } from '../../core/machines/msx/cartridge.ts';
import { Msx, type MsxOptions } from '../../core/machines/msx/index.ts';
import { wording } from '../dutch/machines/msx.ts';
import type { MachineKit } from './kit.ts';

/** Of the largest size, this many fill the 2 MB that the slot takes. */
const MOST_BANKS = 128;

export const kit: MachineKit = {
  create: (options) => new Msx(options),
  cartridgeBanks: ({ mapper = 'plain' }: MsxOptions) =>
    mapper === 'plain' ? { size: PAGE, most: 2 } : { size: MAPPER_CHIPS[mapper].bankSize, most: MOST_BANKS },
  wording,
  loadRoutineWording: async () => (await import('../dutch/machines/msx-routines.ts')).routineWording,
  loadBasicWording: async () => (await import('../dutch/machines/msx-basic.ts')).basicWording,
};
