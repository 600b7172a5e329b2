import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { CALM_MS, WATCHED_MS } from './left-alone.ts';

interface Reply {
  readonly metrics: { name: string; value: number }[];
  readonly result: { value: unknown };
}

/** Milliseconds of work in a tab behind another. Playwright keeps its own pages visible, so this one is opened by hand. */
export async function workWhileHidden(browser: Browser, url: string): Promise<number> {
  const devtools = await browser.newBrowserCDPSession();
  const { targetId } = await devtools.send('Target.createTarget', { url });
  const { sessionId } = await devtools.send('Target.attachToTarget', { targetId });
  const ask = (method: string, params = {}): Promise<Reply> =>
    new Promise((resolve) => {
      devtools.once('Target.receivedMessageFromTarget', ({ message }) => resolve(JSON.parse(message).result));
      void devtools.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id: 1, method, params }),
      });
    });
  const workedMs = async (): Promise<number> => {
    const { metrics } = await ask('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  await ask('Performance.enable');
  await sleep(CALM_MS);
  const front = await devtools.send('Target.createTarget', { url: 'about:blank' });
  await sleep(CALM_MS);
  const expression = `document.hidden && document.querySelector('acht-program').inspector.live.playback.player.playing`;
  const { result } = await ask('Runtime.evaluate', { expression });
  if (result.value !== true) throw new Error('There is no hidden tab with a running program');
  const before = await workedMs();
  await sleep(WATCHED_MS);
  const worked = (await workedMs()) - before;
  for (const target of [front, { targetId }]) await devtools.send('Target.closeTarget', target);
  return Number(worked.toFixed(1));
}
