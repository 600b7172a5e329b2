import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import {
  enterParameters,
  leaveParameters,
  nextBlock,
  PARAMETER_ROOM,
  parameterBlock,
} from '../memory/parameters.ts';
import { FUNCTION_MARK, NAME_SIZE } from '../memory/variables.ts';
import type { Name } from '../text/cursor.ts';
import { STRING, type Value, type ValueType } from '../values.ts';
import type { Translator } from './translator.ts';

/** What the original has on its stack for a call, besides the parameters of the caller. */
const CALL_SIZE = 4;

interface Call {
  readonly type: ValueType;
  readonly definition: number;
}

function functionName(t: Translator): Name {
  const name = t.name();
  return { ...name, first: name.first | FUNCTION_MARK };
}

/** DEF FN, from behind FN. The function is a variable that holds the address of the rest of this text. */
export function defineFunction(t: Translator): void {
  const name = functionName(t);
  const text = t.position;
  t.emit((basic) => {
    const { address } = basic.variables.place(name);
    if (basic.line === undefined) fail('illegalDirect');
    basic.memory.writeWord(address, text);
  });
  if (t.accept('(')) {
    t.list(() => {
      t.place();
      t.emit((basic) => basic.take());
    });
    t.expect(')');
  }
  t.skip('statement');
}

/** FN, from behind it. */
export function callFunction(t: Translator): void {
  const name = functionName(t);
  t.emit((basic) => {
    const { type, address } = basic.variables.place(name);
    basic.keep<Call>({ type, definition: basic.memory.readWord(address) || fail('undefinedFunction') });
  });
  let count = 0;
  if (t.accept('(')) {
    t.list(() => t.expression(10 + 12 * count++));
    t.expect(')');
  }
  const depth = t.depth + CALL_SIZE;
  t.emit((basic) => {
    basic.reserveStack(depth);
    const { definition } = basic.top<Call>(count);
    basic.keep(count);
    basic.invokeText('definition', definition);
  });
  t.emit((basic) => {
    basic.reserveStack(-depth);
    const result = basic.pop();
    basic.push(basic.coerce(result, basic.take<Call>().type));
  });
}

/** The text behind the name in DEF FN. It finds the arguments and their number on the value stack. */
export function definition(t: Translator): void {
  const parameters: Name[] = [];
  if (t.accept('(')) {
    t.list(() => parameters.unshift(t.name()));
    t.expect(')');
  }
  t.cost += (parameters.length + 1) * 2 * t.dialect.costs.assignment;
  t.emit((basic) => {
    if (basic.take<number>() !== parameters.length) fail('syntax');
    for (const name of parameters) bind(basic, name, basic.pop());
    enterParameters(basic);
  });
  t.expect('=');
  t.expression();
  t.skipBlanks().expectEnd();
  t.emit((basic) => {
    const { strings } = basic;
    const result = basic.pop();
    // It may be a parameter, whose descriptor is about to be overwritten.
    const mustCopy = result.type === STRING && strings.belongsToVariable(result);
    basic.push(mustCopy ? strings.create(strings.textOf(result)) : result);
    leaveParameters(basic);
  });
}

function bind(basic: Interpreter, name: Name, value: Value): void {
  const type = basic.variables.typeOf(name);
  const { start, end } = parameterBlock(basic, nextBlock(basic));
  const length = end - start + NAME_SIZE + type;
  if (length >= PARAMETER_ROOM) fail('illegalCall');
  basic.memory.writeBytes(end, [type, name.first, name.second]);
  basic.store({ type, address: end + NAME_SIZE }, value);
  basic.memory.writeWord(start - 2, length);
}
