import { INSTRUCTIONS } from '../instructions.ts';

export const MNEMONICS: readonly string[] = [...new Set(INSTRUCTIONS.map((row) => row.mnemonic))].sort();

export const REGISTERS: readonly string[] =
  "A B C D E H L I R AF AF' BC DE HL SP IX IY IXH IXL IYH IYL".split(' ');

/** Each directive, followed by the other names that it goes by. Any of them may start with a dot. */
const SPELLINGS = {
  ORG: '',
  EQU: '',
  DEFL: '= ASET',
  DEFB: 'DB BYTE',
  DEFM: 'DM TEXT ASCII',
  DEFZ: 'DZ ASCIZ ASCIIZ',
  DC: '',
  DEFW: 'DW WORD',
  DEFS: 'DS BLOCK RB',
  ALIGN: '',
  PHASE: '',
  DEPHASE: '',
  END: '',
  ENT: '',
  IF: 'COND',
  IFDEF: '',
  IFNDEF: '',
  ELSEIF: 'ELIF',
  ELSE: '',
  ENDIF: 'ENDC',
  MACRO: '',
  REPT: 'DUP',
  IRP: '',
  ENDM: 'ENDR EDUP ENDMACRO',
  EXITM: '',
  LOCAL: '',
  ASSERT: '',
  INCLUDE: 'INCBIN',
  TITLE: 'CPU DEVICE FNAME OUTPUT Z80 ASEG LIST NOLIST',
} as const;

export type Directive = keyof typeof SPELLINGS;

const DIRECTIVE_BY_WORD = new Map(
  (Object.keys(SPELLINGS) as Directive[]).flatMap((directive) =>
    [directive, ...SPELLINGS[directive].split(' ').filter(Boolean)].map((word) => [word, directive] as const),
  ),
);

/** The spellings worth offering to someone who types. */
export const DIRECTIVES: readonly string[] = [
  ...Object.keys(SPELLINGS).filter((word) => word !== 'INCLUDE' && word !== 'TITLE'),
  ...['DB', 'DW', 'DS', 'DM'],
].sort();

const MNEMONIC_BY_WORD = new Map([
  ...MNEMONICS.map((word) => [word, word] as const),
  ...Object.entries({ SLI: 'SLL', SL1: 'SLL', SLS: 'SLL', OUTIR: 'OTIR', OUTDR: 'OTDR' }),
]);

const WITHOUT_OPERANDS = new Set(
  INSTRUCTIONS.filter((row) => !row.operands.length).map((row) => row.mnemonic),
);

/** Registers only for as long as no label has the name. */
export const REGISTER_ALIASES: ReadonlyMap<string, string> = new Map([
  ['F', 'F'],
  ...['XH', 'XL', 'YH', 'YL'].flatMap((half) =>
    [half, half[1] + half[0], `${half[1]}I${half[0]}`].map((word) => [word, `I${half}`] as const),
  ),
]);

/** Words from other processors and from BASIC, with what the Z80 has for them. */
export const FOREIGN_MNEMONICS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    LD: 'MOV MOVE MVI LXI LDA STA LDX LDY LOAD LAAD STORE LET POKE',
    JP: 'JMP JUMP GOTO JZ JNZ JC JNC JE JNE BNE BEQ BRA',
    CALL: 'JSR GOSUB',
    RET: 'RTS RETURN',
    CP: 'CMP',
    HALT: 'HLT STOP',
    INC: 'INR INX',
    DEC: 'DCR DCX',
    XOR: 'EOR',
    EX: 'XCHG SWAP',
    CPL: 'NOT',
    SLA: 'SHL ASL',
    SRL: 'SHR LSR',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((word) => [word, ours] as const)),
);

export function mnemonicOf(word: string): string | undefined {
  return MNEMONIC_BY_WORD.get(word);
}

export function directiveOf(word: string): Directive | undefined {
  return DIRECTIVE_BY_WORD.get(word.replace(/^\./, ''));
}

export function standsAlone(word: string): boolean {
  return WITHOUT_OPERANDS.has(word);
}

export function isRegister(word: string): boolean {
  return REGISTERS.includes(word);
}
