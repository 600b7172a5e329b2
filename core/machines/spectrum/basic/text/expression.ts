import { isDigit, isLetter, QUOTE } from '../../characters.ts';
import type { PlainOperation } from '../operations/index.ts';
import type { Range } from '../operations/variables.ts';
import type { Cursor } from './cursor.ts';
import { numberLiteral, stringLiteral } from './literals.ts';
import { keywordOf, TOKEN, type KeywordName } from './tokens.ts';

export type Type = 'number' | 'string';

const DEEPEST_NESTING = 200;

const FUNCTION_PRIORITY = 16;
const MINUS_PRIORITY = 9;
const NOT_PRIORITY = 4;

interface Operator {
  readonly priority: number;
  readonly onNumbers: PlainOperation;
  readonly onStrings?: PlainOperation;
}

const COMPARISON_PRIORITY = 5;
const OPERATORS: Readonly<Record<string, Operator | undefined>> = {
  '^': { priority: 10, onNumbers: 'power' },
  '*': { priority: 8, onNumbers: 'multiply' },
  '/': { priority: 8, onNumbers: 'divide' },
  '+': { priority: 6, onNumbers: 'add', onStrings: 'join' },
  '-': { priority: 6, onNumbers: 'subtract' },
  '=': { priority: COMPARISON_PRIORITY, onNumbers: 'equal', onStrings: 'stringsEqual' },
  '<>': { priority: COMPARISON_PRIORITY, onNumbers: 'unequal', onStrings: 'stringsUnequal' },
  '<': { priority: COMPARISON_PRIORITY, onNumbers: 'less', onStrings: 'stringLess' },
  '>': { priority: COMPARISON_PRIORITY, onNumbers: 'greater', onStrings: 'stringGreater' },
  '<=': { priority: COMPARISON_PRIORITY, onNumbers: 'notGreater', onStrings: 'stringNotGreater' },
  '>=': { priority: COMPARISON_PRIORITY, onNumbers: 'notLess', onStrings: 'stringNotLess' },
  AND: { priority: 3, onNumbers: 'and', onStrings: 'stringAnd' },
  OR: { priority: 2, onNumbers: 'or' },
};

type Signature = readonly [operation: PlainOperation, argument?: Type, result?: Type];

const FUNCTIONS: Partial<Record<KeywordName, Signature>> = {
  VAL$: ['valString', 'string', 'string'],
  CODE: ['code', 'string'],
  VAL: ['val', 'string'],
  LEN: ['len', 'string'],
  SIN: ['sin'],
  COS: ['cos'],
  TAN: ['tan'],
  ASN: ['asn'],
  ACS: ['acs'],
  ATN: ['atn'],
  LN: ['ln'],
  EXP: ['exp'],
  INT: ['int'],
  SQR: ['sqr'],
  SGN: ['sgn'],
  ABS: ['abs'],
  PEEK: ['peek'],
  IN: ['in'],
  STR$: ['str', 'number', 'string'],
  CHR$: ['chr', 'number', 'string'],
};

const SCREEN_FUNCTIONS: Partial<Record<KeywordName, readonly [PlainOperation, Type]>> = {
  POINT: ['point', 'number'],
  ATTR: ['attr', 'number'],
  SCREEN$: ['screenCharacter', 'string'],
};

/** Takes the operators that bind more tightly than `priority`. */
export function expression(cursor: Cursor, priority = 0): Type {
  if (++cursor.depth > DEEPEST_NESTING) cursor.fail('nestedTooDeep', { deepest: DEEPEST_NESTING });
  cursor.look();
  const start = cursor.position;
  let type = operand(cursor);
  for (;;) {
    const symbol = keywordOf(cursor.look()) ?? String.fromCharCode(cursor.look());
    const operator = OPERATORS[symbol];
    if (!operator || operator.priority <= priority) break;
    const operation = type === 'number' ? operator.onNumbers : operator.onStrings;
    if (!operation) return cursor.failSince(start, 'expectedNumber');
    cursor.take();
    typed(cursor, symbol === 'AND' ? 'number' : type, operator.priority);
    cursor.emit(operation);
    if (operator.priority === COMPARISON_PRIORITY) type = 'number';
  }
  cursor.depth--;
  return type;
}

export function typed(cursor: Cursor, wanted: Type, priority = 0): void {
  cursor.look();
  const start = cursor.position;
  if (expression(cursor, priority) === wanted) return;
  cursor.failSince(start, wanted === 'number' ? 'expectedNumber' : 'expectedString');
}

/** With commas between them. */
export function numbers(cursor: Cursor, count = 1): void {
  for (let index = 0; index < count; index++) {
    if (index > 0) cursor.expect(',');
    typed(cursor, 'number');
  }
}

function operand(cursor: Cursor): Type {
  while (cursor.accept('+'));
  if (cursor.accept('-')) return prefix(cursor, ['negate'], MINUS_PRIORITY);
  if (cursor.accept(TOKEN.NOT)) return prefix(cursor, ['not'], NOT_PRIORITY);
  if (cursor.accept(TOKEN.USR)) {
    const isAddress = expression(cursor, FUNCTION_PRIORITY) === 'number';
    cursor.emitPointer();
    if (isAddress) cursor.emit('nestedUsr', cursor.depth - 1);
    else cursor.emit('graphicAddress');
    return 'number';
  }
  const keyword = keywordOf(cursor.look());
  const signature = keyword && FUNCTIONS[keyword];
  if (signature) {
    cursor.take();
    return prefix(cursor, signature, FUNCTION_PRIORITY);
  }
  const type = keyword && keyword !== 'BIN' ? keywordValue(cursor, keyword) : plainValue(cursor);
  if (type === 'string') slices(cursor);
  return type;
}

function prefix(cursor: Cursor, [operation, argument, result]: Signature, priority: number): Type {
  typed(cursor, argument ?? 'number', priority);
  if (operation === 'peek') cursor.emitPointer();
  cursor.emit(operation);
  return result ?? 'number';
}

function plainValue(cursor: Cursor): Type {
  const code = cursor.look();
  if (isLetter(code)) return variableValue(cursor);
  if (code === QUOTE) {
    stringLiteral(cursor);
    return 'string';
  }
  if (cursor.accept('(')) {
    const type = expression(cursor);
    cursor.expect(')');
    return type;
  }
  if (!isDigit(code) && !cursor.sees('.') && code !== TOKEN.BIN) cursor.fail('expectedValue');
  numberLiteral(cursor);
  return 'number';
}

function keywordValue(cursor: Cursor, keyword: KeywordName): Type {
  if (cursor.accept(TOKEN.FN)) return functionCall(cursor);
  if (cursor.accept(TOKEN.INKEY$)) {
    if (cursor.accept('#')) return prefix(cursor, ['readStream', 'number', 'string'], FUNCTION_PRIORITY);
    cursor.emit('inkey');
    return 'string';
  }
  if (cursor.accept(TOKEN.RND) || cursor.accept(TOKEN.PI)) {
    cursor.emit(keyword === 'RND' ? 'rnd' : 'pi');
    return 'number';
  }
  const [operation, type] = SCREEN_FUNCTIONS[keyword] ?? cursor.fail('expectedValue');
  cursor.take();
  cursor.expect('(');
  numbers(cursor, 2);
  cursor.expect(')');
  cursor.emit(operation);
  return type;
}

export function typeOf(name: string): Type {
  return name.endsWith('$') ? 'string' : 'number';
}

/** The name of a function, a parameter or an array: one letter, and a dollar sign for a string. */
export function shortName(cursor: Cursor): string {
  if (!isLetter(cursor.look())) cursor.fail('expectedVariable');
  const start = cursor.position;
  const letter = cursor.takeName();
  if (letter.length > 1) cursor.failSince(start, 'oneLetterName');
  return cursor.accept('$') ? `${letter}$` : letter;
}

export function variableName(cursor: Cursor): string {
  if (!isLetter(cursor.look())) cursor.fail('expectedVariable');
  const start = cursor.position;
  const name = cursor.takeName();
  if (name.length > 1 && (cursor.sees('$') || cursor.sees('('))) cursor.failSince(start, 'oneLetterName');
  return cursor.accept('$') ? `${name}$` : name;
}

function functionCall(cursor: Cursor): Type {
  const name = shortName(cursor);
  cursor.expect('(');
  cursor.emit('findFunction', name);
  let count = 0;
  if (!cursor.sees(')')) {
    do {
      const type = expression(cursor);
      cursor.emit('passArgument', name, count++, type);
    } while (cursor.accept(','));
  }
  cursor.expect(')');
  cursor.emit('callFunction', name, count);
  return typeOf(name);
}

function variableValue(cursor: Cursor): Type {
  const name = variableName(cursor);
  if (cursor.accept('(')) element(cursor, name);
  else cursor.emit('variable', name);
  return typeOf(name);
}

/** Whether the last subscript of a string picks a row or a character shows only when it runs. */
export function element(cursor: Cursor, name: string): void {
  if (typeOf(name) === 'number') return cursor.emit('numberElement', name, subscripts(cursor));
  let count = 0;
  let range = rangeOf(cursor);
  while (range === 'one') {
    count++;
    if (!cursor.accept(',')) break;
    range = rangeOf(cursor);
  }
  cursor.expect(')');
  cursor.emit('stringElement', name, count, range === 'one' ? undefined : range);
}

/** Up to and including the closing bracket; gives how many there are. */
export function subscripts(cursor: Cursor): number {
  let count = 0;
  do {
    numbers(cursor);
    count++;
  } while (cursor.accept(','));
  cursor.expect(')');
  return count;
}

export function slices(cursor: Cursor): void {
  while (cursor.accept('(')) {
    const range = rangeOf(cursor);
    cursor.expect(')');
    cursor.emit('slice', range);
  }
}

function rangeOf(cursor: Cursor): Range {
  if (cursor.sees(')')) return 'whole';
  const hasStart = !cursor.sees(TOKEN.TO);
  if (hasStart) numbers(cursor);
  if (!cursor.accept(TOKEN.TO)) return 'one';
  if (cursor.sees(')')) return hasStart ? 'from' : 'whole';
  numbers(cursor);
  return hasStart ? 'between' : 'upTo';
}
