import type { Region, RegionKind } from './description.ts';

/** A region by its start: it runs up to the next one's, and the last to the top of memory. */
export type Boundary = readonly [start: number, id: string, kind: RegionKind];

/** False when the pointers that the boundaries were read from make no sense. */
export function isInOrder(boundaries: readonly Boundary[], lowest = 0, highest = Infinity): boolean {
  const starts = [lowest, ...boundaries.map(([start]) => start), highest];
  return starts.every((start, index) => index === 0 || start >= starts[index - 1]);
}

/** Empty regions are left out, and neighbours with one name become one. */
export function regionsBetween(boundaries: readonly Boundary[]): Region[] {
  const regions: Region[] = [];
  boundaries.forEach(([start, id, kind], index) => {
    const end = boundaries[index + 1]?.[0] ?? 0x10000;
    if (end <= start) return;
    const joined = regions.at(-1)?.id === id ? regions.pop() : undefined;
    regions.push({ id, kind, start: joined?.start ?? start, end });
  });
  return regions;
}
