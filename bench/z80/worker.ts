/** One core in a process of its own. Each message asks for a round; the answer is the MHz on each workload. */
import { readFileSync } from 'node:fs';
import { cpuMilliseconds } from '../measure.ts';
import { CORES } from './cores.ts';

interface Workload {
  origin: number;
  bytes: string;
  resultAddress: number;
  result: number;
  tstates: number;
}

export type Round = Record<string, number>;

const EXPECTED = new URL('../../test/core/z80/fixtures/workloads/expected.json', import.meta.url);
const workloads = Object.entries(JSON.parse(readFileSync(EXPECTED, 'utf8')) as Record<string, Workload>);
const coreName = process.argv[2];

function megahertz(name: string, { origin, bytes, resultAddress, result, tstates }: Workload): number {
  const loaded = CORES[coreName](origin, Buffer.from(bytes.replaceAll(' ', ''), 'hex'));
  const milliseconds = cpuMilliseconds(loaded.runToHalt);
  if (loaded.wordAt(resultAddress) !== result || loaded.tstates() !== tstates) {
    throw new Error(`${coreName} gets ${name} wrong`);
  }
  return tstates / milliseconds / 1000;
}

process.on('message', () => {
  process.send?.(Object.fromEntries(workloads.map(([name, workload]) => [name, megahertz(name, workload)])));
});
