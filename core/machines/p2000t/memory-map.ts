import { PageTable } from '../../chips/page-table.ts';
import type { Bank, Banking } from '../description.ts';
import { ATTRIBUTES, BANK_SIZE, BANK_WINDOW, EXTENSION, PORT, RAM, VIDEO } from './addresses.ts';
import type { Settings } from './options.ts';

/**
 *     0000 monitor │ 1000 cartridge │ 5000 video │ 5800 attributes │ 6000 RAM │ A000 extension │ E000 a bank
 *
 * Physical memory lies in the same order, with bank 0 at E000 and the other banks behind it.
 */
const MOST_BANKS = 6;
const BANK_COUNTS = { 16: 0, 32: 0, 48: 1, 80: MOST_BANKS };
const RAM_ENDS = { 16: EXTENSION, 32: BANK_WINDOW, 48: 0x10000, 80: 0x10000 };

export const physicalOfBank = (bank: number): number => BANK_WINDOW + bank * BANK_SIZE;
export const bankCount = ({ ram }: Settings): number => BANK_COUNTS[ram];
export const ramEnd = ({ ram }: Settings): number => RAM_ENDS[ram];

export function createMemory(settings: Settings, rom: Uint8Array): PageTable {
  const memory = new PageTable(physicalOfBank(MOST_BANKS));
  memory.bytes.fill(0xff, 0, VIDEO).set(rom);
  memory.mapRom(0, VIDEO, 0);
  memory.mapRam(VIDEO, (settings.model === 'M' ? RAM : ATTRIBUTES) - VIDEO, VIDEO);
  memory.mapRam(RAM, ramEnd(settings) - RAM, RAM);
  return memory;
}

export function bankingOf(settings: Settings, bankPort: number): Banking {
  const count = bankCount(settings);
  if (count < 2) return { windows: [], banks: [], selectors: [] };
  const bank = (number: number): Bank => ({
    group: 'bank',
    number,
    kind: 'ram',
    physical: physicalOfBank(number),
    size: BANK_SIZE,
  });
  return {
    windows: [{ start: BANK_WINDOW, size: BANK_SIZE, switchable: true }],
    banks: Array.from({ length: count }, (_, number) => bank(number)),
    selectors: [
      {
        id: 'bankPort',
        via: 'port',
        address: PORT.bank,
        value: bankPort,
        fields: [{ id: 'bankNumber', mask: 0b111, window: BANK_WINDOW }],
      },
    ],
  };
}
