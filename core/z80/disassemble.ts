import { hex } from '../hex.ts';
import { decode, type Decoded } from './decode.ts';

interface DisassembledLine {
  readonly address: number;
  readonly length: number;
  readonly text: string;
}

interface DisassembleOptions {
  /** A name to write for an address. The text then assembles with those names as constants. */
  readonly nameOf?: (address: number) => string | undefined;
}

const byteText = (value: number): string => `&H${hex(value, 2)}`;

/** The instruction as it is written, also when that text would assemble to a twin of this opcode. */
export function instructionText(
  { instruction, values }: Decoded,
  { nameOf }: DisassembleOptions = {},
): string {
  if (!instruction) return 'NOP';
  const operands = instruction.operands.map((operand, index) => {
    const value = values[index];
    if (value === undefined) return operand;
    if (instruction.mnemonic === 'RST') return byteText(value);
    if (operand.endsWith('+d)')) return operand.replace('+d', value < 0 ? `${value}` : `+${value}`);
    if (!/nn|e/.test(operand)) return operand.replace('n', byteText(value));
    return operand.replace(/nn|e/, () => nameOf?.(value) ?? `&H${hex(value, 4)}`);
  });
  return `${instruction.mnemonic} ${operands}`.trim();
}

/** Bytes that no instruction's text would give back, such as a cut-off end, become DEFB. */
export function disassemble(
  bytes: ArrayLike<number>,
  origin = 0,
  options: DisassembleOptions = {},
): DisassembledLine[] {
  const lines: DisassembledLine[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const address = (origin + offset) & 0xffff;
    const decoded = decode((at) => bytes[offset + ((at - address) & 0xffff)] ?? 0, address);
    const length = Math.min(decoded.length, bytes.length - offset);
    const instruction = length === decoded.length ? decoded.instruction : undefined;
    let text = instructionText(decoded, options);
    if (!instruction || instruction.duplicate) {
      const data = Array.from({ length }, (_, index) => byteText(bytes[offset + index]));
      text = instruction ? `DEFB ${data} ; ${text}` : `DEFB ${data}`;
    }
    lines.push({ address, length, text });
    offset += length;
  }
  return lines;
}
