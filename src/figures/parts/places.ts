/** What an address means in a moment: its region, its label or its system variable. */
import type { RegionKind } from '../../../core/machines/description.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import { WORDS } from '../../dutch/figures/common.ts';
import type { Moment } from '../../notebook/moment.ts';

export const MEMORY_SIZE = 0x10000;
/** SP further than this below its base has been moved, not pushed. */
export const DEEPEST_STACK = 0x1000;

export interface Stretch {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

export interface Area extends Stretch {
  readonly label: string;
  readonly tone: RegionKind | 'bank';
}

export function contains({ start, end }: Stretch, address: number): boolean {
  return address >= start && address < end;
}

/** Lays `top` over areas that are in order, cutting away what it covers. */
export function overlay<T extends Stretch>(areas: readonly T[], top: T): T[] {
  const before = areas.filter((area) => area.start < top.start);
  const after = areas.filter((area) => area.end > top.end);
  return [
    ...before.map((area) => ({ ...area, end: Math.min(area.end, top.start) })),
    top,
    ...after.map((area) => ({ ...area, start: Math.max(area.start, top.end) })),
  ];
}

/** The bytes of a program, without the gaps between its ORGs. */
export function stretchesOf(assembly: Assembly): Stretch[] {
  const stretches: { start: number; end: number }[] = [];
  for (const { address, bytes } of assembly.lines) {
    const last = stretches.at(-1);
    const end = Math.min(address + bytes.length, MEMORY_SIZE);
    if (last?.end === address) last.end = end;
    else if (end > address) stretches.push({ start: address, end });
  }
  return stretches;
}

/** The machine's regions, with the cell's own program and stack in them. */
export function areasOf({ machine, wording, assemblies, stackBase, registers }: Moment): Area[] {
  const { windows } = machine.banking();
  const isInOnlyWindow = (address: number): boolean =>
    windows.length === 1 && address >= windows[0].start && address < windows[0].start + windows[0].size;
  let areas: Area[] = machine
    .regions()
    .filter(({ start, end }) => end > start)
    .map(({ id, kind, start, end }) => ({
      start,
      end,
      tone: kind === 'free' && isInOnlyWindow(start) ? 'bank' : kind,
      label: wording.regions[id] ?? id,
    }));
  const program = stackBase === undefined ? WORDS.yourCode : WORDS.yourProgram;
  for (const stretch of assemblies.flatMap(stretchesOf)) {
    areas = overlay(areas, { ...stretch, tone: 'program', label: program });
  }
  if (stackBase === undefined) return areas;
  const depth = stackBase - registers.sp;
  const start = depth > 0 && depth <= DEEPEST_STACK ? registers.sp : stackBase - 2;
  return overlay(areas, { start, end: stackBase, tone: 'stack', label: WORDS.yourStack });
}

/** `lus` or `tekst + 3`, for an address inside the cell's machine code. */
export function labelAt(assemblies: readonly Assembly[], address: number): string | undefined {
  for (const assembly of assemblies) {
    const stretch = stretchesOf(assembly).find(({ start, end }) => address >= start && address <= end);
    if (!stretch) continue;
    const nearest = assembly.symbols
      .filter(({ kind, value }) => kind === 'label' && value >= stretch.start && value <= address)
      .sort((one, other) => other.value - one.value)[0];
    if (nearest) return withOffset(nearest.name, address - nearest.value);
  }
  return undefined;
}

function withOffset(name: string, offset: number): string {
  return offset === 0 ? name : `${name} + ${offset}`;
}

/** The most telling name that an address has. */
export function nameOf(moment: Moment, address: number, areas = areasOf(moment)): string {
  const { machine, wording } = moment;
  const covers = (named: { address: number; length: number }): boolean =>
    address >= named.address && address < named.address + named.length;
  const variable = machine.description.systemVariables.find(covers);
  const hook = machine.description.hooks.find(covers);
  return (
    labelAt(moment.assemblies, address) ??
    (variable && wording.systemVariables[variable.id]) ??
    (hook && wording.hooks[hook.id]) ??
    areas.find((area) => contains(area, address))?.label ??
    ''
  );
}
