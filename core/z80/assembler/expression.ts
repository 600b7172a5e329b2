import type { Fail } from './errors.ts';
import { RAW_BYTE, tokenize, type Token } from './lexer.ts';
import { LIMITS } from './limits.ts';
import { parseNumber, withZeros } from './numbers.ts';
import { BINARY_OPERATORS, UNARY_OPERATORS } from './operators.ts';
import { isRegister } from './vocabulary.ts';

export type Expression =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'name'; readonly token: Token }
  | { readonly kind: 'unary'; readonly token: Token; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly token: Token; readonly left: Expression; readonly right: Expression };

export interface Surroundings {
  readonly fail: Fail;
  /** What `$` stands for. */
  readonly here: number;
  readonly codeOf?: (character: string) => number | undefined;
}

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };
const LARGEST_NUMBER = 0xffffffff;

export function stringBytes(token: Token, { fail, codeOf }: Surroundings): number[] | undefined {
  if (token.content === undefined) return fail('unclosedString', [token], { quote: token.text[0] });
  return [...token.content].map((character) => {
    const code = character.codePointAt(0)!;
    if (code < 0x80) return code;
    if (code >= RAW_BYTE && code <= RAW_BYTE + 0xff) return code - RAW_BYTE;
    return codeOf?.(character) ?? fail('unknownCharacter', [token], { character }) ?? 0;
  });
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly surroundings: Surroundings,
    private readonly fail: Fail,
  ) {}

  whole(): Expression | undefined {
    const expression = this.binary(0);
    return expression && this.at < this.tokens.length ? this.surplus() : expression;
  }

  private surplus(): undefined {
    const token = this.tokens[this.at];
    if (token.word === ')' || token.word === ']') return this.fail('unopenedBracket', [token]);
    if (token.kind === 'sign') return this.fail('unexpectedSign', [token]);
    if (token.kind === 'string' && token.content === undefined) return this.fail('unexpectedSign', [token]);
    return this.fail('surplusText', this.tokens.slice(this.at));
  }

  private binary(lowestRank: number): Expression | undefined {
    let left = this.unary();
    while (left && this.at < this.tokens.length) {
      this.splitOperator();
      const token = this.tokens[this.at];
      const rank = BINARY_OPERATORS.get(token.word)?.rank ?? -1;
      if (rank < lowestRank) break;
      this.at++;
      const right = this.binary(rank + 1);
      left = right && { kind: 'binary', token, left, right };
    }
    return left;
  }

  /** Where an operator is due, `&15` and `%10` are an operator and a value. */
  private splitOperator(): void {
    const token = this.tokens[this.at];
    const sign = token.text[0];
    if (token.kind !== 'number' || !'&%'.includes(sign)) return;
    const [{ kind, text, word }] = tokenize(token.text.slice(1), token.line);
    const operator: Token = { ...token, kind: 'sign', text: sign, word: sign, to: token.from + 1 };
    this.tokens.splice(this.at, 1, operator, { ...token, kind, text, word, from: token.from + 1 });
  }

  private unary(): Expression | undefined {
    const token = this.tokens[this.at++];
    if (!token) return this.fail('missingValue', this.tokens.slice(-1));
    if (this.depth >= LIMITS.expressionDepth) return this.fail('expressionTooBig', this.tokens);
    this.depth++;
    const expression = this.isUnaryOperator(token) ? this.applied(token) : this.primary(token);
    this.depth--;
    return expression;
  }

  /** `low` with no value behind it is a label. */
  private isUnaryOperator(token: Token): boolean {
    if (!UNARY_OPERATORS.has(token.word)) return false;
    const next = this.tokens[this.at];
    if (token.kind === 'sign') return true;
    return !!next && (next.kind !== 'sign' || ['(', '[', '$', '~'].includes(next.word));
  }

  private applied(token: Token): Expression | undefined {
    const operand = this.unary();
    return operand && { kind: 'unary', token, operand };
  }

  private primary(token: Token): Expression | undefined {
    if (token.kind === 'number') return this.number(token);
    if (token.kind === 'string') return this.character(token);
    if (isRegister(token.word)) return this.fail('registerInExpression', [token]);
    if (token.kind === 'name') return { kind: 'name', token };
    if (token.word === '$') return { kind: 'number', value: this.surroundings.here };
    const closer = CLOSERS[token.word];
    if (!closer) return this.fail('unexpectedSign', [token]);
    if (this.tokens[this.at]?.word === closer) return this.fail('missingValue', [token]);
    const inner = this.binary(0);
    if (!inner) return undefined;
    const next = this.tokens[this.at];
    if (next && next.kind !== 'sign') return this.surplus();
    this.at++;
    return next?.word === closer ? inner : this.fail('unclosedBracket', [token], { closer });
  }

  private number(token: Token): Expression | undefined {
    const { text } = token;
    const value = parseNumber(text);
    if (value !== undefined) {
      return value > LARGEST_NUMBER ? this.fail('numberTooBig', [token]) : { kind: 'number', value };
    }
    const meant = withZeros(text);
    if (meant) return this.fail('letterForZero', [token], { meant });
    if (text.includes('.')) return this.fail('fraction', [token]);
    if (/^(%|0b)\d+$/i.test(text)) return this.fail('badBinary', [token]);
    if (/^\d[\da-f]*$/i.test(text))
      return this.fail('unmarkedHex', [token], { meant: `&H${text.toUpperCase()}` });
    return this.fail('badNumber', [token]);
  }

  /** Of two characters, the first is the high byte. */
  private character(token: Token): Expression | undefined {
    const bytes = stringBytes(token, this.surroundings);
    if (!bytes) return undefined;
    if (bytes.length === 0 || bytes.length > 2) return this.fail('textAsNumber', [token]);
    return { kind: 'number', value: bytes.reduce((value, byte) => value * 256 + byte) };
  }
}

/** Takes one token or more. */
export function parseExpression(
  tokens: readonly Token[],
  surroundings: Surroundings,
): Expression | undefined {
  if (tokens.length > LIMITS.expressionTokens) return surroundings.fail('expressionTooBig', tokens);
  return new Parser([...tokens], surroundings, surroundings.fail).whole();
}

/** Undefined when a name has no value (yet). */
export function evaluate(
  expression: Expression,
  valueOf: (name: Token) => number | undefined,
  fail: Fail,
): number | undefined {
  if (expression.kind === 'number') return expression.value;
  const { token } = expression;
  if (expression.kind === 'name') return valueOf(token);
  if (expression.kind === 'unary') {
    const operand = evaluate(expression.operand, valueOf, fail);
    return operand === undefined ? undefined : UNARY_OPERATORS.get(token.word)!(operand);
  }
  const left = evaluate(expression.left, valueOf, fail);
  const right = evaluate(expression.right, valueOf, fail);
  if (left === undefined || right === undefined) return undefined;
  const value = BINARY_OPERATORS.get(token.word)!.apply(left, right);
  if (Math.abs(value) <= LARGEST_NUMBER) return value;
  return fail(right === 0 ? 'divisionByZero' : 'numberTooBig', [token]);
}
