import type { Field, FrameView, LineView, VariableView } from '../../../core/basic/system.ts';
import { isSpelled } from '../bytes/fields.ts';
import type { Stretch } from '../parts/places.ts';

export interface Insides {
  readonly line: LineView | undefined;
  readonly variables: readonly VariableView[];
  readonly frames: readonly FrameView[];
}

export const stretchOf = ({ address, length }: Field): Stretch => ({ start: address, end: address + length });

const NAME = /[A-Z][A-Z0-9]*[$%!#]?/gi;
const bareName = (name: string): string => name.toUpperCase().replace(/[!(].*/, '');

/** The fields of a line, with its text in single characters. */
export function piecesOf(line: LineView): Field[] {
  return line.fields.flatMap((field) =>
    isSpelled(field)
      ? field.text
          .split('')
          .map((text, index) => ({ ...field, text, address: field.address + index, length: 1 }))
      : [field],
  );
}

/** The pieces of a line that spell a variable's name. Tokens end a name, and quoted text holds none. */
export function mentions(line: LineView, name: string): Field[] {
  const owners: Field[] = [];
  let text = '';
  for (const field of piecesOf(line)) {
    const piece = field.role === 'text' || field.role === 'name' ? field.text : ' ';
    text += piece;
    owners.push(...Array.from(piece, () => field));
  }
  const unquoted = text.replace(/"[^"]*"?/g, (quoted) => ' '.repeat(quoted.length));
  const matches = [...unquoted.matchAll(NAME)].filter(([word]) => isSameName(bareName(word), bareName(name)));
  return [...new Set(matches.flatMap(({ index, 0: word }) => owners.slice(index, index + word.length)))];
}

/** Some dialects keep only the first two letters of a name. */
function isSameName(written: string, stored: string): boolean {
  return written === stored || written.replace(/^(\w\w)\w+/, '$1') === stored;
}

/** What belongs with the bytes that the reader points at: a variable, its mentions, its loop, a pointer's target. */
export function partnersOf(pointed: Stretch, { line, variables, frames }: Insides): Stretch[] {
  const isHit = ({ address, length }: Field): boolean =>
    address < pointed.end && pointed.start < address + length;
  const partners: Stretch[] = [];
  for (const { name, fields } of variables) {
    const inLine = line ? mentions(line, name) : [];
    const loops = frames.filter(({ variable }) => variable === name).flatMap((frame) => frame.fields);
    const sides = [fields, inLine, loops];
    if (!sides.some((side) => side.some(isHit))) continue;
    partners.push(...sides.filter((side) => !side.some(isHit)).flatMap((side) => side.map(stretchOf)));
  }
  const everything = [line, ...variables, ...frames].flatMap((view) => view?.fields ?? []);
  for (const { target } of everything.filter(isHit)) {
    if (target !== undefined) partners.push({ start: target, end: target + 1 });
  }
  return partners;
}
