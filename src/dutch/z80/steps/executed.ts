import type { StepRecord } from '../../../../core/debug/records.ts';
import type { Decoded } from '../../../../core/z80/decode.ts';
import type { Instruction } from '../../../../core/z80/instructions.ts';
import { FLAG, type RegisterName, type Registers } from '../../../../core/z80/registers.ts';
import { addressPhrase, type StepContext } from '../places.ts';

/** The rest of the explanation, which starts with the instruction itself as its subject. */
export type Explainer = (executed: Executed) => string;

/** Any register, pair or half of IX and IY, by its name in the instruction table. */
export function registerValue(registers: Registers, name: string): number {
  const byName = (key: string): number => registers[key.toLowerCase() as RegisterName];
  if (/^(AF|BC|DE|HL)$/.test(name)) return (byName(name[0]) << 8) | byName(name[1]);
  if (name.length === 3) return (byName(name.slice(0, 2)) >> (name[2] === 'H' ? 8 : 0)) & 0xff;
  return byName(name);
}

const littleEndian = (bytes: readonly { value: number }[]): number =>
  bytes[0].value | ((bytes[1]?.value ?? 0) << 8);

/** An instruction that has run. Operands are asked for by position; -1 is the last. */
export class Executed {
  readonly mnemonic: string;
  readonly operands: readonly string[];

  constructor(
    readonly step: StepRecord,
    readonly context: StepContext,
    readonly decoded: Decoded & { instruction: Instruction },
  ) {
    this.mnemonic = decoded.instruction.mnemonic;
    this.operands = decoded.instruction.operands;
  }

  was(register: string): number {
    return registerValue(this.step.before, register);
  }

  now(register: string): number {
    return registerValue(this.step.after, register);
  }

  flagWas(flag: keyof typeof FLAG): number {
    return this.step.before.f & FLAG[flag] ? 1 : 0;
  }

  flagNow(flag: keyof typeof FLAG): number {
    return this.step.after.f & FLAG[flag] ? 1 : 0;
  }

  name(index: number): string {
    return this.operands.at(index)!;
  }

  isMemory(index: number): boolean {
    return this.name(index).startsWith('(');
  }

  isWord(index: number): boolean {
    return /^(AF|BC|DE|HL|SP|IX|IY|nn)$/.test(this.name(index));
  }

  valueBefore(index: number): number {
    if (this.isMemory(index)) return littleEndian(this.step.reads);
    return this.decoded.values.at(index) ?? this.was(this.name(index));
  }

  valueAfter(index: number): number {
    return this.isMemory(index) ? littleEndian(this.step.writes) : this.now(this.name(index));
  }

  address(address: number): string {
    return addressPhrase(address, this.context);
  }

  /** The address that an operand in brackets stood for. */
  addressOf(index: number): string {
    const number = this.decoded.values.at(index) ?? 0;
    const base = this.name(index).slice(1, 3);
    return this.address((base === 'nn' ? number : this.was(base) + number) & 0xffff);
  }

  /** `B`, or `de byte op adres &H5000`. */
  place(index: number): string {
    return this.isMemory(index) ? `de byte op ${this.addressOf(index)}` : this.name(index);
  }

  /** `las 5 van adres &H5000 en `, to start with when the last operand came from memory. */
  fetching(): string {
    return this.isMemory(-1) ? `las ${this.valueBefore(-1)} van ${this.addressOf(-1)} en ` : '';
  }
}
