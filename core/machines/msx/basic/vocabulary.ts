import { COMMON_ERROR_NUMBERS, COMMON_ERROR_TEXTS } from '../../../basic/microsoft/errors.ts';
import type { Vocabulary } from '../../../basic/microsoft/text/vocabulary.ts';
import type { Keyword, KeywordKind } from '../../../basic/system.ts';
import { characterOf, codesFor } from '../characters.ts';

const FIRST_TOKEN = 0x81;
const FUNCTION_PREFIX = 0xff;

const words = (text: string): string[] => text.trim().split(/\s+/);

/** In the order of their tokens. */
const WORDS = words(`
  END FOR NEXT DATA INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN REM
  STOP PRINT CLEAR LIST NEW ON WAIT DEF POKE CONT CSAVE CLOAD OUT LPRINT LLIST CLS
  WIDTH ELSE TRON TROFF SWAP ERASE ERROR RESUME DELETE AUTO RENUM DEFSTR DEFINT DEFSNG DEFDBL LINE
  OPEN FIELD GET PUT CLOSE LOAD MERGE FILES LSET RSET SAVE LFILES CIRCLE COLOR DRAW PAINT
  BEEP PLAY PSET PRESET SOUND SCREEN VPOKE SPRITE VDP BASE CALL TIME KEY MAX MOTOR BLOAD
  BSAVE DSKO$ SET NAME KILL IPL COPY CMD LOCATE TO THEN TAB( STEP USR FN SPC(
  NOT ERL ERR STRING$ USING INSTR ' VARPTR CSRLIN ATTR$ DSKI$ OFF INKEY$ POINT > =
  < + - * / ^ AND OR XOR EQV IMP MOD \\`);

/** The same, behind the prefix. */
const PREFIXED_WORDS = words(`
  LEFT$ RIGHT$ MID$ SGN INT ABS SQR RND SIN LOG EXP COS TAN ATN FRE
  INP POS LEN STR$ VAL ASC CHR$ PEEK VPEEK SPACE$ OCT$ HEX$ LPOS BIN$ CINT CSNG
  CDBL FIX STICK STRIG PDL PAD DSKF FPOS CVI CVS CVD EOF LOC LOF MKI$ MKS$ MKD$`);

const LINKING_WORDS = words("ELSE TO THEN TAB( STEP SPC( USING ' OFF");

function kindOf(name: string, index: number): KeywordKind {
  if (LINKING_WORDS.includes(name)) return 'other';
  if (name === 'NOT' || index >= WORDS.indexOf('>')) return 'operator';
  return index <= WORDS.indexOf('LOCATE') ? 'statement' : 'function';
}

/** The longest first, so that INPUT is found before INP. */
const KEYWORDS: Keyword[] = [
  ...WORDS.map((name, index) => ({ name, token: [FIRST_TOKEN + index], kind: kindOf(name, index) })),
  ...PREFIXED_WORDS.map((name, index) => ({
    name,
    token: [FUNCTION_PREFIX, FIRST_TOKEN + index],
    kind: 'function' as const,
  })),
].sort((one, other) => other.name.length - one.name.length);

export const ERROR = {
  ...COMMON_ERROR_NUMBERS,
  device: 19,
  verify: 20,
  noResume: 21,
  resumeWithoutError: 22,
  unprintable: 23,
  missingOperand: 24,
  lineOverflow: 25,
  badFileNumber: 52,
  fileIsOpen: 54,
  inputPastEnd: 55,
  badFileName: 56,
  directStatement: 57,
  sequentialOnly: 58,
  fileNotOpen: 59,
} as const;

const ERROR_TEXTS = {
  ...Object.fromEntries(COMMON_ERROR_TEXTS.map((text, index) => [index + 1, text])),
  17: "Can't CONTINUE",
  19: 'Device I/O error',
  20: 'Verify error',
  21: 'No RESUME',
  22: 'RESUME without error',
  23: 'Unprintable error',
  24: 'Missing operand',
  25: 'Line buffer overflow',
  50: 'FIELD overflow',
  51: 'Internal error',
  52: 'Bad file number',
  53: 'File not found',
  54: 'File already open',
  55: 'Input past end',
  56: 'Bad file name',
  57: 'Direct statement in file',
  58: 'Sequential I/O only',
  59: 'File not OPEN',
};

export const VOCABULARY: Vocabulary = {
  name: 'MSX BASIC',
  keywords: KEYWORDS,
  errors: ERROR_TEXTS,
  radixes: { B: 2, O: 8, H: 16 },
  packsNumbers: true,
  beforeLineNumbers: words('RESTORE AUTO RENUM DELETE RESUME ERL ELSE RUN LIST LLIST GOTO RETURN THEN GOSUB'),
  beforePlainName: ['CALL', '_'],
  keptOfSigns: (text) => text.replace(/[\x80-\xff]/g, ''),
  codesOf: codesFor,
  characterOf,
};
