import type { RoutineRows } from './routine-help.ts';

const SUM = 'som: DEFB "6",&HF3,"7",0';
const converting = (entry: string): string => `LD HL,300 | CALL &H2F99 | CALL ${entry} | RET`;
const reports = (message: string): RoutineRows[string] => [
  `Breekt het BASIC-programma af met ${message}. Spring hierheen: de routine komt niet terug.`,
];

/** DAC is the place of a value on its way to and from BASIC. */
export const INTERPRETER_HELP: RoutineRows = {
  SYNCHR: [
    'Geeft Syntax error als het teken op adres HL anders is dan de byte achter de RST. Anders gaat HL naar het volgende teken.',
    'LD HL,tekst | RST 8 | DEFB "(" | RET | tekst: DEFB "(A",0',
  ],
  CHRGTR: [
    'Zet HL op het volgende teken dat geen spatie is, en geeft dat in A. De carryvlag is 1 bij een cijfer, de nulvlag aan het eind van een opdracht.',
    'LD HL,tekst | RST &H10 | RET | tekst: DEFB "A  7",0',
  ],
  GETYPR: [
    'Zet de vlaggen naar het type van de waarde in DAC. De tekenvlag is 1 bij een geheel getal, de nulvlag bij een string. Alleen bij dubbele precisie is de carryvlag 0.',
    'LD HL,300 | CALL &H2F99 | RST &H28 | RET',
  ],
  FRCINT: ['Maakt van het getal in DAC een geheel getal, en geeft dat ook in HL.', converting('&H2F8A')],
  FRCSNG: [
    'Maakt van het getal in DAC een getal van zes cijfers. Het staat daarna vanaf &HF7F6.',
    converting('&H2FB2'),
  ],
  FRCDBL: [
    'Maakt van het getal in DAC een getal van veertien cijfers. Het staat daarna vanaf &HF7F6.',
    converting('&H303A'),
  ],
  MAKINT: [
    'Zet HL als geheel getal in DAC. Zo wordt het de uitkomst van USR.',
    'LD HL,1985 | CALL &H2F99 | RET',
  ],
  SNGFLT: [
    'Zet A als geheel getal in DAC. Zo wordt het de uitkomst van USR.',
    'LD A,200 | CALL &H4FCF | RET',
  ],
  FRQINT: [
    'Geeft het getal in DAC als adres in HL. Het mag lopen van −32768 tot en met 65535.',
    converting('&H5439'),
  ],
  FRESTR: [
    'Geeft de string in DAC vrij. HL wijst daarna naar de lengte, met daarachter het adres van de tekst.',
    'LD HL,tekst | CALL &H4C64 | CALL &H67D0 | LD A,(HL) | RET | tekst: DEFB 34,"MSX",34,0',
  ],
  FRMEVL: [
    'Rekent de formule op adres HL uit en zet de waarde in DAC. De formule staat in tokens, en HL wijst daarna erachter.',
    `LD HL,som | CALL &H4C64 | RET | ${SUM}`,
  ],
  GETBYT: [
    'Rekent de formule op adres HL uit en geeft de waarde als byte in A en in DE. HL wijst daarna achter de formule.',
    `LD HL,som | CALL &H521C | RET | ${SUM}`,
  ],
  FRMQNT: [
    'Rekent de formule op adres HL uit en geeft de waarde als adres in DE. HL wijst daarna achter de formule.',
    `LD HL,som | CALL &H542F | RET | ${SUM}`,
  ],
  ERROR: reports('de fout waarvan het nummer in E staat'),
  SNERR: reports('Syntax error'),
  TMERR: reports('Type mismatch'),
  FCERR: reports('Illegal function call'),
  DIOERR: reports('Device I/O error'),
  warmStart: ['Gaat terug naar de prompt van BASIC. Het programma en de variabelen blijven bewaard.'],
};
