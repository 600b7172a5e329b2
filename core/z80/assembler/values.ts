import type { Details, Fail } from './errors.ts';
import { evaluate, parseExpression, type Surroundings } from './expression.ts';
import type { Token } from './lexer.ts';
import type { Symbols } from './symbols.ts';

/** Turns tokens into numbers that fit. Where it has reported a mistake or must wait a pass, bytes are zero. */
export class Values implements Surroundings {
  here = 0;

  constructor(
    readonly symbols: Symbols,
    readonly fail: Fail,
    readonly codeOf: Surroundings['codeOf'],
  ) {}

  private readonly ofName = (name: Token): number | undefined => {
    const definition = this.symbols.find(name);
    if (!definition) return this.fail('unknownName', [name]);
    if (definition.value === undefined && !definition.isBroken) this.fail('circularName', [name]);
    return definition.value;
  };

  of(tokens: readonly Token[]): number | undefined {
    const expression = parseExpression(tokens, this);
    return expression && evaluate(expression, this.ofName, this.fail);
  }

  define(name: Token, kind: 'constant' | 'variable', tokens: readonly Token[] | undefined): void {
    this.symbols.defineValue(name, kind, tokens && parseExpression(tokens, this), this.ofName, this.fail);
  }

  /** In a condition `NOT 1` is false, though as a number it has bits left. */
  holds(tokens: readonly Token[]): boolean | undefined {
    const isNot = (token: Token): boolean => token.word === 'NOT' && token !== tokens.at(-1);
    const value = this.of(tokens.map((token) => (isNot(token) ? { ...token, word: '!' } : token)));
    return value === undefined ? undefined : value !== 0;
  }

  within(tokens: readonly Token[], least: number, most: number): number | undefined {
    const value = this.of(tokens);
    if (value === undefined || (value >= least && value <= most)) return value;
    return this.fail('outOfRange', tokens, { value, least, most });
  }

  byte(tokens: readonly Token[], details?: Details): number {
    return this.fitted(tokens, 0x100, details);
  }

  word(tokens: readonly Token[], details?: Details): number[] {
    const value = this.fitted(tokens, 0x10000, details);
    return [value & 0xff, value >> 8];
  }

  private fitted(tokens: readonly Token[], size: number, details?: Details): number {
    const value = this.of(tokens) ?? 0;
    const isInverted = tokens.some(({ word }) => word === '~' || word === 'NOT');
    if (value < size && value >= (isInverted ? -size : -size / 2)) return value & (size - 1);
    if (tokens.length === 1 && tokens[0].kind === 'string') this.fail('textAsNumber', tokens);
    else this.fail(size === 0x100 ? 'byteTooBig' : 'wordTooBig', tokens, { ...details, value });
    return 0;
  }
}
