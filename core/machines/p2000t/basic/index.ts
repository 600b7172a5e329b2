/** BASIC NL 1.1 in our ROM: the traps that the engine answers, and the routines that machine code calls. */
import type { Operation } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import {
  basicRoutine,
  engineRoutines,
  RESUME_ROUTINE,
  warmStart,
} from '../../../basic/microsoft/routines.ts';
import { COLON } from '../../../basic/microsoft/text/lexicon.ts';
import { INTEGER, STRING } from '../../../basic/microsoft/values.ts';
import { CARTRIDGE_ENTRY } from '../addresses.ts';
import { capital } from '../philips/keys.ts';
import { INTERPRETER_ENTRY } from '../philips/steps.ts';
import { hasCarry, hasZero, jumpTo, setResult, type Rom } from '../rom.ts';
import { COSTS } from './costs.ts';
import { CHECK_STOP_KEY, ENTRIES, ILLEGAL_CALL, RESUME_PROMPT, VARIABLE } from './layout.ts';
import { NUMBER_ROUTINES, writeNumberText, type Subroutine } from './number-routines.ts';
import { installTables } from './tables.ts';

const COLD_START = 0x1f66;
const AFTER_NMI = 0x1016;
const WARM_START_WITH_KEYBOARD = 0x1fc4;
const KEYBOARD_INTERRUPT_ON = 0x0020;

function nextCharacter(basic: Interpreter): void {
  const { cpu } = basic;
  const cursor = basic.cursor(cpu.hl + 1).skipBlanks();
  cpu.hl = cursor.position;
  cpu.a = cursor.code;
  setResult(cpu, { zero: cursor.code === 0 || cursor.code === COLON, carry: cursor.atDigit });
}

function readLineNumber(basic: Interpreter): void {
  const { cpu } = basic;
  const cursor = basic.cursor(cpu.hl).skipBlanks();
  cpu.de = cursor.lineNumber();
  cpu.hl = cursor.position - 1;
  nextCharacter(basic);
}

function isCommand(basic: Interpreter): void {
  const { cpu } = basic;
  cpu.hl = basic.word('line');
  cpu.a = ((cpu.h & cpu.l) + 1) & 0xff;
  setResult(cpu, { zero: cpu.a === 0 });
}

function printNumber(basic: Interpreter): void {
  writeNumberText(basic, String(basic.cpu.hl), true);
  basic.setByte('valueType', STRING);
  basic.spend(COSTS.print[INTEGER]);
  basic.serve('printText');
}

/** Carry says that HL is on the digits of a line number. */
function runProgram(basic: Interpreter): void {
  const { cpu } = basic;
  if (hasZero(cpu) || !hasCarry(cpu)) return basic.start('run');
  const number = basic.cursor(cpu.hl).skipBlanks().lineNumber();
  basic.clear();
  basic.continueAt(basic.program.find(number) - 1);
}

const raiseDeviceError: Operation = (basic) => basic.start('deviceError', basic.cpu.a);

const TEXT_ROUTINES: readonly Subroutine[] = [
  [0x2f2e, 'toCapital', 40, ({ cpu }) => (cpu.a = capital(cpu.a))],
  [0x2833, 'nextCharacter', 70, nextCharacter],
  [0x28ac, 'readLineNumber', 800, readLineNumber],
  [0x1f0a, 'isCommand', 40, isCommand],
];

/** These go on in the interpreter. */
const ENTRY_POINTS: readonly (readonly [address: number, name: string, body: Operation])[] = [
  [0x3383, 'printText', (basic) => basic.serve('printText')],
  [0x3e9a, 'printNumber', printNumber],
  [CHECK_STOP_KEY, 'checkStopKey', (basic) => basic.serve('checkStopKey')],
  [INTERPRETER_ENTRY.raiseError, 'raiseError', (basic) => basic.raise(basic.cpu.e)],
  [0x247b, 'raiseTypeMismatch', () => fail('typeMismatch')],
  [0x2463, 'raiseSyntaxError', () => fail('syntax')],
  [ILLEGAL_CALL, 'raiseIllegalCall', () => fail('illegalCall')],
  [INTERPRETER_ENTRY.raiseDeviceError, 'raiseDeviceError', raiseDeviceError],
  [0x1548, 'raiseDeviceError', raiseDeviceError],
  [COLD_START, 'coldStart', (basic) => basic.start('coldStart')],
  [0x2503, 'warmStart', warmStart],
  [WARM_START_WITH_KEYBOARD, 'warmStart', ({ host }) => host.call(KEYBOARD_INTERRUPT_ON, ENTRIES.warmStart)],
  [0x28d4, 'runFromLine', runProgram],
  [INTERPRETER_ENTRY.run, 'run', (basic) => basic.start('run')],
  [INTERPRETER_ENTRY.listWithPaging, 'listWithPaging', (basic) => basic.start('listWithPaging')],
  [
    INTERPRETER_ENTRY.editCurrentLine,
    'editProgramLine',
    (basic) => basic.start('edit', basic.word('dotLine')),
  ],
  [
    INTERPRETER_ENTRY.editNextLine,
    'editProgramLine',
    (basic) => basic.start('edit', basic.memory.readWord(VARIABLE.nextEditLine)),
  ],
];

export function installBasic(rom: Rom): void {
  installTables(rom);
  rom.bytes(CARTRIDGE_ENTRY, jumpTo(COLD_START));
  rom.bytes(AFTER_NMI, jumpTo(WARM_START_WITH_KEYBOARD));
  for (const [address, routine] of engineRoutines(ENTRIES)) rom.routine(address, routine);
  rom.routine(RESUME_PROMPT, RESUME_ROUTINE);
  for (const [address, name, body] of ENTRY_POINTS) rom.routine(address, basicRoutine(name, body));
  for (const [address, name, tstates, work] of [...TEXT_ROUTINES, ...NUMBER_ROUTINES]) {
    const workAndReturn: Operation = (basic) => {
      basic.spend(tstates);
      work(basic);
      basic.host.ret();
    };
    rom.routine(address, basicRoutine(name, workAndReturn));
  }
}
