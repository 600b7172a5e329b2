import { expect, test } from 'vitest';
import { passEveryCell } from '../../scripts/browser/pass-every-cell.ts';
import { siteInFolder } from '../../src/site/site.ts';
import { eventually, useSite } from './visitor.ts';

const visit = useSite();
const pages = [...siteInFolder('dist/site').keys()].filter((address) => address.endsWith('.html'));

test.each(pages)('%s opens at 360 px without an error or sideways scrolling', async (address) => {
  const page = await visit(address, { sameTab: true, viewport: { width: 360, height: 1200 } });
  await passEveryCell(page);
  await eventually(() => page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  expect(await page.locator('.problems').count()).toBe(0);
});
