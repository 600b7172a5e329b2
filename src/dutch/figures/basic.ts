/** The words of the figures that look inside BASIC and its hooks. */
import type { FrameView, NumberParts, VariableView } from '../../../core/basic/system.ts';
import { WORDS } from './common.ts';

const LONGEST_VALUE = 40;

export const BASIC = {
  absent: 'Deze figuur kijkt in de BASIC van Achtbit. Die draait niet op deze machine.',
  noLines: 'Er staat nog geen programma in het geheugen.',
  noVariables: 'Er zijn nog geen variabelen.',
  noFrames: 'Er loopt nu geen FOR-lus en geen GOSUB.',
  variables: 'Variabelen',
  stack: 'De stapel van FOR en GOSUB',
  follow: 'Volg het programma',
  earlier: 'Vorige',
  later: 'Volgende',
  openNumber: 'Bekijk de bits',
  line: (number: number) => `Regel ${number}`,
  more: (count: number) => `En nog ${count}.`,
  wholeArray: (isOpen: boolean) => (isOpen ? 'Toon minder' : 'Toon meer'),
  frame: ({ kind, variable }: FrameView) => (kind === 'for' ? `FOR ${variable ?? ''}`.trim() : 'GOSUB'),
  frameLine: ({ line }: FrameView) => (line === undefined ? '' : `uit regel ${line}`),

  value(kind: VariableView['kind'], value: string): string {
    const short = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
    return kind === 'array' || kind === 'function' ? short : `= ${short.trim()}`;
  },
};

const fraction = (digits: string): string => `0,${digits.replace(/0+$/, '') || '0'}`;

export const NUMBER = {
  sign: 'teken',
  exponent: 'exponent',
  mantissa: 'mantisse',
  whole: 'geheel getal',
  fraction,
  power: (stored: number, exponent: number) =>
    stored === 0 ? '0' : `${stored} − ${stored - exponent} = ${WORDS.withSign(exponent)}`,
  heading: (text: string) => `Zo bewaart BASIC het getal ${text}`,
  signValue: (negative: boolean) => (negative ? 'min' : 'plus'),

  formula({ negative, scale }: NumberParts): string {
    if (!scale) return 'Een geheel getal staat er met de lage byte voorop.';
    if (!/[1-9]/.test(scale.digits)) return 'Nul is een apart geval: daarvoor is de exponentbyte 0.';
    const mantissa = `${negative ? '−' : ''}${fraction(scale.digits)}${scale.base === 2 ? ' (binair)' : ''}`;
    const hidden =
      scale.base === 2
        ? ' De eerste bit van de mantisse is altijd 1. Op die plek staat daarom het teken.'
        : '';
    return `Het getal is ${mantissa} × ${scale.base} tot de macht ${WORDS.withSign(scale.exponent)}.${hidden}`;
  },
};

export const HOOKS = {
  heading: 'Haken: waar ze nu heen leiden',
  none: 'Deze machine heeft geen haken.',
  changed: 'omgeleid',
  returns: 'keert terug',
  doesNothing: 'doet niets',
  leadsTo: 'leidt naar',
  unknown: (name: string, known: readonly string[]) =>
    `De haak ${name} bestaat niet. Kies uit: ${known.join(', ')}.`,
};
