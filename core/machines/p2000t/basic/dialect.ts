import type { Dialect, Rule } from '../../../basic/microsoft/dialect.ts';
import { COMMON_ERROR_NUMBERS, fail } from '../../../basic/microsoft/errors.ts';
import { unary } from '../../../basic/microsoft/functions/numeric.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { FUNCTIONS, STATEMENTS } from '../../../basic/microsoft/rules.ts';
import { releaseOutput } from '../../../basic/microsoft/scripts.ts';
import { lineChoice } from '../../../basic/microsoft/statements/commands.ts';
import { Lexicon } from '../../../basic/microsoft/text/lexicon.ts';
import { argument } from '../../../basic/microsoft/translate/expression.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { DOUBLE, integer, INTEGER, SINGLE, STRING, type Value } from '../../../basic/microsoft/values.ts';
import { HOOK, INTERPRETER } from '../addresses.ts';
import { CASSETTE_STATEMENTS } from './cassette.ts';
import { CONSOLE, MESSAGES, mustPoll } from './console.ts';
import { COSTS } from './costs.ts';
import { ADDRESSES, ENTRIES, VARIABLE } from './layout.ts';
import { asSingle, BINARY_NUMBERS, singleOf } from './numbers/format.ts';
import { random } from './numbers/random.ts';
import { P2000T_SCRIPTS } from './scripts.ts';
import { ERROR_TEXTS, VOCABULARY } from './vocabulary.ts';

const UNPRINTABLE_ERROR = 21;
/** What CLEAR must leave between the program and the top of the stack. */
const LEAST_STACK = 40;

function reserve(basic: Interpreter): void {
  const top = basic.popAddress();
  const stackTop = top - basic.popInteger();
  if (stackTop <= basic.word('variables') + LEAST_STACK) basic.outOfMemory();
  basic.setWord('stackTop', stackTop);
  basic.setWord('stringsTop', top);
}

function clear(t: Translator): void {
  if (!t.atEnd) {
    t.integer();
    t.emit((basic) => basic.push(integer(requirePositive(basic.popInteger()))));
    if (t.skipBlanks().atEnd) t.emit((basic) => basic.push(integer(basic.word('stringsTop'))));
    else {
      t.expect(',');
      t.address();
      t.skipBlanks().expectEnd();
    }
    t.emit(reserve);
  }
  t.emit((basic) => basic.clear());
  t.emit(releaseOutput);
}

function requirePositive(value: number): number {
  return value < 0 ? fail('illegalCall') : value;
}

function run(t: Translator): void {
  if (t.atDigit) return STATEMENTS.RUN(t);
  if (t.atEnd) return t.emit((basic) => basic.start('run'));
  t.expression();
  t.emit((basic) => basic.start('loadAndRun', basic.popText().charCodeAt(0) || 0));
}

function edit(t: Translator): void {
  const line = lineChoice(t);
  if (t.atEnd) t.emit((basic) => basic.start('edit', line(basic)));
}

/** PEEK and INP read the keyboard when they are given a string. The script leaves the result in A. */
function orKeyboard(script: string, ofNumber: (basic: Interpreter) => number): Rule {
  return (t) => {
    argument(t);
    t.emit((basic) => {
      if (basic.top<Value>().type === STRING) {
        basic.popText();
        basic.invoke(script);
      } else basic.cpu.a = ofNumber(basic);
    });
    t.emit((basic) => basic.push(integer(basic.cpu.a)));
  };
}

/** POS and LPOS count from 1. */
function position(column: number): Rule {
  return unary((basic) => {
    basic.pop();
    return integer((basic.peek(column) + 1) & 0xff);
  });
}

/** BASIC NL 1.1. CONSOLE and WIDTH have a token but no rule. */
export const DIALECT: Dialect = {
  lexicon: new Lexicon(VOCABULARY),
  numbers: BINARY_NUMBERS,
  addresses: ADDRESSES,
  entries: ENTRIES,
  console: CONSOLE,
  messages: MESSAGES,
  costs: COSTS,
  errorNumbers: { ...COMMON_ERROR_NUMBERS, noResume: 19, resumeWithoutError: 20, missingOperand: 22 },
  unprintable: (number) => (number >= 1 && number <= ERROR_TEXTS.length ? undefined : UNPRINTABLE_ERROR),
  defaultType: SINGLE,
  accumulator: {
    [INTEGER]: INTERPRETER.accumulator,
    [SINGLE]: INTERPRETER.accumulator,
    [DOUBLE]: VARIABLE.doubleAccumulator,
  },
  loopType: SINGLE,
  gosubExtra: 0,
  stackMargin: 62,
  longestLine: 254,
  statements: { ...STATEMENTS, ...CASSETTE_STATEMENTS, CLEAR: clear, RUN: run, EDIT: edit },
  functions: {
    ...FUNCTIONS,
    PEEK: orKeyboard('pollKeys', (basic) => basic.memory.read(basic.popAddress())),
    INP: orKeyboard('readKey', (basic) => basic.host.input(basic.popByte())),
    RND: unary((basic) => singleOf(random(basic.memory, asSingle(basic.popNumber())))),
    POS: position(INTERPRETER.column),
    LPOS: position(INTERPRETER.printerColumn),
  },
  scripts: P2000T_SCRIPTS,
  needsAttention: (basic) => mustPoll(basic, HOOK.afterStatement),
};
