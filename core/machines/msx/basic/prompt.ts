/** The way to the prompt from the start, an error or a break, and what happens to a line that is typed there. */
import type { Operation } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import {
  SCRIPTS,
  acceptLine,
  goToReady,
  noteStop,
  releaseOutput,
  showAutoNumber,
  splitLineNumber,
  storeLine,
  typedText,
  wasBroken,
} from '../../../basic/microsoft/scripts.ts';
import { eraseProgram, runFromStart } from '../../../basic/microsoft/statements/commands.ts';
import { NEW_LINE } from '../../../basic/microsoft/statements/print.ts';
import { Cursor } from '../../../basic/microsoft/text/cursor.ts';
import { COLON, COMMA, HIGHEST_LINE } from '../../../basic/microsoft/text/lexicon.ts';
import { tokenise } from '../../../basic/microsoft/text/tokenise.ts';
import { BASIC_ENTRY } from '../bios/addresses.ts';
import { allowInterrupts } from '../bios/host.ts';
import { enableSlot } from '../bios/inter-slot.ts';
import { backToText, enterMode } from '../bios/screen-modes.ts';
import { HEADER, PAGE_HAS, RAM_START, slotAttributes } from '../bios/start-up.ts';
import { MODE } from '../bios/text-screen.ts';
import { HOOK, SYS } from '../work-area.ts';
import { channelOf, close, layOutTop } from './channels.ts';
import { END_PRINTER_LINE, startLine } from './console.ts';
import { BETWEEN_STATEMENTS } from './events.ts';
import { callHook, msxOf } from './operations.ts';
import { ERROR } from './vocabulary.ts';

const BANNER = ['Achtbit MSX BASIC', 'Compatible with version 1.0'];
const FIRST_STRING_SPACE = 200;
const USR_COUNT = 10;
/** What PRINT FRE(0) has on the stack. */
const STACK_IN_USE = 14;
const LONGEST_TOKENISED = 314;
const CARTRIDGE_PAGE = 2;
const VARIABLES_UNDER_CARTRIDGE = 0xc000;

const toText: Operation = (basic) => backToText(msxOf(basic));

export function tokeniseLine(basic: Interpreter, text: string): number[] {
  const bytes = tokenise(basic.dialect.lexicon, text);
  return bytes.length <= LONGEST_TOKENISED ? bytes : fail(ERROR.lineOverflow);
}

/** With AUTO the editor gives the whole row, with the number and the star of a line that exists. */
function acceptAutoLine(basic: Interpreter, number: number, text: string): void {
  const next = number + basic.word('autoStep');
  const rest = basic.program.seek(number).found ? text.replace(/^\* ?/, '') : text;
  basic.setWord('autoLine', next);
  if (next > HIGHEST_LINE) basic.setByte('auto', 0);
  if (rest === '') basic.start('programChanged');
  else storeLine(basic, number, rest);
}

function acceptCommand(basic: Interpreter): void {
  const text = wasBroken(basic) ? '' : typedText(basic);
  const cursor = Cursor.over(basic.dialect.lexicon, text);
  const { number, rest: statements } = splitLineNumber(cursor, text);
  // Line 0 keeps the blank behind its number.
  const rest = number === 0 && statements !== '' ? text.replace(/^[ 0]*0/, '') : statements;
  basic.setWord('statementStack', basic.cpu.sp);
  if (number === undefined && (rest !== '' || wasBroken(basic))) basic.setByte('auto', 0);
  if (wasBroken(basic)) return basic.start('prompt');
  if (number !== undefined && cursor.atDigit) fail('syntax');
  tokeniseLine(basic, rest);
  if (number === undefined) acceptLine(basic);
  else if (basic.byte('auto') === 0) storeLine(basic, number, rest);
  else acceptAutoLine(basic, number, rest);
}

function setUp(basic: Interpreter): void {
  const { memory } = basic;
  const bottom = memory.peekWord(SYS.BOTTOM);
  for (let usr = 0; usr < USR_COUNT; usr++) memory.writeWord(SYS.USRTAB + 2 * usr, BASIC_ENTRY.illegalCall);
  memory.write(SYS.KBUF - 1, COLON);
  memory.write(SYS.BUF - 1, COMMA);
  memory.write(bottom, 0);
  basic.setWord('program', bottom + 1);
  basic.program.erase();
  layOutTop(basic, memory.peekWord(SYS.HIMEM), 1, FIRST_STRING_SPACE);
  eraseProgram(basic);
  basic.activity = 'running';
  basic.failure = undefined;
}

/** A cartridge can hold a program, which then runs from its ROM and cannot be stopped. */
function runCartridge(basic: Interpreter): void {
  const { memory } = basic;
  const slot = [0, 1, 2, 3].find((one) => memory.peek(slotAttributes(one, CARTRIDGE_PAGE)) & PAGE_HAS.text);
  if (slot === undefined) return;
  enableSlot(msxOf(basic), slot, RAM_START);
  basic.setWord('program', memory.peekWord(RAM_START + HEADER.text) + 1);
  basic.setWord('variables', VARIABLES_UNDER_CARTRIDGE);
  memory.write(SYS.BASROM, 1);
  basic.clear();
  runFromStart(basic);
}

function greet(basic: Interpreter): void {
  const free = basic.word('stackTop') - basic.word('free') - STACK_IN_USE;
  basic.cpu.pop();
  basic.memory.write(SYS.CNSDFG, 0xff);
  enterMode(msxOf(basic), MODE.text40);
  basic.print([...BANNER, `${free} Bytes free`, ''].join(NEW_LINE));
}

export const PROMPT_SCRIPTS = {
  coldStart: [setUp, callHook(HOOK.STKE), runCartridge, greet, goToReady],
  error: [
    (basic) => {
      basic.cpu.e = basic.take<number>();
    },
    callHook(HOOK.ERRO),
    (basic) => {
      allowInterrupts(msxOf(basic));
      basic.keep(basic.cpu.e);
    },
    ...SCRIPTS.error,
  ],
  report: [releaseOutput, startLine, toText, ...SCRIPTS.report],
  /** Unlike END, a break leaves an error handler under way. */
  break: [
    (basic) => {
      basic.cpu.sp = basic.word('statementStack');
      basic.dropExpressions();
      noteStop(basic);
    },
    releaseOutput,
    startLine,
    toText,
    (basic) => basic.print(basic.dialect.messages.stopped(basic, basic.line)),
    goToReady,
  ],
  end: [releaseOutput, startLine, ...SCRIPTS.end],
  ready: [
    toText,
    (basic) => close(basic, channelOf(basic, 0)),
    releaseOutput,
    callHook(HOOK.READ),
    startLine,
    (basic) => basic.print(basic.dialect.messages.ready(basic)),
    (basic) => basic.start('prompt'),
  ],
  prompt: [showAutoNumber, (basic) => basic.dialect.console.readLine(basic, 'command'), acceptCommand],
  betweenStatements: BETWEEN_STATEMENTS,
  endPrinterLine: END_PRINTER_LINE,
} satisfies Record<string, readonly Operation[]>;
