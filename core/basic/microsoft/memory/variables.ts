import { fail } from '../errors.ts';
import type { Name } from '../text/cursor.ts';
import { typeOf, type ValueType } from '../values.ts';
import { parameterBlock } from './parameters.ts';
import type { Workspace } from './workspace.ts';

/** Where a value lies. */
export interface Place {
  readonly type: ValueType;
  readonly address: number;
}

/** A type and two characters come before the value of a variable, and before the size of an array. */
export const NAME_SIZE = 3;
export const ARRAY_HEADER = NAME_SIZE + 2;
/** Set in the first letter of a function's name. */
export const FUNCTION_MARK = 0x80;
const UNDECLARED_SIZE = 11;

/** Simple variables and, behind them, arrays; both are found by walking from the first. */
export class Variables {
  constructor(private readonly space: Workspace) {}

  typeOf({ first, type }: Name): ValueType {
    return type ?? typeOf(this.space.peek(this.space.at.defaultTypes + (first & ~FUNCTION_MARK) - 0x41));
  }

  /** The address of the value. A parameter of the running function hides a variable. */
  find(name: Name, type: ValueType): number | undefined {
    const { space } = this;
    const { start, end } = parameterBlock(space, space.at.parameters);
    return (
      this.search(name, type, start, end) ??
      this.search(name, type, space.word('variables'), space.word('arrays'))
    );
  }

  private search({ first, second }: Name, type: ValueType, start: number, end: number): number | undefined {
    const { memory, dialect } = this.space;
    for (let entry = start; entry < end; entry += NAME_SIZE + memory.peek(entry)) {
      if (
        memory.peek(entry + 1) === first &&
        memory.peek(entry) === type &&
        memory.peek(entry + 2) === second
      ) {
        return entry + NAME_SIZE;
      }
      this.space.spend(dialect.costs.skipVariable);
    }
    return undefined;
  }

  /** Creates the variable if need be, which moves the arrays up. */
  place(name: Name): Place {
    const type = this.typeOf(name);
    return { type, address: this.find(name, type) ?? this.create(name, type) };
  }

  private create({ first, second }: Name, type: ValueType): number {
    const { space } = this;
    const entry = space.word('arrays');
    const size = NAME_SIZE + type;
    space.checkStack(size);
    this.moveArrays(entry + size, entry);
    space.setWord('arrays', entry + size);
    space.memory.writeBytes(entry, [type, first, second]);
    space.memory.fill(entry + NAME_SIZE, type, 0);
    return entry + NAME_SIZE;
  }

  private moveArrays(to: number, from: number): void {
    const { space } = this;
    const length = Math.max(0, space.word('free') - from);
    space.memory.move(to, from, length);
    space.setWord('free', to + length);
    space.spend(length * space.dialect.costs.copyByte);
  }

  /** The address of the array's header. */
  findArray(name: Name): number | undefined {
    const { memory, dialect } = this.space;
    const type = this.typeOf(name);
    const end = this.space.word('free');
    for (let array = this.space.word('arrays'); array < end; array = this.endOf(array)) {
      const hasName = memory.peek(array + 1) === name.first && memory.peek(array + 2) === name.second;
      if (hasName && memory.peek(array) === type) return array;
      this.space.spend(dialect.costs.skipVariable);
    }
    return undefined;
  }

  elementsOf(array: number): number {
    return array + ARRAY_HEADER + 1 + 2 * this.space.peek(array + ARRAY_HEADER);
  }

  endOf(array: number): number {
    return array + ARRAY_HEADER + this.space.memory.peekWord(array + NAME_SIZE);
  }

  /** `sizes` in the order of the subscripts. */
  createArray(name: Name, sizes: readonly number[]): number {
    const { space } = this;
    const type = this.typeOf(name);
    const array = space.word('free');
    const length = sizes.reduce((product, size) => product * size, type as number);
    if (length > 0xffff) fail('subscript');
    const rest = 1 + 2 * sizes.length + length;
    space.checkStack(ARRAY_HEADER + rest);
    space.memory.writeBytes(array, [type, name.first, name.second, rest, rest >> 8, sizes.length]);
    sizes.forEach((size, index) => space.memory.writeWord(this.elementsOf(array) - 2 * (index + 1), size));
    space.memory.fill(this.elementsOf(array), length, 0);
    space.setWord('free', array + ARRAY_HEADER + rest);
    space.spend(length * space.dialect.costs.copyByte);
    return array;
  }

  element(name: Name, subscripts: readonly number[]): Place {
    const { memory } = this.space;
    const array =
      this.findArray(name) ?? this.createArray(name, Array(subscripts.length).fill(UNDECLARED_SIZE));
    if (memory.peek(array + ARRAY_HEADER) !== subscripts.length) fail('subscript');
    const elements = this.elementsOf(array);
    let index = 0;
    for (let dimension = subscripts.length - 1; dimension >= 0; dimension--) {
      const size = memory.peekWord(elements - 2 * (dimension + 1));
      if (subscripts[dimension] >= size) fail('subscript');
      index = index * size + subscripts[dimension];
      if (index > 0xffff) fail('subscript');
    }
    const type = this.typeOf(name);
    return { type, address: (elements + index * type) & 0xffff };
  }

  eraseArray(array: number): void {
    this.moveArrays(array, this.endOf(array));
  }
}
