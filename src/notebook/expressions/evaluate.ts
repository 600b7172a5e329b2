import { hex } from '../../../core/hex.ts';
import { EXPRESSION_MESSAGES as MESSAGES } from '../../dutch/expressions.ts';
import { ExpressionError, type Expression } from './parse.ts';
import { readSubject, type Subject } from './readings.ts';
import { asNumber, asText, sameValue, showValue, type Value } from './value.ts';

export interface Scope {
  /** An input's value or a program cell, by its name in lower case. */
  readonly cells?: ReadonlyMap<string, Value | Subject>;
  /** What a reading without a cell in front of it is about. */
  readonly self?: Subject;
  /** How many more bytes and characters the readings and functions may give. Default: no limit. */
  readonly allowance?: { left: number };
}

export const isSubject = (cell: Value | Subject | undefined): cell is Subject =>
  typeof cell === 'object' && !Array.isArray(cell);

const MOST_DIGITS = 32;
const digitsOf = (value: Value): number => Math.min(asNumber(value), MOST_DIGITS);

function showHex([value, digits]: readonly Value[]): string {
  if (Array.isArray(value)) return value.map((byte) => hex(byte, 2)).join(' ');
  const word = asNumber(value) & 0xffff;
  return `&H${hex(word, digitsOf(digits ?? (word > 0xff ? 4 : 2)))}`;
}

function signed([value, bits = 8]: readonly Value[]): number {
  const spare = 32 - asNumber(bits);
  return (asNumber(value) << spare) >> spare;
}

function round([value, decimals = 0]: readonly Value[]): number {
  const scale = 10 ** asNumber(decimals);
  return Math.round(asNumber(value) * scale) / scale;
}

const FUNCTIONS = new Map<string, (args: readonly Value[]) => Value>([
  ['hex', showHex],
  ['bin', ([value, digits = 8]) => (asNumber(value) & 0xffff).toString(2).padStart(digitsOf(digits), '0')],
  ['chr', ([code]) => String.fromCharCode(asNumber(code))],
  ['asc', ([text]) => asText(text).charCodeAt(0) || 0],
  ['metteken', signed],
  ['rond', round],
  ['bevat', ([text, part]) => asText(text).includes(asText(part))],
  ['als', ([condition, yes = '', no = '']) => (condition ? yes : no)],
]);

function divisor(value: number): number {
  if (value === 0) throw new ExpressionError(MESSAGES.divisionByZero());
  return value;
}

const ON_NUMBERS: Readonly<Record<string, (left: number, right: number) => Value>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '^': (left, right) => left ** right,
  '/': (left, right) => left / divisor(right),
  '\\': (left, right) => Math.floor(left / divisor(right)),
  mod: (left, right) => left - right * Math.floor(left / divisor(right)),
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

function operate(operator: string, left: Value, right: Value): Value {
  if (operator === '=') return sameValue(left, right);
  if (operator === '<>') return !sameValue(left, right);
  if (operator === 'en') return Boolean(left && right);
  if (operator === 'of') return Boolean(left || right);
  if (operator === '+' && typeof left === 'string') return left + showValue(right);
  return ON_NUMBERS[operator](asNumber(left), asNumber(right));
}

function evaluateName({ cell, name, args }: Expression & { kind: 'name' }, scope: Scope): Value {
  const self = cell === undefined ? scope.self : scope.cells?.get(cell);
  if (cell !== undefined && !isSubject(self)) throw new ExpressionError(MESSAGES.noCell(cell));
  if ((scope.allowance?.left ?? 0) < 0) throw new ExpressionError(MESSAGES.tooMuch());
  const subject = self as Subject | undefined;
  const values = args.map((arg) => evaluate(arg, { ...scope, self: subject }));
  const named = cell === undefined && args.length === 0 ? scope.cells?.get(name) : undefined;
  const input = isSubject(named) ? undefined : named;
  const value = input ?? (subject && readSubject(subject, name, values)) ?? FUNCTIONS.get(name)?.(values);
  if (scope.allowance && (typeof value === 'string' || Array.isArray(value)))
    scope.allowance.left -= value.length;
  if (value !== undefined) return value;
  throw new ExpressionError(named ? MESSAGES.needsReading(name) : MESSAGES.unknownName(name));
}

/** Throws an ExpressionError. */
export function evaluate(expression: Expression, scope: Scope): Value {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'list':
      return expression.items.map((item) => asNumber(evaluate(item, scope)));
    case 'operation':
      return operate(
        expression.operator,
        evaluate(expression.left, scope),
        evaluate(expression.right, scope),
      );
    case 'name':
      return evaluateName(expression, scope);
  }
}

/** The value, or the Dutch reason why there is none. */
export function attempt<T>(
  work: () => T,
): { value: T; problem?: undefined } | { value?: undefined; problem: string } {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof ExpressionError) return { problem: error.message };
    throw error;
  }
}
