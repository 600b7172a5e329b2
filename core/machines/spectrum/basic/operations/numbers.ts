import type { Runtime } from '../../firmware/runtime.ts';
import { SYS } from '../../system-variables.ts';
import { absolute, add, divide, floor, multiply, negate, ONE, subtract } from '../numbers/arithmetic.ts';
import { floating, whole, ZERO, type Value } from '../numbers/five-bytes.ts';
import { acs, asn, atn, cos, exp, ln, power, sin, sqr, tan } from '../numbers/functions.ts';

type Plain = (zx: Runtime) => void;

export function unary(work: (operand: Value) => Value): Plain {
  return ({ stack }) => stack.push(work(stack.pop()));
}

function binary(work: (left: Value, right: Value) => Value): Plain {
  return ({ stack }) => {
    const right = stack.pop();
    stack.push(work(stack.pop(), right));
  };
}

export function truth(holds: boolean): Value {
  return holds ? ONE : ZERO;
}

/** By subtraction, so two numbers that differ in the last bit can be equal one way round. */
const exceeds = (left: Value, right: Value): boolean => subtract(left, right).value > 0;
const equals = (left: Value, right: Value): boolean => subtract(left, right).value === 0;

const RANDOM_FACTOR = 75;
const RANDOM_MODULUS = 65537;

export const NUMBERS = {
  number(zx: Runtime, bytes: readonly number[]): void {
    zx.stack.pushBytes(bytes);
  },

  add: binary(add),
  subtract: binary(subtract),
  multiply: binary(multiply),
  divide: binary(divide),
  power: binary(power),
  and: binary((left, right) => (right.value === 0 ? ZERO : left)),
  or: binary((left, right) => (right.value === 0 ? left : ONE)),
  equal: binary((left, right) => truth(equals(left, right))),
  unequal: binary((left, right) => truth(!equals(left, right))),
  greater: binary((left, right) => truth(exceeds(left, right))),
  notGreater: binary((left, right) => truth(!exceeds(left, right))),
  less: binary((left, right) => truth(exceeds(right, left))),
  notLess: binary((left, right) => truth(!exceeds(right, left))),

  negate: unary(negate),
  not: unary(({ value }) => truth(value === 0)),
  abs: unary(absolute),
  sgn: unary(({ value }) => whole(Math.sign(value))),
  int: unary(floor),
  sin: unary(sin),
  cos: unary(cos),
  tan: unary(tan),
  asn: unary(asn),
  acs: unary(acs),
  atn: unary(atn),
  ln: unary(ln),
  exp: unary(exp),
  sqr: unary(sqr),

  pi(zx: Runtime): void {
    zx.stack.push(floating(Math.PI));
  },

  rnd(zx: Runtime): void {
    zx.setWord(SYS.SEED, ((RANDOM_FACTOR * (zx.word(SYS.SEED) + 1)) % RANDOM_MODULUS) - 1);
    zx.stack.push(floating(zx.word(SYS.SEED) / 0x10000));
  },

  randomize(zx: Runtime): void {
    zx.setWord(SYS.SEED, zx.stack.popWord() || zx.word(SYS.FRAMES));
  },
};
