import { checkNotebook } from '../../../src/notebook/check.ts';
import { readNotebook } from '../../../src/notebook/format/read-notebook.ts';
import { Rehearsal } from '../../../src/notebook/rehearsal.ts';

export const fence = (info, body = '') => `\`\`\`${info}\n${body}\n\`\`\``;

/** The first block starts on line 6. */
export const lesson = (...blocks) => `---\ntitel: Proef\nmachine: p2000t\n---\n\n${blocks.join('\n\n')}\n`;

export const read = (text) =>
  readNotebook(text, { resolveLink: (target) => (target === 'buur.md' ? 'buur.html' : undefined) });

export async function problemsOf(...blocks) {
  const { notebook, problems } = read(lesson(...blocks));
  return [...problems, ...checkNotebook(await Rehearsal.of(notebook))].map(
    ({ line, message }) => `${line}: ${message}`,
  );
}
