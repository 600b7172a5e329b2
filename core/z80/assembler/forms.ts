/** Finds the row of the instruction table that a mnemonic and the shapes of its operands ask for. */
import { INSTRUCTIONS, type Instruction } from '../instructions.ts';
import type { Operand } from './operand.ts';

export const ARITHMETIC: readonly string[] = ['ADD', 'ADC', 'SBC', 'SUB', 'AND', 'OR', 'XOR', 'CP'];
const NAMES_ACCUMULATOR = ARITHMETIC.slice(0, 3);

export function isFixedNumber(operand: string): boolean {
  return /^\d/.test(operand);
}

function shapeOf(operand: string): string {
  if (operand === 'e' || isFixedNumber(operand)) return 'n';
  return operand.replace('nn', 'n').replace(/^\((I[XY])\)$/, '($1+d)');
}

function buildForms(): Map<string, Instruction[]> {
  const forms = new Map<string, Instruction[]>();
  for (const row of INSTRUCTIONS) {
    if (row.duplicate) continue;
    const key = `${row.mnemonic} ${row.operands.map(shapeOf)}`;
    const alike = forms.get(key);
    if (alike) alike.push(row);
    else forms.set(key, [row]);
  }
  return forms;
}

const FORMS: ReadonlyMap<string, readonly Instruction[]> = buildForms();

/** More than one where a number is part of the opcode, as in `BIT 3,A`. */
export function rowsFor(mnemonic: string, shapes: readonly string[]): readonly Instruction[] | undefined {
  return FORMS.get(`${mnemonic} ${shapes}`);
}

const ARITIES = new Set(INSTRUCTIONS.map(({ mnemonic, operands }) => mnemonic + operands.length));

export function operandCounts(mnemonic: string): number[] {
  return [0, 1, 2, 3].filter((count) => ARITIES.has(mnemonic + count));
}

/** Other spellings of the same instruction, brought to that of the table. */
export function respelled(mnemonic: string, operands: readonly Operand[]): readonly Operand[] {
  const shapes = operands.map(({ shape }) => shape).join();
  const implied = (shape: string): Operand => ({ shape, tokens: [], value: [] });
  const reshaped = (...changed: string[]): Operand[] =>
    operands.map((operand, index) => ({ ...operand, shape: changed[index] }));

  if (NAMES_ACCUMULATOR.includes(mnemonic))
    return operands.length === 1 ? [implied('A'), ...operands] : operands;
  if (ARITHMETIC.includes(mnemonic) && operands.length === 2 && shapes.startsWith('A,'))
    return operands.slice(1);
  switch (`${mnemonic} ${shapes}`) {
    case 'EX AF,AF':
    case "EX AF',AF":
      return reshaped('AF', "AF'");
    case 'EX HL,DE':
    case 'EX HL,(SP)':
    case 'EX IX,(SP)':
    case 'EX IY,(SP)':
      return operands.toReversed();
    case 'IN (C)':
      return [implied('F'), ...operands];
    case 'JP HL':
      return reshaped('(HL)');
    case 'JP IX':
    case 'JP IY':
      return reshaped(`(${shapes}+d)`);
    case 'CPL A':
    case 'NEG A':
      return [];
    case 'RST (n)':
    case 'IM (n)':
      return reshaped('n');
  }
  if (['BIT', 'RES', 'SET'].includes(mnemonic) && shapes.startsWith('(n),')) {
    return [{ ...operands[0], shape: 'n' }, ...operands.slice(1)];
  }
  const isPort = mnemonic === 'IN' || mnemonic === 'OUT';
  return isPort ? reshaped(...operands.map(({ shape }) => (shape === '(BC)' ? '(C)' : shape))) : operands;
}
