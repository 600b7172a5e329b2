import { AY_REGISTER_COUNT } from '../../chips/ay-3-8910.ts';
import { TIMING_128, TIMING_48, ULA_PORT } from '../../chips/ula.ts';
import type { MachineDescription, PortDescription } from '../description.ts';
import { characterOf, codeOf } from './characters.ts';
import { KEYBOARD } from './keyboard/layout.ts';
import { PAGING_PORT, PAGING_PORT_MASK, type SpectrumModel } from './paging.ts';
import { SYS, SYSTEM_END } from './system-variables.ts';

export const PORTS = {
  ula: { id: 'ula', number: ULA_PORT, mask: 0x0001, direction: 'both' },
  paging: { id: 'paging', number: PAGING_PORT, mask: PAGING_PORT_MASK, direction: 'out' },
  soundRegister: { id: 'soundRegister', number: 0xfffd, mask: 0xc002, direction: 'both' },
  soundValue: { id: 'soundValue', number: 0xbffd, mask: 0xc002, direction: 'out' },
} as const satisfies Record<string, PortDescription>;

const SPECTRUM_48: MachineDescription = {
  model: 'spectrum',
  name: 'ZX Spectrum',
  clockHz: 3_500_000,
  tstatesPerFrame: TIMING_48.tstatesPerFrame,
  spaces: {},
  ports: [PORTS.ula],
  systemVariables: Object.entries(SYS).map(([id, address], index, all) => ({
    id,
    address,
    length: (all[index + 1]?.[1] ?? SYSTEM_END) - address,
  })),
  hooks: [],
  keyboard: KEYBOARD,
  screenAspect: 4 / 3,
  screenLayout: {
    width: 256,
    height: 192,
    pixels: 0x4000,
    colours: 0x5800,
    fields: [
      { id: 'third', bits: 2, axis: 'y', inAxis: 6, inPixels: 11, inColours: 8 },
      { id: 'line', bits: 3, axis: 'y', inAxis: 0, inPixels: 8 },
      { id: 'row', bits: 3, axis: 'y', inAxis: 3, inPixels: 5, inColours: 5 },
      { id: 'column', bits: 5, axis: 'x', inAxis: 3, inPixels: 0, inColours: 0 },
    ],
  },
  code: { origin: 0x8000, stack: 0xc000 },
  characterOf,
  codeOf,
};

export const DESCRIPTIONS: Readonly<Record<SpectrumModel, MachineDescription>> = {
  48: SPECTRUM_48,
  128: {
    ...SPECTRUM_48,
    name: 'ZX Spectrum 128',
    clockHz: 3_546_900,
    tstatesPerFrame: TIMING_128.tstatesPerFrame,
    spaces: { psg: AY_REGISTER_COUNT },
    ports: Object.values(PORTS),
  },
};
