import type { PageTable } from '../../../../chips/page-table.ts';
import { add, multiply, round, singleFromBytes, singleToBytes, twoTo } from './single.ts';

/** RND keeps three counters, its multipliers and its last number in RAM. */
const CALLS = 0x6214;
const ADDEND_INDEX = 0x6215;
const MULTIPLIER_INDEX = 0x6216;
const MULTIPLIERS = 0x6217;
const LAST = 0x6237;

const FIRST_MULTIPLIERS = [
  -26514538, 16129081, -11769122, 13098250, -20161190, -10426890, -13483109, 12482518,
];
const ADDENDS = [4.6261817e-8, -6.841146e-8, 5.723365e-8].map(round);
export const FIRST_NUMBER = singleToBytes(round(0.81163514));
/** After so many calls the bytes get a nudge, which keeps the sequence out of short cycles. */
const NUDGE_PERIOD = 171;

export function resetRandom(memory: PageTable): void {
  memory.writeBytes(CALLS, [0, 0, 0, ...FIRST_MULTIPLIERS.flatMap(singleToBytes), ...FIRST_NUMBER]);
}

export function lastRandom(memory: PageTable): number {
  return singleFromBytes(memory.peekBytes(LAST, 4));
}

/** `stride` is how far to go on among the multipliers. */
export function nextRandom(memory: PageTable, stride = 1): number {
  const multiplierIndex = (memory.read(MULTIPLIER_INDEX) + stride) & 7;
  const addendIndex = (memory.read(ADDEND_INDEX) + 1) & 3 || 1;
  memory.writeBytes(ADDEND_INDEX, [addendIndex, multiplierIndex]);
  const multiplier = singleFromBytes(memory.peekBytes(MULTIPLIERS + 4 * multiplierIndex, 4));
  return scramble(memory, add(multiply(lastRandom(memory), multiplier), ADDENDS[addendIndex - 1]));
}

/** Reads the bytes of a number the wrong way round, as a fraction. */
function scramble(memory: PageTable, value: number): number {
  const [low, middle, high, exponent] = singleToBytes(value);
  const calls = (memory.read(CALLS) + 1) & 0xff;
  const nudge = calls === NUDGE_PERIOD ? 1 : 0;
  memory.write(CALLS, nudge ? 0 : calls);
  const bytes = [(low ^ 0x4f) + nudge, middle - nudge, high + nudge, exponent];
  const result = round(bytes.reduce((sum, byte) => sum * 256 + (byte & 0xff), 0) * twoTo(-32));
  memory.writeBytes(LAST, singleToBytes(result));
  return result;
}

/** RND. */
export function random(memory: PageTable, argument: number): number {
  if (argument === 0) return lastRandom(memory);
  if (argument > 0) return nextRandom(memory);
  memory.fill(CALLS, 3, 0xff);
  return scramble(memory, argument);
}
