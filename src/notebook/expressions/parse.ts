import { EXPRESSION_MESSAGES as MESSAGES } from '../../dutch/expressions.ts';

export type Expression =
  | { readonly kind: 'constant'; readonly value: number | string }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  /** `A`, `byte(…)`, or with `cell` the same behind a dot. Names are in lower case. */
  | {
      readonly kind: 'name';
      readonly cell?: string;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | {
      readonly kind: 'operation';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    };

/** Its message is Dutch and meant for the writer of the lesson. */
export class ExpressionError extends Error {}

const MOST_CHARACTERS = 1000;
const MOST_DEPTH = 30;
const TOKEN = /&h[\da-f]+|&b[01]+|\d+(?:\.\d+)?|"[^"]*"|[\p{L}_][\p{L}\d_]*|<>|<=|>=|\S/giu;
const NAME = /^[\p{L}_]/u;
/** From loose to tight. */
const LEVELS = [
  ['of'],
  ['en'],
  ['=', '<>', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '\\', 'mod'],
  ['^'],
];

function constantOf(token: string): number | string | undefined {
  if (/^&h./i.test(token)) return parseInt(token.slice(2), 16);
  if (/^&b./i.test(token)) return parseInt(token.slice(2), 2);
  if (/^\d/.test(token)) return Number(token);
  return /^".*"$/s.test(token) ? token.slice(1, -1).replaceAll('\\n', '\n') : undefined;
}

class Parser {
  private index = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Expression {
    const expression = this.operations(0);
    if (this.index < this.tokens.length) throw new ExpressionError(MESSAGES.unexpected(this.take()));
    return expression;
  }

  private take(): string {
    if (this.index === this.tokens.length) throw new ExpressionError(MESSAGES.unfinished());
    return this.tokens[this.index++];
  }

  private accept(token: string): boolean {
    if (this.tokens[this.index] !== token) return false;
    this.index++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw new ExpressionError(MESSAGES.unexpected(this.take()));
  }

  private operations(level: number): Expression {
    if (level === LEVELS.length) return this.nested();
    let left = this.operations(level + 1);
    while (LEVELS[level].includes(this.tokens[this.index]?.toLowerCase())) {
      const operator = this.take().toLowerCase();
      left = { kind: 'operation', operator, left, right: this.operations(level + 1) };
    }
    return left;
  }

  private nested(): Expression {
    if (++this.depth > MOST_DEPTH) throw new ExpressionError(MESSAGES.tooDeep(MOST_DEPTH));
    const expression = this.operand();
    this.depth--;
    return expression;
  }

  private operand(): Expression {
    const token = this.take();
    const value = constantOf(token);
    if (value !== undefined) return { kind: 'constant', value };
    if (token === '[') return { kind: 'list', items: this.itemsUpTo(']') };
    if (token === '-') {
      return { kind: 'operation', operator: '-', left: { kind: 'constant', value: 0 }, right: this.nested() };
    }
    if (token === '(') {
      const inner = this.operations(0);
      this.expect(')');
      return inner;
    }
    const first = this.nameOf(token);
    const second = this.accept('.') ? this.nameOf(this.take()) : undefined;
    const args = this.accept('(') ? this.itemsUpTo(')') : [];
    return second ? { kind: 'name', cell: first, name: second, args } : { kind: 'name', name: first, args };
  }

  private nameOf(token: string): string {
    if (!NAME.test(token)) throw new ExpressionError(MESSAGES.unexpected(token));
    return token.toLowerCase();
  }

  private itemsUpTo(closing: string): Expression[] {
    const items: Expression[] = [];
    while (!this.accept(closing)) {
      if (items.length > 0) this.expect(',');
      items.push(this.operations(0));
    }
    return items;
  }
}

/** Throws an ExpressionError. */
export function parseExpression(text: string): Expression {
  if (text.length > MOST_CHARACTERS) throw new ExpressionError(MESSAGES.tooLong(MOST_CHARACTERS));
  return new Parser(text.replace(/[“”„]/g, '"').match(TOKEN) ?? []).whole();
}

/** Every name that could be a cell's. */
export function namesIn(expression: Expression): string[] {
  switch (expression.kind) {
    case 'constant':
      return [];
    case 'list':
      return expression.items.flatMap(namesIn);
    case 'operation':
      return [...namesIn(expression.left), ...namesIn(expression.right)];
    case 'name':
      return [expression.cell ?? expression.name, ...expression.args.flatMap(namesIn)];
  }
}
