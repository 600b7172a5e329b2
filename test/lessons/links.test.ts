import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { siteInFolder } from '../../src/site/site.ts';

test('every link in the built site is relative, and leads to a file and a heading that exist', async () => {
  const site = siteInFolder('dist/site');
  const pages = new Map();
  for (const [address, read] of site) if (address.endsWith('.html')) pages.set(address, String(await read()));
  const links = [...pages].flatMap(([address, html]) =>
    [...html.matchAll(/(?:href|src)=\\?"([^"\\]*)/g)].map(([, target]) => ({ address, target })),
  );
  const searched = JSON.parse(String(await site.get('zoek.json')())).map(({ id }) => ({
    address: 'zoek.html',
    target: id,
  }));
  const broken = [...links, ...searched].filter(({ address, target }) => {
    if (target.startsWith('https://')) return false;
    const [path, anchor] = target.split('#');
    const file = path === '' ? address : posix.join(posix.dirname(address), path);
    return (
      path.startsWith('/') || !site.has(file) || (anchor && !pages.get(file).includes(` id="${anchor}"`))
    );
  });
  expect(links.length).toBeGreaterThan(pages.size);
  expect(broken).toEqual([]);
});
