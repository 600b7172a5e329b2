/** One place on the screen, written as four numbers that share their bits. */
import type { ScreenField, ScreenLayout } from '../../../core/machines/description.ts';

export interface Place {
  readonly x: number;
  readonly y: number;
}

export type Writing = 'x' | 'y' | 'pixels' | 'colours';

/** Neighbouring bits of a number. `pixel` chooses a bit within the byte; `fixed` is the same for the whole screen. */
export interface Group {
  readonly id: ScreenField['id'] | 'pixel' | 'fixed';
  readonly lowest: number;
  readonly bits: number;
}

const lowBits = (value: number, bits: number): number => value & ((1 << bits) - 1);

export const isAxis = (writing: Writing): writing is 'x' | 'y' => writing === 'x' || writing === 'y';

function lowestBit(field: ScreenField, writing: Writing): number | undefined {
  if (isAxis(writing)) return field.axis === writing ? field.inAxis : undefined;
  return writing === 'pixels' ? field.inPixels : field.inColours;
}

export function groupValue(number: number, { lowest, bits }: Omit<Group, 'id'>): number {
  return lowBits(number >> lowest, bits);
}

export function numberOf(layout: ScreenLayout, writing: Writing, place: Place): number {
  if (isAxis(writing)) return place[writing];
  return layout.fields.reduce((address, field) => {
    const lowest = lowestBit(field, writing);
    const value = lowBits(place[field.axis] >> field.inAxis, field.bits);
    return lowest === undefined ? address : address + (value << lowest);
  }, layout[writing]);
}

/** Moves a place so that it has this number. Bits that the number does not hold stay as they are. */
export function withNumber(layout: ScreenLayout, writing: Writing, number: number, place: Place): Place {
  if (isAxis(writing)) return { ...place, [writing]: number };
  const moved = { ...place };
  for (const field of layout.fields) {
    const lowest = lowestBit(field, writing);
    if (lowest === undefined) continue;
    const difference = (moved[field.axis] >> field.inAxis) ^ (number >> lowest);
    moved[field.axis] ^= lowBits(difference, field.bits) << field.inAxis;
  }
  return moved;
}

export function isOnScreen({ width, height }: ScreenLayout, { x, y }: Place): boolean {
  return x >= 0 && x < width && y >= 0 && y < height;
}

/** The top left pixel of what the byte at this address draws or colours. */
export function placeAt(layout: ScreenLayout, address: number): Place | undefined {
  for (const writing of ['pixels', 'colours'] as const) {
    const place = withNumber(layout, writing, address, { x: 0, y: 0 });
    if (isOnScreen(layout, place) && numberOf(layout, writing, place) === address) return place;
  }
  return undefined;
}

/** The groups of each byte of a number, the highest first. */
export function groupsOf(layout: ScreenLayout, writing: Writing): Group[][] {
  const idAt = (bit: number): Group['id'] =>
    layout.fields.find((field) => {
      const lowest = lowestBit(field, writing);
      return lowest !== undefined && bit >= lowest && bit < lowest + field.bits;
    })?.id ?? (isAxis(writing) ? 'pixel' : 'fixed');
  return (isAxis(writing) ? [0] : [8, 0]).map((first) => {
    const groups: Group[] = [];
    for (let bit = first; bit < first + 8; bit++) {
      const id = idAt(bit);
      if (groups[0]?.id === id) groups[0] = { ...groups[0], bits: groups[0].bits + 1 };
      else groups.unshift({ id, lowest: bit, bits: 1 });
    }
    return groups;
  });
}
