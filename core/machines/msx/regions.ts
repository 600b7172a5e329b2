import type { PageTable } from '../../chips/page-table.ts';
import type { Region, RegionKind } from '../description.ts';
import { PAGE } from './cartridge.ts';
import { SLOT, type Slots } from './slots.ts';
import { HOOKS_END, HOOKS_START, SYS, WORK_AREA } from './work-area.ts';

/** A region, by where it ends. */
type Stretch = readonly [id: string, kind: RegionKind, end: number];

/** The RAM as BASIC has divided it, or all free if its pointers make no sense. */
function basicStretches(memory: PageTable, stackPointer: number): Stretch[] {
  const at = (pointer: number): number => memory.peekWord(pointer);
  const isOnBasicStack = stackPointer >= at(SYS.STREND) && stackPointer <= at(SYS.STKTOP);
  const stretches: Stretch[] = [
    ['ram', 'free', at(SYS.TXTTAB) - 1],
    ['program', 'program', at(SYS.VARTAB)],
    ['variables', 'variables', at(SYS.ARYTAB)],
    ['arrays', 'variables', at(SYS.STREND)],
    ['free', 'free', isOnBasicStack ? stackPointer : at(SYS.STKTOP)],
    ['stack', 'stack', at(SYS.STKTOP)],
    ['freeStrings', 'free', at(SYS.FRETOP) + 1],
    ['strings', 'variables', at(SYS.MEMSIZ) + 1],
    ['files', 'system', at(SYS.HIMEM)],
    ['reserved', 'free', WORK_AREA],
  ];
  const isInOrder = stretches.every(([, , end], index) => end >= (stretches[index - 1]?.[2] ?? PAGE));
  return [
    ...(isInOrder ? stretches : [['ram', 'free', WORK_AREA] as const]),
    ['workArea', 'system', HOOKS_START],
    ['hooks', 'system', HOOKS_END],
    ['top', 'free', 0x10000],
  ];
}

function pageStretches(slots: Slots, page: number, ram: Stretch[]): Stretch[] {
  const end = (page + 1) * PAGE;
  const slot = slots.slotOf(page);
  if (slot === SLOT.ram) return ram;
  if (slot === SLOT.rom && page < 2) return [[page === 0 ? 'bios' : 'basicRom', 'rom', end]];
  return [slots.isEmptyAt(page * PAGE) ? ['empty', 'absent', end] : ['cartridge', 'rom', end]];
}

export function regionsOf(memory: PageTable, slots: Slots, stackPointer: number): Region[] {
  const ram = basicStretches(memory, stackPointer);
  const regions: Region[] = [];
  for (let start = 0; start < 0x10000;) {
    const page = Math.floor(start / PAGE);
    const stretch = pageStretches(slots, page, ram).find(([, , end]) => end > start);
    const [id, kind, stretchEnd] = stretch ?? ram[0];
    const end = Math.min(stretchEnd, (page + 1) * PAGE);
    const last = regions.at(-1);
    if (last?.id === id) regions[regions.length - 1] = { ...last, end };
    else regions.push({ id, kind, start, end });
    start = end;
  }
  return regions;
}
