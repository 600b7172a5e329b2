import type { Token } from './lexer.ts';
import {
  directiveOf,
  FOREIGN_MNEMONICS,
  isRegister,
  mnemonicOf,
  standsAlone,
  type Directive,
} from './vocabulary.ts';

export interface Statement {
  readonly label?: Token;
  readonly hasColon?: boolean;
  /** A mnemonic, a directive, a macro, or what stands in the place of one. */
  readonly operation?: Token;
  /** All that follows the operation. */
  readonly rest: readonly Token[];
}

type IsMacro = (word: string) => boolean;

/** Directives that are also everyday names: alone, or before an operation, they are labels. */
const EVERYDAY_WORD =
  /^\.?(BYTE|WORD|TEXT|ASCII|BLOCK|PHASE|COND|DUP|TITLE|CPU|DEVICE|OUTPUT|LIST|RB|DC|DZ)$/;
const WORD_OPERATOR = /^(AND|OR|XOR|MOD|SHL|SHR|EQ|NE|LT|LE|GT|GE)$/;
const NAMING_DIRECTIVES = ['EQU', 'DEFL', 'MACRO'];

function isOperation(token: Token | undefined, isMacro: IsMacro): boolean {
  return !!token && (!!mnemonicOf(token.word) || !!directiveOf(token.word) || isMacro(token.word));
}

function startsOperand(token: Token | undefined): boolean {
  if (!token) return false;
  return token.kind === 'sign' ? ['(', '[', '$'].includes(token.word) : !WORD_OPERATOR.test(token.word);
}

/** `di:halt` and `exx : ret` are two instructions; `halt: jr halt` starts with a label. */
function colonSeparates([word, colon, next]: readonly Token[], isFirst: boolean): boolean {
  if (!standsAlone(word.word) || !next) return false;
  return !isFirst || word.to < colon.from || colon.to === next.from;
}

function isLabelWithoutColon([first, second, third]: readonly Token[], isMacro: IsMacro): boolean {
  if (second && NAMING_DIRECTIVES.includes(directiveOf(second.word) ?? '')) return true;
  if (isMacro(first.word) || directiveOf(first.word) === 'MACRO') return false;
  if (EVERYDAY_WORD.test(first.word)) return !second || (isOperation(second, isMacro) && third?.word !== ',');
  if (isOperation(first, isMacro)) {
    if (!isOperation(second, isMacro)) return false;
    return startsOperand(third) || (directiveOf(first.word) === 'END' && standsAlone(second.word));
  }
  if (!second) return true;
  if (isOperation(second, isMacro)) {
    return !(FOREIGN_MNEMONICS.has(first.word) && !third && !standsAlone(second.word));
  }
  // Both words are unknown: in `lus lod a,1` the second is the slip, in `lod a,1` the first.
  const mayBeOperation = second.kind === 'name' && !isRegister(second.word);
  return mayBeOperation && !FOREIGN_MNEMONICS.has(first.word) && startsOperand(third);
}

/** The editors of the time numbered their lines, and books print them so. */
export function startsWithLineNumber([first, second]: readonly Token[]): boolean {
  return /^\d+$/.test(first?.text ?? '') && second?.kind === 'name';
}

/** The statements of one line without its comment; a colon or a backslash stands between two. */
export function parseStatements(tokens: readonly Token[], isMacro: IsMacro): Statement[] {
  const statements: Statement[] = [];
  let at = startsWithLineNumber(tokens) ? 1 : 0;
  while (at < tokens.length) {
    const ahead = tokens.slice(at, at + 3);
    const isName = ahead[0].kind === 'name';
    const hasColon = isName && ahead[1]?.word === ':' && !colonSeparates(ahead, statements.length === 0);
    const label = hasColon || (isName && isLabelWithoutColon(ahead, isMacro)) ? tokens[at++] : undefined;
    while (hasColon && tokens[at]?.word === ':') at++;
    if (hasColon && tokens[at + 1]?.word === ':' && !isOperation(tokens[at], isMacro)) {
      statements.push({ label, hasColon, rest: [] });
      continue;
    }
    let end = at;
    while (end < tokens.length && tokens[end].word !== ':' && tokens[end].word !== '\\') end++;
    const operation = end > at ? tokens[at] : undefined;
    statements.push({ label, hasColon, operation, rest: tokens.slice(at + 1, end) });
    at = end + 1;
  }
  return statements;
}

/** `teller SET 1` gives a name a value; the instruction SET has a comma. */
export function directiveIn({ label, hasColon, operation, rest }: Statement): Directive | undefined {
  const setsName = operation?.word === 'SET' && label && !hasColon && !rest.some(({ word }) => word === ',');
  return setsName ? 'DEFL' : operation && directiveOf(operation.word);
}

/** Cuts at the commas. */
export function splitOperands(tokens: readonly Token[]): Token[][] {
  if (tokens.length === 0) return [];
  const operands: Token[][] = [[]];
  for (const token of tokens) {
    if (token.word === ',') operands.push([]);
    else operands[operands.length - 1].push(token);
  }
  return operands;
}
