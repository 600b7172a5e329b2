import type { AssemblySymbol } from '../assembly.ts';
import type { Fail } from './errors.ts';
import { evaluate, type Expression } from './expression.ts';
import type { Token } from './lexer.ts';
import { LIMITS } from './limits.ts';
import { isRegister } from './vocabulary.ts';

interface Definition {
  readonly name: string;
  readonly line: number;
  readonly kind: 'label' | 'constant' | 'variable';
  value: number | undefined;
  /** Defined with a mistake, itself or through another name. That has been reported. */
  isBroken?: boolean;
  /** Until the end of the pass, for a value that leans on a later name. A string is the key of such a name. */
  pending?: { expression: Expression; uses: Map<Token, Definition | string> };
}

/** Joins the name of a macro's own label to the number of the expansion; no typed name can hold it. */
export const PRIVATE_MARK = '#';

const ignore: Fail = () => undefined;

/**
 * The names of one pass. A name that is used before it is defined gets its value from the pass before;
 * the pass counts if all those guesses turn out right.
 */
export class Symbols {
  private readonly definitions = new Map<string, Definition>();
  private readonly guesses = new Map<string, Token>();
  private readonly used = new Set<string>();
  private scope?: Token;

  constructor(
    private readonly constants: ReadonlyMap<string, Definition>,
    private readonly earlier: ReadonlyMap<string, Definition> = new Map(),
  ) {}

  static from(constants: Readonly<Record<string, number>>): Symbols {
    const given = Object.entries(constants).map(
      ([name, value]) =>
        [name.normalize().toUpperCase(), { name, line: 0, kind: 'constant', value }] as const,
    );
    return new Symbols(new Map(given));
  }

  nextPass(): Symbols {
    return new Symbols(this.constants, this.definitions);
  }

  private keyOf({ word }: Token): string {
    return word.startsWith('.') && !word.includes(PRIVATE_MARK) ? (this.scope?.word ?? '') + word : word;
  }

  private guess(key: string): Definition | undefined {
    return this.earlier.get(key) ?? this.constants.get(key);
  }

  /** Also a name that is defined further on. */
  find(name: Token): Definition | undefined {
    const key = this.keyOf(name);
    this.used.add(key);
    const definition = this.definitions.get(key);
    if (definition) return definition;
    if (!this.guesses.has(key)) this.guesses.set(key, name);
    return this.guess(key);
  }

  isDefinedAbove(name: Token): boolean {
    const key = this.keyOf(name);
    return this.definitions.has(key) || this.constants.has(key);
  }

  /** Gives a way to ask later on, when the scope has moved. */
  usageOf(name: Token): () => boolean {
    const key = this.keyOf(name);
    return () => this.used.has(key);
  }

  defineLabel(name: Token, address: number, fail: Fail): void {
    if (name.text.length > LIMITS.nameCharacters)
      return fail('nameTooLong', [name], { limit: LIMITS.nameCharacters });
    this.define(name, 'label', address, fail);
    if (!name.word.startsWith('.') && !name.word.includes(PRIVATE_MARK)) this.scope = name;
  }

  /** Without an expression, the name exists but has no value. */
  defineValue(
    name: Token,
    kind: 'constant' | 'variable',
    expression: Expression | undefined,
    valueOf: (name: Token) => number | undefined,
    fail: Fail,
  ): void {
    const uses = new Map<Token, Definition | string>();
    const noteUse = (used: Token): number | undefined => {
      const key = this.keyOf(used);
      uses.set(used, this.definitions.get(key) ?? key);
      return valueOf(used);
    };
    const definition = this.define(name, kind, expression && evaluate(expression, noteUse, fail), fail);
    if (!definition) return;
    const leansForward = [...uses.values()].some((used) => typeof used === 'string' || used.pending);
    if (expression && leansForward) definition.pending = { expression, uses };
    else definition.isBroken = definition.value === undefined;
  }

  private define(
    name: Token,
    kind: Definition['kind'],
    value: number | undefined,
    fail: Fail,
  ): Definition | undefined {
    if (isRegister(name.word)) return fail('registerAsLabel', [name]);
    const key = this.keyOf(name);
    const first = this.definitions.get(key);
    if (first && (first.kind !== 'variable' || kind !== 'variable')) {
      return fail(first.line === name.line ? 'repeatedLabel' : 'duplicateLabel', [name], {
        first: first.line,
      });
    }
    const fullName = key === name.word ? name.text : (this.scope?.text ?? '') + name.text;
    const definition = { name: fullName, line: name.line, kind, value };
    this.definitions.set(key, definition);
    return definition;
  }

  /** Works out the values that leaned on later names, those first. A chain may be as long as the source. */
  resolvePending(): void {
    const entered = new Set<Definition>();
    const stack = [...this.definitions.values()].filter((definition) => definition.pending);
    const final = (used: Definition | string | undefined): Definition | undefined =>
      typeof used === 'string' ? (this.definitions.get(used) ?? this.constants.get(used)) : used;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { pending } = top;
      const needed = [...(pending?.uses.values() ?? [])].map(final);
      if (!entered.has(top)) {
        entered.add(top);
        for (const other of needed) if (other?.pending && !entered.has(other)) stack.push(other);
        continue;
      }
      stack.pop();
      if (!pending) continue;
      const isCircular = needed.some((other) => other?.pending);
      const valueOf = (name: Token): number | undefined => final(pending.uses.get(name))?.value;
      top.value = isCircular ? undefined : evaluate(pending.expression, valueOf, ignore);
      top.isBroken = top.value === undefined && !isCircular;
      top.pending = undefined;
    }
  }

  /** The first use of a name that turned out to be something else. */
  wrongGuess(): Token | undefined {
    for (const [key, token] of this.guesses) {
      const guessed = this.guess(key);
      const found = this.definitions.get(key) ?? this.constants.get(key);
      if (guessed?.value !== found?.value || !guessed !== !found) return token;
    }
    return undefined;
  }

  names(): string[] {
    return [...this.definitions.values(), ...this.constants.values()].map(({ name }) => name);
  }

  list(): AssemblySymbol[] {
    return [...this.definitions].flatMap(([key, { name, value, kind, line }]) => {
      if (value === undefined || key.includes(PRIVATE_MARK)) return [];
      return [{ name, value, kind: kind === 'label' ? kind : 'constant', line }];
    });
  }
}
