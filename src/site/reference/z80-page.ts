import { hex } from '../../../core/hex.ts';
import { INSTRUCTIONS, type Instruction } from '../../../core/z80/instructions.ts';
import { capitalised } from '../../dutch/figures/common.ts';
import { describeInstruction } from '../../dutch/z80/describe-instruction.ts';
import { MNEMONIC_REFERENCE } from '../../dutch/z80/reference.ts';
import { code, example, plain, table, type ReferencePage } from './markdown.ts';

const FAMILIES = [/^[A-EHL]$/, /^I[XY][HL]$/, /^(BC|DE|HL|SP|AF)$/, /^I[XY]$/, /^\(I[XY]\+d\)$/, /^\d+$/];

/** Instructions that differ only in a register, bit or condition, and take as long, have the same shape. */
function shapeOf({ mnemonic, operands, tstates, length }: Instruction): string {
  const hasCondition = /^(JP|JR|CALL)$/.test(mnemonic) ? operands.length === 2 : mnemonic === 'RET';
  const families = operands.map((operand, at) => {
    const family = FAMILIES.findIndex((pattern) => pattern.test(operand));
    if (hasCondition && at === 0) return 'condition';
    return family < 0 ? operand : family;
  });
  return [families, tstates, length].join();
}

function opcodeOf({ prefix, opcode, length }: Instruction): string {
  const start = prefix.match(/../g) ?? [];
  const bytes = start.length === 2 ? [...start, '..', hex(opcode, 2)] : [...start, hex(opcode, 2)];
  return [...bytes, ...Array<string>(length - bytes.length).fill('..')].join(' ');
}

function formsOf(mnemonic: string): Instruction[] {
  const all = INSTRUCTIONS.filter((row) => row.mnemonic === mnemonic && !row.duplicate);
  const repeatsOperand = ({ operands }: Instruction): number => Number(operands[0] === operands[1]);
  const byShape = new Map<string, Instruction>();
  for (const row of all.toSorted((one, other) => repeatsOperand(one) - repeatsOperand(other))) {
    if (!byShape.has(shapeOf(row))) byShape.set(shapeOf(row), row);
  }
  return [...byShape.values()];
}

function mnemonicBlocks(mnemonic: string): string[] {
  const { title, example: source } = MNEMONIC_REFERENCE[mnemonic];
  const forms = formsOf(mnemonic).map((row) => ({ row, ...describeInstruction(row) }));
  const flags = new Set(forms.map((form) => form.flags));
  const rows = forms.map((form) => [
    `${code(form.form)} ${plain(form.meaning)} ${flags.size > 1 ? plain(form.flags) : ''}`,
    code(opcodeOf(form.row)),
    [form.row.tstates, form.row.shortTstates].filter(Boolean).join(' of '),
  ]);
  return [
    `### ${mnemonic}`,
    `${capitalised(plain(title))}. ${flags.size === 1 ? plain(forms[0].flags) : ''}`,
    table(['Vorm', 'Bytes', 'Klok\u00adpulsen'], rows),
    example('z80', source, 'wacht'),
  ];
}

export function z80Page(): ReferencePage {
  const entries = Object.entries(MNEMONIC_REFERENCE);
  const groups = [...new Set(entries.map(([, { group }]) => group))];
  const mnemonicsOf = (wanted: string): string[] =>
    entries.filter(([, { group }]) => group === wanted).map(([name]) => name);
  return {
    name: 'z80',
    title: 'De instructies van de Z80',
    question: 'Wat ze doen, met hun bytes, vlaggen en klokpulsen.',
    model: 'z80',
    blocks: [
      'Van vormen die alleen in een register, een bit of een voorwaarde verschillen, staat er één in de tabel.',
      Object.keys(MNEMONIC_REFERENCE)
        .sort()
        .map((name) => `[${name}](#${name.toLowerCase()})`)
        .join(' '),
      ...groups.flatMap((group) => [`## ${group}`, ...mnemonicsOf(group).flatMap(mnemonicBlocks)]),
    ],
  };
}
