import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

export const fence = (info, body = '') => `\`\`\`${info}\n${body && `${body}\n`}\`\`\``;
export const notebook = (model, ...blocks) =>
  `---\ntitel: Proef\nmachine: ${model}\n---\n\n${blocks.join('\n\n')}\n`;
export const bytesOf = (text) => new TextEncoder().encode(text);

/** Every lesson and workbench, as `[file, text]`. */
export const courseFiles = () =>
  ['lessons', 'notebooks'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.md'))
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

/** The items with a few stretches replaced, and sometimes cut off. */
export const mutated = (items, item) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(items.length), fc.nat(2), fc.array(item, { maxLength: 2 })), {
        minLength: 1,
        maxLength: 4,
      }),
      fc.option(fc.nat(items.length), { freq: 2 }),
    )
    .map(([changes, end]) =>
      changes
        .reduce((result, [at, count, added]) => result.toSpliced(at, count, ...added), [...items])
        .slice(0, end ?? undefined),
    );
