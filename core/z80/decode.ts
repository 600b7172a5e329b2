import { findInstruction, operandLength, type Instruction, type Prefix } from './instructions.ts';

export interface Decoded {
  readonly address: number;
  /** Missing for an ED code that does nothing, and for a DD or FD before an opcode that it does not change. */
  readonly instruction: Instruction | undefined;
  /** For each operand its number, if it has one: a byte, a word, a signed offset or the target of a jump. */
  readonly values: readonly (number | undefined)[];
  /** An idle DD or FD is one byte by itself. */
  readonly length: number;
}

const PREFIXES: Readonly<Record<number, Prefix>> = { 0xcb: 'CB', 0xdd: 'DD', 0xed: 'ED', 0xfd: 'FD' };

const signed = (byte: number): number => (byte << 24) >> 24;

export function decode(peek: (address: number) => number, address: number): Decoded {
  const byteAt = (offset: number): number => peek((address + offset) & 0xffff);
  const first = PREFIXES[byteAt(0)] ?? '';
  const isIndexed = first === 'DD' || first === 'FD';
  const instruction =
    isIndexed && byteAt(1) === 0xcb
      ? findInstruction(`${first}CB`, byteAt(3))
      : findInstruction(first, byteAt(first ? 1 : 0));
  if (!instruction) return { address, instruction, values: [], length: isIndexed ? 1 : 2 };

  let next = first ? 2 : 1;
  const values = instruction.operands.map((operand) => {
    const at = next;
    const length = operandLength(operand);
    next += length;
    if (length === 0) return /^\d/.test(operand) ? Number(operand) : undefined;
    if (length === 2) return byteAt(at) | (byteAt(at + 1) << 8);
    if (operand === 'e') return (address + instruction.length + signed(byteAt(at))) & 0xffff;
    return operand.endsWith('+d)') ? signed(byteAt(at)) : byteAt(at);
  });
  return { address, instruction, values, length: instruction.length };
}
