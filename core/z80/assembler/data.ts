/** The bytes of the directives that give data. */
import { stringBytes } from './expression.ts';
import type { Token } from './lexer.ts';
import { MEMORY_SIZE } from './limits.ts';
import type { Values } from './values.ts';
import type { Directive } from './vocabulary.ts';

type Operands = readonly (readonly Token[])[];

const isLongText = (token: Token): boolean => token.kind === 'string' && token.content?.length !== 1;

/** In `"einde"+128` the sum is with the last character. */
function itemBytes(tokens: readonly Token[], values: Values): number[] {
  const [first, ...rest] = tokens;
  if (!isLongText(first)) return [values.byte(tokens, { place: 'data' })];
  const bytes = stringBytes(first, values) ?? [];
  if (rest.length === 0 || first.content === undefined) return bytes;
  const last = { ...first, content: [...first.content].at(-1) ?? '' };
  return [...bytes.slice(0, -1), values.byte([last, ...rest])];
}

function bytesOf(operands: Operands, values: Values): number[] {
  return operands.flatMap((tokens) => itemBytes(tokens, values));
}

function filled(length: number, filler: readonly Token[] | undefined, values: Values): Uint8Array {
  return new Uint8Array(length).fill(filler ? values.byte(filler) : 0);
}

export const DATA_DIRECTIVES: Partial<
  Record<Directive, (operands: Operands, values: Values) => ArrayLike<number>>
> = {
  DEFB: bytesOf,
  DEFM: bytesOf,
  DEFZ: (operands, values) => [...bytesOf(operands, values), 0],
  DC: (operands, values) =>
    operands.flatMap((tokens) =>
      itemBytes(tokens, values).map((byte, index, all) => (index === all.length - 1 ? byte | 0x80 : byte)),
    ),
  DEFW: (operands, values) => operands.flatMap((tokens) => values.word(tokens)),
  DEFS: ([length, filler], values) => filled(values.within(length, 0, MEMORY_SIZE) ?? 0, filler, values),
  ALIGN: ([boundary, filler], values) => {
    const size = values.within(boundary, 1, MEMORY_SIZE) ?? 1;
    return filled((size - (values.here % size)) % size, filler, values);
  },
};
