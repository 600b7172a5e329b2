import { COMMON_ERROR_TEXTS } from '../../../basic/microsoft/errors.ts';
import type { Vocabulary } from '../../../basic/microsoft/text/vocabulary.ts';
import type { Keyword, KeywordKind } from '../../../basic/system.ts';
import { basicCodeOf, characterOf, SWAPPED_BY_BASIC } from '../characters.ts';

/** In the order of their tokens, from 80. */
const KEYWORD_RUNS: readonly (readonly [KeywordKind, string])[] = [
  [
    'statement',
    'END FOR NEXT DATA INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN REM STOP CONSOLE WIDTH',
  ],
  ['other', 'ELSE'],
  [
    'statement',
    'TRON TROFF SWAP ERASE DEFSTR DEFINT DEFSNG DEFDBL LINE EDIT ERROR RESUME OUT ON WAIT LPRINT',
  ],
  ['statement', 'DEF POKE PRINT CONT LIST LLIST DELETE AUTO CLEAR CLOAD CSAVE NEW'],
  ['other', 'TAB( TO FN SPC( USING'],
  ['function', 'VARPTR USR ERL ERR STRING$ INSTR'],
  ['other', 'THEN'],
  ['operator', 'NOT'],
  ['other', 'STEP'],
  ['operator', '+ - * / ^ AND OR XOR EQV IMP MOD \\ > = <'],
  ['function', 'SGN INT ABS FRE INP LPOS POS SQR RND LOG EXP COS SIN TAN ATN PEEK CINT CSNG CDBL FIX'],
  ['function', 'LEN OCT$ HEX$ STR$ VAL ASC CHR$ SPACE$ LEFT$ RIGHT$ MID$'],
  ['statement', "'"],
];

const KEYWORDS: readonly Keyword[] = KEYWORD_RUNS.flatMap(([kind, names]) =>
  names.split(' ').map((name) => ({ name, kind })),
).map((keyword, index) => ({ ...keyword, token: [0x80 + index] }));

/** From error 1 on. */
export const ERROR_TEXTS = [
  ...COMMON_ERROR_TEXTS,
  ...['No RESUME', 'RESUME without error', 'Unprintable error', 'Missing operand', '?', '?'],
];

/** An error of a device has a letter as its number. */
const DEVICE_ERRORS: Readonly<Record<string, string>> = {
  '@': 'Stop',
  A: 'Geen cassette',
  C: 'Leesfout',
  G: 'Geen stopje',
  M: 'Niet gevonden',
  P: 'Geen printer',
  Q: 'Nee',
};
export const OTHER_DEVICE_ERROR = 'Cassette fout';
const OTHER_LETTERS = 'BDEFHIJKLNO';

/** The codes that look the same in a listing as in ASCII, although the screen shows another character for some. */
const TYPED_AS_ASCII = /[ -Z[\\\]^a-z]/;

export const VOCABULARY: Vocabulary = {
  name: 'BASIC NL 1.1',
  keywords: KEYWORDS,
  errors: Object.fromEntries([
    ...ERROR_TEXTS.map((text, index) => [index + 1, text]),
    ...Object.entries(DEVICE_ERRORS).map(([letter, text]) => [letter.charCodeAt(0), text]),
    ...Array.from(OTHER_LETTERS, (letter) => [letter.charCodeAt(0), `${OTHER_DEVICE_ERROR} ${letter}`]),
  ]),
  radixes: { H: 16, O: 8 },
  listsTokensInText: true,
  beforeLineNumbers: 'GOTO GOSUB THEN ELSE RUN RESTORE RESUME LIST LLIST DELETE EDIT AUTO'.split(' '),
  codesOf(character) {
    const code = basicCodeOf(character);
    return code === undefined || code < 0x20 ? undefined : [code];
  },
  characterOf(code) {
    const ascii = String.fromCharCode(code);
    return TYPED_AS_ASCII.test(ascii) ? ascii : characterOf(SWAPPED_BY_BASIC.get(code) ?? code);
  },
};
