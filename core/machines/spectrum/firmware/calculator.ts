import { divide, floor, HALF, multiply, ONE, subtract, TEN, truncate } from '../basic/numbers/arithmetic.ts';
import { decode, floating, NUMBER_SIZE, ZERO } from '../basic/numbers/five-bytes.ts';
import { HALF_PI, reduceAngle } from '../basic/numbers/functions.ts';
import { sumSeries } from '../basic/numbers/series.ts';
import type { PlainOperation } from '../basic/operations/index.ts';
import { truth, unary } from '../basic/operations/numbers.ts';
import { SYS } from '../system-variables.ts';
import { report } from './reports.ts';
import type { Runtime } from './runtime.ts';

/** The little stack language behind RST 28. Most of its literals are the operations that BASIC itself uses. */

const LITERAL = {
  jumpIfTrue: 0x00,
  jump: 0x33,
  number: 0x34,
  countDown: 0x35,
  end: 0x38,
  fromB: 0x3b,
} as const;
/** From 80 up, the top three bits say what to do and the others with what. */
const GROUP = { series: 0x80, constant: 0xa0, store: 0xc0, fetch: 0xe0 } as const;
const EXPONENT_OFFSET = 0x50;

// prettier-ignore
/** By literal, from 00. */
const PLAIN: readonly (PlainOperation | undefined)[] = [
  undefined, 'exchange', 'delete', 'subtract', 'multiply', 'divide', 'power', 'or',
  'and', 'notGreater', 'notLess', 'unequal', 'greater', 'less', 'equal', 'add',
  'stringAnd', 'stringNotGreater', 'stringNotLess', 'stringsUnequal', 'stringGreater', 'stringLess', 'stringsEqual', 'join',
  'valString', 'graphicAddress', 'readStream', 'negate', 'code', 'val', 'len', 'sin',
  'cos', 'tan', 'asn', 'acs', 'atn', 'ln', 'exp', 'int',
  'sqr', 'sgn', 'abs', 'peek', 'in', 'usr', 'str', 'chr',
  'not', 'duplicate', 'modulo', undefined, undefined, undefined, 'isNegative', 'isPositive',
  undefined, 'reduceAngle', 'truncate', undefined, undefined, 'toFloating',
];
const CONSTANTS = [ZERO, ONE, HALF, HALF_PI, TEN];

/** The first byte has the count of mantissa bytes and the exponent, or 0 if that follows in a byte of its own. */
function unpackNumber(zx: Runtime, address: number): { bytes: number[]; next: number } {
  const first = zx.peek(address);
  const mantissa = address + (first & 0x3f ? 1 : 2);
  const count = (first >> 6) + 1;
  const exponent = ((first & 0x3f || zx.peek(address + 1)) + EXPONENT_OFFSET) & 0xff;
  return {
    bytes: [exponent, ...zx.bytes(mantissa, count), 0, 0, 0].slice(0, NUMBER_SIZE),
    next: mantissa + count,
  };
}

/** The coefficients follow as packed numbers, highest first. */
function sumPackedSeries(zx: Runtime, terms: number, address: number): number {
  let at = address;
  const coefficients = Array.from({ length: terms }, () => {
    const { bytes, next } = unpackNumber(zx, at);
    at = next;
    return decode(bytes);
  });
  zx.stack.push(sumSeries(coefficients, zx.stack.pop()));
  return at;
}

function takesJump(zx: Runtime, literal: number): boolean {
  if (literal === LITERAL.jumpIfTrue) return zx.stack.popBytes()[2] !== 0;
  if (literal === LITERAL.jump) return true;
  zx.poke(SYS.BREG, zx.peek(SYS.BREG) - 1);
  return zx.peek(SYS.BREG) !== 0;
}

/** For the literals that are no operation of their own. Gives the address of the next literal. */
function obey(zx: Runtime, literal: number, operand: number): number {
  const index = literal & 0x1f;
  const cell = zx.word(SYS.MEM) + NUMBER_SIZE * index;
  if (literal >= GROUP.fetch) {
    zx.stack.pushBytes(zx.bytes(cell, NUMBER_SIZE));
  } else if (literal >= GROUP.store) {
    zx.memory.writeBytes(cell, zx.stack.topBytes());
  } else if (literal >= GROUP.constant) {
    zx.stack.push(CONSTANTS[index] ?? report('nonsense'));
  } else if (literal >= GROUP.series) {
    return sumPackedSeries(zx, index, operand);
  } else if (literal === LITERAL.number) {
    const { bytes, next } = unpackNumber(zx, operand);
    zx.stack.pushBytes(bytes);
    return next;
  } else if (literal === LITERAL.jumpIfTrue || literal === LITERAL.jump || literal === LITERAL.countDown) {
    return operand + (takesJump(zx, literal) ? (zx.peek(operand) << 24) >> 24 : 1);
  } else {
    report('nonsense');
  }
  return operand;
}

/** HL points at the top value and DE behind it. */
export function pointAtStack(zx: Runtime): void {
  zx.cpu.de = zx.word(SYS.STKEND);
  zx.cpu.hl = zx.cpu.de - NUMBER_SIZE;
}

export const CALCULATOR = {
  literalAt(zx: Runtime, address: number): void {
    const literal = zx.peek(address) === LITERAL.fromB ? zx.peek(SYS.BREG) : zx.peek(address);
    const operation = PLAIN[literal];
    if (literal === LITERAL.end) {
      pointAtStack(zx);
      zx.goTo(address + 1);
    } else if (operation) {
      zx.start([[operation], ['literalAt', address + 1]]);
    } else {
      zx.start([['literalAt', obey(zx, literal, address + 1) & 0xffff]]);
    }
  },

  exchange({ stack }: Runtime): void {
    for (const bytes of [stack.popBytes(), stack.popBytes()]) stack.pushBytes(bytes);
  },

  delete({ stack }: Runtime): void {
    stack.popBytes();
  },

  duplicate({ stack }: Runtime): void {
    stack.pushBytes(stack.topBytes());
  },

  modulo({ stack }: Runtime): void {
    const [divisor, dividend] = [stack.pop(), stack.pop()];
    const quotient = floor(divide(dividend, divisor));
    stack.push(subtract(dividend, multiply(divisor, quotient)));
    stack.push(quotient);
  },

  isNegative: unary(({ value }) => truth(value < 0)),
  isPositive: unary(({ value }) => truth(value > 0)),
  reduceAngle: unary(reduceAngle),
  truncate: unary(truncate),
  toFloating: unary(({ value }) => floating(value)),
};
