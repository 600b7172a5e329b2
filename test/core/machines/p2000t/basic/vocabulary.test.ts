import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { P2000T_BASIC } from '../../../../../core/machines/p2000t/basic/vocabulary.ts';
import { started } from '../driver.ts';

function loadedBy(url) {
  const imports = readFileSync(url, 'utf8').matchAll(/^import (?!type )[^;]* from '([^']+)';/gm);
  return [url.pathname, ...[...imports].flatMap(([, path]) => loadedBy(new URL(path, url)))];
}

test('the description of the dialect is that of the machine, and loads no interpreter', () => {
  const { name, keywords, errors } = started().basic.dialect;
  expect(P2000T_BASIC).toMatchObject({ name, keywords, errors });
  const files = loadedBy(new URL('../../../../../core/machines/p2000t/basic/vocabulary.ts', import.meta.url));
  expect(files.filter((file) => /\/(split|interpreter)\.ts$/.test(file))).toEqual([
    expect.stringContaining('split'),
  ]);
});
