/**
 * The one instruction table: the assembler, the disassembler, the CPU's generator and the help read it.
 * It is built from the fields of the opcode, xxyyyzzz, with yyy also read as ppq.
 */

export type Prefix = '' | 'CB' | 'ED' | 'DD' | 'FD' | 'DDCB' | 'FDCB';

export interface Instruction {
  readonly prefix: Prefix;
  readonly opcode: number;
  readonly mnemonic: string;
  /**
   * Registers and conditions by name, fixed numbers in decimal, and the placeholders `n`, `nn`, `(n)`, `(nn)`,
   * `e` (a relative jump), `(IX+d)` and `(IY+d)`.
   */
  readonly operands: readonly string[];
  readonly length: number;
  /** When it jumps or repeats. */
  readonly tstates: number;
  /** When a condition fails or a repeat ends, where that takes less. */
  readonly shortTstates?: number;
  /** The same text assembles to another opcode. */
  readonly duplicate: boolean;
}

type Row = [text: string, tstates: number, shortTstates?: number];

const REGISTERS = ['B', 'C', 'D', 'E', 'H', 'L', '(HL)', 'A'];
const PAIRS = ['BC', 'DE', 'HL', 'SP'];
const STACK_PAIRS = ['BC', 'DE', 'HL', 'AF'];
export const CONDITIONS = ['NZ', 'Z', 'NC', 'C', 'PO', 'PE', 'P', 'M'];
const ARITHMETIC = ['ADD A,', 'ADC A,', 'SUB ', 'SBC A,', 'AND ', 'XOR ', 'OR ', 'CP '];
const SHIFTS = ['RLC', 'RRC', 'RL', 'RR', 'SLA', 'SRA', 'SLL', 'SRL'];
const ON_BITS = ['BIT', 'RES', 'SET'];
const ON_ACCUMULATOR = ['RLCA', 'RRCA', 'RLA', 'RRA', 'DAA', 'CPL', 'SCF', 'CCF'];
const BLOCKS = [
  ['LDI', 'CPI', 'INI', 'OUTI'],
  ['LDD', 'CPD', 'IND', 'OUTD'],
  ['LDIR', 'CPIR', 'INIR', 'OTIR'],
  ['LDDR', 'CPDR', 'INDR', 'OTDR'],
];
const MEMORY = 6;

const JUMPS_RELATIVE: Row[] = [
  ['NOP', 4],
  ["EX AF,AF'", 4],
  ['DJNZ e', 13, 8],
  ['JR e', 12],
  ...CONDITIONS.slice(0, 4).map((condition): Row => [`JR ${condition},e`, 12, 7]),
];
const INDIRECT_LOADS: Row[] = [
  ['LD (BC),A', 7],
  ['LD A,(BC)', 7],
  ['LD (DE),A', 7],
  ['LD A,(DE)', 7],
  ['LD (nn),HL', 16],
  ['LD HL,(nn)', 16],
  ['LD (nn),A', 13],
  ['LD A,(nn)', 13],
];
const IRREGULAR: Record<number, Row> = {
  0x76: ['HALT', 4],
  0xc3: ['JP nn', 10],
  0xc9: ['RET', 10],
  0xcd: ['CALL nn', 17],
  0xd3: ['OUT (n),A', 11],
  0xd9: ['EXX', 4],
  0xdb: ['IN A,(n)', 11],
  0xe3: ['EX (SP),HL', 19],
  0xe9: ['JP (HL)', 4],
  0xeb: ['EX DE,HL', 4],
  0xf3: ['DI', 4],
  0xf9: ['LD SP,HL', 6],
  0xfb: ['EI', 4],
};
const PREFIX_BYTES = [0xcb, 0xdd, 0xed, 0xfd];
const SPECIAL_REGISTERS: Row[] = [
  ['LD I,A', 9],
  ['LD R,A', 9],
  ['LD A,I', 9],
  ['LD A,R', 9],
  ['RRD', 18],
  ['RLD', 18],
];

function fields(opcode: number): { x: number; y: number; z: number; p: number; q: number } {
  const y = (opcode >> 3) & 7;
  return { x: opcode >> 6, y, z: opcode & 7, p: y >> 1, q: y & 1 };
}

function plainRow(opcode: number): Row | undefined {
  if (PREFIX_BYTES.includes(opcode)) return undefined;
  if (opcode in IRREGULAR) return IRREGULAR[opcode];
  const { x, y, z, p, q } = fields(opcode);
  if (x === 1) return [`LD ${REGISTERS[y]},${REGISTERS[z]}`, y === MEMORY || z === MEMORY ? 7 : 4];
  if (x === 2) return [ARITHMETIC[y] + REGISTERS[z], z === MEMORY ? 7 : 4];
  const firstQuarter: Row[] = [
    JUMPS_RELATIVE[y],
    q ? [`ADD HL,${PAIRS[p]}`, 11] : [`LD ${PAIRS[p]},nn`, 10],
    INDIRECT_LOADS[y],
    [`${q ? 'DEC' : 'INC'} ${PAIRS[p]}`, 6],
    [`INC ${REGISTERS[y]}`, y === MEMORY ? 11 : 4],
    [`DEC ${REGISTERS[y]}`, y === MEMORY ? 11 : 4],
    [`LD ${REGISTERS[y]},n`, y === MEMORY ? 10 : 7],
    [ON_ACCUMULATOR[y], 4],
  ];
  const lastQuarter: Record<number, Row> = {
    0: [`RET ${CONDITIONS[y]}`, 11, 5],
    1: [`POP ${STACK_PAIRS[p]}`, 10],
    2: [`JP ${CONDITIONS[y]},nn`, 10],
    4: [`CALL ${CONDITIONS[y]},nn`, 17, 10],
    5: [`PUSH ${STACK_PAIRS[p]}`, 11],
    6: [`${ARITHMETIC[y]}n`, 7],
    7: [`RST ${y * 8}`, 11],
  };
  return x === 0 ? firstQuarter[z] : lastQuarter[z];
}

const PLAIN_ROWS = Array.from({ length: 256 }, (_, opcode) => plainRow(opcode));

function bitOperation(opcode: number): string {
  const { x, y } = fields(opcode);
  return x === 0 ? `${SHIFTS[y]} ` : `${ON_BITS[x - 1]} ${y},`;
}

function bitRow(opcode: number): Row {
  const { x, z } = fields(opcode);
  const inMemory = x === 1 ? 12 : 15;
  return [bitOperation(opcode) + REGISTERS[z], z === MEMORY ? inMemory : 8];
}

function extendedRow(opcode: number): Row | undefined {
  const { x, y, z, p, q } = fields(opcode);
  if (x === 2 && y >= 4 && z < 4) return y >= 6 ? [BLOCKS[y - 4][z], 21, 16] : [BLOCKS[y - 4][z], 16];
  if (x !== 1) return undefined;
  const rows: (Row | undefined)[] = [
    [`IN ${y === MEMORY ? 'F' : REGISTERS[y]},(C)`, 12],
    [`OUT (C),${y === MEMORY ? '0' : REGISTERS[y]}`, 12],
    [`${q ? 'ADC' : 'SBC'} HL,${PAIRS[p]}`, 15],
    [q ? `LD ${PAIRS[p]},(nn)` : `LD (nn),${PAIRS[p]}`, 20],
    ['NEG', 8],
    [y === 1 ? 'RETI' : 'RETN', 14],
    [`IM ${[0, 0, 1, 2][y & 3]}`, 8],
    SPECIAL_REGISTERS[y],
  ];
  return rows[z];
}

/** Only the opcodes that the prefix changes; before any other it is four idle T-states. */
function indexedRow(opcode: number, index: string): Row | undefined {
  const row = PLAIN_ROWS[opcode];
  if (!row || row[0] === 'EX DE,HL') return undefined;
  const [text, tstates] = row;
  if (text.includes('(HL)') && !text.startsWith('JP')) {
    return [text.replace('(HL)', `(${index}+d)`), tstates + (text.endsWith(',n') ? 9 : 12)];
  }
  const changed = text.replace(/\bHL\b/g, index).replace(/\b[HL]\b/g, `${index}$&`);
  return changed === text ? undefined : [changed, tstates + 4];
}

function indexedBitRow(opcode: number, index: string): Row {
  const { x, z } = fields(opcode);
  const copy = z === MEMORY || x === 1 ? '' : `,${REGISTERS[z]}`;
  return [`${bitOperation(opcode)}(${index}+d)${copy}`, x === 1 ? 20 : 23];
}

/** How many bytes an operand adds behind the opcode. */
export function operandLength(operand: string): number {
  if (operand.includes('nn')) return 2;
  return /[ned]/.test(operand) ? 1 : 0;
}

function buildTable(): Instruction[] {
  const rowsByPrefix: [Prefix, (opcode: number) => Row | undefined][] = [
    ['', (opcode) => PLAIN_ROWS[opcode]],
    ['CB', bitRow],
    ['ED', extendedRow],
    ['DD', (opcode) => indexedRow(opcode, 'IX')],
    ['FD', (opcode) => indexedRow(opcode, 'IY')],
    ['DDCB', (opcode) => indexedBitRow(opcode, 'IX')],
    ['FDCB', (opcode) => indexedBitRow(opcode, 'IY')],
  ];
  const table: Instruction[] = [];
  const seen = new Set<string>();
  for (const [prefix, rowOf] of rowsByPrefix) {
    for (let opcode = 0; opcode < 256; opcode++) {
      const row = rowOf(opcode);
      if (!row) continue;
      // By index: a page builds this table as it opens, when taking arrays apart is still slow.
      const text = row[0];
      const operands = text.split(/[ ,]/);
      const mnemonic = operands.shift() as string;
      const length = operands.reduce((sum, operand) => sum + operandLength(operand), prefix.length / 2 + 1);
      const isIndexedBit = prefix.length === 4 && mnemonic === 'BIT';
      const duplicate = isIndexedBit ? (opcode & 7) !== MEMORY : seen.has(text);
      seen.add(text);
      table.push({
        prefix,
        opcode,
        mnemonic,
        operands,
        length,
        tstates: row[1],
        shortTstates: row[2],
        duplicate,
      });
    }
  }
  return table;
}

export const INSTRUCTIONS: readonly Instruction[] = buildTable();

const BY_OPCODE = new Map(INSTRUCTIONS.map((row) => [`${row.prefix}${row.opcode}`, row]));

export function findInstruction(prefix: Prefix, opcode: number): Instruction | undefined {
  return BY_OPCODE.get(`${prefix}${opcode}`);
}
