import { expect, test } from 'vitest';
import { Session } from '../../../core/debug/session.ts';
import { assemble, createMachine } from '../../../core/index.ts';
import { Player } from '../../../src/notebook/live/player.ts';

const FRAME_MS = 20;

/** A player on a clock that moves only between frames. */
function playing(program, settings) {
  let nowMs = 0;
  const session = new Session(createMachine('p2000t'), program, { fresh: true });
  const player = new Player(
    session,
    { tempo: 'echt', visible: true, staysAwake: false, ...settings },
    () => nowMs,
  );
  const frames = player.frames(() => 'frame');
  player.play();
  /** How many frames it worked before it came to rest. */
  const run = (most) => {
    let count = 0;
    for (; count < most && frames.next().value === 'frame'; count++) nowMs += FRAME_MS;
    return count;
  };
  return { session, run };
}

const LOOP = { language: 'z80', assembly: assemble('lus: inc hl\njr lus', { origin: 0x8000 }) };

test('at the true speed a second takes a second', () => {
  const { session, run } = playing(LOOP);
  run(51);
  expect(session.elapsed / session.machine.description.clockHz).toBeCloseTo(1, 1);
});

test('at five steps a second, two seconds give ten steps after the first', () => {
  const { session, run } = playing(LOOP, { tempo: '5' });
  run(104);
  expect(session.trace.steps).toBe(11);
});

test('a machine that is out of view rests', () => {
  const { session, run } = playing(LOOP, { visible: false });
  expect(run(100)).toBeLessThan(3);
  expect(session.elapsed).toBe(0);
});

test('a machine that waits for a key rests, unless it must stay awake', () => {
  const program = { language: 'basic', listing: '10 INPUT A' };
  expect(playing(program).run(200)).toBeLessThan(100);
  expect(playing(program, { staysAwake: true }).run(200)).toBe(200);
});
