import type { PageTable } from '../../chips/page-table.ts';
import type { Region } from '../description.ts';
import { isInOrder, regionsBetween, type Boundary } from '../regions.ts';
import { ATTRIBUTES, BANK_WINDOW, CARTRIDGE, CODE_PLACE, INTERPRETER, RAM, VIDEO } from './addresses.ts';
import { bankCount, ramEnd } from './memory-map.ts';
import type { Settings } from './options.ts';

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
  if (!isInOrder(boundaries, RAM, ramEnd(settings))) return undefined;
  if (bankCount(settings) > 1 && reserved <= BANK_WINDOW) boundaries.push([BANK_WINDOW, 'bank', 'free']);
  return boundaries;
}

/** While a program in machine code runs on its own stack, BASIC's empty areas are left out. */
export function regionsOf(settings: Settings, memory: PageTable, sp: number): Region[] {
  const runsCode =
    isOnStack(sp, CODE_PLACE.stack) && memory.peekWord(INTERPRETER.statementStack) > CODE_PLACE.stack;
  return regionsBetween([
    ...fixedBoundaries(settings),
    ...((runsCode ? undefined : basicBoundaries(settings, memory, sp)) ?? plainBoundaries(settings, sp)),
    [ramEnd(settings), 'absent', 'absent'],
  ]);
}
