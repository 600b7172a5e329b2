import type { Operation } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import { integer, STRING, type NumberType, type Numeric, type Value } from '../values.ts';

interface Operator {
  readonly precedence: number;
  /** What happens to the left side before the right one is read. */
  readonly prepare?: Operation;
  readonly apply: Operation;
}

export const PRECEDENCE = {
  imp: 1,
  eqv: 2,
  xor: 3,
  or: 4,
  and: 5,
  not: 6,
  relation: 7,
  sum: 8,
  mod: 9,
  quotient: 10,
  product: 11,
  sign: 12,
  power: 13,
} as const;

/** Bit 1 + n stands for the outcome n of a comparison. */
export const RELATIONS: Readonly<Record<string, number | undefined>> = { '<': 1, '=': 2, '>': 4 };

const needNumber: Operation = (basic) => basic.push(basic.popNumber());
const needInteger: Operation = (basic) => basic.push(integer(basic.popInteger()));

function widest(left: Numeric, right: Numeric): NumberType {
  return left.type > right.type ? left.type : right.type;
}

function onNumbers(
  cost: 'add' | 'multiply' | 'divide',
  work: (basic: Interpreter, left: Numeric, right: Numeric) => Numeric,
): Operation {
  return (basic) => {
    const right = basic.popNumber();
    const left = basic.popNumber();
    const { costs } = basic.dialect;
    basic.spend(costs[cost][widest(left, right)] + (left.type === right.type ? 0 : costs.conversion));
    basic.push(work(basic, left, right));
  };
}

function onIntegers(
  precedence: number,
  work: (left: number, right: number, basic: Interpreter) => Numeric,
): Operator {
  const apply: Operation = (basic) => {
    const right = basic.popInteger();
    basic.push(work(basic.popInteger(), right, basic));
  };
  return { precedence, prepare: needInteger, apply };
}

function division(precedence: number, method: 'quotient' | 'remainder'): Operator {
  return onIntegers(precedence, (left, right, basic) => {
    basic.spend(basic.dialect.costs.keywords.MOD ?? 0);
    return basic.arithmetic[method](left, right);
  });
}

const add = onNumbers('add', (basic, left, right) => basic.arithmetic.add(left, right));

function addOrJoin(basic: Interpreter): void {
  if (basic.top<Value>().type !== STRING) return add(basic);
  const { strings } = basic;
  const right = basic.popString();
  const left = basic.popString();
  const text = strings.textOf(left) + strings.textOf(right);
  if (text.length > LONGEST_STRING) fail('stringTooLong');
  basic.push(strings.create(text, right, left));
}

function power(basic: Interpreter): void {
  const right = basic.popNumber();
  basic.spend(basic.dialect.costs.power);
  basic.push(basic.dialect.numbers.power(basic.popNumber(), right));
}

export const OPERATORS: Readonly<Record<string, Operator | undefined>> = {
  '+': { precedence: PRECEDENCE.sum, apply: addOrJoin },
  '-': {
    precedence: PRECEDENCE.sum,
    prepare: needNumber,
    apply: onNumbers('add', (basic, left, right) => basic.arithmetic.subtract(left, right)),
  },
  '*': {
    precedence: PRECEDENCE.product,
    prepare: needNumber,
    apply: onNumbers('multiply', (basic, left, right) => basic.arithmetic.multiply(left, right)),
  },
  '/': {
    precedence: PRECEDENCE.product,
    prepare: needNumber,
    apply: onNumbers('divide', (basic, left, right) => basic.dialect.numbers.divide(left, right)),
  },
  '^': { precedence: PRECEDENCE.power, prepare: needNumber, apply: power },
  '\\': division(PRECEDENCE.quotient, 'quotient'),
  MOD: division(PRECEDENCE.mod, 'remainder'),
  AND: onIntegers(PRECEDENCE.and, (left, right) => integer(left & right)),
  OR: onIntegers(PRECEDENCE.or, (left, right) => integer(left | right)),
  XOR: onIntegers(PRECEDENCE.xor, (left, right) => integer(left ^ right)),
  EQV: onIntegers(PRECEDENCE.eqv, (left, right) => integer(~(left ^ right))),
  IMP: onIntegers(PRECEDENCE.imp, (left, right) => integer(~left | right)),
};

function compareTop(basic: Interpreter): number {
  if (basic.top<Value>().type === STRING) {
    const right = basic.popText();
    const left = basic.popText();
    return Number(left > right) - Number(left < right);
  }
  const right = basic.popNumber();
  const left = basic.popNumber();
  const { costs } = basic.dialect;
  basic.spend(costs.compare[widest(left, right)] + (left.type === right.type ? 0 : costs.conversion));
  return basic.arithmetic.compare(left, right);
}

/** `outcomes` is a sum of `RELATIONS`. */
export function comparison(outcomes: number): Operation {
  return (basic) => basic.push(integer(outcomes & (1 << (1 + compareTop(basic))) ? -1 : 0));
}
