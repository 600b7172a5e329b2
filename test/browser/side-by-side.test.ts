import { expect, test } from 'vitest';
import { fence, lesson } from '../src/notebook/lesson-text.ts';
import { cellOf, eventually, useSite } from './visitor.ts';

const visit = useSite({ naast: lesson(fence('basic som naast', '10 PRINT "UIT";6*7')) });

const MACHINES = ['P2000T', 'ZX Spectrum', 'MSX'];

test('one listing runs on three machines, and a change reaches them all and is saved', async () => {
  const page = await visit('naast.html');
  const resultOn = async (name) => {
    const screen = await page
      .getByRole('group', { name, exact: true })
      .locator('acht-screen pre')
      .textContent();
    return /UIT ?(\d+)/.exec(screen)?.[1];
  };
  const results = () => Promise.all(MACHINES.map(resultOn));
  const cell = await cellOf(page, 'som');
  await eventually(results).toEqual(['42', '42', '42']);

  await cell.write('10 PRINT "UIT";9*9');
  await cell.click('Voer uit');
  await eventually(results).toEqual(['81', '81', '81']);
  await page.reload();
  await eventually(results).toEqual(['81', '81', '81']);
  expect(await cell.text('acht-code')).toContain('9*9');
});
