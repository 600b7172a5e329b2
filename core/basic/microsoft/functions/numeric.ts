import type { Rule } from '../dialect.ts';
import type { Interpreter } from '../interpreter.ts';
import type { MathFunction } from '../numbers/format.ts';
import { argument } from '../translate/expression.ts';
import { DOUBLE, integer, INTEGER, SINGLE, type Numeric, type Value } from '../values.ts';

/** A function of one argument, which `work` pops. */
export function unary(work: (basic: Interpreter) => Value): Rule {
  return (t) => {
    argument(t);
    t.emit((basic) => basic.push(work(basic)));
  };
}

function numeric(work: (basic: Interpreter, value: Numeric) => Numeric): Rule {
  return unary((basic) => work(basic, basic.popNumber()));
}

function math(name: MathFunction): Rule {
  return numeric(({ dialect }, value) => dialect.numbers.apply(name, value));
}

export const NUMERIC_FUNCTIONS = {
  SGN: numeric(({ arithmetic }, value) => integer(arithmetic.sign(value))),
  INT: numeric(({ arithmetic }, value) => arithmetic.floor(value)),
  FIX: numeric(({ arithmetic }, value) => arithmetic.fix(value)),
  ABS: numeric(({ arithmetic }, value) => arithmetic.abs(value)),
  CINT: numeric(({ arithmetic }, value) => arithmetic.convert(value, INTEGER)),
  CSNG: numeric(({ arithmetic }, value) => arithmetic.convert(value, SINGLE)),
  CDBL: numeric(({ arithmetic }, value) => arithmetic.convert(value, DOUBLE)),
  SQR: math('SQR'),
  LOG: math('LOG'),
  EXP: math('EXP'),
  SIN: math('SIN'),
  COS: math('COS'),
  TAN: math('TAN'),
  ATN: math('ATN'),
} satisfies Record<string, Rule>;
