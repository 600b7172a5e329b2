/** The interpreter's arithmetic, for machine code. It works on the accumulator at 650D and on the Z80's registers. */
import type { Operation } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import type { MathFunction } from '../../../basic/microsoft/numbers/format.ts';
import { formatNumber } from '../../../basic/microsoft/numbers/printing.ts';
import { integer, INTEGER, SINGLE, STRING, type Numeric } from '../../../basic/microsoft/values.ts';
import { INTERPRETER } from '../addresses.ts';
import { bytesOf, hasZero } from '../rom.ts';
import { COSTS } from './costs.ts';
import { VARIABLE } from './layout.ts';
import { BINARY_NUMBERS } from './numbers/format.ts';
import { MATH_FUNCTIONS, power } from './numbers/functions.ts';
import { lastRandom, nextRandom, random } from './numbers/random.ts';
import { multiply, singleFromBytes, singleToBytes } from './numbers/single.ts';

export type Subroutine = readonly [address: number, name: string, tstates: number, work: Operation];

const { accumulator: ACCUMULATOR } = INTERPRETER;
const INTEGER_DIGITS = 5;

function numberIn(basic: Interpreter): Numeric {
  const value = basic.accumulator;
  return value.type === STRING ? fail('typeMismatch') : value;
}

/** An integer also goes to HL. */
function give(basic: Interpreter, value: Numeric): void {
  basic.accumulator = value;
  if (value.type === INTEGER) basic.cpu.hl = value.value;
}

function onNumber(work: (basic: Interpreter, value: Numeric) => Numeric): Operation {
  return (basic) => give(basic, work(basic, numberIn(basic)));
}

/** Takes the four bytes for a single, and leaves the type as it is. */
function onSingle(work: (value: number, basic: Interpreter) => number): Operation {
  return (basic) => {
    const { memory } = basic;
    memory.writeBytes(
      ACCUMULATOR,
      singleToBytes(work(singleFromBytes(memory.peekBytes(ACCUMULATOR, SINGLE)), basic)),
    );
  };
}

function onDeAndHl(work: (basic: Interpreter, de: Numeric, hl: Numeric) => Numeric): Operation {
  return (basic) => give(basic, work(basic, integer(basic.cpu.de), integer(basic.cpu.hl)));
}

function mathFunction(address: number, name: string, keyword: MathFunction): Subroutine {
  return [address, name, COSTS.keywords[keyword], onSingle(MATH_FUNCTIONS[keyword])];
}

const singleInRegisters = ({ cpu }: Interpreter): number => singleFromBytes([cpu.e, cpu.d, cpu.c, cpu.b]);

function loadRegisters({ cpu, memory }: Interpreter): void {
  cpu.de = memory.readWord(cpu.hl);
  cpu.bc = memory.readWord(cpu.hl + 2);
  cpu.hl += SINGLE;
}

function loadAccumulator(basic: Interpreter): void {
  loadRegisters(basic);
  basic.memory.move(ACCUMULATOR, basic.cpu.hl - SINGLE, SINGLE);
  basic.cpu.de = basic.cpu.bc;
}

function pushAccumulator({ cpu, memory }: Interpreter): void {
  const returnAddress = cpu.pop();
  cpu.push(memory.readWord(ACCUMULATOR));
  cpu.push(memory.readWord(ACCUMULATOR + 2));
  cpu.push(returnAddress);
}

function raisePushed(basic: Interpreter): void {
  const { cpu } = basic;
  cpu.bc = cpu.pop();
  cpu.de = cpu.pop();
  basic.accumulator = BINARY_NUMBERS.toReal(numberIn(basic), SINGLE);
  onSingle((exponent) => power(singleInRegisters(basic), exponent))(basic);
}

/** Leaves the old HL in DE, or its negation after a subtraction. */
function addOrSubtract(sign: 1 | -1): Operation {
  return (basic) => {
    const { hl } = basic.cpu;
    onDeAndHl(({ arithmetic }, left, right) => arithmetic[sign > 0 ? 'add' : 'subtract'](left, right))(basic);
    basic.cpu.de = sign * hl;
  };
}

function divideIntegers(method: 'quotient' | 'remainder'): Operation {
  return (basic) => {
    const [left, right] = [integer(basic.cpu.de).value, integer(basic.cpu.hl).value];
    give(basic, basic.arithmetic[method](left, right));
    basic.cpu.de = 2 * Math.abs(left % right);
  };
}

/** An integer stands on the right of its five places. */
export function writeNumberText(basic: Interpreter, text: string, isInteger: boolean): void {
  const padded = isInteger ? text.padStart(1 + INTEGER_DIGITS) : text;
  basic.memory.writeBytes(VARIABLE.numberText, [...bytesOf(padded), 0]);
  basic.cpu.hl = VARIABLE.numberText + padded.length - text.length;
}

function numberToText(basic: Interpreter): void {
  const value = numberIn(basic);
  basic.spend(COSTS.print[value.type]);
  writeNumberText(basic, formatNumber(BINARY_NUMBERS, value), value.type === INTEGER);
}

/** B counts down to the point and C to each comma, before every digit and after the last. */
function fiveDigits({ cpu, memory }: Interpreter): void {
  const digits = String(memory.readWord(ACCUMULATOR)).padStart(INTEGER_DIGITS, '0');
  let text = '';
  for (const digit of [...digits, '\0']) {
    cpu.b = (cpu.b - 1) & 0xff;
    cpu.c = cpu.b === 0 ? 0 : (cpu.c - 1) & 0xff;
    if (cpu.b === 0) text += '.';
    else if (cpu.c === 0) [text, cpu.c] = [`${text},`, 3];
    text += digit;
  }
  memory.writeBytes(cpu.hl, bytesOf(text));
  memory.writeWord(ACCUMULATOR, 0);
  cpu.hl += text.length - 1;
  cpu.a = 0;
}

const { add: ADD, multiply: MULTIPLY, divide: DIVIDE, keywords: KEYWORDS, conversion: CONVERSION } = COSTS;

export const NUMBER_ROUTINES: readonly Subroutine[] = [
  [0x3ea9, 'numberToText', 0, numberToText],
  [0x426a, 'fiveDigits', 2500, fiveDigits],
  [0x375d, 'loadAccumulator', 130, loadAccumulator],
  [0x376e, 'loadRegisters', 60, loadRegisters],
  [0x3750, 'pushAccumulator', 110, pushAccumulator],
  [0x3893, 'giveInteger', 50, (basic) => give(basic, integer(basic.cpu.hl))],
  [0x38ab, 'toSingle', CONVERSION, onNumber(({ arithmetic }, value) => arithmetic.convert(value, SINGLE))],
  [
    0x3831,
    'toInteger',
    2 * CONVERSION,
    onNumber(({ arithmetic }, value) => arithmetic.convert(value, INTEGER)),
  ],
  [0x3937, 'floor', CONVERSION, onNumber(({ arithmetic }, value) => arithmetic.floor(value))],
  [0x3924, 'fix', CONVERSION, onNumber(({ arithmetic }, value) => arithmetic.fix(value))],
  [0x371e, 'absolute', 200, onNumber(({ arithmetic }, value) => arithmetic.abs(value))],
  mathFunction(0x4370, 'squareRoot', 'SQR'),
  mathFunction(0x44dd, 'sine', 'SIN'),
  mathFunction(0x44d7, 'cosine', 'COS'),
  mathFunction(0x456a, 'tangent', 'TAN'),
  mathFunction(0x457f, 'arcTangent', 'ATN'),
  mathFunction(0x43c4, 'exponential', 'EXP'),
  mathFunction(0x3583, 'logarithm', 'LOG'),
  [
    0x35c9,
    'multiplySingles',
    MULTIPLY[SINGLE],
    onSingle((value, basic) => multiply(singleInRegisters(basic), value)),
  ],
  [0x437c, 'power', COSTS.power, raisePushed],
  [0x4462, 'random', KEYWORDS.RND, onSingle((value, { memory }) => random(memory, value))],
  [
    0x446b,
    'nextRandom',
    KEYWORDS.RND,
    onSingle((_, { cpu, memory }) => (hasZero(cpu) ? lastRandom(memory) : nextRandom(memory, cpu.a))),
  ],
  [0x39e6, 'addIntegers', ADD[INTEGER], addOrSubtract(1)],
  [0x39da, 'subtractIntegers', ADD[INTEGER], addOrSubtract(-1)],
  [
    0x3a06,
    'multiplyIntegers',
    MULTIPLY[INTEGER],
    onDeAndHl(({ arithmetic }, de, hl) => arithmetic.multiply(de, hl)),
  ],
  [0x2e71, 'divideIntegers', DIVIDE[INTEGER], onDeAndHl((_, de, hl) => BINARY_NUMBERS.divide(de, hl))],
  [0x3a5d, 'quotient', KEYWORDS.MOD, divideIntegers('quotient')],
  [0x3ac2, 'remainder', KEYWORDS.MOD, divideIntegers('remainder')],
];
