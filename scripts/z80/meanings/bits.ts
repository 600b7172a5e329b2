import { findInstruction } from '../../../core/z80/instructions.ts';
import type { Case, Emitter, Meaning, Meanings } from '../emitter.ts';
import { C, H, kept, P, S, XY, Z } from '../flags.ts';
import {
  fetchDisplacement,
  forRegister,
  isMemory,
  modify,
  plus,
  selectRegister,
  setRegister,
  wordOf,
} from '../operands.ts';

/** For each shift: its direction, and the bit that comes in. */
const SHIFTS: Record<string, [direction: 'left' | 'right', incoming: (byte: string) => string]> = {
  RLC: ['left', (byte) => `(${byte} >> 7)`],
  RRC: ['right', (byte) => `(${byte} << 7)`],
  RL: ['left', () => kept(C)],
  RR: ['right', () => '($f << 7)'],
  SLA: ['left', () => '0'],
  SRA: ['right', (byte) => `(${byte} & 0x80)`],
  SLL: ['left', () => '1'],
  SRL: ['right', () => '0'],
};
const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];
const MEMORY = 6;
/** The bit that BIT, RES and SET name in bits 5 to 3 of their opcode. */
const MASK = '(1 << ((operation >> 3) & 7))';

/** Expressions for the shifted byte and for the carry. */
function shifted(mnemonic: string, byte: string): [result: string, carry: string] {
  const [direction, incoming] = SHIFTS[mnemonic];
  if (direction === 'left') return [`((${byte} << 1) | ${incoming(byte)}) & 0xff`, `(${byte} >> 7)`];
  return [`((${byte} >> 1) | ${incoming(byte)}) & 0xff`, `(${byte} & 1)`];
}

function shift(code: Emitter, mnemonic: string, byte: string, target: string): void {
  const [result, carry] = shifted(mnemonic, byte);
  code.emit(`${target} = ${result};`);
  code.setFlags('LOGIC_FLAGS[result]', carry);
}

function rotateAccumulator(mnemonic: string): Meaning {
  return (code) => {
    const [result, carry] = shifted(mnemonic, '$a');
    code.emit(`const result = ${result};`);
    code.setFlags(kept(S | Z | P), `(result & ${XY})`, carry);
    code.emit('$a = result;');
  };
}

function rotateDigits(toMemory: string, toAccumulator: string): Meaning {
  return (code) => {
    code.emit(`const address = ${wordOf('HL')};`, `$wz = ${plus('address', 1)};`);
    code.read('const value', 'address');
    code.idle('address', 4);
    code.write('address', `(${toMemory}) & 0xff`);
    code.emit(`$a = ($a & 0xf0) | (${toAccumulator});`);
    code.setFlags(kept(C), 'LOGIC_FLAGS[$a]');
  };
}

export const ROTATIONS: Meanings = {
  RLCA: rotateAccumulator('RLC'),
  RRCA: rotateAccumulator('RRC'),
  RLA: rotateAccumulator('RL'),
  RRA: rotateAccumulator('RR'),
  RLD: rotateDigits('(value << 4) | ($a & 0x0f)', 'value >> 4'),
  RRD: rotateDigits('($a << 4) | (value >> 4)', 'value & 0x0f'),
};

function bitInstruction(opcode: number): { mnemonic: string; operand: string } {
  const { mnemonic, operands } = findInstruction('CB', opcode)!;
  return { mnemonic, operand: operands[operands.length - 1] };
}

/** Any CB `operation` on `value`. BIT shows bits 5 and 3 of `leaked`; the others end with `store`. */
function operate(code: Emitter, leaked: string, store: () => void): void {
  code.when('(operation & 0xc0) === 0x40', () => {
    code.setFlags(kept(C), `(LOGIC_FLAGS[value & ${MASK}] & ${S | Z | P})`, `(${leaked} & ${XY})`, `${H}`);
  });
  code.when('(operation & 0xc0) !== 0x40', () => {
    code.emit('let result: number;', 'switch (operation >> 3) {');
    for (const field of EIGHT) {
      code.emit(`case ${field}:`);
      shift(code, bitInstruction(field << 3).mnemonic, 'value', 'result');
      code.emit('break;');
    }
    code.emit('default:', `result = operation & 0x40 ? value | ${MASK} : value & ~${MASK};`, '}');
    store();
  });
}

function operateOnMemory(code: Emitter, address: string, afterStore?: () => void): void {
  code.read('const value', address);
  code.idle(address, 1);
  operate(code, '($wz >> 8)', () => {
    code.write(address, 'result');
    afterStore?.();
  });
}

function copyResult(code: Emitter): void {
  forRegister(code, 'operation', (register) => setRegister(code, register, 'result'));
}

/** Shifts of a register get a case each, for speed. The other 200 are decoded from their fields, for size. */
export function decodeBits(code: Emitter): void {
  const cases: Case[] = [];
  for (let opcode = 0; opcode < 0x40; opcode++) {
    const { mnemonic, operand } = bitInstruction(opcode);
    if (isMemory(operand)) continue;
    const emit = (): void => modify(code, operand, (byte) => shift(code, mnemonic, byte, 'const result'));
    cases.push({ values: [opcode], emit });
  }
  const fromFields = (): void => {
    code.when(`(operation & 7) === ${MEMORY}`, () => operateOnMemory(code, wordOf('HL')));
    code.when(`(operation & 7) !== ${MEMORY}`, () => {
      selectRegister(code, 'operation');
      operate(code, 'value', () => copyResult(code));
    });
  };
  code.fetchOpcode('const operation');
  code.dispatch('operation', [...cases, { values: [], emit: fromFields }]);
}

/** DD CB d op works on (IX+d), and copies the result to the register that the opcode names. */
export function decodeIndexedBits(code: Emitter): void {
  fetchDisplacement(code);
  code.fetchByte('const operation');
  code.idleAfterOperand(2);
  operateOnMemory(code, '$wz', () => copyResult(code));
}
