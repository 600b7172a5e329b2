import axe from 'axe-core';
import type { Page } from 'playwright-core';

const FAILING_IMPACTS = ['serious', 'critical'];
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function violations(page: Page, colorScheme: 'light' | 'dark', rules?: string[]): Promise<string[]> {
  await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
  const options: axe.RunOptions = { resultTypes: ['violations'], runOnly: rules, preload: false };
  const found = await page.evaluate(
    async (given) => (await (window as unknown as { axe: typeof axe }).axe.run(given)).violations,
    options,
  );
  return found.flatMap(({ id, nodes }) =>
    nodes
      .filter(({ impact }) => FAILING_IMPACTS.includes(impact ?? ''))
      .map(({ target, failureSummary }) => {
        const reason = failureSummary?.split('\n')[1]?.trim();
        return `${colorScheme} ${id}: ${target.flat().join(' / ')}: ${reason}`;
      }),
  );
}

/** What axe-core calls serious or critical in a page as it stands. The dark theme differs in colours only. */
export async function audit(page: Page): Promise<string[]> {
  // Until its first cells have their height a page hides them, and axe-core skips what is hidden.
  await page.waitForSelector('body.settled, body:not(:has(#notebook))');
  await page.evaluate(axe.source);
  return [...(await violations(page, 'light')), ...(await violations(page, 'dark', COLOUR_RULES))];
}
