/** Turns the instruction table into switches: one for plain opcodes, and one behind each prefix. */
import { INSTRUCTIONS, type Instruction, type Prefix } from '../../core/z80/instructions.ts';
import type { Case, Emitter, Meanings } from './emitter.ts';
import { ARITHMETIC } from './meanings/arithmetic.ts';
import { decodeBits, decodeIndexedBits, ROTATIONS } from './meanings/bits.ts';
import { BLOCKS } from './meanings/blocks.ts';
import { CONTROL } from './meanings/control.ts';
import { LOADS } from './meanings/loads.ts';

const MEANINGS: Meanings = { ...LOADS, ...ARITHMETIC, ...ROTATIONS, ...CONTROL, ...BLOCKS };

/** The opcodes whose meaning DD or FD changes. */
export const INDEXED_OPCODES = [
  0xcb,
  ...INSTRUCTIONS.filter(({ prefix }) => prefix === 'DD').map(({ opcode }) => opcode),
];

/** Where an operand can be read from the opcode at little cost, a placeholder lets its instructions share their code. */
function generalised(row: Instruction): Instruction {
  const { mnemonic, operands } = row;
  const [first, last] = [operands[0], operands[operands.length - 1]];
  const withLast = (operand: string): Instruction => ({
    ...row,
    operands: [...operands.slice(0, -1), operand],
  });
  if (mnemonic === 'RST') return withLast('p');
  if (mnemonic === 'CALL' && first !== 'nn') return { ...row, operands: ['cc', 'nn'] };
  if (['ADC', 'SBC'].includes(mnemonic) && first === 'HL') return withLast('ss');
  if (mnemonic === 'OUT' && first === '(C)') return withLast('r');
  if (mnemonic === 'IN' && last === '(C)') return { ...row, operands: ['r', '(C)'] };
  if (['IXH', 'IXL'].includes(last) && !['INC', 'DEC'].includes(mnemonic)) return withLast('IXH/IXL');
  return row;
}

/** Opcodes with the same meaning and operands share a case. */
function casesOf(code: Emitter, prefix: Prefix): Case[] {
  const rows = INSTRUCTIONS.filter((row) => row.prefix === prefix).map(generalised);
  return rows.flatMap((row) => {
    const meaning = MEANINGS[row.mnemonic];
    const alike = rows.filter(
      ({ mnemonic, operands }) => MEANINGS[mnemonic] === meaning && operands.join() === row.operands.join(),
    );
    const emit = (): void => {
      code.emit(`// ${row.mnemonic} ${row.operands.join()}`);
      meaning(code, row.operands);
    };
    return row === alike[0] ? [{ values: alike.map(({ opcode }) => opcode), emit }] : [];
  });
}

function decodeExtended(code: Emitter): void {
  code.stopBeforeTrap();
  code.fetchOpcode('const extended');
  const doNothing: Case = { values: [], emit() {} };
  code.dispatch('extended', [...casesOf(code, 'ED'), doNothing]);
}

/** Before an opcode that it does not change, a prefix only takes time. */
function skipPrefix(code: Emitter): void {
  code.emit('$q = lastQ;');
  code.when('next !== 0xdd && next !== 0xed && next !== 0xfd', () => code.continueStep());
  code.emit('cpu.afterEi = true;');
  code.endRun();
}

function decodeIndexed(code: Emitter): void {
  const execute = (): void => {
    code.emit('let index = opcode === 0xdd ? cpu.ix : cpu.iy;');
    code.fetchOpcode('const indexed');
    code.dispatch('indexed', [
      ...casesOf(code, 'DD'),
      { values: [0xcb], emit: () => decodeIndexedBits(code) },
    ]);
    code.emit('if (opcode === 0xdd) cpu.ix = index;', 'else cpu.iy = index;');
  };
  code.emit(`const next = ${code.nextByte()};`);
  code.dispatch('IS_INDEXED[next]', [
    { values: [1], emit: () => code.section('stepIndexed', ['opcode'], execute) },
    { values: [], emit: () => skipPrefix(code) },
  ]);
}

export function decode(code: Emitter): void {
  code.emit('const lastQ = $q;', '$q = 0;');
  code.fetchOpcode('const opcode');
  code.dispatch('opcode', [
    ...casesOf(code, ''),
    { values: [0xcb], emit: () => code.section('stepBits', [], () => decodeBits(code)) },
    { values: [0xed], emit: () => code.section('stepExtended', [], () => decodeExtended(code)) },
    { values: [0xdd, 0xfd], emit: () => decodeIndexed(code) },
  ]);
}
