import type { AssemblyError, AssemblyErrorCode } from '../assembly.ts';
import { textOf, type Token } from './lexer.ts';
import { LIMITS } from './limits.ts';

export type Details = AssemblyError['details'];

/** Notes a mistake at some tokens, and gives the `undefined` that the caller returns for it. */
export type Fail = (code: AssemblyErrorCode, at: readonly Token[], details?: Details) => undefined;

const LONGEST_QUOTE = 40;

function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** Tokens from a macro's body and from its call are shown at the call, which is what differs each time. */
export function errorAt(code: AssemblyErrorCode, at: readonly Token[], details: Details = {}): AssemblyError {
  const { line } = at.reduce((best, token) => ((token.handed ?? 0) > (best.handed ?? 0) ? token : best));
  const shown = at.filter((token) => token.line === line);
  const from = shown.reduce((least, token) => Math.min(least, token.from), Infinity);
  const to = shown.reduce((most, token) => Math.max(most, token.to), 0);
  const entries = Object.entries({ text: textOf(at), ...details });
  const short = entries.map(([name, value]) => [name, typeof value === 'string' ? shortened(value) : value]);
  return { code, line, from, to, details: Object.fromEntries(short) };
}

/** One error a place, however often a macro or a repeat comes past it. */
export class ErrorList {
  private readonly byPlace = new Map<string, AssemblyError>();

  get isFull(): boolean {
    return this.byPlace.size > LIMITS.errors;
  }

  /** Whether an error at this token would be kept, and so is worth working out. */
  wants({ line, from }: Token): boolean {
    return !this.isFull && !this.byPlace.has(`${line}:${from}`);
  }

  add(error: AssemblyError): void {
    const place = `${error.line}:${error.from}`;
    if (!this.byPlace.has(place)) this.byPlace.set(place, error);
  }

  inOrder(): AssemblyError[] {
    const errors = [...this.byPlace.values()].sort((a, b) => a.line - b.line || a.from - b.from);
    if (!this.isFull) return errors;
    const last = {
      ...errors[LIMITS.errors],
      code: 'tooManyErrors',
      details: { limit: LIMITS.errors },
    } as const;
    return [...errors.slice(0, LIMITS.errors), last];
  }
}
