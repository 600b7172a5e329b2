import { BareZ80 } from '../../core/machines/z80/index.ts';
import type { MachineKit } from './kit.ts';

export const kit: MachineKit = {
  create: () => new BareZ80(),
  wording: {
    regions: { ram: 'RAM' },
    banks: {},
    selectors: {},
    ports: {},
    systemVariables: {},
    hooks: {},
    routines: {},
  },
};
