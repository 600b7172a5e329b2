import type { Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import { argument } from '../translate/expression.ts';
import { popSubscripts, subscripts } from '../translate/names.ts';
import type { Translator } from '../translate/translator.ts';
import { integer, INTEGER, SINGLE, STRING, type Value } from '../values.ts';
import { unary } from './numeric.ts';

/** The digit behind USR, as text or packed. */
function usrNumber(t: Translator): number {
  const { constant } = t;
  if (!constant && !t.atDigit) return 0;
  const value = constant ? t.lexicon.constants?.valueOf(constant) : integer(Number(t.symbol));
  if (value?.type !== INTEGER || value.value < 0 || value.value > 9) return fail('syntax');
  t.advance();
  return value.value;
}

export function defineUsr(t: Translator): void {
  const offset = 2 * usrNumber(t);
  t.expect('=');
  t.address();
  t.emit((basic) => basic.memory.writeWord(basic.at.usr + offset, basic.popAddress()));
}

function usr(t: Translator): void {
  const offset = 2 * usrNumber(t);
  argument(t);
  const text = t.position;
  const depth = t.depth - 2;
  t.emit((basic) => {
    const { cpu, dialect } = basic;
    const value = basic.pop();
    basic.accumulator = value;
    if (value.type === STRING) basic.strings.release(value);
    cpu.a = value.type;
    cpu.de = value.type === STRING ? value.descriptor : basic.at.usr + offset + 1;
    cpu.bc = basic.memory.readWord(basic.at.usr + offset);
    cpu.hl = dialect.accumulator[SINGLE];
    basic.reserveStack(depth);
    basic.call(cpu.bc);
    cpu.push(text);
    cpu.push(dialect.entries.usrReturn);
  });
  t.emit((basic) => {
    basic.reserveStack(-depth);
    basic.push(basic.accumulator);
  });
  t.followTextPointer();
}

function freeBytes(t: Translator): void {
  const depth = t.depth + 4;
  unary((basic) => {
    const { strings, dialect } = basic;
    if (basic.top<Value>().type !== STRING) {
      basic.pop();
      return dialect.numbers.fromWhole((basic.cpu.sp - depth - basic.word('free')) & 0xffff);
    }
    basic.popText();
    strings.collect();
    return dialect.numbers.fromWhole(strings.room() & 0xffff);
  })(t);
}

/** From behind the parenthesis. */
export function variablePointer(t: Translator): void {
  const name = t.name();
  const count = subscripts(t);
  t.emit((basic) => {
    const { variables } = basic;
    const element = count > 0 ? variables.element(name, popSubscripts(basic, count)) : undefined;
    basic.keep(element?.address ?? variables.find(name, variables.typeOf(name)));
  });
  t.expect(')');
  t.emit((basic) => basic.push(integer(basic.take<number | undefined>() ?? fail('illegalCall'))));
}

export const MACHINE_FUNCTIONS = {
  USR: usr,
  FRE: freeBytes,
  PEEK: unary((basic) => integer(basic.memory.read(basic.popAddress()))),
  INP: unary((basic) => integer(basic.host.input(basic.popByte()))),
  VARPTR(t) {
    t.expect('(');
    variablePointer(t);
  },
  ERR: (t) => t.emit((basic) => basic.push(integer(basic.byte('errorNumber')))),
  ERL: (t) => t.emit((basic) => basic.push(basic.dialect.numbers.fromWhole(basic.word('errorLine')))),
} satisfies Record<string, Rule>;
