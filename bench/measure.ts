import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const WARM_UP_ROUNDS = 3;
export const TIMED_ROUNDS = 9;

/** CPU time, which suffers less than the clock from whatever else the computer does. */
export function cpuMilliseconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}

export function medianMilliseconds(work: () => void): number {
  const times = Array.from({ length: WARM_UP_ROUNDS + TIMED_ROUNDS }, () => cpuMilliseconds(work));
  return median(times.slice(WARM_UP_ROUNDS));
}

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

export function memoryInUse(): number {
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
