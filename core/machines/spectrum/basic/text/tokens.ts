import type { Keyword, KeywordKind } from '../../../../basic/system.ts';
import { FIRST_TOKEN } from '../../characters.ts';

// prettier-ignore
/** From A5 up. */
export const KEYWORD_NAMES = [
  'RND', 'INKEY$', 'PI', 'FN', 'POINT', 'SCREEN$', 'ATTR', 'AT', 'TAB', 'VAL$', 'CODE',
  'VAL', 'LEN', 'SIN', 'COS', 'TAN', 'ASN', 'ACS', 'ATN', 'LN', 'EXP', 'INT', 'SQR', 'SGN', 'ABS', 'PEEK', 'IN',
  'USR', 'STR$', 'CHR$', 'NOT', 'BIN', 'OR', 'AND', '<=', '>=', '<>', 'LINE', 'THEN', 'TO', 'STEP', 'DEF FN', 'CAT',
  'FORMAT', 'MOVE', 'ERASE', 'OPEN #', 'CLOSE #', 'MERGE', 'VERIFY', 'BEEP',
  'CIRCLE', 'INK', 'PAPER', 'FLASH', 'BRIGHT', 'INVERSE', 'OVER', 'OUT',
  'LPRINT', 'LLIST', 'STOP', 'READ', 'DATA', 'RESTORE', 'NEW', 'BORDER',
  'CONTINUE', 'DIM', 'REM', 'FOR', 'GO TO', 'GO SUB', 'INPUT', 'LOAD',
  'LIST', 'LET', 'PAUSE', 'NEXT', 'POKE', 'PRINT', 'PLOT', 'RUN',
  'SAVE', 'RANDOMIZE', 'IF', 'CLS', 'DRAW', 'CLEAR', 'RETURN', 'COPY',
] as const;

export type KeywordName = (typeof KEYWORD_NAMES)[number];

export const TOKEN = Object.fromEntries(
  KEYWORD_NAMES.map((name, index) => [name, FIRST_TOKEN + index]),
) as Readonly<Record<KeywordName, number>>;

/** In a line, the five bytes of a number follow this code. */
export const NUMBER_MARK = 0x0e;

export function keywordOf(code: number): KeywordName | undefined {
  return KEYWORD_NAMES[code - FIRST_TOKEN];
}

/** A keyword with the spaces that the machine prints round it. */
export function spacedKeyword(token: number, afterSpace: boolean): string {
  const name = KEYWORD_NAMES[token - FIRST_TOKEN];
  const before = token >= TOKEN.OR && /^[A-Z]/.test(name) && !afterSpace;
  const after = token >= TOKEN.FN && /[A-Z$]$/.test(name);
  return `${before ? ' ' : ''}${name}${after ? ' ' : ''}`;
}

function kindOf(name: KeywordName): KeywordKind {
  if (['AT', 'TAB', 'LINE', 'THEN', 'TO', 'STEP'].includes(name)) return 'other';
  if (['NOT', 'OR', 'AND', '<=', '>=', '<>'].includes(name)) return 'operator';
  return TOKEN[name] >= TOKEN['DEF FN'] ? 'statement' : 'function';
}

export const KEYWORDS: readonly Keyword[] = KEYWORD_NAMES.map((name) => ({
  name,
  token: [TOKEN[name]],
  kind: kindOf(name),
}));
