import type { BasicWording } from '../machine-wording.ts';
import { FUNCTIONS } from './spectrum-functions.ts';
import { REPORTS } from './spectrum-reports.ts';
import { STATEMENTS } from './spectrum-statements.ts';

/** An example has ` | ` between its lines, which get the numbers 10, 20 and so on. */
function listing(example: string): string {
  return example
    .split(' | ')
    .map((line, index) => `${10 * (index + 1)} ${line}`)
    .join('\n');
}

export const basicWording: BasicWording = {
  keywords: Object.fromEntries(
    Object.entries({ ...STATEMENTS, ...FUNCTIONS }).map(([name, [form, text, example]]) => [
      name,
      { form, text, example: listing(example) },
    ]),
  ),
  errors: Object.fromEntries(
    Object.entries(REPORTS).map(([code, [text, example]]) => [
      code,
      { text, example: example && listing(example) },
    ]),
  ),
};
