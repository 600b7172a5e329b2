import { AY_REGISTER_COUNT } from '../../chips/ay-3-8910.ts';
import { PICTURE_HEIGHT, PICTURE_WIDTH } from '../../chips/tms9918-picture.ts';
import { VDP_REGISTER_COUNT, VRAM_SIZE } from '../../chips/tms9918.ts';
import type { MachineDescription, PortDescription } from '../description.ts';
import { characterOf, codeOf } from './characters.ts';
import { KEYBOARD } from './keyboard/layout.ts';
import { PORT } from './ports.ts';
import { HOOKS, SYSTEM_VARIABLES } from './work-area.ts';

const ONE_WAY: Readonly<Record<string, PortDescription['direction']>> = {
  printerData: 'out',
  soundRegister: 'out',
  soundWrite: 'out',
  soundRead: 'in',
  keyRow: 'in',
  oneSwitch: 'out',
};

export const DESCRIPTION: MachineDescription = {
  model: 'msx',
  name: 'MSX',
  clockHz: 3_579_545,
  tstatesPerFrame: 313 * 228,
  spaces: { vram: VRAM_SIZE, vdp: VDP_REGISTER_COUNT, psg: AY_REGISTER_COUNT },
  ports: Object.entries(PORT).map(([id, number]) => ({
    id,
    number,
    mask: 0xff,
    direction: ONE_WAY[id] ?? 'both',
  })),
  systemVariables: SYSTEM_VARIABLES,
  hooks: HOOKS,
  keyboard: KEYBOARD,
  screenAspect: PICTURE_WIDTH / PICTURE_HEIGHT,
  code: { origin: 0xc000, stack: 0xef00 },
  characterOf,
  codeOf,
};
