import type { Operation, Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import type { Place } from '../memory/variables.ts';
import { readNumber } from '../numbers/literal.ts';
import { wasBroken } from '../scripts.ts';
import type { Cursor } from '../text/cursor.ts';
import { COLON, COMMA, QUOTE } from '../text/lexicon.ts';
import { stringLiteral } from '../translate/expression.ts';
import type { Translator } from '../translate/translator.ts';
import { DOUBLE, STRING } from '../values.ts';

/**
 * Stores the item behind the separator that the pointer is on. The place lies on top of the value stack and the pointer
 * under it; the pointer moves on. Gives whether the item ends as it should.
 */
function takeItem(basic: Interpreter, ...stops: number[]): boolean {
  const place = basic.take<Place>();
  const cursor = basic.cursor(basic.take<number>() + 1).skipBlanks();
  const { costs } = basic.dialect;
  if (place.type === STRING) {
    const { address, length } = cursor.code === QUOTE ? cursor.quoted() : cursor.span(...stops);
    basic.spend(costs.newString + length * costs.skipCharacter);
    basic.store(place, basic.strings.temporary(address, length));
  } else {
    const { value, cost } = readNumber(basic.dialect, cursor, place.type === DOUBLE);
    basic.spend(cost);
    basic.store(place, value);
  }
  basic.spend(costs.assignment);
  basic.keep(cursor.skipBlanks().position & 0xffff);
  return cursor.atEnd || cursor.code === COMMA;
}

/** To the token of the next DATA. */
function seekData(basic: Interpreter, cursor: Cursor): void {
  const { memory } = basic;
  const from = cursor.position;
  do {
    cursor.skipStatement();
    if (cursor.code === 0) {
      if (cursor.position > 0xffff || memory.peekWord(cursor.position + 1) === 0) fail('outOfData');
      basic.setWord('dataLine', memory.peekWord(cursor.position + 3));
      cursor.position += 4;
    }
    cursor.position++;
  } while (cursor.skipBlanks().symbol !== 'DATA');
  basic.spend((cursor.position - from) * basic.dialect.costs.skipCharacter);
}

function readItem(basic: Interpreter): void {
  const place = basic.take<Place>();
  const cursor = basic.cursor(basic.take<number>());
  if (cursor.code !== COMMA) seekData(basic, cursor);
  basic.keep(cursor.position);
  basic.keep(place);
  if (takeItem(basic, COMMA, COLON)) return;
  basic.setWord('line', basic.word('dataLine'));
  fail('syntax');
}

function read(t: Translator): void {
  t.emit((basic) => basic.keep(basic.word('data')));
  t.list(() => {
    t.place();
    t.emit(readItem);
  });
  t.expectEnd();
  t.emit((basic) => basic.setWord('data', basic.take<number>()));
}

function restore(t: Translator): void {
  const number = t.atEnd ? undefined : t.lineNumber();
  t.emit((basic) => {
    const line = number === undefined ? basic.word('program') : basic.program.find(number);
    basic.setWord('data', line - 1);
  });
}

function question(t: Translator): void {
  t.emit((basic) => {
    if (basic.line === undefined && !basic.dialect.allowsInputInCommand) fail('illegalDirect');
  });
  if (t.code !== QUOTE) return;
  stringLiteral(t);
  t.expect(';');
  t.emit((basic) => basic.print(basic.popText()));
}

function ask(purpose: 'input' | 'lineInput'): Operation {
  return (basic) => {
    basic.activity = 'input';
    basic.dialect.console.readLine(basic, purpose);
  };
}

/** Gives false after a break. */
function gotAnswer(basic: Interpreter): boolean {
  basic.activity = 'running';
  const isBroken = wasBroken(basic);
  if (isBroken) basic.start('break');
  return !isBroken;
}

/** Leaves a pointer to a comma before the answer. An empty one ends the statement. */
function takeAnswer(end: number): Operation {
  return (basic) => {
    const { memory, cpu } = basic;
    if (!gotAnswer(basic)) return;
    if (memory.peek(cpu.hl + 1) === 0) return basic.continueAt(end);
    memory.write(cpu.hl, COMMA);
    basic.keep(cpu.hl);
  };
}

function inputItem(t: Translator, end: number): void {
  t.place();
  t.emit((basic) => {
    if (basic.peek(basic.top<number>(1)) === COMMA) basic.skip(3);
    else basic.print('?');
  });
  t.emit(ask('input'));
  t.emit(takeAnswer(end));
  t.emit((basic) => {
    const [pointer, place] = [basic.take<number>(), basic.take<Place>()];
    basic.take();
    basic.keep(pointer);
    basic.keep(place);
  });
  t.emit((basic) => {
    if (takeItem(basic, COMMA)) basic.skip();
    else basic.print(basic.dialect.messages.redo);
  });
  t.emit((basic) => basic.continueAt(basic.word('statementText')));
}

function input(t: Translator): void {
  question(t);
  const end = t.endOf('statement');
  t.emit(ask('input'));
  t.emit(takeAnswer(end));
  t.list(() => inputItem(t, end));
  t.expectEnd();
  t.emit((basic) => {
    if (basic.peek(basic.take<number>()) !== 0) basic.print(basic.dialect.messages.extraIgnored);
  });
}

/** From behind LINE INPUT. */
export function lineInput(t: Translator): void {
  question(t);
  t.place();
  t.emit((basic) => basic.top<Place>().type === STRING || fail('typeMismatch'));
  t.emit(ask('lineInput'));
  t.emit((basic) => {
    if (!gotAnswer(basic)) return;
    const { address, length } = basic.cursor(basic.cpu.hl + 1).span();
    basic.store(basic.take<Place>(), basic.strings.temporary(address, length));
  });
}

export const INPUT_STATEMENTS = {
  DATA: (t) => t.skip('statement'),
  READ: read,
  RESTORE: restore,
  INPUT: input,
  LINE(t) {
    t.expect('INPUT');
    lineInput(t);
  },
} satisfies Record<string, Rule>;
