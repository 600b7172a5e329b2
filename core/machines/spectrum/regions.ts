import type { PageTable } from '../../chips/page-table.ts';
import type { Region } from '../description.ts';
import { isInOrder, regionsBetween, type Boundary } from '../regions.ts';
import { UDG_COUNT } from './characters.ts';
import { ATTRIBUTES, FONT, PRINTER_BUFFER, SCREEN, SYS, SYSTEM_END } from './system-variables.ts';

/** A stack pointer further than this below BASIC's stack belongs to machine code with a stack of its own. */
const DEEPEST_STACK = 0x2000;

const FIXED: readonly Boundary[] = [
  [0, 'rom', 'rom'],
  [FONT, 'font', 'rom'],
  [SCREEN, 'pixels', 'video'],
  [ATTRIBUTES, 'attributes', 'video'],
  [PRINTER_BUFFER, 'printerBuffer', 'system'],
  [SYS.KSTATE, 'systemVariables', 'system'],
];
const NO_BASIC: readonly Boundary[] = [[SYSTEM_END, 'ram', 'free']];

/** The 64K as BASIC's pointers divide it. Before BASIC has started, or when they make no sense, RAM is just RAM. */
export function regionsOf(memory: PageTable, sp: number): Region[] {
  return regionsBetween([...FIXED, ...(basicAreas(memory, sp) ?? NO_BASIC)]);
}

function basicAreas(memory: PageTable, sp: number): Boundary[] | undefined {
  const pointer = (address: number): number => memory.peekWord(address);
  const stackEnd = pointer(SYS.STKEND);
  const aboveTop = pointer(SYS.RAMTOP) + 1;
  const graphics = pointer(SYS.UDG);
  const basicStack = Math.max(stackEnd, Math.min(pointer(SYS.ERR_SP), aboveTop));
  const onBasicStack = sp >= stackEnd && sp <= basicStack && basicStack - sp < DEEPEST_STACK;
  const areas: Boundary[] = [
    [SYSTEM_END, 'channels', 'system'],
    [pointer(SYS.PROG), 'program', 'program'],
    [pointer(SYS.VARS), 'variables', 'variables'],
    [pointer(SYS.E_LINE), 'editLine', 'system'],
    [pointer(SYS.WORKSP), 'workspace', 'system'],
    [pointer(SYS.STKBOT), 'calculatorStack', 'stack'],
    [stackEnd, 'free', 'free'],
    [onBasicStack ? sp : basicStack, 'stack', 'stack'],
    [aboveTop, 'aboveRamtop', 'free'],
  ];
  if (graphics >= aboveTop) {
    areas.push([graphics, 'graphics', 'system']);
    areas.push([Math.min(0x10000, graphics + 8 * UDG_COUNT), 'aboveRamtop', 'free']);
  }
  return isInOrder(areas) ? areas : undefined;
}
