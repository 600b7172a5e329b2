import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { siteInFolder } from '../../../src/site/site.ts';

// Bookmarks, a teacher's links and saved work all name a page by its address. Add to the list; never take from it.
const released = readFileSync(new URL('fixtures/page-addresses.txt', import.meta.url), 'utf8').match(/\S+/g);

test('every page of a released site is still at its address', () => {
  const site = siteInFolder('dist/site');
  expect(released).toContain('index.html');
  expect(released.filter((address) => !site.has(address))).toEqual([]);
});
