import type { Operation } from '../../../basic/microsoft/dialect.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { NO_LINE } from '../../../basic/microsoft/memory/workspace.ts';
import {
  acceptLine,
  enterHandler,
  goToReady,
  noteError,
  noteStop,
  releaseOutput,
  reportError,
  SCRIPTS,
} from '../../../basic/microsoft/scripts.ts';
import {
  LAST_LISTED,
  listedLine,
  runFromStart,
  startList,
} from '../../../basic/microsoft/statements/commands.ts';
import { COMMON_ERROR_NUMBERS } from '../../../basic/microsoft/errors.ts';
import { HOOK, INTERPRETER, PHILIPS } from '../addresses.ts';
import { ENTRY } from '../philips/entries.ts';
import { CHARACTER } from '../philips/keys.ts';
import { DEVICE_ERROR } from '../philips/steps.ts';
import { bytesOf, hasCarry, hasZero, setResult } from '../rom.ts';
import { LOAD_PROGRAM } from './cassette.ts';
import { FRESH_ROW, OK } from './console.ts';
import { CHECK_STOP_KEY, ENTRIES, RESUME_PROMPT, VARIABLE } from './layout.ts';
import { COLD_START } from './start-up.ts';
import { VOCABULARY } from './vocabulary.ts';

const CLEAR_AND_PAGE = '\x0c\x0e';
const PAGING_OFF = '\x1e';
const LONGEST_EDITED = 255;

/** Finds the letter on the value stack. A command's error is never trapped, and a pause ends as an error too. */
const DEVICE_ERROR_SCRIPT: readonly Operation[] = [
  (basic) => {
    noteError(basic, basic.take<number>());
    basic.memory.writeWord(INTERPRETER.printerColumn, 0);
    if (basic.line === undefined) return;
    if (basic.byte('inHandler') === 0) noteStop(basic);
    enterHandler(basic);
  },
  (basic) => {
    const letter = basic.byte('errorNumber');
    reportError(basic, letter in VOCABULARY.errors ? letter : DEVICE_ERROR.stop);
    if (letter === DEVICE_ERROR.stop) basic.failure = undefined;
  },
  goToReady,
];

function raiseStop(basic: Interpreter): void {
  basic.start('deviceError', DEVICE_ERROR.stop);
}

/** Waits for a character, which it leaves in A. */
const READ_KEY: readonly Operation[] = [
  (basic) => {
    basic.activity = basic.activity === 'running' ? 'input' : basic.activity;
    basic.call(ENTRY.readCharacter);
  },
  (basic) => {
    basic.activity = basic.activity === 'input' ? 'running' : basic.activity;
    if (basic.cpu.a === CHARACTER.stop) raiseStop(basic);
  },
];

/** Leaves 0 in A if no key waits. STOP pauses until the next key, except under ON ERROR. */
const POLL_KEYS: readonly Operation[] = [
  (basic) => basic.call(HOOK.poll),
  (basic) => {
    const { cpu } = basic;
    const isStop = !hasZero(cpu) && hasCarry(cpu);
    cpu.a = hasZero(cpu) ? 0 : 1;
    if (isStop) basic.call(ENTRY.readCharacter);
    else basic.skip(1 + READ_KEY.length);
  },
  (basic) => {
    basic.cpu.a = basic.byte('inHandler');
    if (basic.cpu.a !== 0) basic.skip(READ_KEY.length);
    else if (basic.word('handler') > 0xff) raiseStop(basic);
  },
  ...READ_KEY,
];

/** Finds the line number on the value stack. The editor's line is stored even if it was left with STOP. */
const EDIT: readonly Operation[] = [
  (basic) => {
    const { cpu, memory, program } = basic;
    const number = basic.take<number>();
    basic.setWord('dotLine', number);
    const line = program.find(number);
    const next = memory.peekWord(line);
    memory.writeWord(VARIABLE.nextEditLine, memory.peekWord(next) === 0 ? 0 : program.numberAt(next));
    const text = `${number} ${listedLine(basic, line)}`.slice(0, LONGEST_EDITED);
    memory.writeBytes(INTERPRETER.inputLine, [...bytesOf(text), 0]);
    basic.activity = 'prompt';
    basic.statementAt = undefined;
    cpu.sp = basic.word('statementStack');
    cpu.a = 1;
    setResult(cpu, {});
    basic.call(HOOK.editLine, RESUME_PROMPT);
  },
  acceptLine,
];

/** A syntax error opens its line in the editor. */
function promptOrEdit(basic: Interpreter): void {
  if (basic.byte('errorNumber') !== COMMON_ERROR_NUMBERS.syntax) return basic.start('prompt');
  basic.setByte('errorNumber', 0);
  const line = basic.word('errorLine');
  if (line === NO_LINE) basic.start('prompt');
  else basic.start('edit', line);
}

/** Prints from HL up to a zero. */
function printText(basic: Interpreter): void {
  const { cpu } = basic;
  cpu.a = basic.memory.read(cpu.hl);
  if (cpu.a === 0) return setResult(cpu, { zero: true });
  basic.print(String.fromCharCode(cpu.a));
  cpu.hl++;
  basic.repeat();
}

const RUN: readonly Operation[] = [
  (basic) => basic.clear(),
  releaseOutput,
  (basic) => basic.print(PAGING_OFF),
  runFromStart,
];

export const P2000T_SCRIPTS: Readonly<Record<string, readonly Operation[]>> = {
  ...SCRIPTS,
  coldStart: COLD_START,
  ready: [releaseOutput, (basic) => basic.print(FRESH_ROW + OK), promptOrEdit],
  break: [raiseStop],
  deviceError: DEVICE_ERROR_SCRIPT,
  edit: EDIT,
  run: RUN,
  /** Finds the file's letter on the value stack. */
  loadAndRun: [...LOAD_PROGRAM, ...RUN],
  listWithPaging: [
    (basic) => basic.print(CLEAR_AND_PAGE),
    (basic) => startList(basic, basic.memory.peekWord(PHILIPS.listFrom), LAST_LISTED),
  ],
  betweenStatements: [
    (basic) => basic.call(HOOK.afterStatement),
    (basic) => hasZero(basic.cpu) || basic.call(CHECK_STOP_KEY),
    (basic) => basic.jumpTo(ENTRIES.beginStatement),
  ],
  checkStopKey: [(basic) => basic.setWord('statementText', basic.cpu.hl), ...POLL_KEYS],
  pollKeys: POLL_KEYS,
  readKey: READ_KEY,
  printText: [printText],
};
