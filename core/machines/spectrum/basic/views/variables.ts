import type { Field, FrameView, VariableView } from '../../../../basic/system.ts';
import type { Ram } from '../../firmware/ram.ts';
import { COMMAND_LINE, SYS } from '../../system-variables.ts';
import { NUMBER_SIZE } from '../numbers/five-bytes.ts';
import { STACK_TOP_MARK } from '../operations/flow.ts';
import { isLine, TOP } from '../program.ts';
import { CONTENT, dimensionsOf, isVariable, KIND, kindAt, LAST_LETTER } from '../variable-area.ts';
import { LOOP, nameLength, recordSize } from '../variable-area.ts';
import { numberField, textOf, wordField } from './lines.ts';

const MOST_ELEMENTS = 64;
const GO_SUB_SIZE = 3;

function variableAddresses(ram: Ram): number[] {
  const addresses: number[] = [];
  for (let at = ram.word(SYS.VARS); isVariable(ram, at) && !isLine(ram, at); at += recordSize(ram, at)) {
    addresses.push(at);
  }
  return addresses;
}

function nameAt(ram: Ram, address: number): string {
  const [first, ...rest] = ram.bytes(address, nameLength(ram, address));
  const kind = kindAt(ram, address);
  const letters = textOf([0x60 | (first & 0x1f), ...rest.map((code) => code & ~LAST_LETTER)]);
  return kind === KIND.string || kind === KIND.stringArray ? `${letters}$` : letters;
}

export function variableNames(ram: Ram): string[] {
  return variableAddresses(ram).map((address) => nameAt(ram, address));
}

function textField(ram: Ram, address: number, length: number): Field {
  const inMemory = Math.max(0, Math.min(length, TOP - address));
  return { role: 'text', address, length: inMemory, text: textOf(ram.bytes(address, inMemory)) };
}

/** Where a loop or subroutine goes on: a line, low byte first, and a statement. */
function placeFields(ram: Ram, address: number): { line?: number; fields: Field[] } {
  const line = ram.word(address) === COMMAND_LINE ? undefined : ram.word(address);
  const statement = String(ram.peek(address + 2));
  return {
    line,
    fields: [
      { role: 'lineNumber', address, length: 2, text: String(line ?? 0) },
      { role: 'statement', address: address + 2, length: 1, text: statement },
    ],
  };
}

function arrayView(ram: Ram, address: number, name: string, start: Field[]): VariableView {
  const { sizes, elements } = dimensionsOf(ram, address);
  const dimensions = sizes.map((_, index) => wordField(ram, 'dimension', address + CONTENT + 1 + 2 * index));
  const size = name.endsWith('$') ? (sizes.at(-1) ?? 0) : NUMBER_SIZE;
  const count = Math.floor((address + recordSize(ram, address) - elements) / Math.max(1, size));
  const values = Array.from({ length: Math.max(0, Math.min(count, MOST_ELEMENTS)) }, (_, index) => {
    const at = elements + size * index;
    return name.endsWith('$') ? textField(ram, at, size) : numberField(ram, 'value', at);
  });
  const texts = values.map(({ role, text }) => (role === 'text' ? `"${text}"` : text));
  const rank: Field = {
    role: 'dimension',
    address: address + CONTENT,
    length: 1,
    text: String(sizes.length),
  };
  const value = [...texts, ...(count > MOST_ELEMENTS ? ['…'] : [])].join(', ');
  return { name, kind: 'array', value, fields: [...start, rank, ...dimensions, ...values] };
}

function viewVariable(ram: Ram, address: number): VariableView {
  const kind = kindAt(ram, address);
  const name = nameAt(ram, address);
  const nameField: Field = { role: 'name', address, length: nameLength(ram, address), text: name };
  if (kind === KIND.numberArray || kind === KIND.stringArray) {
    return arrayView(ram, address, name, [nameField, wordField(ram, 'length', address + 1)]);
  }
  if (kind === KIND.string) {
    const text = textField(ram, address + CONTENT, ram.word(address + 1));
    const fields = [nameField, wordField(ram, 'length', address + 1), ...(text.length > 0 ? [text] : [])];
    return { name, kind: 'string', value: text.text, fields };
  }
  const value = numberField(ram, 'value', address + nameField.length);
  if (kind !== KIND.loop) return { name, kind: 'number', value: value.text, fields: [nameField, value] };
  const bounds = [
    numberField(ram, 'limit', address + LOOP.limit),
    numberField(ram, 'step', address + LOOP.step),
  ];
  const { fields } = placeFields(ram, address + LOOP.line);
  return { name, kind: 'loop', value: value.text, fields: [nameField, value, ...bounds, ...fields] };
}

export function viewVariables(ram: Ram): VariableView[] {
  return variableAddresses(ram).map((address) => viewVariable(ram, address));
}

/** Only GO SUB has frames here: a FOR keeps all that it needs in its variable. */
export function viewFrames(ram: Ram): FrameView[] {
  const frames: FrameView[] = [];
  const top = ram.word(SYS.RAMTOP);
  for (
    let at = ram.word(SYS.ERR_SP) + 2;
    at + 2 < top && ram.peek(at + 1) !== STACK_TOP_MARK;
    at += GO_SUB_SIZE
  ) {
    frames.push({ kind: 'gosub', ...placeFields(ram, at) });
  }
  return frames;
}
