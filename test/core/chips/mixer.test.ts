import { expect, test } from 'vitest';
import { Mixer } from '../../../core/chips/mixer.ts';

/** Eight T-states a sample. */
const createMixer = (start = 0) => new Mixer(800, 100, start);

test('a sample is the average level over its own stretch', () => {
  const mixer = createMixer();
  mixer.setLevel('beeper', 10, 1);
  mixer.setLevel('beeper', 28, 0);
  expect([...mixer.take(40)]).toEqual([0, 0.75, 1, 0.5, 0]);
});

test('sources add up, and need not report in order', () => {
  const mixer = createMixer();
  mixer.setLevel('a', 16, 0.5);
  mixer.setLevel('b', 8, 0.25);
  expect([...mixer.take(24)]).toEqual([0, 0.25, 0.75]);
});

test('a sample that is not complete comes with the next take', () => {
  const mixer = createMixer();
  mixer.setLevel('beeper', 10, 1);
  expect([[...mixer.take(12)], [...mixer.take(24)]]).toEqual([[0], [0.75, 1]]);
});

test('a level from before the listening began holds from the first sample', () => {
  const mixer = createMixer(1000);
  mixer.setLevel('beeper', 3, 1);
  expect([...mixer.take(1016)]).toEqual([1, 1]);
});
