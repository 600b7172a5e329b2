import { fail } from '../errors.ts';
import { readNumber } from '../numbers/literal.ts';
import { integer, type Numeric } from '../values.ts';
import { variable } from './names.ts';
import { comparison, OPERATORS, PRECEDENCE, RELATIONS } from './operators.ts';
import type { Translator } from './translator.ts';

/** More than a typed line can hold. */
const DEEPEST_NESTING = 300;
/** What the original pushes for an operator that waits for its right side, besides the left one's value. */
const WAITING_OPERATOR = 8;

/** Reads operands and operators for as long as these bind tighter than `precedence`. */
export function expression(t: Translator, precedence = 0): void {
  if (++t.nesting > DEEPEST_NESTING) fail('outOfMemory');
  t.cost += t.dialect.costs.expression;
  checkRoom(t);
  t.deeper(4, operand);
  while (operator(t, precedence));
  t.nesting--;
}

function checkRoom(t: Translator): void {
  if (t.depth <= t.checkedDepth) return;
  t.checkedDepth = t.depth;
  const needed = t.depth + 4;
  t.emit((basic) => basic.checkStack(needed));
}

function operator(t: Translator, precedence: number): boolean {
  if (RELATIONS[t.symbol]) return precedence < PRECEDENCE.relation && relation(t);
  const found = OPERATORS[t.symbol];
  if (!found || found.precedence <= precedence) return false;
  t.advance();
  if (found.prepare) t.emit(found.prepare);
  rightSide(t, found.precedence);
  t.emit(found.apply);
  return true;
}

function relation(t: Translator): true {
  let outcomes = 0;
  for (let outcome = RELATIONS[t.symbol]; outcome; outcome = RELATIONS[t.advance().symbol]) {
    if (outcomes & outcome) fail('syntax');
    outcomes |= outcome;
  }
  rightSide(t, PRECEDENCE.relation);
  t.emit(comparison(outcomes));
  return true;
}

function rightSide(t: Translator, precedence: number): void {
  t.cost += t.dialect.costs.operator;
  t.deeper(WAITING_OPERATOR + t.dialect.defaultType, () => expression(t, precedence));
}

function operand(t: Translator): void {
  while (t.accept('+'));
  const { symbol, constant, dialect } = t;
  if (t.atEnd) fail('missingOperand');
  if (constant && dialect.lexicon.constants) {
    const line = dialect.lexicon.constants.lineNumberOf(constant);
    pushConstant(
      t,
      line === undefined ? dialect.lexicon.constants.valueOf(constant) : dialect.numbers.fromWhole(line),
    );
    t.advance();
  } else if (t.atDigit || symbol === '.' || symbol === '&') {
    const { value, cost } = readNumber(dialect, t);
    t.cost += cost;
    pushConstant(t, value);
  } else if (t.atLetter) variable(t);
  else if (symbol === '"') stringLiteral(t);
  else if (symbol === '(') parenthesised(t);
  else if (t.accept('-')) {
    t.deeper(2, () => expression(t, PRECEDENCE.sign));
    t.emit((basic) => basic.push(basic.arithmetic.negate(basic.popNumber())));
  } else if (t.accept('NOT')) {
    t.deeper(2, () => expression(t, PRECEDENCE.not));
    t.emit((basic) => basic.push(integer(~basic.popInteger())));
  } else {
    const rule = dialect.functions[symbol] ?? fail('syntax');
    t.cost += dialect.costs.keywords[symbol] ?? dialect.costs.operator;
    rule(t.advance());
  }
}

function pushConstant(t: Translator, value: Numeric): void {
  t.emit((basic) => basic.push(value));
}

export function stringLiteral(t: Translator): void {
  const { address, length } = t.quoted();
  t.cost += t.dialect.costs.newString + length * t.dialect.costs.skipCharacter;
  t.emit((basic) => basic.push(basic.strings.temporary(address, length)));
}

function parenthesised(t: Translator, held = 0): void {
  t.expect('(');
  t.expression(held);
  t.expect(')');
}

/** The one argument of a function, with its parentheses. */
export function argument(t: Translator): void {
  parenthesised(t, 4);
}
