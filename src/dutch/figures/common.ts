/** The words of the figures of registers and memory, and those that all figures share. */
import { hex } from '../../../core/hex.ts';

export const inHex = (value: number, digits = 4): string => `&H${hex(value, digits)}`;
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
/** With points between the thousands. */
export const grouped = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, '.');
export const counted = (count: number, one: string, many: string): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

export const WORDS = {
  close: 'Sluit',
  hex: 'hex',
  decimal: 'decimaal',
  signed: 'met teken',
  character: 'als tekst',
  yourProgram: 'jouw programma',
  yourCode: 'jouw machinecode',
  yourStack: 'jouw stapel',
  inHex,
  bit: (bit: number) => `bit ${bit}`,
  was: (old: string | number) => `was ${old}`,
  withSign: (value: number) => String(value).replace('-', '−'),
  quoted: (character: string) => (character === ' ' ? 'spatie' : `‘${character}’`),
  size: (bytes: number) =>
    bytes < 1024 ? `${bytes} B` : `${String(Math.round(bytes / 102.4) / 10).replace('.', ',')} KB`,
  register: (name: string, isWord: boolean) =>
    `${isWord && !/^(I|SP|PC)/.test(name) ? 'Registerpaar' : 'Register'} ${name}`,
  byteAt: (address: number) => `Adres ${inHex(address)}`,
  asAddress: (name: string, value: number) => `als adres: ${name}, daar staat ${inHex(value, 2)}`,
  pointsAt: (register: string, address: number) => `${register} wijst naar ${inHex(address)}. `,
};

export const FLAGS = {
  zero: { name: 'nul', title: 'De nulvlag (Z)', meaning: 'staat aan als de uitkomst 0 was' },
  carry: {
    name: 'carry',
    title: 'De carryvlag (C)',
    meaning: 'staat aan als de uitkomst niet paste, of als er een 1 naar buiten schoof',
  },
  sign: { name: 'teken', title: 'De tekenvlag (S)', meaning: 'is de hoogste bit van de uitkomst' },
  parity: {
    name: 'overloop',
    title: 'De overloopvlag (P/V)',
    meaning: 'staat aan als een som met teken niet paste; na AND, OR en XOR bij een even aantal enen',
  },
  half: { name: 'half', title: 'De halve carry (H)', meaning: 'is de carry van bit 3 naar bit 4, voor DAA' },
  subtract: { name: 'aftrek', title: 'De aftrekvlag (N)', meaning: 'staat aan na een aftrekking, voor DAA' },
};

export const REGISTERS = {
  heading: 'Registers',
  flags: 'Vlaggen',
  interrupts: 'Interrupts',
  emptyStack: 'de stapel is leeg',
  was: (old: number, isWord: boolean) => (isWord ? `was ${hex(old, 4)}` : `was ${hex(old, 2)} (${old})`),
  interruptState: (enabled: number, mode: number) => `Ze staan ${enabled ? 'aan' : 'uit'}, in modus ${mode}.`,
};
