import type { Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { readNumber } from '../numbers/literal.ts';
import { formatNumber } from '../numbers/printing.ts';
import { middleRange } from '../statements/assignment.ts';
import { Cursor } from '../text/cursor.ts';
import type { Translator } from '../translate/translator.ts';
import { integer, STRING, type Value } from '../values.ts';
import { unary } from './numeric.ts';

function makesText(work: (basic: Interpreter) => string): Rule {
  return unary((basic) => basic.strings.create(work(basic)));
}

/** HEX$ and its kin. */
export function inBase(base: number): Rule {
  return makesText((basic) => basic.popAddress().toString(base).toUpperCase());
}

export function popFirstCode(basic: Interpreter): number {
  const text = basic.popText();
  return text === '' ? fail('illegalCall') : text.charCodeAt(0);
}

function pushPart(basic: Interpreter, cut: (text: string) => string): void {
  const source = basic.popString();
  basic.push(basic.strings.create(cut(basic.strings.textOf(source)), source));
}

function endOfString(cut: (text: string, count: number) => string): Rule {
  return (t) => {
    t.expect('(');
    t.string();
    t.expect(',');
    t.byte();
    t.expect(')');
    t.emit((basic) => {
      const count = basic.popByte();
      pushPart(basic, (text) => cut(text, count));
    });
  };
}

function middle(t: Translator): void {
  t.expect('(');
  t.string();
  middleRange(t);
  t.emit((basic) => {
    const count = basic.popByte();
    const from = basic.popByte() - 1;
    pushPart(basic, (text) => text.slice(from, from + count));
  });
}

function repeated(t: Translator): void {
  t.expect('(');
  t.byte();
  t.expect(',');
  t.expression(2);
  t.expect(')');
  t.emit((basic) => {
    const code = basic.top<Value>().type === STRING ? popFirstCode(basic) : basic.popByte();
    basic.pushText(String.fromCharCode(code).repeat(basic.popByte()));
  });
}

/** The type of the first argument tells whether it is the start. */
function search(t: Translator): void {
  t.expect('(');
  t.expression();
  t.emit((basic) => {
    if (basic.top<Value>().type !== STRING) basic.push(integer(basic.popByte() || fail('illegalCall')));
  });
  t.expect(',');
  t.string();
  const hasStart = t.symbol === ',';
  t.emit((basic) => (basic.top<Value>(1).type === STRING) !== hasStart || fail('syntax'));
  if (t.accept(',')) t.string();
  t.expect(')');
  t.emit((basic) => {
    const sought = basic.popText();
    const text = basic.popText();
    const from = hasStart ? basic.popByte() - 1 : 0;
    const found = from < text.length ? text.indexOf(sought, from) + 1 : 0;
    basic.spend((found || text.length) * 2 * basic.dialect.costs.copyByte);
    basic.push(integer(found));
  });
}

function valueOfText(basic: Interpreter): Value {
  const text = basic.popText();
  if (text === '') return integer(0);
  const { value, cost } = readNumber(basic.dialect, Cursor.over(basic.dialect.lexicon, text), true);
  basic.spend(cost);
  return value;
}

function textOfNumber(basic: Interpreter): string {
  const value = basic.popNumber();
  basic.spend(basic.dialect.costs.print[value.type]);
  return formatNumber(basic.dialect.numbers, value);
}

export const STRING_FUNCTIONS = {
  LEN: unary((basic) => integer(basic.popText().length)),
  ASC: unary((basic) => integer(popFirstCode(basic))),
  VAL: unary(valueOfText),
  STR$: makesText(textOfNumber),
  CHR$: makesText((basic) => String.fromCharCode(basic.popByte())),
  SPACE$: makesText((basic) => ' '.repeat(basic.popByte())),
  HEX$: inBase(16),
  OCT$: inBase(8),
  LEFT$: endOfString((text, count) => text.slice(0, count)),
  RIGHT$: endOfString((text, count) => text.slice(Math.max(0, text.length - count))),
  MID$: middle,
  STRING$: repeated,
  INSTR: search,
} satisfies Record<string, Rule>;
