/** An instruction's sum, logic operation or shift, taken apart into its bits. */
import type { CalculationRecord } from '../../../core/debug/records.ts';
import { decode } from '../../../core/z80/decode.ts';
import { instructionText } from '../../../core/z80/disassemble.ts';
import { FLAG } from '../../../core/z80/registers.ts';
import { isRegister, readRegister } from '../parts/register-names.ts';

export interface Term {
  /** Empty for a plain number. */
  readonly name: string;
  readonly value: number;
}

/** What moves in at the free end of a shift: 0 or 1, the carry flag, the bit that left, or the sign again. */
export type Incoming = 'zero' | 'one' | 'carry' | 'around' | 'sign';

export type Operation =
  /** `carries[n]` goes into bit n, as a carry or a borrow; the last one leaves. */
  | { readonly kind: 'add' | 'subtract'; readonly right: Term; readonly carries: readonly number[] }
  | { readonly kind: 'and' | 'or' | 'xor'; readonly right: Term }
  | { readonly kind: 'left' | 'right'; readonly incoming: Incoming; readonly carryIn: number };

export interface Calculation {
  readonly text: string;
  readonly bits: 8 | 16;
  readonly left: Term;
  readonly operation: Operation;
  /** Without a name when only the flags keep it. */
  readonly result: Term;
  /** The flags that the instruction sets. */
  readonly affected: number;
}

const ALL_FLAGS = 0xff;
const CARRY_FLAGS = FLAG.carry | FLAG.half | FLAG.subtract;
const SHIFTS: Readonly<Record<string, readonly ['left' | 'right', Incoming]>> = {
  RLC: ['left', 'around'],
  RL: ['left', 'carry'],
  SLA: ['left', 'zero'],
  SLL: ['left', 'one'],
  RRC: ['right', 'around'],
  RR: ['right', 'carry'],
  SRA: ['right', 'sign'],
  SRL: ['right', 'zero'],
};

type Parts = Omit<Calculation, 'text'>;

const plain = (value: number): Term => ({ name: '', value });

export function takeApart(record: CalculationRecord): Calculation | undefined {
  const decoded = decode((address) => record.bytes[(address - record.pc) & 0xffff], record.pc);
  if (!decoded.instruction) return undefined;
  const { mnemonic, operands } = decoded.instruction;
  const terms = operands.map((operand, index) => termOf(operand, decoded.values[index], record));
  const a = { name: 'A', value: record.before.a };
  const parts = partsOf(mnemonic, terms, a, record.before.f & FLAG.carry);
  return parts && { ...parts, text: instructionText(decoded) };
}

function termOf(operand: string, number: number | undefined, record: CalculationRecord): Term {
  if (operand.startsWith('(')) return { name: operand, value: record.byteRead };
  if (number !== undefined) return plain(number);
  const name = operand.toLowerCase();
  if (isRegister(name)) return { name: operand, value: readRegister(record.before, name) };
  const index = readRegister(record.before, name.slice(0, 2));
  return { name: operand, value: name.endsWith('h') ? index >> 8 : index & 0xff };
}

function partsOf(mnemonic: string, [first, second]: Term[], a: Term, carry: number): Parts | undefined {
  const flagsOnly = (parts: Parts): Parts => ({ ...parts, result: plain(parts.result.value) });
  switch (mnemonic) {
    case 'ADD':
      return { ...sum('add', first, second, 0), affected: first.name === 'A' ? ALL_FLAGS : CARRY_FLAGS };
    case 'ADC':
      return sum('add', first, second, carry);
    case 'SBC':
      return sum('subtract', first, second, carry);
    case 'SUB':
      return sum('subtract', a, first, 0);
    case 'CP':
      return flagsOnly(sum('subtract', a, first, 0));
    case 'NEG': {
      const parts = sum('subtract', plain(0), a, 0);
      return { ...parts, result: { ...parts.result, name: 'A' } };
    }
    case 'INC':
    case 'DEC':
      return { ...sum(mnemonic === 'INC' ? 'add' : 'subtract', first, plain(1), 0), affected: ~FLAG.carry };
    case 'AND':
      return logic('and', a, first);
    case 'OR':
      return logic('or', a, first);
    case 'XOR':
      return logic('xor', a, first);
    case 'CPL':
      return { ...logic('xor', a, plain(0xff)), affected: FLAG.half | FLAG.subtract };
    case 'BIT':
      return { ...flagsOnly(logic('and', second, plain(1 << first.value))), affected: ~FLAG.carry };
    case 'SET':
      return { ...logic('or', second, plain(1 << first.value)), affected: 0 };
    case 'RES':
      return { ...logic('and', second, plain(0xff ^ (1 << first.value))), affected: 0 };
    case 'RLCA':
    case 'RRCA':
    case 'RLA':
    case 'RRA':
      return { ...shift(mnemonic.slice(0, -1), a, carry), affected: CARRY_FLAGS };
    default:
      return mnemonic in SHIFTS ? shift(mnemonic, first, carry) : undefined;
  }
}

function sum(kind: 'add' | 'subtract', left: Term, right: Term, carryIn: number): Parts {
  const bits = ['HL', 'IX', 'IY'].includes(left.name) ? 16 : 8;
  const whole = kind === 'add' ? left.value + right.value + carryIn : left.value - right.value - carryIn;
  const carried = left.value ^ right.value ^ whole;
  const carries = Array.from({ length: bits + 1 }, (_, bit) => (carried >> bit) & 1);
  const result = { name: left.name, value: whole & (2 ** bits - 1) };
  return { bits, left, operation: { kind, right, carries }, result, affected: ALL_FLAGS };
}

function logic(kind: 'and' | 'or' | 'xor', left: Term, right: Term): Parts {
  const values = {
    and: left.value & right.value,
    or: left.value | right.value,
    xor: left.value ^ right.value,
  };
  const result = { name: left.name, value: values[kind] };
  return { bits: 8, left, operation: { kind, right }, result, affected: ALL_FLAGS };
}

function shift(mnemonic: string, left: Term, carryIn: number): Parts {
  const [kind, incoming] = SHIFTS[mnemonic];
  const { name, value } = left;
  const leaving = kind === 'left' ? value >> 7 : value & 1;
  const bit = { zero: 0, one: 1, carry: carryIn, around: leaving, sign: value >> 7 }[incoming];
  const result = { name, value: kind === 'left' ? ((value << 1) & 0xff) | bit : (value >> 1) | (bit << 7) };
  return { bits: 8, left, operation: { kind, incoming, carryIn }, result, affected: ALL_FLAGS };
}

/** Where each bit of a shift goes, as `[from, to]`. The carry flag is bit 8 at the left and −1 at the right. */
export function shiftMoves(kind: 'left' | 'right', incoming: Incoming): [from: number, to: number][] {
  const [step, entrance, exit, flag] = kind === 'left' ? [1, 0, 7, 8] : [-1, 7, 0, -1];
  const moves = Array.from({ length: 8 }, (_, bit): [number, number] => [bit, bit + step]);
  const source = { zero: undefined, one: undefined, carry: flag, around: exit, sign: entrance }[incoming];
  return source === undefined ? moves : [...moves, [source, entrance]];
}
