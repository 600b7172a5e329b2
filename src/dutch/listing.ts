import type { ListingFault } from '../../core/basic/system.ts';

type Details = NonNullable<ListingFault['details']>;

const SYMBOLS: Readonly<Record<string, string>> = {
  ',': 'een komma, met daarachter nog een waarde',
  ';': 'een puntkomma',
  '(': 'een haakje openen',
  '=': 'een isgelijkteken',
};

/** What the Spectrum has for a word of another BASIC. */
const INSTEAD: Readonly<Record<string, string>> = {
  LEFT$: 'De eerste drie tekens zijn a$( TO 3).',
  RIGHT$: 'De laatste drie tekens zijn a$(LEN a$-2 TO ).',
  MID$: 'Het tweede tot en met het vierde teken is a$(2 TO 4).',
  ELSE: 'Zet op de volgende regel een IF met de omgekeerde voorwaarde.',
  END: 'Gebruik STOP.',
  LOCATE: 'Gebruik PRINT AT rij,kolom.',
  COLOR: 'Gebruik INK, PAPER of BORDER.',
  WHILE: 'Maak de lus met IF en GO TO.',
  ON: 'Reken het regelnummer uit, zoals in GO TO 100*k.',
  ASC: 'Gebruik CODE.',
  MOD: 'De rest van a gedeeld door b is a-b*INT (a/b).',
};

const MESSAGES: Readonly<Record<string, (details: Details) => string>> = {
  noBasic: () => 'Deze machine heeft geen BASIC.',
  noLineNumber: () => 'Deze regel heeft geen regelnummer. Zet er een getal voor, bijvoorbeeld 10.',
  lineNumberRange: ({ highest }) => `Dit regelnummer kan niet. Het hoogste is ${highest}.`,
  lineTooLong: ({ longest }) => `Deze regel is te lang: er passen ${longest} tekens in. Maak er twee van.`,
  unknownCharacter: ({ character }) =>
    `Deze machine kent het teken ‘${character}’ niet. Kies een ander teken.`,
  numberRange: () => 'In deze regel staat een getal dat te groot is voor de machine.',
  programTooBig: () => 'Vanaf deze regel past het programma niet meer in het geheugen.',
  lineNumberZero: () => 'Regelnummer 0 kan niet. Begin bij 1.',
  missingLet: () => 'Hier hoort LET voor. Op de Spectrum schrijf je LET a=1.',
  expectedStatement: () =>
    'Een opdracht begint met een BASIC-woord, zoals PRINT, LET of GO TO. Kijk of de spelling klopt.',
  expectedValue: () => 'Hier hoort een getal, een string of een variabele.',
  expectedNumber: () => 'Dit is tekst, maar hier hoort een getal. Met VAL maak je van tekst een getal.',
  expectedString: () =>
    'Dit is een getal, maar hier hoort tekst. Tekst staat tussen aanhalingstekens, of in een variabele met $.',
  expectedVariable: () => 'Hier hoort de naam van een variabele. Een BASIC-woord kan geen naam zijn.',
  expectedSymbol: ({ symbol }) => `Hier hoort ${SYMBOLS[symbol] ?? symbol}.`,
  expectedEnd: () =>
    'Hier is de opdracht al af. Zet een dubbele punt tussen twee opdrachten, en een puntkomma tussen twee delen van PRINT.',
  missingBracket: () => 'Hier ontbreekt een haakje sluiten.',
  extraBracket: () => 'Bij dit haakje hoort geen haakje openen.',
  unclosedString: () => 'Deze tekst is niet afgesloten. Zet er een aanhalingsteken achter.',
  oneLetterName: () =>
    'De naam van een string, een array, een functie of de teller van FOR is op de Spectrum één letter.',
  loopVariable: () => 'De teller van FOR en NEXT is één letter, zonder $ of haakjes.',
  badNumber: () => 'Dit getal is niet af. Achter de punt of de E hoort een cijfer.',
  numberTooBig: () => 'Dit getal is te groot. Het grootste is ongeveer 1.7E38, en achter BIN passen 16 bits.',
  nestedTooDeep: ({ deepest }) =>
    `Hier zitten meer dan ${deepest} bewerkingen in elkaar. Splits de berekening.`,
  tooManyStatements: ({ most }) => `Op één regel passen ${most} opdrachten. Maak er twee regels van.`,
  foreignWord: ({ word }) => `De Spectrum kent ${word} niet. ${INSTEAD[word]}`,
};

export function wordListingFault({ code, details = {} }: ListingFault): string {
  return MESSAGES[code]?.(details) ?? 'De machine kan deze regel niet lezen.';
}
