import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import type { Name } from '../text/cursor.ts';
import { integer, STRING } from '../values.ts';
import type { Translator } from './translator.ts';

/** Leaves the subscripts behind a name on the value stack, and gives their number: 0 for a simple variable. */
export function subscripts(t: Translator): number {
  if (!t.accept('(') && !t.accept('[')) return 0;
  let count = 0;
  t.list(() => {
    t.expression(8 + 2 * count++);
    t.cost += t.dialect.costs.subscript;
    t.emit((basic) => {
      const subscript = basic.popInteger();
      basic.push(subscript < 0 ? fail('illegalCall') : integer(subscript));
    });
  });
  if (!t.accept(')')) t.expect(']');
  return count;
}

export function popSubscripts(basic: Interpreter, count: number): number[] {
  const values = new Array<number>(count);
  for (let index = count - 1; index >= 0; index--) values[index] = basic.popInteger();
  return values;
}

export function place(t: Translator): void {
  const name = t.name();
  const count = subscripts(t);
  if (count === 0) t.emit((basic) => basic.keep(basic.variables.place(name)));
  else t.emit((basic) => basic.keep(basic.variables.element(name, popSubscripts(basic, count))));
}

/** Reading a simple variable does not create it. */
export function pushVariable(basic: Interpreter, name: Name): void {
  const type = basic.variables.typeOf(name);
  const address = basic.variables.find(name, type);
  if (address !== undefined) basic.push(basic.load({ type, address }));
  else if (type === STRING) basic.push({ type, descriptor: basic.at.emptyDescriptor });
  else basic.push(basic.arithmetic.convert(integer(0), type));
}

export function variable(t: Translator): void {
  const name = t.name();
  const count = subscripts(t);
  if (count === 0) t.emit((basic) => pushVariable(basic, name));
  else t.emit((basic) => basic.push(basic.load(basic.variables.element(name, popSubscripts(basic, count)))));
}
