import type { PageTable } from '../../chips/page-table.ts';
import type { Region, RegionKind } from '../description.ts';
import { UDG_COUNT } from './characters.ts';
import { ATTRIBUTES, FONT, PRINTER_BUFFER, SCREEN, SYS, SYSTEM_END } from './system-variables.ts';

type Start = readonly [id: string, kind: RegionKind, start: number];

/** A stack pointer further than this below BASIC's stack belongs to machine code with a stack of its own. */
const DEEPEST_STACK = 0x2000;

const FIXED: readonly Start[] = [
  ['rom', 'rom', 0],
  ['font', 'rom', FONT],
  ['pixels', 'video', SCREEN],
  ['attributes', 'video', ATTRIBUTES],
  ['printerBuffer', 'system', PRINTER_BUFFER],
  ['systemVariables', 'system', SYS.KSTATE],
];

/** The 64K as BASIC's pointers divide it. Before BASIC has started, or when they make no sense, RAM is just RAM. */
export function regionsOf(memory: PageTable, sp: number): Region[] {
  const starts = [...FIXED, ...(basicAreas(memory, sp) ?? [['ram', 'free', SYSTEM_END] as const])];
  return starts
    .map(([id, kind, start], index) => ({ id, kind, start, end: starts[index + 1]?.[2] ?? 0x10000 }))
    .filter(({ start, end }) => end > start);
}

function basicAreas(memory: PageTable, sp: number): Start[] | undefined {
  const pointer = (address: number): number => memory.peekWord(address);
  const stackEnd = pointer(SYS.STKEND);
  const aboveTop = pointer(SYS.RAMTOP) + 1;
  const graphics = pointer(SYS.UDG);
  const basicStack = Math.max(stackEnd, Math.min(pointer(SYS.ERR_SP), aboveTop));
  const onBasicStack = sp >= stackEnd && sp <= basicStack && basicStack - sp < DEEPEST_STACK;
  const areas: Start[] = [
    ['channels', 'system', SYSTEM_END],
    ['program', 'program', pointer(SYS.PROG)],
    ['variables', 'variables', pointer(SYS.VARS)],
    ['editLine', 'system', pointer(SYS.E_LINE)],
    ['workspace', 'system', pointer(SYS.WORKSP)],
    ['calculatorStack', 'stack', pointer(SYS.STKBOT)],
    ['free', 'free', stackEnd],
    ['stack', 'stack', onBasicStack ? sp : basicStack],
    ['aboveRamtop', 'free', aboveTop],
  ];
  if (graphics >= aboveTop) {
    areas.push(['graphics', 'system', graphics]);
    areas.push(['aboveRamtop', 'free', Math.min(0x10000, graphics + 8 * UDG_COUNT)]);
  }
  return areas.every(([, , start], index) => index === 0 || start >= areas[index - 1][2]) ? areas : undefined;
}
