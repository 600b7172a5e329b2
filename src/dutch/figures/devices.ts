/** The words of the figures of the cassette, the printer, a wire and the key matrix. */
import type { TapeField } from '../../../core/machines/views.ts';
import { counted, grouped, inHex, WORDS } from './common.ts';

const bytes = (count: number): string => counted(count, 'byte', 'bytes');
const decimal = (value: number): string => String(Number(value.toPrecision(3))).replace('.', ',');

export const CASSETTE = {
  heading: 'De cassette',
  noRecorder: 'Deze machine heeft geen cassetterecorder.',
  noTape: 'Er zit geen cassette in de recorder.',
  head: 'kop',
  block: 'blok',
  data: 'gegevens',
  save: 'Bewaar als bestand',
  insert: 'Leg een bestand in',
  protect: 'Beveilig tegen wissen',
  lidIsOpen: 'Het klepje staat open.',
  moveLid: (isOpen: boolean) => `${isOpen ? 'Sluit' : 'Open'} het klepje`,
  fileName: 'cassette',
  unreadable: 'De browser kan dit bestand niet openen. Kies het opnieuw.',
  tooLarge: (megabytes: number) =>
    `Dit bestand is groter dan ${megabytes} MB. Zoveel past niet op een cassette.`,
  room: (blocks: number | undefined) =>
    blocks === undefined ? 'lege band' : `nog ${counted(blocks, 'blok', 'blokken')} vrij`,
  rest: (count: number) => (count > 0 ? `en nog ${bytes(count)}` : ''),

  inside(number: number, header: number, data: number): string {
    const parts = [header > 0 && `een header van ${bytes(header)}`, data > 0 && `${bytes(data)} gegevens`];
    return `Blok ${number}: ${parts.filter(Boolean).join(' en ') || 'leeg'}`;
  },

  fieldValue({ value, isAddress }: TapeField): string {
    if (typeof value === 'string') return value;
    return isAddress ? inHex(value) : String(value);
  },
};

export const PAPER = {
  heading: 'Het papier van de printer',
  noPrinter: 'Aan deze machine zit geen printer.',
  blank: 'Er is nog niets afgedrukt.',
  save: 'Bewaar de tekst',
  fileName: 'afdruk.txt',
  received: (count: number) => `${bytes(count)} ontvangen`,
  switchOver: (isOnline: boolean) => `Zet de printer ${isOnline ? 'uit' : 'aan'}`,
};

const time = (seconds: number): string => {
  if (seconds === 0) return '0';
  return seconds < 0.001 ? `${decimal(seconds * 1e6)} µs` : `${decimal(seconds * 1000)} ms`;
};

export const WIRE = {
  printer: 'De draad naar de printer',
  needsPort: 'Noem een poort en een bit, zoals in draad(&HFE 4).',
  earlier: 'Eerder',
  later: 'Later',
  time,
  portBit: (port: number, bit: number, isInverted: boolean) =>
    `Bit ${bit} van poort ${inHex(port, 2)}${isInverted ? ', omgekeerd' : ''}`,
  role: (bit: number) => ({ 0: 'start', 9: 'stop' })[bit] ?? String(2 ** (bit - 1)),
  byte: (value: number, character: string | undefined) =>
    `${inHex(value, 2)} = ${value}${character ? ` = ${WORDS.quoted(character)}` : ''}`,
  serial: (bitSeconds: number) =>
    `Bij ${Math.round(1 / bitSeconds)} baud duurt een bit ${time(bitSeconds)}. De laagste bit gaat voorop.`,
  tone: (seconds: number | undefined) =>
    seconds === undefined
      ? 'De lijn springt op en neer zodra het programma deze bit verandert.'
      : `De laatste golf duurt ${time(seconds)}. Dat is ${grouped(Math.round(1 / seconds))} keer per seconde.`,
};

export const KEY_MATRIX = {
  heading: 'De toetsmatrix',
  none: 'Deze machine heeft geen toetsenbord.',
  row: 'rij',
  byte: 'byte',
  label: (printed: string | undefined) => (printed?.trim() === '' ? 'spatie' : (printed ?? '')),
  hint: (hasKeypad: boolean) =>
    'Kies een toets om hem in te drukken, en nog eens om hem los te laten.' +
    (hasKeypad ? ' Gestreepte toetsen horen bij het cijferblok.' : ''),
  bit: WORDS.bit,
  key: (label: string, row: number, bit: number) => `${label || 'geen toets'} (rij ${row}, bit ${bit})`,
  down: (keys: readonly string[]) => `Ingedrukt: ${keys.join(', ')}. Een ingedrukte toets maakt zijn bit 0.`,
};
