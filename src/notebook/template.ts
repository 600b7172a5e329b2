import type { Diagnostic } from './diagnostic.ts';
import { attempt, evaluate, type Scope } from './expressions/evaluate.ts';
import { namesIn, parseExpression } from './expressions/parse.ts';
import type { Value } from './expressions/value.ts';

export interface Expansion {
  readonly text: string;
  /** What each `{{expression}}` became. */
  readonly values: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
  /** Takes a diagnostic about `text` back to what the reader wrote. */
  locate(diagnostic: Diagnostic): Diagnostic;
}

export const SLOT = /\{\{(.*?)\}\}/g;
const DATA_LINE = /^\s*(\d+)\s*DATA\s*\{\{(.*?)\}\}\s*$/i;
const BYTES_IN_A_DATA_LINE = 8;
const MOST_EXPANDED = 100_000;

/** The names that the expressions in a text mention. */
export function namesInTemplate(source: string): string[] {
  return [...source.matchAll(SLOT)].flatMap(
    ([, text]) => attempt(() => namesIn(parseExpression(text))).value ?? [],
  );
}

function rowsOf(bytes: readonly number[]): string[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_IN_A_DATA_LINE) }, (_, index) =>
    bytes.slice(index * BYTES_IN_A_DATA_LINE, (index + 1) * BYTES_IN_A_DATA_LINE).join(','),
  );
}

export function dataLines(firstNumber: number, bytes: readonly number[]): string[] {
  return rowsOf(bytes).map((row, index) => `${firstNumber + index} DATA ${row}`);
}

export function defbLines(bytes: readonly number[]): string[] {
  return rowsOf(bytes).map((row) => `        defb ${row}`);
}

const valueOf = (text: string, scope: Scope): { value?: Value; problem?: string } =>
  attempt(() => evaluate(parseExpression(text), scope));

/** Replaces each `{{expression}}` in a program by its value. */
export function expandTemplate(source: string, { cells }: Scope): Expansion {
  const scope = { cells, allowance: { left: MOST_EXPANDED } };
  const written = source.split('\n');
  const diagnostics: Diagnostic[] = [];
  const values = new Map<string, string>();
  const lines = written.flatMap((text, index) => {
    const line = index + 1;
    const data = DATA_LINE.exec(text);
    const bytes = data && valueOf(data[2], scope).value;
    if (data && Array.isArray(bytes))
      return dataLines(Number(data[1]), bytes).map((row) => ({ line, text: row }));
    const filled = text.replace(SLOT, (slot: string, expression: string, from: number) => {
      const { value, problem } = valueOf(expression, scope);
      if (problem) diagnostics.push({ line, from, to: from + slot.length, message: problem });
      const shown = String(value ?? 0).replaceAll('\n', ' ');
      if (!problem) values.set(slot, shown);
      return shown;
    });
    return [{ line, text: filled }];
  });
  return {
    text: lines.map(({ text }) => text).join('\n'),
    values,
    diagnostics,
    locate(diagnostic) {
      const { line, text } = lines[diagnostic.line - 1] ?? { line: 1 };
      const original = written[line - 1];
      if (text === original) return { ...diagnostic, line };
      return { ...diagnostic, line, from: Math.max(0, original.search(/\S/)), to: original.length };
    },
  };
}
