import type { RoutineRows } from './routine-help.ts';

const SHOW_ACCUMULATOR = 'CALL &H3EA9 ; als tekst | CALL &H3383 | RET';
/** Puts −2.5 in the accumulator. */
const withFraction = (call: string): string =>
  `LD HL,getal | CALL &H375D | LD A,4 ; enkele precisie | LD (&H63B6),A | ${call} | ${SHOW_ACCUMULATOR} | getal: DEFB 0,0,&HA0,&H82 ; -2.5`;
const withTwo = (call: string): string =>
  `LD HL,2 | CALL &H3893 | CALL &H38AB ; enkele precisie | ${call} | ${SHOW_ACCUMULATOR}`;

const ofSingle = (what: string, address: string): readonly [string, string] => [
  `Vervangt het getal in de accumulator door ${what}. Het moet enkele precisie hebben.`,
  withTwo(`CALL ${address}`),
];

const ofIntegers = (text: string, address: string): readonly [string, string] => [
  text,
  `LD DE,1000 | LD HL,7 | CALL ${address} | ${SHOW_ACCUMULATOR}`,
];

const MAY_BECOME_SINGLE =
  'De uitkomst staat in de accumulator en in HL. Past die niet, dan krijgt de accumulator enkele precisie.';

export const INTERPRETER_HELP: RoutineRows = {
  coldStart: [
    'Start BASIC opnieuw, zonder programma. Zit er een cassette in, dan wordt het eerste programma daarvan uitgevoerd.',
  ],
  warmStart: [
    'Gaat terug naar Ok. Het programma en de variabelen blijven bewaard, en de stapel wordt geleegd.',
    'JP &H1FC6',
  ],
  run: ['Doet wat RUN doet: de variabelen wissen en het programma uitvoeren.', 'JP &H1D76'],
  runFromLine: [
    'Doet RUN als de nulvlag aan staat. Staat de nulvlag uit en de carryvlag aan, dan wijst HL naar de cijfers van de regel om te beginnen.',
    'XOR A | JP &H28D4',
  ],
  listWithPaging: ['Wist het scherm en toont het programma, met een pauze na elk vol scherm.'],
  editProgramLine: ['Opent een regel van het programma, zoals EDIT doet.'],
  checkStopKey: [
    'Kijkt of STOP is ingedrukt, en wacht dan op de volgende toets. Een tweede STOP onderbreekt het programma.',
  ],
  isCommand: [
    'Zet de nulvlag aan als BASIC een directe opdracht uitvoert. HL krijgt het nummer van de lopende regel. BC en DE blijven gelijk.',
    'CALL &H1F0A | RET',
  ],
  raiseError: ['Meldt de fout met het nummer in E. De routine komt niet terug.', 'LD E,11 | JP &H247D'],
  raiseTypeMismatch: ['Meldt fout 13, Type mismatch. De routine komt niet terug.', 'JP &H247B'],
  raiseSyntaxError: ['Meldt fout 2, Syntax error. De routine komt niet terug.'],
  raiseIllegalCall: [
    'Meldt fout 5, Illegal function call. Hier wijst USR naar zolang er geen DEF USR is geweest.',
  ],
  raiseDeviceError: [
    'Meldt de fout van de cassette of de printer met de letter in A. De routine komt niet terug.',
    "LD A,'M' | JP &H1053",
  ],
  printText: [
    'Toont de tekst vanaf HL, tot aan een nul. HL wijst daarna naar die nul. BC en DE blijven gelijk.',
    'LD HL,tekst | CALL &H3383 | RET | tekst: DEFB "Hallo",0',
  ],
  printNumber: [
    'Toont HL als decimaal getal, zonder teken en zonder spaties.',
    'LD HL,&H5000 | CALL &H3E9A | RET',
  ],
  toCapital: [
    'Maakt van een kleine letter in A een hoofdletter. BC, DE en HL blijven gelijk.',
    "LD A,'q' | CALL &H2F2E | LD (&H5000),A | RET",
  ],
  nextCharacter: [
    'Geeft in A het eerste teken na HL dat geen spatie is. Bij een cijfer staat de carryvlag aan, en bij een dubbele punt of een nul de nulvlag.',
    'LD HL,tekst | CALL &H2833 | RET | tekst: DEFB "A   7"',
  ],
  readLineNumber: [
    'Leest de cijfers vanaf HL en geeft het getal in DE, tot hoogstens 65529. HL wijst daarna naar het eerste andere teken.',
    'LD HL,tekst | CALL &H28AC | RET | tekst: DEFB "1981",0',
  ],
  numberToText: [
    'Schrijft het getal in de accumulator als tekst, met een nul erachter. HL wijst naar het begin.',
    `LD HL,-42 | CALL &H3893 | ${SHOW_ACCUMULATOR}`,
  ],
  fiveDigits: [
    'Schrijft het gehele getal in de accumulator als vijf cijfers vanaf HL. Voor cijfer B komt een punt en voor cijfer C een komma. Met 0 blijven die weg.',
    'LD HL,1981 | LD (&H650D),HL | LD BC,0 | LD HL,&H5000 | CALL &H426A | RET',
  ],
  loadAccumulator: [
    'Kopieert vier bytes van HL naar de accumulator. Het type op &H63B6 verandert niet.',
    withFraction('LD HL,(&H650F)'),
  ],
  loadRegisters: [
    'Haalt vier bytes van HL naar E, D, C en B. HL wijst daarna achter die bytes.',
    'LD HL,getal | CALL &H376E | RET | getal: DEFB 0,0,&HA0,&H82',
  ],
  pushAccumulator: [
    'Zet de vier bytes van de accumulator op de stapel. Met POP BC en POP DE haal je ze eraf.',
    withTwo('CALL &H3750 | POP BC | POP DE'),
  ],
  giveInteger: [
    'Zet HL als geheel getal in de accumulator. Zo geeft machinecode een uitkomst aan USR.',
    `LD HL,1981 | CALL &H3893 | ${SHOW_ACCUMULATOR}`,
  ],
  toSingle: ['Geeft het getal in de accumulator enkele precisie, zoals CSNG.', withTwo('LD HL,(&H650F)')],
  toInteger: [
    'Rondt de accumulator af op een geheel getal, zoals CINT. De uitkomst staat ook in HL.',
    withFraction('CALL &H3831'),
  ],
  floor: [
    'Rondt de accumulator naar beneden af, zoals INT. Als het past, wordt het type geheel getal.',
    withFraction('CALL &H3937'),
  ],
  fix: ['Laat in de accumulator de cijfers achter de punt weg, zoals FIX.', withFraction('CALL &H3924')],
  absolute: ['Haalt het minteken van het getal in de accumulator, zoals ABS.', withFraction('CALL &H371E')],
  squareRoot: ofSingle('zijn wortel', '&H4370'),
  sine: ofSingle('zijn sinus', '&H44DD'),
  cosine: ofSingle('zijn cosinus', '&H44D7'),
  tangent: ofSingle('zijn tangens', '&H456A'),
  arcTangent: ofSingle('zijn arctangens', '&H457F'),
  exponential: ofSingle('e tot die macht', '&H43C4'),
  logarithm: ofSingle('zijn natuurlijke logaritme', '&H3583'),
  multiplySingles: [
    'Vermenigvuldigt de accumulator met het getal in B, C, D en E. Beide hebben enkele precisie.',
    withTwo('LD BC,&H8240 ; 3 | LD DE,0 | CALL &H35C9'),
  ],
  power: [
    'Verheft het getal op de stapel tot de macht in de accumulator. Zet eerst een terugkeeradres op de stapel, roep &H3750 aan, en spring dan hierheen.',
    `LD HL,klaar | PUSH HL | LD HL,2 | CALL &H3893 | CALL &H38AB | CALL &H3750 | LD HL,10 | CALL &H3893 | JP &H437C | klaar: ${SHOW_ACCUMULATOR}`,
  ],
  random: ofSingle('de uitkomst van RND', '&H4462'),
  nextRandom: [
    'Zet een toevalsgetal in de accumulator: het volgende als A 1 is en de nulvlag uit staat, en het vorige als de nulvlag aan staat. Het type verandert niet.',
    withTwo('XOR A | INC A | CALL &H446B'),
  ],
  addIntegers: ofIntegers(`Telt DE en HL op. ${MAY_BECOME_SINGLE}`, '&H39E6'),
  subtractIntegers: ofIntegers(`Trekt HL van DE af. ${MAY_BECOME_SINGLE}`, '&H39DA'),
  multiplyIntegers: ofIntegers(`Vermenigvuldigt DE met HL. ${MAY_BECOME_SINGLE}`, '&H3A06'),
  divideIntegers: ofIntegers(
    'Deelt DE door HL. De uitkomst staat met enkele precisie in de accumulator.',
    '&H2E71',
  ),
  quotient: ofIntegers(
    'Deelt DE door HL en laat de rest weg. De uitkomst staat in de accumulator en in HL. DE krijgt twee keer de rest.',
    '&H3A5D',
  ),
  remainder: ofIntegers('Geeft de rest van DE gedeeld door HL, in de accumulator en in HL.', '&H3AC2'),
};
