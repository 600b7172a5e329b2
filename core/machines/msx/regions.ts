import type { PageTable } from '../../chips/page-table.ts';
import type { Region } from '../description.ts';
import { isInOrder, regionsBetween, type Boundary } from '../regions.ts';
import { PAGE } from './cartridge.ts';
import { SLOT, type Slots } from './slots.ts';
import { HOOKS_END, HOOKS_START, SYS, WORK_AREA } from './work-area.ts';

const RAM: Boundary = [0, 'ram', 'free'];
const SYSTEM: readonly Boundary[] = [
  [WORK_AREA, 'workArea', 'system'],
  [HOOKS_START, 'hooks', 'system'],
  [HOOKS_END, 'top', 'free'],
];

/** The RAM as BASIC has divided it; nothing if its pointers make no sense. */
function basicAreas(memory: PageTable, stackPointer: number): Boundary[] {
  const at = (pointer: number): number => memory.peekWord(pointer);
  const isOnBasicStack = stackPointer >= at(SYS.STREND) && stackPointer <= at(SYS.STKTOP);
  const areas: Boundary[] = [
    [at(SYS.TXTTAB) - 1, 'program', 'program'],
    [at(SYS.VARTAB), 'variables', 'variables'],
    [at(SYS.ARYTAB), 'arrays', 'variables'],
    [at(SYS.STREND), 'free', 'free'],
    [isOnBasicStack ? stackPointer : at(SYS.STKTOP), 'stack', 'stack'],
    [at(SYS.STKTOP), 'freeStrings', 'free'],
    [at(SYS.FRETOP) + 1, 'strings', 'variables'],
    [at(SYS.MEMSIZ) + 1, 'files', 'system'],
    [at(SYS.HIMEM), 'reserved', 'free'],
  ];
  return isInOrder(areas, PAGE, WORK_AREA) ? areas : [];
}

/** A page of RAM shows its own part of `ram`; the other areas become empty. */
function pageBoundaries(slots: Slots, page: number, ram: readonly Boundary[]): Boundary[] {
  const start = page * PAGE;
  const slot = slots.slotOf(page);
  const inPage = (address: number): number => Math.min(Math.max(address, start), start + PAGE);
  if (slot === SLOT.ram) return ram.map(([address, id, kind]) => [inPage(address), id, kind]);
  if (slot === SLOT.rom && page < 2) return [[start, page === 0 ? 'bios' : 'basicRom', 'rom']];
  return [slots.isEmptyAt(start) ? [start, 'empty', 'absent'] : [start, 'cartridge', 'rom']];
}

export function regionsOf(memory: PageTable, slots: Slots, stackPointer: number): Region[] {
  const ram = [RAM, ...basicAreas(memory, stackPointer), ...SYSTEM];
  return regionsBetween([0, 1, 2, 3].flatMap((page) => pageBoundaries(slots, page, ram)));
}
