import { CONDITIONS } from '../instructions.ts';
import { CLOSERS } from './expression.ts';
import type { Token } from './lexer.ts';
import type { Symbols } from './symbols.ts';
import { isRegister, REGISTER_ALIASES } from './vocabulary.ts';

export interface Operand {
  /** A register or condition as the table spells it, `n` for any value, or `(n)` for one in brackets. */
  readonly shape: string;
  readonly tokens: readonly Token[];
  /** The part that is an expression: the value, the address, or the offset with its sign. */
  readonly value: readonly Token[];
}

/** What is inside, if one pair of brackets encloses it all. */
function enclosed(tokens: readonly Token[]): Token[] | undefined {
  if (tokens.length < 3 || CLOSERS[tokens[0].word] !== tokens[tokens.length - 1].word) return undefined;
  const inside = tokens.slice(1, -1);
  let depth = 0;
  for (const { word } of inside) {
    if (word === '(' || word === '[') depth++;
    if ((word === ')' || word === ']') && --depth < 0) return undefined;
  }
  return inside;
}

export function readOperand(tokens: readonly Token[], mayBeCondition: boolean, symbols: Symbols): Operand {
  const operand = (shape: string, value: readonly Token[] = []): Operand => ({ shape, tokens, value });
  if (tokens.length === 1) {
    const { word } = tokens[0];
    if (isRegister(word) || (mayBeCondition && CONDITIONS.includes(word))) return operand(word);
    const alias = REGISTER_ALIASES.get(word);
    if (alias && !symbols.find(tokens[0])) return operand(alias);
  }
  const inside = enclosed(tokens);
  if (!inside) return operand('n', tokens);
  const [{ word }, sign] = inside;
  if (word === 'IX' || word === 'IY') {
    if (!sign || sign.word === '+' || sign.word === '-') return operand(`(${word}+d)`, inside.slice(1));
  }
  return !sign && isRegister(word) ? operand(`(${word})`) : operand('(n)', inside);
}
