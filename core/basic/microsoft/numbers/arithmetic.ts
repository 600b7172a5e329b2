import { fail } from '../errors.ts';
import { fitsInteger, integer, INTEGER, type NumberType, type Numeric } from '../values.ts';
import type { NumberFormat } from './format.ts';

/** Numbers of any type: integers are worked out here, and the rest goes to the dialect's format. */
export class Arithmetic {
  constructor(readonly format: NumberFormat) {}

  fromWhole(whole: number): Numeric {
    return fitsInteger(whole) ? integer(whole) : this.format.fromWhole(whole);
  }

  toInteger(value: Numeric): number {
    if (value.type === INTEGER) return value.value;
    const whole = this.format.toWhole(value);
    return fitsInteger(whole) ? whole | 0 : fail('overflow');
  }

  toByte(value: Numeric): number {
    const whole = this.toInteger(value);
    return whole >= 0 && whole <= 0xff ? whole : fail('illegalCall');
  }

  /** Takes an address with a sign or without. */
  toAddress(value: Numeric): number {
    if (value.type === INTEGER) return value.value & 0xffff;
    const { format } = this;
    const wrap = format.fromWhole(0x10000);
    const isHigh = format.compare(value, format.fromWhole(0x8000)) >= 0 && format.compare(value, wrap) < 0;
    return this.toInteger(isHigh ? format.subtract(value, wrap) : value) & 0xffff;
  }

  convert(value: Numeric, type: NumberType): Numeric {
    if (value.type === type) return value;
    return type === INTEGER ? integer(this.toInteger(value)) : this.format.toReal(value, type);
  }

  add(left: Numeric, right: Numeric): Numeric {
    if (left.type === INTEGER && right.type === INTEGER && fitsInteger(left.value + right.value)) {
      return integer(left.value + right.value);
    }
    return this.format.add(left, right);
  }

  subtract(left: Numeric, right: Numeric): Numeric {
    if (left.type === INTEGER && right.type === INTEGER && fitsInteger(left.value - right.value)) {
      return integer(left.value - right.value);
    }
    return this.format.subtract(left, right);
  }

  multiply(left: Numeric, right: Numeric): Numeric {
    if (left.type === INTEGER && right.type === INTEGER && fitsInteger(left.value * right.value)) {
      return integer(left.value * right.value);
    }
    return this.format.multiply(left, right);
  }

  quotient(left: number, right: number): Numeric {
    return right === 0 ? fail('divisionByZero') : this.fromWhole(Math.trunc(left / right));
  }

  remainder(left: number, right: number): Numeric {
    return right === 0 ? fail('divisionByZero') : integer(left % right);
  }

  compare(left: Numeric, right: Numeric): number {
    if (left.type === INTEGER && right.type === INTEGER) return Math.sign(left.value - right.value);
    return this.format.compare(left, right);
  }

  sign(value: Numeric): number {
    return value.type === INTEGER ? Math.sign(value.value) : this.format.sign(value);
  }

  negate(value: Numeric): Numeric {
    return value.type === INTEGER ? this.fromWhole(-value.value) : this.format.negate(value);
  }

  abs(value: Numeric): Numeric {
    return this.sign(value) < 0 ? this.negate(value) : value;
  }

  floor(value: Numeric): Numeric {
    return value.type === INTEGER ? value : this.format.floor(value);
  }

  fix(value: Numeric): Numeric {
    if (value.type === INTEGER || this.sign(value) >= 0) return this.floor(value);
    return this.negate(this.floor(this.negate(value)));
  }

  fromBytes(bytes: ArrayLike<number>, type: NumberType): Numeric {
    return type === INTEGER ? integer(bytes[0] | (bytes[1] << 8)) : this.format.fromBytes(bytes, type);
  }

  toBytes(value: Numeric): ArrayLike<number> {
    return value.type === INTEGER
      ? [value.value & 0xff, (value.value >> 8) & 0xff]
      : this.format.toBytes(value);
  }
}
