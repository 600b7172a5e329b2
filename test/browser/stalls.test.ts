import { expect, test } from 'vitest';
import { againIfStalled, failIfStalled } from '../../scripts/browser/stalls.ts';
import { useSite } from './visitor.ts';

const visit = useSite();
const NO_FRAMES = 'window.requestAnimationFrame = () => 0';

test('a tab that gets no frames is tried again', async () => {
  const scripts = [NO_FRAMES, undefined];
  await againIfStalled(async () => failIfStalled(await visit('zoek.html', { before: scripts.shift() })));
  expect(scripts).toEqual([]);
});

test('any other fault is not', async () => {
  let attempts = 0;
  const attempt = async () => {
    throw new Error(`fault ${++attempts}`);
  };
  await expect(againIfStalled(attempt)).rejects.toThrow('fault 1');
});
