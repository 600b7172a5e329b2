import { FLAG } from '../../z80/registers.ts';
import type { Operation } from './dialect.ts';
import type { Interpreter } from './interpreter.ts';
import { NO_LINE } from './memory/workspace.ts';
import { LIST_SCRIPT } from './statements/commands.ts';
import { Cursor, isBlank } from './text/cursor.ts';
import { HIGHEST_LINE, textOf } from './text/lexicon.ts';
import { tokenise } from './text/tokenise.ts';

/** A line in the buffer that has not ended by then is cut off. */
const BUFFER_SIZE = 256;

export const releaseOutput: Operation = (basic) => basic.dialect.console.release(basic);
export const goToReady: Operation = (basic) => basic.start('ready');

/** Lets CONT go on with the statement that began last. */
export function noteStop(basic: Interpreter): void {
  if (basic.line === undefined) return;
  basic.setWord('stoppedLine', basic.line);
  basic.setWord('stoppedText', basic.word('statementText'));
}

/** Back to the stack with which the statement began, with what ERR, ERL and RESUME need. */
export function noteError(basic: Interpreter, number: number): void {
  basic.cpu.sp = basic.word('statementStack');
  basic.dropExpressions();
  basic.setByte('errorNumber', number);
  basic.setWord('errorLine', basic.word('line'));
  basic.setWord('errorText', basic.word('statementText'));
}

/** Goes to the line of ON ERROR, unless there is none or the error comes from there. */
export function enterHandler(basic: Interpreter): void {
  const handler = basic.word('handler');
  if (handler === 0 || basic.byte('inHandler') !== 0) return;
  basic.setByte('inHandler', 0xff);
  basic.cpu.hl = handler - 1;
  basic.jumpTo(basic.dialect.entries.beginStatement);
}

/** `code` is a key of the dialect's errors. */
export function reportError(basic: Interpreter, code: number): void {
  const { messages, lexicon } = basic.dialect;
  const errorLine = basic.word('errorLine');
  const line = errorLine === NO_LINE ? undefined : errorLine;
  basic.setByte('inHandler', 0);
  basic.failure = line === undefined ? { code: String(code) } : { code: String(code), line };
  basic.print(messages.error(basic, lexicon.vocabulary.errors[code], line));
}

function reportCurrentError(basic: Interpreter): void {
  const number = basic.byte('errorNumber');
  reportError(basic, basic.dialect.unprintable(number) ?? number);
}

function halt(basic: Interpreter): void {
  basic.cpu.sp = basic.word('statementStack');
  basic.dropExpressions();
  basic.setByte('inHandler', 0);
  noteStop(basic);
}

export function showAutoNumber(basic: Interpreter): void {
  basic.activity = 'prompt';
  basic.statementAt = undefined;
  basic.setWord('line', NO_LINE);
  if (basic.byte('auto') === 0) return;
  const number = basic.word('autoLine');
  basic.print(`${number}${basic.program.seek(number).found ? '*' : ' '}`);
}

export function wasBroken(basic: Interpreter): boolean {
  return (basic.cpu.f & FLAG.carry) !== 0;
}

function acceptCommand(basic: Interpreter): void {
  const isAuto = basic.byte('auto') !== 0;
  if (wasBroken(basic)) {
    basic.setByte('auto', 0);
    basic.start(isAuto ? 'ready' : 'prompt');
  } else if (isAuto) acceptAutoLine(basic);
  else acceptLine(basic);
}

export function typedText({ memory, cpu }: Interpreter): string {
  return textOf(memory.peekBytes(cpu.hl + 1, BUFFER_SIZE)).split('\0', 1)[0];
}

function acceptAutoLine(basic: Interpreter): void {
  const number = basic.word('autoLine');
  const next = number + basic.word('autoStep');
  if (next >= HIGHEST_LINE) basic.setByte('auto', 0);
  else basic.setWord('autoLine', next);
  storeLine(basic, number, typedText(basic));
}

/** The number of a typed line, if it has one, and the text behind it and its one blank. */
export function splitLineNumber(cursor: Cursor, text: string): { number?: number; rest: string } {
  if (!cursor.atDigit) return { rest: text.slice(cursor.position) };
  const number = cursor.lineNumber();
  let end = cursor.position;
  while (isBlank(text.charCodeAt(end - 1))) end--;
  return { number, rest: text.slice(text[end] === ' ' ? end + 1 : end) };
}

/** Stores or runs the text behind HL. */
export function acceptLine(basic: Interpreter): void {
  const text = typedText(basic);
  const { number, rest } = splitLineNumber(Cursor.over(basic.dialect.lexicon, text), text);
  if (number !== undefined) return storeLine(basic, number, rest);
  if (rest === '') return basic.start('prompt');
  tokeniseCommand(basic, rest);
  basic.cpu.hl = basic.at.command - 1;
  basic.jumpTo(basic.dialect.entries.innerStatement);
}

function tokeniseCommand(basic: Interpreter, text: string): number[] {
  basic.setWord('statementText', basic.at.command - 1);
  basic.setWord('statementStack', basic.cpu.sp);
  const bytes = tokenise(basic.dialect.lexicon, text);
  // The two zeros behind the text are the link that ends the run.
  basic.memory.writeBytes(basic.at.command, [...bytes, 0, 0, 0]);
  basic.spend(text.length * basic.dialect.costs.statement);
  return bytes;
}

export function storeLine(basic: Interpreter, number: number, text: string): void {
  const bytes = tokeniseCommand(basic, text);
  basic.failure = undefined;
  basic.setWord('dotLine', number);
  basic.program.store(number, bytes.every(isBlank) ? undefined : bytes);
  basic.start('programChanged');
}

/** A dialect may replace any of these, or put operations of its own around them. */
export const SCRIPTS = {
  /** Finds the error's number on the value stack. */
  error: [
    (basic) => {
      noteError(basic, basic.take<number>());
      noteStop(basic);
      if (basic.line !== undefined) basic.setWord('dotLine', basic.line);
    },
    releaseOutput,
    enterHandler,
    (basic) => basic.start('report'),
  ],
  /** Prints the error that ERR and ERL describe. */
  report: [reportCurrentError, goToReady],
  /** STOP, or the break key. */
  break: [
    halt,
    releaseOutput,
    (basic) => basic.print(basic.dialect.messages.stopped(basic, basic.line)),
    goToReady,
  ],
  end: [halt, goToReady],
  ready: [
    releaseOutput,
    (basic) => basic.print(basic.dialect.messages.ready(basic)),
    (basic) => basic.start('prompt'),
  ],
  prompt: [showAutoNumber, (basic) => basic.dialect.console.readLine(basic, 'command'), acceptCommand],
  programChanged: [
    (basic) => {
      basic.clear();
      basic.cpu.pop();
      basic.start('prompt');
    },
  ],
  list: LIST_SCRIPT,
} as const satisfies Record<string, readonly Operation[]>;
