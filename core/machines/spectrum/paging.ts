import type { PageTable } from '../../chips/page-table.ts';
import type { Bank, Banking } from '../description.ts';

/**
 * Physical memory of the 48K is the CPU's 64K. That of the 128 is ROM 0, ROM 1 and RAM banks 0 to 7:
 *
 *     0000 ROM 0 or 1    4000 bank 5    8000 bank 2    C000 any bank
 */
export type SpectrumModel = '48' | '128';

export const BANK_SIZE = 0x4000;
export const PAGING_PORT = 0x7ffd;
export const PAGING_PORT_MASK = 0x8002;
export const RAM_BITS = 0x07;
const SCREEN_BIT = 0x08;
export const ROM_BIT = 0x10;
export const LOCK_BIT = 0x20;

const BANK_NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7];

export function memorySize(model: SpectrumModel): number {
  return (model === '128' ? 10 : 4) * BANK_SIZE;
}

/** Where a RAM bank of the 128 lies in physical memory. */
export function bankStart(bank: number): number {
  return (2 + bank) * BANK_SIZE;
}

export function mapMemory(memory: PageTable, model: SpectrumModel, paging: number): void {
  memory.mapRom(0, BANK_SIZE, model === '128' && paging & ROM_BIT ? BANK_SIZE : 0);
  if (model === '48') return memory.mapRam(BANK_SIZE, 3 * BANK_SIZE, BANK_SIZE);
  [5, 2, paging & RAM_BITS].forEach((bank, index) => {
    memory.mapRam((index + 1) * BANK_SIZE, BANK_SIZE, bankStart(bank));
  });
}

/** Where the screen that the ULA shows lies in physical memory. */
export function screenStart(model: SpectrumModel, paging: number): number {
  return model === '48' ? BANK_SIZE : bankStart(paging & SCREEN_BIT ? 7 : 5);
}

export function bankingOf(model: SpectrumModel, paging: number): Banking {
  if (model === '48') return { windows: [], banks: [], selectors: [] };
  const roms = [0, 1].map((number): Bank => ({
    group: 'rom',
    number,
    kind: 'rom',
    physical: number * BANK_SIZE,
    size: BANK_SIZE,
  }));
  const rams = BANK_NUMBERS.map((number): Bank => {
    const physical = bankStart(number);
    const onScreen = physical === screenStart(model, paging);
    return { group: 'bank', number, kind: 'ram', physical, size: BANK_SIZE, onScreen };
  });
  return {
    windows: [true, false, false, true].map((switchable, index) => ({
      start: index * BANK_SIZE,
      size: BANK_SIZE,
      switchable,
    })),
    banks: [...roms, ...rams],
    selectors: [
      {
        id: 'paging',
        via: 'port',
        address: PAGING_PORT,
        value: paging,
        fields: [
          { id: 'ramBank', mask: RAM_BITS, window: 3 * BANK_SIZE },
          { id: 'screen', mask: SCREEN_BIT },
          { id: 'romBank', mask: ROM_BIT, window: 0 },
          { id: 'lock', mask: LOCK_BIT },
        ],
      },
    ],
  };
}
