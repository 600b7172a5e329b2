import { wordBytes } from '../../../../words.ts';
import { SPACE } from '../../characters.ts';
import { report } from '../../firmware/reports.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import type { Text } from '../../firmware/value-stack.ts';
import { SYS } from '../../system-variables.ts';
import { NUMBER_SIZE } from '../numbers/five-bytes.ts';
import {
  appendSized,
  appendVariable,
  arrayByte,
  CONTENT,
  dimensionsOf,
  findArray,
} from '../variable-area.ts';
import { findVariable, firstByte, KIND, kindAt, nameBytes, removeVariable } from '../variable-area.ts';
import { argumentSlot } from './nesting.ts';

/** Which bounds of a slice lie on the stack: none, the one character, the first, the last, or both. */
export type Range = 'whole' | 'one' | 'from' | 'upTo' | 'between';

const BOUND_COUNT: Readonly<Record<Range, number>> = { whole: 0, one: 1, from: 1, upTo: 1, between: 2 };
const LARGEST_DIMENSION = 0xff00;
const MOST_DIMENSIONS = 255;
const TSTATES_PER_SUBSCRIPT = 1700;
const TSTATES_PER_BYTE = 21;

function slice({ address, length }: Text, range: Range, bounds: readonly number[]): Text {
  const first = range === 'whole' || range === 'upTo' ? 1 : bounds[0];
  const last = range === 'whole' || range === 'from' ? length : bounds[bounds.length - 1];
  if (last < first) return { address, length: 0 };
  if (first === 0 || last > length) report('subscriptWrong');
  return { address: address + first - 1, length: last - first + 1 };
}

/** Which element it is, from 0, with the last subscript running fastest. */
function elementIndex(zx: Runtime, sizes: readonly number[], subscripts: readonly number[]): number {
  if (subscripts.length !== sizes.length) report('subscriptWrong');
  zx.charge(TSTATES_PER_SUBSCRIPT * sizes.length);
  return subscripts.reduce((index, subscript, dimension) => {
    if (subscript === 0 || subscript > sizes[dimension]) report('subscriptWrong');
    return (index * sizes[dimension] + subscript - 1) % 0x10000;
  }, 0);
}

function numberAddress(zx: Runtime, name: string, count: number): number {
  const { sizes, elements } = dimensionsOf(zx, findArray(zx, name) ?? report('variableNotFound'));
  return elements + NUMBER_SIZE * elementIndex(zx, sizes, zx.stack.popWords(count));
}

/** A plain string counts as an array of one row. */
function rowsOf(zx: Runtime, address: number): { sizes: number[]; first: Text } {
  if (kindAt(zx, address) === KIND.string) {
    return { sizes: [], first: { address: address + CONTENT, length: zx.word(address + 1) } };
  }
  const { sizes, elements } = dimensionsOf(zx, address);
  const length = sizes.pop() ?? 0;
  return { sizes, first: { address: elements, length } };
}

function findString(zx: Runtime, name: string): { sizes: number[]; first: Text } {
  const slot = argumentSlot(zx, name);
  if (slot !== undefined)
    return { sizes: [], first: { address: zx.word(slot + 1), length: zx.word(slot + 3) } };
  return rowsOf(zx, findArray(zx, name) ?? report('variableNotFound'));
}

/** Cuts the codes or pads them with spaces. */
function fit(zx: Runtime, { address, length }: Text, codes: readonly number[]): void {
  for (let index = 0; index < length; index++) zx.poke(address + index, codes[index] ?? SPACE);
  zx.charge(2 * TSTATES_PER_BYTE * length);
}

/** Gives the address of the variable. */
export function assignNumber(zx: Runtime, name: string): number {
  const stored = nameBytes(name);
  let address = findVariable(zx, stored);
  if (address === undefined) {
    address = appendVariable(zx, stored.length + NUMBER_SIZE);
    zx.memory.writeBytes(address, stored);
  }
  zx.memory.writeBytes(address + stored.length, zx.stack.popBytes());
  return address;
}

/** The new string is made before the old one goes, so for a moment both need room. */
function assignString(zx: Runtime, name: string): void {
  const old = findArray(zx, name);
  const codes = zx.stack.popCodes();
  if (old !== undefined && kindAt(zx, old) === KIND.stringArray) {
    const { sizes, first } = rowsOf(zx, old);
    return sizes.length === 0 ? fit(zx, first, codes) : report('subscriptWrong');
  }
  zx.memory.writeBytes(appendSized(zx, firstByte(KIND.string, name), codes.length), codes);
  removeVariable(zx, old);
}

export const VARIABLES = {
  variable(zx: Runtime, name: string): void {
    if (name.endsWith('$')) return VARIABLES.stringElement(zx, name, 0, undefined);
    const value =
      argumentSlot(zx, name) ??
      (findVariable(zx, nameBytes(name)) ?? report('variableNotFound')) + name.length;
    zx.stack.pushBytes(zx.bytes(value, NUMBER_SIZE));
  },

  numberElement(zx: Runtime, name: string, count: number): void {
    zx.stack.pushBytes(zx.bytes(numberAddress(zx, name, count), NUMBER_SIZE));
  },

  /** `count` subscripts lie on the stack, and above them the bounds of `range`. */
  stringElement(zx: Runtime, name: string, count: number, range: Range | undefined): void {
    const { sizes, first } = findString(zx, name);
    // Where a subscript is still due, the original finds TO or a bracket.
    if (count < sizes.length && (range === 'whole' || range === 'upTo')) report('nonsense');
    const bounds = zx.stack.popWords(count + BOUND_COUNT[range ?? 'whole']);
    const row = elementIndex(zx, sizes, bounds.splice(0, Math.min(count, sizes.length)));
    const spare = count - sizes.length;
    if (spare > (range ? 0 : 1)) report('nonsense');
    const text = { address: first.address + row * first.length, length: first.length };
    zx.stack.pushText(slice(text, spare === 1 ? 'one' : (range ?? 'whole'), bounds));
  },

  slice({ stack }: Runtime, range: Range): void {
    const bounds = stack.popWords(BOUND_COUNT[range]);
    stack.pushText(slice(stack.popText(), range, bounds));
  },

  assign(zx: Runtime, name: string): void {
    if (name.endsWith('$')) assignString(zx, name);
    else assignNumber(zx, name);
  },

  /** DEST moves with the variables, whatever the expression for the value does to them. */
  aimAtElement(zx: Runtime, name: string, count: number): void {
    zx.setWord(SYS.DEST, numberAddress(zx, name, count) - 1);
  },

  aimAtString(zx: Runtime): void {
    const { address, length } = zx.stack.popText();
    zx.setWord(SYS.DEST, address);
    zx.setWord(SYS.STRLEN, length);
  },

  storeNumber(zx: Runtime): void {
    zx.memory.writeBytes(zx.word(SYS.DEST) + 1, zx.stack.popBytes());
  },

  storeString(zx: Runtime): void {
    fit(zx, { address: zx.word(SYS.DEST), length: zx.word(SYS.STRLEN) }, zx.stack.popCodes());
  },

  dropArray(zx: Runtime, name: string): void {
    removeVariable(zx, findArray(zx, name));
  },

  dimension(zx: Runtime, name: string, count: number): void {
    const isString = name.endsWith('$');
    const sizes = zx.stack.popWords(count);
    if (sizes.some((size) => size === 0 || size > LARGEST_DIMENSION) || count > MOST_DIMENSIONS)
      report('subscriptWrong');
    const size = sizes.reduce((product, factor) => product * factor, isString ? 1 : NUMBER_SIZE);
    const header = [count, ...sizes.flatMap(wordBytes)];
    const content = appendSized(zx, arrayByte(name), header.length + size);
    zx.memory.writeBytes(content, header);
    zx.memory.fill(content + header.length, size, isString ? SPACE : 0);
    zx.charge(TSTATES_PER_BYTE * size);
  },
};
