/** The short forms in which the help of each BASIC is written. The statements of an example become lines 10, 20 and so on. */
import type { ErrorHelp, KeywordHelp } from '../machine-wording.ts';

type KeywordRow = readonly [form: string, text: string, ...example: string[]];

const numbered = (statements: readonly string[]): string =>
  statements.map((statement, index) => `${10 * (index + 1)} ${statement}`).join('\n');

export function keywordHelp(rows: Readonly<Record<string, KeywordRow>>): Record<string, KeywordHelp> {
  const entries = Object.entries(rows).map(([name, [form, text, ...example]]) => [
    name,
    { form, text, example: numbered(example) },
  ]);
  return Object.fromEntries(entries);
}

export function errorHelp(text: string, ...example: string[]): ErrorHelp {
  return example.length > 0 ? { text, example: numbered(example) } : { text };
}
