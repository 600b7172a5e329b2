import type { Operation, Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { LINE_HEADER } from '../memory/program.ts';
import { NO_LINE } from '../memory/workspace.ts';
import { codesOf, HIGHEST_LINE } from '../text/lexicon.ts';
import { listText } from '../text/list.ts';
import type { Translator } from '../translate/translator.ts';
import { alone, jump } from './control.ts';
import { NEW_LINE, toPrinter } from './print.ts';

type LineChoice = (basic: Interpreter) => number;

const AUTO_DEFAULT = 10;
const LONGEST_LISTED = 255;
const TAB = 9;
/** LIST stops at a line with a higher number, which hides it. */
export const LAST_LISTED = HIGHEST_LINE + 1;

/** A line number, or a full stop for the line that was last stored, listed or at fault. */
export function lineChoice(t: Translator): LineChoice {
  if (t.accept('.')) return (basic) => basic.word('dotLine');
  const number = t.lineNumber();
  return () => number;
}

function lineRange(t: Translator): [LineChoice, LineChoice] {
  if (t.atEnd) return [() => 0, () => LAST_LISTED];
  const first = lineChoice(t);
  if (t.atEnd) return [first, first];
  t.expect('-');
  const last = t.atEnd ? () => LAST_LISTED : lineChoice(t);
  t.expectEnd();
  return [first, last];
}

export function startList(basic: Interpreter, first: number, last: number): void {
  basic.cpu.sp = basic.word('statementStack');
  basic.setWord('line', NO_LINE);
  basic.start('list', last, basic.program.seek(first).address);
}

/** The text of a line without its number, in the machine's codes. */
export function listedLine(basic: Interpreter, line: number): string {
  return listText(basic.dialect.lexicon, basic.peek, line + LINE_HEADER).slice(0, LONGEST_LISTED);
}

/** Finds the last number to list and the address of a line on the value stack. */
export const LIST_SCRIPT: readonly Operation[] = [
  (basic) => {
    const line = basic.top<number>();
    if (basic.memory.peekWord(line) === 0) return basic.start('ready');
    basic.cpu.hl = line + 2;
    basic.dialect.console.pollBreak(basic);
  },
  (basic) => {
    const next = basic.memory.peekWord(basic.take<number>());
    // A hook that moves HL makes a program unlistable.
    const line = basic.cpu.hl - 2;
    const number = basic.program.numberAt(line);
    if (number > basic.top<number>()) return basic.start('ready');
    const text = listedLine(basic, line);
    basic.setWord('dotLine', number);
    basic.memory.writeBytes(basic.at.buffer, [...codesOf(text), 0].slice(0, LONGEST_LISTED));
    basic.spend(basic.dialect.costs.statement + text.length * basic.dialect.costs.statement);
    basic.print(`${number}${text.charCodeAt(0) === TAB ? '' : ' '}${text}${NEW_LINE}`);
    basic.keep(next);
    basic.repeat(2);
  },
];

function list(t: Translator): void {
  const [first, last] = lineRange(t);
  t.emit((basic) => startList(basic, first(basic), last(basic)));
}

/** Says Ok and goes to the prompt, with a program that has other lines than before. */
export function finishProgramChange(t: Translator): void {
  t.emit((basic) => basic.print(basic.dialect.messages.ready(basic)));
  t.emit((basic) => basic.start('programChanged'));
}

function deleteLines(t: Translator): void {
  const [first, last] = lineRange(t);
  t.emit((basic) => {
    const { program } = basic;
    const from = program.seek(first(basic)).address;
    const to = program.seek(last(basic));
    if (!to.found || to.address < from) fail('illegalCall');
    program.remove(from, basic.memory.peekWord(to.address));
    program.relink(from);
  });
  finishProgramChange(t);
}

function auto(t: Translator): void {
  const first = t.atEnd ? () => AUTO_DEFAULT : lineChoice(t);
  let step: LineChoice = () => AUTO_DEFAULT;
  if (!t.atEnd) {
    t.expect(',');
    const given = t.atEnd ? undefined : t.lineNumber();
    step = (basic) => given ?? basic.word('autoStep');
    t.expectEnd();
  }
  t.emit((basic) => {
    basic.setWord('autoStep', step(basic) || fail('illegalCall'));
    basic.setWord('autoLine', first(basic));
    basic.setByte('auto', 1);
    basic.cpu.pop();
    basic.start('prompt');
  });
}

/** What NEW does, but the statement goes on. */
export function eraseProgram(basic: Interpreter): void {
  basic.setByte('trace', 0);
  basic.setByte('auto', 0);
  basic.program.erase();
  basic.clear();
}

export const runFromStart: Operation = (basic) => basic.continueAt(basic.word('program') - 1);

function run(t: Translator): void {
  t.emit((basic) => basic.clear());
  t.emit((basic) => basic.dialect.console.release(basic));
  t.emit(t.atEnd ? runFromStart : jump(t));
}

/** CLEAR is the dialect's, since it lays out the top of memory. */
export const COMMANDS = {
  LIST: list,
  LLIST: toPrinter(list),
  DELETE: deleteLines,
  AUTO: auto,
  RUN: run,
  NEW: alone((basic) => {
    eraseProgram(basic);
    runFromStart(basic);
  }),
} satisfies Record<string, Rule>;
