import type { Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import { defineUsr } from '../functions/machine.ts';
import type { Interpreter } from '../interpreter.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import type { Place } from '../memory/variables.ts';
import { defineFunction } from '../translate/definition.ts';
import { popSubscripts, subscripts } from '../translate/names.ts';
import type { Translator } from '../translate/translator.ts';
import { DOUBLE, integer, INTEGER, SINGLE, STRING, type ValueType } from '../values.ts';

/** Stores the value in the place under it. */
function assign(basic: Interpreter): void {
  const value = basic.pop();
  basic.store(basic.take<Place>(), value);
}

function assignment(t: Translator): void {
  t.place();
  t.expect('=');
  t.expression(4);
  t.cost += t.dialect.costs.assignment;
  t.emit(assign);
}

function dimension(t: Translator): void {
  const name = t.name();
  const count = subscripts(t);
  t.emit((basic) => {
    const { variables } = basic;
    const sizes = popSubscripts(basic, count).map((highest) => highest + 1);
    if (count === 0) variables.place(name);
    else if (variables.findArray(name) === undefined) variables.createArray(name, sizes);
    else fail('redimensioned');
  });
}

function erase(t: Translator): void {
  const name = t.name();
  t.emit(({ variables }) => variables.eraseArray(variables.findArray(name) ?? fail('illegalCall')));
}

function swap(t: Translator): void {
  t.place();
  t.expect(',');
  t.emit((basic) => basic.keep(basic.word('arrays')));
  t.place();
  t.emit((basic) => {
    const second = basic.take<Place>();
    // A new variable has moved the arrays, and perhaps the first one with them.
    if (basic.take<number>() !== basic.word('arrays')) fail('illegalCall');
    const first = basic.take<Place>();
    if (first.type !== second.type) fail('typeMismatch');
    const bytes = basic.memory.peekBytes(first.address, first.type);
    basic.memory.move(first.address, second.address, first.type);
    basic.memory.writeBytes(second.address, bytes);
  });
}

function letter(t: Translator): number {
  if (!t.atLetter) fail('syntax');
  const index = t.code - 0x41;
  t.advance();
  return index;
}

function defaultType(type: ValueType): Rule {
  return (t) =>
    t.list(() => {
      const first = letter(t);
      const last = t.accept('-') ? letter(t) : first;
      if (last < first) fail('syntax');
      t.emit((basic) => basic.memory.fill(basic.at.defaultTypes + first, last - first + 1, type));
    });
}

/** Reads the start and the optional count of MID$, and the closing parenthesis. */
export function middleRange(t: Translator): void {
  t.expect(',');
  t.byte();
  t.emit((basic) => basic.push(integer(basic.popByte() || fail('illegalCall'))));
  if (t.accept(',')) t.byte();
  else t.emit((basic) => basic.push(integer(LONGEST_STRING)));
  t.expect(')');
}

function replaceMiddle(t: Translator): void {
  t.expect('(');
  t.place();
  t.emit((basic) => {
    basic.push(basic.load(basic.take<Place>()));
    const target = basic.popString();
    basic.strings.detach(target);
    basic.push(target);
  });
  middleRange(t);
  t.expect('=');
  t.string();
  t.emit((basic) => {
    const { strings, memory } = basic;
    const source = basic.popString();
    strings.release(source);
    const most = basic.popByte();
    const skipped = basic.popByte() - 1;
    const target = basic.popString();
    if (most > 0 && skipped >= strings.lengthOf(target)) fail('illegalCall');
    const count = Math.min(most, strings.lengthOf(target) - skipped, strings.lengthOf(source));
    const [to, from] = [strings.addressOf(target) + skipped, strings.addressOf(source)];
    // A byte at a time, so a string that is put into itself repeats.
    for (let index = 0; index < count; index++) memory.write(to + index, memory.read(from + index));
  });
}

function define(t: Translator): void {
  if (t.accept('USR')) return defineUsr(t);
  t.expect('FN');
  defineFunction(t);
}

export const ASSIGNMENT_STATEMENTS = {
  LET: assignment,
  DIM: (t) => t.list(dimension),
  ERASE: (t) => t.list(erase),
  SWAP: swap,
  MID$: replaceMiddle,
  DEF: define,
  DEFINT: defaultType(INTEGER),
  DEFSNG: defaultType(SINGLE),
  DEFDBL: defaultType(DOUBLE),
  DEFSTR: defaultType(STRING),
} satisfies Record<string, Rule>;
