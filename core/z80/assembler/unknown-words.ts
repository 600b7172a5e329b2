/** Guesses what was meant by a word that the assembler does not know. */
import type { AssemblyError } from '../assembly.ts';
import { CONDITIONS } from '../instructions.ts';
import type { Fail } from './errors.ts';
import { textOf, type Token } from './lexer.ts';
import { withZeros } from './numbers.ts';
import { inCaseOf, nearest } from './suggest.ts';
import { DIRECTIVES, FOREIGN_MNEMONICS, isRegister, MNEMONICS } from './vocabulary.ts';

const COMMONEST = 'LD JP JR CALL RET ADD SUB INC DEC CP DJNZ PUSH POP HALT NOP DEFB ORG EQU'.split(' ');
const OPERATIONS = [...COMMONEST, ...MNEMONICS, ...DIRECTIVES];
const OFTEN_ALONE = 'RET RETURN RTS HALT NOP EXX LDIR RLCA RRCA'.split(' ');
const MACROS_COMPARED = 100;
const BASIC_WORDS = ['PRINT', 'INPUT', 'FOR', 'NEXT', 'REM', 'CLS', 'DIM'];

/** `lda,5` and `incb`. */
function withSpace({ word, text }: Token): string | undefined {
  const mnemonic = COMMONEST.find((start) => word.startsWith(start) && isRegister(word.slice(start.length)));
  return mnemonic && `${text.slice(0, mnemonic.length)} ${text.slice(mnemonic.length)}`;
}

export function reportUnknownOperation(
  operation: Token,
  rest: readonly Token[],
  macros: string[],
  fail: Fail,
): void {
  const { word, text } = operation;
  if (operation.kind !== 'name') return fail('expectedInstruction', [operation]);
  const spaced = rest.length === 0 || rest[0].word === ',' ? withSpace(operation) : undefined;
  if (spaced) return fail('unknownInstruction', [operation], { meant: spaced + textOf(rest) });
  const ours = FOREIGN_MNEMONICS.get(word);
  if (ours) return fail('foreignInstruction', [operation], { meant: inCaseOf(text, ours) });
  if (word === 'MUL' || word === 'DIV') return fail('noMultiplication', [operation]);
  if (BASIC_WORDS.includes(word)) return fail('basicInAssembly', [operation]);
  const meant = nearest(word, [...macros, ...OPERATIONS]);
  return fail('unknownInstruction', [operation], meant ? { meant: inCaseOf(text, meant) } : {});
}

/** For a word alone on its line, which could as well be a label. */
export function looksLikeInstruction(token: Token, macros: readonly string[]): boolean {
  const candidates = [...OFTEN_ALONE, ...macros.slice(0, MACROS_COMPARED)].filter(
    ([first]) => first === token.word[0],
  );
  return !!(withSpace(token) ?? nearest(token.word, candidates));
}

/** Done last, when all names are known, and only for the errors that are shown. */
export function explainUnknownName(error: AssemblyError, names: readonly string[]): AssemblyError {
  const text = String(error.details.text);
  const as = (code: AssemblyError['code'], meant: string): AssemblyError => {
    return { ...error, code, details: { ...error.details, meant } };
  };
  const capitals = text.toUpperCase();
  const ownNames = text.startsWith('.') ? names.map((name) => name.replace(/^[^.]*/, '')) : names;
  const elsewhere = names.find((name) => name.toUpperCase().endsWith(`.${capitals.replace(/^\./, '')}`));
  if (CONDITIONS.includes(capitals)) return as('missingTarget', text);
  if (/^[A-F][\dA-F]*H$/.test(capitals)) return as('hexStartsWithLetter', `0${text}`);
  const meant = elsewhere ?? nearest(text, ownNames.filter(Boolean));
  if (meant) return as('unknownName', meant);
  const number = /\d/.test(text) ? withZeros(text) : undefined;
  if (number ?? capitals === 'O') return as('letterForZero', number ?? '0');
  return /^([\dA-F]{2}){1,2}$/.test(capitals) ? as('unmarkedHex', `&H${capitals}`) : error;
}
