/** The words of the figures about bits, numbers and sums. */
import type { Calculation, Incoming } from '../../figures/arithmetic/calculation.ts';
import { counted, grouped, WORDS } from './common.ts';

const { withSign } = WORDS;

const LOGIC = {
  and: 'Een bit wordt 1 als beide bits erboven 1 zijn.',
  or: 'Een bit wordt 1 als minstens één bit erboven 1 is.',
  xor: 'Een bit wordt 1 als de twee bits erboven verschillen.',
};
const INCOMING: Readonly<Record<Incoming, string>> = {
  zero: 'Er komt een 0 bij.',
  one: 'Er komt een 1 bij.',
  carry: 'De oude carry schuift naar binnen.',
  around: 'Die bit komt ook aan de andere kant terug.',
  sign: 'Bit 7 blijft wat hij was.',
};
const OPERATORS = { add: 'plus', subtract: 'min', and: 'AND', or: 'OR', xor: 'XOR' };

export const ARITHMETIC = {
  heading: 'Rekenwerk',
  nothingYet: 'Zodra de Z80 optelt, aftrekt, vergelijkt of schuift, zie je dat hier bit voor bit.',
  carried: 'onthoud',
  borrowed: 'leen',
  when: (stepsAgo: number) =>
    stepsAgo <= 0 ? 'de laatste stap' : `${counted(stepsAgo, 'stap', 'stappen')} geleden`,

  explain({ operation, left, result, bits }: Calculation): string {
    const kept = result.name ? '' : ' Alleen de vlaggen onthouden dat.';
    if ('incoming' in operation) {
      const [way, bit] = operation.kind === 'left' ? ['links', 7] : ['rechts', 0];
      return `Alles schuift naar ${way} en bit ${bit} gaat naar de carry. ${INCOMING[operation.incoming]}`;
    }
    if (!('carries' in operation)) return LOGIC[operation.kind] + kept;
    const { kind, right, carries } = operation;
    const sign = kind === 'add' ? '+' : '−';
    const whole = left.value + (kind === 'add' ? 1 : -1) * (right.value + carries[0]);
    const sum = `${left.value} ${sign} ${right.value}${carries[0] ? ` ${sign} 1 (carry)` : ''} = ${withSign(whole)}.`;
    const fits = carries[bits] ? ` Dat past niet in ${bits} bits: het wordt ${result.value}.` : '';
    return sum + fits + kept;
  },

  inBits({ operation, left, result, bits }: Calculation): string {
    const spelled = (value: number): string => [...value.toString(2).padStart(bits, '0')].join(' ');
    const other =
      'right' in operation ? ` ${OPERATORS[operation.kind]} ${spelled(operation.right.value)}` : '';
    return `${spelled(left.value)}${other} wordt ${spelled(result.value)}`;
  },
};

export const BYTE = {
  number: 'Als getal',
  signed: 'Met plus of min',
  hex: 'In hex',
  character: 'Als teken',
  mosaic: 'Als blokjes',
  instruction: 'Als instructie',
  sum: (weights: readonly number[]) => weights.join(' + ') || 'alle bits staan uit',
  signedRemark: (value: number) =>
    value < 128 ? 'bit 7 is 0, dus geen min' : `bit 7 is 1, dus ${value} − 256`,
  hexRemark: (value: number) => `${value >> 4} × 16 + ${value & 15}`,
  mosaicRemark: (isMosaic: boolean) =>
    isMosaic ? 'teletekst: bit 0 tot en met 4, en 6' : 'alleen als bit 5 aanstaat',

  characterRemark(value: number, character: string | undefined, machine: string | undefined): string {
    if (character === ' ') return 'een spatie';
    if (character) return machine ? `op de ${machine}` : 'in ASCII';
    return value < 128 ? 'een stuurcode, geen teken' : 'verschilt per computer';
  },

  instructionRemark(length: number | undefined): string {
    if (length === undefined) return 'de volgende byte zegt welke';
    return length === 1 ? 'voor de Z80' : `er ${length === 2 ? 'hoort nog 1 byte' : 'horen nog 2 bytes'} bij`;
  },
};

export const WHEEL = {
  name: 'Getallenwiel',
  outside: 'buiten: zonder teken',
  inside: 'binnen: met teken',
  step: (step: number) => (step > 0 ? `+${step}` : withSign(step)),
  both: (value: number, signed: number) => `${value}, met teken ${withSign(signed)}`,

  explain(value: number, count: number): string {
    if (value === 0) return `Ga één terug: dan sta je op ${count - 1}. Met teken heet dat −1.`;
    if (value === count - 1) return 'Alle bits staan aan. Tel er 1 bij op en je bent terug bij 0.';
    if (value === count / 2 - 1) return `Dit is het grootste getal met teken. Eén verder ligt −${count / 2}.`;
    if (value < count / 2) return 'De hoogste bit is 0. Met en zonder teken is dit hetzelfde getal.';
    return `De hoogste bit is 1. Met teken is dit ${value} − ${count} = ${withSign(value - count)}.`;
  },
};

export const ADDRESS_LINES = {
  fewer: 'Lijn eraf',
  more: 'Lijn erbij',
  reach: (lines: number) =>
    `${counted(lines, 'adreslijn', 'adreslijnen')}: ${grouped(2 ** lines)} adressen` +
    (lines >= 10 ? ` (${2 ** (lines - 10)} KB)` : ''),

  explain(lines: number): string {
    if (lines === 16) return 'Meer lijnen heeft de Z80 niet. Verder dan 64 KB kan hij dus niet wijzen.';
    const scale = lines > 12 ? ` Elk vakje is nu ${2 ** (lines - 12)} bytes.` : '';
    return `Is lijn A${lines - 1} een 0, dan kiest de Z80 de bovenste helft. Is hij 1, dan de onderste.${scale}`;
  },
};
