import type { Instruction } from '../instructions.ts';
import { diagnose } from './diagnose.ts';
import { isFixedNumber, respelled, rowsFor } from './forms.ts';
import type { Token } from './lexer.ts';
import { MEMORY_SIZE } from './limits.ts';
import { readOperand, type Operand } from './operand.ts';
import { isRegister } from './vocabulary.ts';
import type { Values } from './values.ts';

export interface Encoded {
  readonly row: Instruction;
  readonly bytes: number[];
}

const CONDITIONAL = ['JP', 'JR', 'CALL', 'DJNZ'];

function chooseRow(rows: readonly Instruction[], operands: readonly Operand[], values: Values): Instruction {
  const [first] = rows;
  const index = first.operands.findIndex(isFixedNumber);
  const value = index < 0 ? undefined : values.of(operands[index].value);
  if (value === undefined) return first;
  const row = rows.find((candidate) => Number(candidate.operands[index]) === value);
  if (!row) values.fail('badFixedNumber', operands[index].tokens, { mnemonic: first.mnemonic, value });
  return row ?? first;
}

function relativeJump(row: Instruction, { value }: Operand, values: Values): number {
  const target = values.within(value, -0x80, MEMORY_SIZE + 0x80);
  if (target === undefined) return 0;
  // The program counter wraps, so a jump may cross from the top of memory to the bottom.
  const distance = ((target - values.here - row.length) << 16) >> 16;
  if (distance < -0x80 || distance > 0x7f)
    values.fail('jumpTooFar', value, { mnemonic: row.mnemonic, distance });
  return distance & 0xff;
}

function indexOffset({ value }: Operand, values: Values): number {
  const offset = value.length > 0 ? (values.of(value) ?? 0) : 0;
  if (offset < -0x80 || offset > 0x7f) values.fail('offsetTooFar', value, { value: offset });
  return offset & 0xff;
}

function operandBytes(row: Instruction, operands: readonly Operand[], values: Values): number[] {
  const details = { place: isRegister(row.operands[0]) && row.mnemonic === 'LD' ? row.operands[0] : '' };
  return row.operands.flatMap((placeholder, index) => {
    const operand = operands[index];
    if (placeholder === 'n') return values.byte(operand.value, details);
    if (placeholder === '(n)') return values.byte(operand.value, { place: 'port' });
    if (placeholder === 'nn') return values.word(operand.value, details);
    if (placeholder === '(nn)') return values.word(operand.value);
    if (placeholder === 'e') return relativeJump(row, operand, values);
    if (placeholder.endsWith('+d)')) return indexOffset(operand, values);
    if (operand.shape.endsWith('+d)') && indexOffset(operand, values))
      values.fail('jumpWithOffset', operand.value);
    return [];
  });
}

/** The length depends on the shapes of the operands alone, so a wrong value moves no label. */
export function encode(
  mnemonic: string,
  operation: Token,
  parts: readonly (readonly Token[])[],
  values: Values,
): Encoded | undefined {
  const takesCondition = mnemonic === 'RET' || (CONDITIONAL.includes(mnemonic) && parts.length > 1);
  const typed = parts.map((tokens, index) =>
    readOperand(tokens, takesCondition && index === 0, values.symbols),
  );
  const operands = respelled(mnemonic, typed);
  const rows = rowsFor(
    mnemonic,
    operands.map(({ shape }) => shape),
  );
  if (!rows) return diagnose(mnemonic, operation, typed, values);

  const row = chooseRow(rows, operands, values);
  const prefix = (row.prefix.match(/../g) ?? []).map((digits) => parseInt(digits, 16));
  const rest = operandBytes(row, operands, values);
  return {
    row,
    bytes: prefix.length === 2 ? [...prefix, ...rest, row.opcode] : [...prefix, row.opcode, ...rest],
  };
}
