/** The parts of the interpreter that machine code calls. */
import type { Operation } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { basicRoutine, type InterpreterHost } from '../../../basic/microsoft/routines.ts';
import { isBlank } from '../../../basic/microsoft/text/cursor.ts';
import {
  DOUBLE,
  INTEGER,
  SINGLE,
  STRING,
  integer,
  type NumberType,
} from '../../../basic/microsoft/values.ts';
import type { Routine } from '../../../z80/firmware.ts';
import { FLAG } from '../../../z80/registers.ts';
import { BASIC_ENTRY } from '../bios/addresses.ts';
import { SYS } from '../work-area.ts';
import { pointAtText } from './operations.ts';
import { ERROR } from './vocabulary.ts';

const SMALL_TSTATES = 200;

/** A packed number counts as one character, if it was this routine that stopped on it. */
function nextCharacter(basic: Interpreter): void {
  const { cpu, memory } = basic;
  const sizeAt = (address: number): number =>
    basic.dialect.lexicon.constants?.sizeOf(memory.peek(address)) ?? 0;
  const isOnNumber =
    memory.peek(cpu.hl) === memory.peek(SYS.CONSAV) &&
    cpu.hl + sizeAt(cpu.hl) === memory.peekWord(SYS.CONTXT);
  let text = cpu.hl + (isOnNumber ? sizeAt(cpu.hl) || 1 : 1);
  while (text < 0xffff && isBlank(memory.peek(text))) text++;
  pointAtText(basic, text);
  if (sizeAt(text) === 0) return;
  memory.write(SYS.CONSAV, cpu.a);
  memory.writeWord(SYS.CONTXT, text + sizeAt(text));
}

function expectCharacter(basic: Interpreter): void {
  const { cpu, memory } = basic;
  const expected = cpu.pop();
  cpu.push(expected + 1);
  if (memory.read(cpu.hl) !== memory.read(expected)) fail('syntax');
  nextCharacter(basic);
}

function typeToFlags(basic: Interpreter): void {
  const { cpu } = basic;
  const type = basic.byte('valueType');
  cpu.a = (type - STRING) & 0xff;
  cpu.f =
    (cpu.a & FLAG.sign) |
    (type === STRING ? FLAG.zero : 0) |
    (type === SINGLE ? 0 : FLAG.parity) |
    (type < DOUBLE ? FLAG.carry : 0);
}

const convertTo =
  (type: NumberType): Operation =>
  (basic) => {
    const value = basic.coerce(basic.accumulator, type);
    basic.accumulator = value;
    if (value.type === INTEGER) basic.cpu.hl = value.value;
  };

function setInteger(basic: Interpreter, word: number): void {
  basic.accumulator = integer(word);
  basic.cpu.hl = word;
  basic.cpu.a = INTEGER;
}

function toAddress(basic: Interpreter): void {
  basic.push(basic.accumulator);
  setInteger(basic, basic.popAddress());
}

function releaseString(basic: Interpreter): void {
  basic.push(basic.accumulator);
  const string = basic.popString();
  basic.strings.release(string);
  basic.cpu.hl = string.descriptor;
}

const evaluate: Operation = (basic) => basic.invokeText('expression', basic.cpu.hl);

/** The result goes to DAC, and as a whole number to DE. */
const evaluateWhole = (pop: (basic: Interpreter) => number): Operation[] => [
  evaluate,
  (basic) => {
    const { cpu } = basic;
    cpu.de = pop(basic);
    basic.accumulator = integer(cpu.de);
    pointAtText(basic, cpu.hl);
    cpu.a = cpu.e;
  },
];

export const EVALUATING_SCRIPTS = {
  FRMEVL: [evaluate, (basic) => (basic.accumulator = basic.pop())],
  GETBYT: evaluateWhole((basic) => basic.popByte()),
  FRMQNT: evaluateWhole((basic) => basic.popAddress()),
} satisfies Record<string, readonly Operation[]>;

type Entry = [address: number, routine: Routine<InterpreterHost>];

const returning = (address: number, name: string, body: Operation): Entry => [
  address,
  basicRoutine(name, (basic) => {
    body(basic);
    basic.spend(SMALL_TSTATES);
    basic.host.ret();
  }),
];
const raising = (address: number, name: string, error: number): Entry => [
  address,
  basicRoutine(name, () => fail(error)),
];
const serving = (address: number, name: keyof typeof EVALUATING_SCRIPTS): Entry => [
  address,
  basicRoutine(name, (basic) => basic.serve(name)),
];

function breakOff(basic: Interpreter): void {
  basic.setWord('statementText', basic.cpu.hl);
  basic.start('break');
}

export const BASIC_ROUTINES: readonly Entry[] = [
  returning(0x0008, 'SYNCHR', expectCharacter),
  returning(0x0010, 'CHRGTR', nextCharacter),
  returning(0x4666, 'CHRGTR', nextCharacter),
  returning(0x0028, 'GETYPR', typeToFlags),
  returning(0x2f8a, 'FRCINT', convertTo(INTEGER)),
  returning(0x2fb2, 'FRCSNG', convertTo(SINGLE)),
  returning(0x303a, 'FRCDBL', convertTo(DOUBLE)),
  returning(0x2f99, 'MAKINT', (basic) => setInteger(basic, basic.cpu.hl)),
  returning(0x4fcf, 'SNGFLT', (basic) => setInteger(basic, basic.cpu.a)),
  returning(0x5439, 'FRQINT', toAddress),
  returning(0x67d0, 'FRESTR', releaseString),
  serving(0x4c64, 'FRMEVL'),
  serving(0x521c, 'GETBYT'),
  serving(0x542f, 'FRMQNT'),
  raising(0x4055, 'SNERR', ERROR.syntax),
  raising(0x406d, 'TMERR', ERROR.typeMismatch),
  raising(BASIC_ENTRY.illegalCall, 'FCERR', ERROR.illegalCall),
  raising(BASIC_ENTRY.deviceError, 'DIOERR', ERROR.device),
  [BASIC_ENTRY.error, basicRoutine('ERROR', (basic) => fail(basic.cpu.e))],
  [BASIC_ENTRY.break, basicRoutine('breakOff', breakOff, true)],
  [BASIC_ENTRY.coldStart, basicRoutine('coldStart', (basic) => basic.start('coldStart'), true)],
];
