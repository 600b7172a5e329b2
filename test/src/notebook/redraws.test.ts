import { expect, test } from 'vitest';
import { Redraws } from '../../../src/notebook/live/redraws.ts';

const FRAME_MS = 1000 / 60;

/** Plays three seconds on a screen of 60 Hz, with views that ask to be drawn in every frame. */
async function play(costs, restMs = 0) {
  let nowMs = 0;
  let onFrame;
  const redraws = new Redraws({
    nextFrame: () => new Promise((resolve) => (onFrame = resolve)),
    frameEnd: async () => nowMs,
  });
  const drawn = costs.map(() => 0);
  const views = costs.map((cost, index) => ({
    restMs: () => restMs,
    draw() {
      nowMs += cost;
      drawn[index]++;
    },
  }));
  let frames = 0;
  for (; nowMs < 3000; frames++) {
    for (const view of views) redraws.whenThereIsTime(view);
    onFrame(nowMs);
    await new Promise((resolve) => setImmediate(resolve));
    nowMs = (Math.floor(nowMs / FRAME_MS + 1e-6) + 1) * FRAME_MS;
  }
  return { frames: frames / 3, drawn: drawn.map((count) => count / 3) };
}

test('a fast computer draws every view in nearly every frame', async () => {
  const { frames, drawn } = await play([1, 1, 1]);
  expect(frames).toBeCloseTo(60, 0);
  expect(Math.min(...drawn)).toBeGreaterThan(58);
});

test('a slow computer keeps its frames, and every view still gets its turns', async () => {
  const { frames, drawn } = await play([30, 20, 8, 8]);
  expect(frames).toBeGreaterThan(50);
  expect(Math.min(...drawn)).toBeGreaterThan(2);
});

test('a view rests as long as it asks', async () => {
  const { drawn } = await play([1], 240);
  expect(drawn[0]).toBeCloseTo(4, 0);
});

test('a view that is drawn at once is not drawn again for an earlier request', async () => {
  let onFrame;
  let count = 0;
  const redraws = new Redraws({
    nextFrame: () => new Promise((resolve) => (onFrame = resolve)),
    frameEnd: async () => 0,
  });
  const view = { restMs: () => 0, draw: () => count++ };
  redraws.whenThereIsTime(view);
  redraws.now(view);
  onFrame(0);
  await new Promise((resolve) => setImmediate(resolve));
  expect(count).toBe(1);
});
