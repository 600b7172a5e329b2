/** The words of the figures of registers and memory, and those that all figures share. */
import type { Field } from '../../core/basic/system.ts';
import { hex } from '../../core/hex.ts';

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

export const INSPECTOR = {
  whoWrote: 'Wie schreef dit?',
  stopOnWrite: 'Stop bij schrijven',
  newValue: 'Nieuwe waarde',
  set: 'Verander',
  readOnly: 'Hier zit geen RAM: deze byte kun je niet veranderen.',
  noNumber: "Typ een getal, zoals 65 of &H41, of een teken zoals 'A'.",
  flip: (value: number) => (value ? 'Zet uit' : 'Zet aan'),
  tooLarge: (text: string, highest: number) =>
    `${text.trim()} past hier niet in. Kies een getal van 0 tot en met ${grouped(highest)}.`,
};

export const REGISTERS = {
  heading: 'Registers',
  flags: 'Vlaggen',
  interrupts: 'Interrupts',
  emptyStack: 'de stapel is leeg',
  was: (old: number, isWord: boolean) => (isWord ? `was ${hex(old, 4)}` : `was ${hex(old, 2)} (${old})`),
  interruptState: (enabled: number, mode: number) => `Ze staan ${enabled ? 'aan' : 'uit'}, in modus ${mode}.`,
};

export const MEMORY_MAP = {
  heading: 'Wat de Z80 ziet',
  zoom: 'Vergroting',
  levels: ['64 KB', '4 KB', 'Bytes'],
  holdsData: 'hier staat iets',
  written: 'net geschreven',
  read: 'net gelezen',
  cellSize: (bytes: number) =>
    bytes === 1 ? 'Elk vakje is één byte.' : `Elk vakje is ${bytes} bytes. Kies er een om in te zoomen.`,
};

const ROLES: Readonly<Record<Field['role'], string>> = {
  link: 'volgende regel',
  lineNumber: 'regelnummer',
  length: 'lengte',
  token: '',
  text: '',
  number: 'getal',
  end: 'einde',
  type: 'soort',
  name: 'naam',
  dimension: 'afmeting',
  pointer: 'wijst naar',
  value: '',
  limit: 'tot',
  step: 'stap',
  statement: 'opdracht',
};
const LONGEST_CAPTION = 60;

export const BYTES = {
  ownProgram: 'Jouw programma als bytes',
  noProgram: 'Er staat nog geen programma in het geheugen.',
  data: 'gegevens',
  from: (address: number) => `Bytes vanaf ${inHex(address)}`,
  cut: (most: number) => `Je ziet de eerste ${most} bytes.`,
  line: (number: number) => `regel ${number}`,
  basicField({ role, text, target }: Field): string {
    if (text !== '' && text.trim() === '') return text.length === 1 ? 'spatie' : 'spaties';
    const shown = target === undefined ? text.trim() : hex(target, 4);
    const short = shown.length > LONGEST_CAPTION ? `${shown.slice(0, LONGEST_CAPTION)}…` : shown;
    return `${ROLES[role]} ${short}`.trim();
  },
};

export const STACK = {
  heading: 'Stapel',
  start: 'de weg terug uit je programma',
  saved: 'bewaarde waarde',
  free: 'vrij',
  popped: 'is eraf, maar staat er nog',
  grows: 'De stapel groeit naar lagere adressen.',
  more: (words: number) =>
    `Hieronder ${words === 1 ? 'ligt' : 'liggen'} nog ${counted(words, 'woord', 'woorden')}.`,
  returnsTo: (label: string | undefined, address: number) => `terug naar ${label ?? hex(address, 4)}`,
  pushedBy(kind: 'push' | 'call' | 'interrupt', pc: number, pair = ''): string {
    const names = { push: `PUSH ${pair.toUpperCase()}`.trim(), call: 'CALL', interrupt: 'interrupt' };
    return `${names[kind]} op ${hex(pc, 4)}`;
  },
};
