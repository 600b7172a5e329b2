import { PageTable } from '../../chips/page-table.ts';
import type { Bank, Banking, Region, RegionKind } from '../description.ts';
import {
  ATTRIBUTES,
  BANK_SIZE,
  BANK_WINDOW,
  CARTRIDGE,
  CODE_PLACE,
  EXTENSION,
  INTERPRETER,
  PORT,
  RAM,
  VIDEO,
} from './addresses.ts';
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

/** A region runs from its start up to the next one's. */
type Boundary = readonly [start: number, id: string, kind: RegionKind];

const USUAL_PROGRAM_START = 0x6547;
/** A stack pointer further than this below the top of a stack has left that stack. */
const DEEPEST_STACK = 0x1000;

function fixedBoundaries({ model }: Settings): Boundary[] {
  return [
    [0, 'monitor', 'rom'],
    [CARTRIDGE, 'cartridge', 'rom'],
    [VIDEO, 'video', 'video'],
    model === 'M' ? [ATTRIBUTES, 'attributes', 'video'] : [ATTRIBUTES, 'absent', 'absent'],
    [RAM, 'system', 'system'],
  ];
}

function plainBoundaries(settings: Settings, sp: number): Boundary[] {
  const boundaries: Boundary[] = [[USUAL_PROGRAM_START, 'free', 'free']];
  if (isOnStack(sp, CODE_PLACE.stack))
    boundaries.push([sp, 'stack', 'stack'], [CODE_PLACE.stack, 'free', 'free']);
  if (bankCount(settings) > 1) boundaries.push([BANK_WINDOW, 'bank', 'free']);
  return boundaries;
}

const isOnStack = (sp: number, top: number): boolean => sp <= top && sp > top - DEEPEST_STACK;

/** Undefined while BASIC's pointers make no sense. */
function basicBoundaries(settings: Settings, memory: PageTable, sp: number): Boundary[] | undefined {
  const stackTop = memory.peekWord(INTERPRETER.stackTop);
  const free = memory.peekWord(INTERPRETER.freeStart);
  const reserved = memory.peekWord(INTERPRETER.stringsTop) + 1;
  const boundaries: Boundary[] = [
    [memory.peekWord(INTERPRETER.programStart), 'program', 'program'],
    [memory.peekWord(INTERPRETER.variablesStart), 'variables', 'variables'],
    [memory.peekWord(INTERPRETER.arraysStart), 'arrays', 'variables'],
    [free, 'free', 'free'],
    [sp >= free && sp <= stackTop ? sp : stackTop, 'stack', 'stack'],
    [stackTop, 'strings', 'variables'],
    [reserved, 'reserved', 'free'],
  ];
  const starts = [RAM, ...boundaries.map(([start]) => start), ramEnd(settings)];
  if (starts.some((start, index) => start < starts[index - 1])) return undefined;
  if (bankCount(settings) > 1 && reserved <= BANK_WINDOW) boundaries.push([BANK_WINDOW, 'bank', 'free']);
  return boundaries;
}

/** While a program in machine code runs on its own stack, BASIC's empty areas are left out. */
export function regionsOf(settings: Settings, memory: PageTable, sp: number): Region[] {
  const runsCode =
    isOnStack(sp, CODE_PLACE.stack) && memory.peekWord(INTERPRETER.statementStack) > CODE_PLACE.stack;
  const boundaries: Boundary[] = [
    ...fixedBoundaries(settings),
    ...((runsCode ? undefined : basicBoundaries(settings, memory, sp)) ?? plainBoundaries(settings, sp)),
    [ramEnd(settings), 'absent', 'absent'],
  ];
  const regions: Region[] = [];
  boundaries.forEach(([start, id, kind], index) => {
    const end = boundaries[index + 1]?.[0] ?? 0x10000;
    if (end === start) return;
    const joined = regions.at(-1)?.id === id ? regions.pop() : undefined;
    regions.push({ id, kind, start: joined?.start ?? start, end });
  });
  return regions;
}
