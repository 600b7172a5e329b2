import type { Instruction } from '../../../core/z80/instructions.ts';
import { byMnemonic, listed } from './phrases.ts';

/** In the order of their bits in F. */
const FLAGS = ['sign', 'zero', 'half', 'parity', 'subtract', 'carry'] as const;
type Flag = (typeof FLAGS)[number];
type Effect = 'changes' | 'kept' | 'off' | 'on';

const EFFECT_OF: Readonly<Record<string, Effect>> = {
  '*': 'changes',
  V: 'changes',
  '-': 'kept',
  0: 'off',
  1: 'on',
};

/** A letter for each of S, Z, H, P/V, N and C; V is the parity flag used for overflow. */
const PATTERNS = byMnemonic({
  'ADD ADC': '***V0*',
  'SUB SBC CP NEG': '***V1*',
  INC: '***V0-',
  DEC: '***V1-',
  AND: '**1*00',
  'OR XOR': '**0*00',
  DAA: '****-*',
  CPL: '--1-1-',
  SCF: '--0-01',
  CCF: '--*-0*',
  'RLCA RRCA RLA RRA': '--0-0*',
  'RLC RRC RL RR SLA SRA SLL SRL': '**0*0*',
  'RLD RRD IN': '**0*0-',
  BIT: '**1*0-',
  'LDI LDD LDIR LDDR': '--0*0-',
  'CPI CPD CPIR CPDR': '****1-',
  'INI IND INIR INDR OUTI OUTD OTIR OTDR': '******',
});
const NONE = '------';

function patternOf({ mnemonic, operands }: Instruction): string {
  const onPair = /^(BC|DE|HL|SP|IX|IY)$/.test(operands[0] ?? '');
  if (operands[0] === 'AF' && mnemonic !== 'PUSH') return '******';
  if (mnemonic === 'LD' && ['I', 'R'].includes(operands[1])) return '**0*0-';
  if (mnemonic === 'SBC' && operands[0] === operands[1]) return '***V1-';
  if (mnemonic === 'ADD' && onPair) return '--*-0*';
  if ((mnemonic === 'INC' || mnemonic === 'DEC') && onPair) return NONE;
  return operands[1] === '(n)' ? NONE : (PATTERNS[mnemonic] ?? NONE);
}

/** What an instruction does to each of the six documented flags. */
export function flagEffects(instruction: Instruction): Record<Flag, Effect> {
  const pattern = patternOf(instruction);
  return Object.fromEntries(FLAGS.map((flag, index) => [flag, EFFECT_OF[pattern[index]]])) as Record<
    Flag,
    Effect
  >;
}

/** The flags that a beginner meets come first. */
export function wordFlagEffects(instruction: Instruction): string {
  const pattern = patternOf(instruction);
  if (pattern === NONE) return 'Verandert geen vlaggen.';
  if (pattern === '******') return 'Kan alle vlaggen veranderen.';
  const names: Record<Flag, string> = {
    zero: 'de nulvlag',
    carry: 'de carryvlag',
    sign: 'de tekenvlag',
    parity: pattern.includes('V') ? 'de overloopvlag' : 'de pariteitsvlag',
    half: 'de halve carry',
    subtract: 'de aftrekvlag',
  };
  const effects = flagEffects(instruction);
  const sentence = (
    effect: Effect,
    start: string,
    end: string,
    flags = Object.keys(names) as Flag[],
  ): string[] => {
    const affected = flags.filter((flag) => effects[flag] === effect).map((flag) => names[flag]);
    return affected.length > 0 ? [`${start} ${listed(affected)}${end}.`] : [];
  };
  return [
    ...sentence('changes', 'Verandert', ''),
    ...sentence('on', 'Zet', ' aan'),
    ...sentence('off', 'Zet', ' uit'),
    ...sentence('kept', 'Laat', ' staan', ['zero', 'carry']),
  ].join(' ');
}
