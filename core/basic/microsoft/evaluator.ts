import { fail } from './errors.ts';
import { Frames } from './memory/frames.ts';
import { resetParameters } from './memory/parameters.ts';
import { Program } from './memory/program.ts';
import { Strings } from './memory/strings.ts';
import { Variables, type Place } from './memory/variables.ts';
import { Workspace } from './memory/workspace.ts';
import {
  INTEGER,
  STRING,
  typeOf,
  type Numeric,
  type StringValue,
  type Value,
  type ValueType,
} from './values.ts';

const LETTERS = 26;

/** Values: the stack on which operations pass them on, and their way to and from RAM. */
export class Evaluator extends Workspace {
  readonly program = new Program(this);
  readonly variables = new Variables(this);
  readonly strings = new Strings(this, this.variables);
  readonly frames = new Frames(this);
  /** Plain data that is never changed, so a snapshot can share it. */
  protected values: unknown[] = [];

  /** For whatever else an operation leaves for a later one. */
  keep<Data>(data: Data): void {
    this.values.push(data);
  }

  take<Data>(): Data {
    return this.values.pop() as Data;
  }

  /** Looks at an item without taking it; 0 is the newest. */
  top<Data>(depth = 0): Data {
    return this.values[this.values.length - 1 - depth] as Data;
  }

  push(value: Value): void {
    this.values.push(value);
  }

  pop(): Value {
    return this.take<Value>();
  }

  popNumber(): Numeric {
    const value = this.pop();
    return value.type === STRING ? fail('typeMismatch') : value;
  }

  popInteger(): number {
    return this.arithmetic.toInteger(this.popForConversion());
  }

  popByte(): number {
    return this.arithmetic.toByte(this.popForConversion());
  }

  popAddress(): number {
    return this.arithmetic.toAddress(this.popForConversion());
  }

  private popForConversion(): Numeric {
    const value = this.popNumber();
    if (value.type !== INTEGER) this.spend(2 * this.dialect.costs.conversion);
    return value;
  }

  /** The caller releases it. */
  popString(): StringValue {
    const value = this.pop();
    return value.type === STRING ? value : fail('typeMismatch');
  }

  /** The characters of a string, which is released. */
  popText(): string {
    const string = this.popString();
    this.strings.release(string);
    return this.strings.textOf(string);
  }

  pushText(text: string): void {
    this.push(this.strings.create(text));
  }

  coerce(value: Value, type: ValueType): Value {
    if (value.type === type) return value;
    if (value.type === STRING || type === STRING) fail('typeMismatch');
    this.spend(this.dialect.costs.conversion);
    return this.arithmetic.convert(value, type);
  }

  load({ type, address }: Place): Value {
    return type === STRING ? { type, descriptor: address } : this.readNumber(address, type);
  }

  store({ type, address }: Place, value: Value): void {
    const fitting = this.coerce(value, type);
    if (fitting.type === STRING) this.strings.assign(address, fitting);
    else this.writeNumber(address, fitting);
  }

  /** The accumulator holds a value only for machine code: this is how it gets there, and back. */
  get accumulator(): Value {
    const { accumulator } = this.dialect;
    const type = typeOf(this.byte('valueType'));
    if (type === STRING) return { type, descriptor: this.memory.readWord(accumulator[INTEGER]) };
    return this.readNumber(accumulator[type], type);
  }

  set accumulator(value: Value) {
    const { accumulator } = this.dialect;
    this.setByte('valueType', value.type);
    if (value.type === STRING) this.memory.writeWord(accumulator[INTEGER], value.descriptor);
    else this.writeNumber(accumulator[value.type], value);
  }

  /** Moves the Z80's stack pointer down to where the original has it, or up again. */
  reserveStack(bytes: number): void {
    this.cpu.sp = (this.cpu.sp - bytes) & 0xffff;
  }

  /** Forgets half-done expressions, as an error does. */
  dropExpressions(): void {
    this.strings.resetTemporaries();
    resetParameters(this);
  }

  /** Forgets variables, strings, DATA, the error handler and the place for CONT; leaves the stack alone. */
  clearVariables(): void {
    this.memory.fill(this.at.defaultTypes, LETTERS, this.dialect.defaultType);
    this.setByte('inHandler', 0);
    this.setWord('handler', 0);
    this.setWord('stoppedText', 0);
    this.setWord('stringsFree', this.word('stringsTop'));
    this.setWord('data', this.word('program') - 1);
    this.setWord('arrays', this.word('variables'));
    this.setWord('free', this.word('variables'));
    this.dropExpressions();
  }
}
