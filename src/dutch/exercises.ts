import { hex } from '../../core/hex.ts';
import type { Exercise, Input, Trial } from '../notebook/exercises/exercise.ts';
import type { Restart, StackTrouble, Trouble } from '../notebook/exercises/run-trial.ts';
import { showValue, type Value } from '../notebook/expressions/value.ts';

/** How a sentence about one trial opens: `Met B = 0`. Empty for a trial without inputs. */
export type Given = string;

const LONGEST_QUOTE = 80;
const MOST_VALUES = 8;
/** From here on a word is likelier an address than an amount. */
const FIRST_ADDRESS = 0x1000;

const FLAG_NAMES = new Map([
  ['nul', 'de nulvlag'],
  ['carry', 'de carryvlag'],
  ['teken', 'de tekenvlag'],
  ['overloop', 'de overloopvlag'],
  ['half', 'de halfcarryvlag'],
]);
const READING_NAMES = new Map([
  ...FLAG_NAMES,
  ['bank', 'het nummer van de bank'],
  ['uitvoer', 'de uitvoer'],
  ['papier', 'het papier'],
  ['listing', 'de listing'],
  ['tekst', 'de tekst in het geheugen'],
]);

const address = (value: number): string => `&H${hex(value & 0xffff, 4)}`;
const onOrOff = (on: boolean): string => (on ? 'aan' : 'uit');
const shortened = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
export const quote = (text: string): string => `\`${shortened(text).replaceAll('`', "'")}\``;
const counted = (count: number, one: string, more: string): string =>
  `${showValue(count)} ${count === 1 ? one : more}`;

function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} en ${items.at(-1)}` : items.join('');
}

/** Behind `Met …` the verb comes first. */
function sentence(given: Given, subject: string, verb: string, rest: string): string {
  return given
    ? `${given} ${verb} ${subject} ${rest}`
    : `${subject[0].toUpperCase()}${subject.slice(1)} ${verb} ${rest}`;
}

function wordInput(input: Input): string {
  if (input.kind === 'register') {
    const flag = FLAG_NAMES.get(input.name);
    return flag ? `${flag} ${onOrOff(input.value === '1')}` : `${input.name.toUpperCase()} = ${input.value}`;
  }
  const values = input.values.map((value) =>
    typeof value === 'string' ? `"${shortened(value)}"` : `${value}`,
  );
  const shown = values.length > MOST_VALUES ? [...values.slice(0, MOST_VALUES), '…'] : values;
  const place = input.place
    .replace(/^(?:byte|woord)\s*\((.*)\)$/i, '$1')
    .replace(/^bank\s*\((.*?),\s*(.*)\)$/i, '$2` van bank `$1');
  return `${shown.join(', ')} op \`${place}\``;
}

export function wordGiven({ name, inputs, typed, lines }: Trial): Given {
  const typedLines = typed.replace(/\n$/, '').split('\n');
  const parts = [
    ...inputs.map(wordInput),
    ...(lines ? lines.split('\n').map(quote) : []),
    ...(typed ? [`de invoer ${typedLines.map((line) => (line ? quote(line) : 'Enter')).join(', ')}`] : []),
  ];
  const text = name ?? listed(parts);
  return text && `Met ${text}`;
}

/** What a comparison is called when the exercise gives it no name. */
export const NAMES = {
  reading: (name: string) => READING_NAMES.get(name),
  byteAt: (at: number) => `de byte op ${address(at)}`,
  wordAt: (at: number) => `het getal van twee bytes op ${address(at)}`,
  byteInBank: (bank: number, at: number) => `de byte op ${address(at)} van bank ${bank}`,
  videoByte: (at: number) => `de byte op ${address(at)} van het videogeheugen`,
  nthByteOf: (nth: number, name: string) => `de ${nth}e byte van ${name}`,
  screenRow: (row: number) => `rij ${row} van het scherm`,
  lineOf: (nth: number, name: string) => `de ${nth}e regel van ${name}`,
  /** Any number that a program leaves may be an address, and an address takes no thousands point. */
  value: (value: Value) =>
    typeof value === 'number' ? showValue(value).replaceAll('.', '') : showValue(value),
  word: (value: number) => (value < FIRST_ADDRESS ? `${value}` : `${value} (${address(value)})`),
};

/** A short name is said again; a long one becomes `dat`. */
const again = (name: string): string => (name.includes(' ') ? 'dat' : name);

export const VERDICT_MESSAGES = {
  passed(trials: number, budget: Exercise['budget'], used: { bytes: number; tstates: number }): string {
    const costs = [
      ...(budget.bytes ? [counted(used.bytes, 'byte', 'bytes')] : []),
      ...(budget.tstates ? [`${showValue(used.tstates)} klokpulsen`] : []),
    ];
    const all = trials === 2 ? 'allebei de' : `alle ${trials}`;
    const works =
      trials > 1 ? `Je programma doorstaat ${all} proeven.` : 'Je programma doet wat het moet doen.';
    return costs.length > 0 ? `${works} Het heeft genoeg aan ${listed(costs)}.` : works;
  },
  inSource: (line: number, message: string) => `Kijk naar de ${line}e regel. ${message}`,
  emptyGap: () => 'Er is nog een gat leeg. Klik op het gestippelde vakje en vul het in.',
  unnumbered: (line: number) =>
    `De ${line}e regel heeft geen regelnummer. BASIC bewaart zo’n regel niet, maar voert hem meteen uit. Zet er een regelnummer voor.`,
  missingLabel: (name: string) => `De proeven hebben het label \`${name}\` nodig. Zet het in je programma.`,
  broken: () => 'Er zit een fout in deze oefening zelf. Het ligt niet aan je programma.',
  otherValue: (given: Given, name: string, expected: string, actual: string) =>
    `${sentence(given, name, 'hoort', `${expected} te zijn.`)} Nu is ${again(name)} ${actual}.`,
  otherFlag: (given: Given, name: string, expected: boolean) =>
    `${sentence(given, name, 'hoort', `${onOrOff(expected)} te staan.`)} Nu staat die ${onOrOff(!expected)}.`,
  otherLength: (given: Given, name: string, length: number) =>
    sentence(given, name, 'hoort', `${counted(length, 'byte', 'bytes')} lang te zijn.`),
  otherText(given: Given, name: string, expected: string, actual: string): string {
    const wanted = sentence(given, name, 'hoort', `${expected ? quote(expected) : 'leeg'} te zijn.`);
    const now = actual ? `Nu staat er ${quote(actual)}.` : 'Nu staat er niets.';
    const [one, other] = [expected, actual].map((text) => text.replaceAll(' ', ''));
    if (one === other) return `${wanted} ${now} Let op de spaties.`;
    return one.toLowerCase() === other.toLowerCase()
      ? `${wanted} ${now} Let op de hoofdletters.`
      : `${wanted} ${now}`;
  },
  fromColumn: (column: number) => `Het verschil begint in kolom ${column}.`,
  byChance: () => 'De uitkomst hangt af van wat er toevallig al in een register of vlag stond.',
  tooBig: (bytes: number, most: number) =>
    `Je programma werkt, maar het is ${bytes} bytes lang. Het ${most === 1 ? 'mag' : 'mogen'} er hoogstens ${most} zijn.`,
  tooSlow: (given: Given, tstates: number, most: number) =>
    `Je programma werkt, maar het kan sneller. ${sentence(given, 'het', 'duurt', `${showValue(tstates)} klokpulsen.`)} Het mogen er hoogstens ${showValue(most)} zijn.`,
};

const STACK_ADVICE: Readonly<Record<StackTrouble, [verb: string, rest: string]>> = {
  wordLeft: ['laat', 'iets op de stapel achter. Kijk of bij elke `PUSH` een `POP` hoort.'],
  wordTaken: ['haalt', 'meer van de stapel dan het erop zet. Kijk of bij elke `POP` een `PUSH` hoort.'],
  noReturn: ['keert', 'niet terug uit een subroutine. Kijk of die met `RET` eindigt.'],
  lostWay: ['vindt', 'bij `RET` het terugkeeradres niet meer. Kijk wat er met de stapel gebeurt.'],
};

export function wordRestart(given: Given, { lostStack }: Restart): string {
  const cause = lostStack
    ? 'Het wisselt de bank weg waar de stapel in ligt. Zet de stapel eerst buiten het venster.'
    : 'De Z80 komt op adres 0 terecht. Kijk naar de adressen waar je heen springt, en naar de stapel.';
  return `${sentence(given, 'je programma', 'laat', 'de computer opnieuw opstarten.')} ${cause}`;
}

export function wordTrouble(given: Given, trouble: Trouble, seconds: number): string {
  const say = (verb: string, rest: string): string => sentence(given, 'je programma', verb, rest);
  switch (trouble.kind) {
    case 'unfit':
      return trouble.message;
    case 'endless':
      return say(
        'is',
        `na ${counted(seconds, 'seconde', 'seconden')} nog niet klaar. Kijk of elke lus een keer stopt.`,
      );
    case 'waits':
      return say('wacht', 'op meer invoer dan deze proef typt.');
    case 'unansweredRom':
      return say(
        'springt',
        `naar ${address(trouble.address)} in de ROM. Daar begint geen routine die wij kennen.`,
      );
    case 'basicError': {
      const where = trouble.line === undefined ? '' : `in regel ${trouble.line} `;
      return say('stopt', `${where}met de melding ${quote(trouble.text)}.`);
    }
    default:
      return say(...STACK_ADVICE[trouble.kind]);
  }
}
