import type { Field, FrameView, VariableView } from '../../system.ts';
import type { Interpreter } from '../interpreter.ts';
import { ARRAY_HEADER, FUNCTION_MARK, NAME_SIZE } from '../memory/variables.ts';
import { NO_LINE } from '../memory/workspace.ts';
import { textOf } from '../text/lexicon.ts';
import { listText } from '../text/list.ts';
import { STRING, TYPE_SIGNS, typeOf, type ValueType } from '../values.ts';
import { byteField, numberField, pointerField, readable, wordField } from './fields.ts';

const MOST_ELEMENTS = 64;
/** Past these, memory is taken to be damaged. */
const MOST_VARIABLES = 2000;
const MOST_FRAMES = 1000;

function lettersAt(basic: Interpreter, entry: number): string {
  const codes = [basic.peek(entry + 1) & ~FUNCTION_MARK, basic.peek(entry + 2)];
  return readable(basic, textOf(codes.filter((code) => code !== 0)));
}

/** The sign is left off where the name means this variable without it. */
function nameAt(basic: Interpreter, entry: number): string {
  const type = typeOf(basic.peek(entry));
  const implied = basic.variables.typeOf({ first: basic.peek(entry + 1), second: 0, type: undefined });
  return (
    lettersAt(basic, entry) + (type === implied && type === basic.dialect.defaultType ? '' : TYPE_SIGNS[type])
  );
}

function nameFields(basic: Interpreter, entry: number): Field[] {
  return [
    byteField(basic, 'type', entry),
    { role: 'name', address: entry + 1, length: 2, text: lettersAt(basic, entry) },
  ];
}

interface Shown {
  readonly text: string;
  readonly fields: readonly Field[];
  readonly characters: readonly Field[];
}

function showValue(basic: Interpreter, address: number, type: ValueType): Shown {
  if (type !== STRING) {
    const field = numberField(basic, 'value', address, type);
    return { text: field.text, fields: [field], characters: [] };
  }
  const length = basic.peek(address);
  const target = basic.memory.peekWord(address + 1);
  const text = readable(basic, textOf(basic.memory.peekBytes(target, length)));
  return {
    text: `"${text}"`,
    fields: [byteField(basic, 'length', address), pointerField(basic, 'pointer', address + 1)],
    characters: length > 0 ? [{ role: 'text', address: target, length, text }] : [],
  };
}

function functionView(basic: Interpreter, entry: number): VariableView {
  const pointer = pointerField(basic, 'pointer', entry + NAME_SIZE);
  const start = basic.memory.peekWord(pointer.address);
  const cursor = basic.cursor(start);
  cursor.skipStatement();
  const read = (address: number): number =>
    start !== 0 && address < cursor.position ? basic.peek(address) : 0;
  const value = readable(basic, listText(basic.dialect.lexicon, read, start));
  return {
    name: `FN${nameAt(basic, entry)}`,
    kind: 'function',
    value,
    fields: [...nameFields(basic, entry), pointer],
  };
}

function simpleView(basic: Interpreter, entry: number): VariableView {
  if (basic.peek(entry + 1) & FUNCTION_MARK) return functionView(basic, entry);
  const type = typeOf(basic.peek(entry));
  const { text, fields, characters } = showValue(basic, entry + NAME_SIZE, type);
  return {
    name: nameAt(basic, entry),
    kind: type === STRING ? 'string' : 'number',
    value: text,
    fields: [...nameFields(basic, entry), ...fields, ...characters],
  };
}

function arrayView(basic: Interpreter, array: number): VariableView {
  const type = typeOf(basic.peek(array));
  const start = basic.variables.elementsOf(array);
  const count = Math.max(0, Math.floor((basic.variables.endOf(array) - start) / type));
  const sizes = Array.from({ length: basic.peek(array + ARRAY_HEADER) }, (_, index) =>
    wordField(basic, 'dimension', array + ARRAY_HEADER + 1 + 2 * index),
  );
  const elements = Array.from({ length: Math.min(count, MOST_ELEMENTS) }, (_, index) =>
    showValue(basic, start + index * type, type),
  );
  const highest = sizes.map(({ text }) => Number(text) - 1).reverse();
  return {
    name: `${nameAt(basic, array)}(${highest.join(',')})`,
    kind: 'array',
    value: [...elements.map(({ text }) => text), ...(count > MOST_ELEMENTS ? ['…'] : [])].join(', '),
    fields: [
      ...nameFields(basic, array),
      wordField(basic, 'length', array + NAME_SIZE),
      byteField(basic, 'dimension', array + ARRAY_HEADER),
      ...sizes,
      ...elements.flatMap(({ fields }) => fields),
      ...elements.flatMap(({ characters }) => characters),
    ],
  };
}

export function viewVariables(basic: Interpreter): VariableView[] {
  const views: VariableView[] = [];
  const [arrays, free] = [basic.word('arrays'), basic.word('free')];
  let entry = basic.word('variables');
  for (; entry < arrays && views.length < MOST_VARIABLES; entry += NAME_SIZE + basic.peek(entry)) {
    views.push(simpleView(basic, entry));
  }
  for (entry = arrays; entry < free && views.length < MOST_VARIABLES; entry = basic.variables.endOf(entry)) {
    views.push(arrayView(basic, entry));
  }
  return views;
}

function frameView(basic: Interpreter, frame: number, size: number): FrameView {
  const isLoop = basic.frames.isLoop(frame);
  const number = basic.frames.lineBefore(frame + size);
  const line = number === NO_LINE ? undefined : number;
  const token: Field = { role: 'token', address: frame, length: 1, text: isLoop ? 'FOR' : 'GOSUB' };
  const back = [
    wordField(basic, 'lineNumber', frame + size - 4),
    pointerField(basic, 'pointer', frame + size - 2),
  ];
  if (!isLoop) return { kind: 'gosub', line, fields: [token, ...back] };
  const { type, variable, sign, step, limit } = basic.frames.layoutOf(frame);
  const fields = [
    token,
    pointerField(basic, 'pointer', variable),
    { role: 'type', address: sign + 1, length: 1, text: String(type) } as const,
    numberField(basic, 'step', step, type),
    numberField(basic, 'limit', limit, type),
    ...back,
  ];
  return { kind: 'for', line, variable: nameAt(basic, basic.frames.variableOf(frame) - NAME_SIZE), fields };
}

/** `innermost` is the address of the newest frame. */
export function viewFrames(basic: Interpreter, innermost: number): FrameView[] {
  const { frames } = basic;
  const views: FrameView[] = [];
  let frame = innermost;
  while ((frames.isLoop(frame) || frames.isGosub(frame)) && views.length < MOST_FRAMES) {
    const size = frames.isLoop(frame) ? frames.loopSize : frames.gosubSize;
    views.push(frameView(basic, frame, size));
    frame += size;
  }
  return views;
}
