/** Emulated MHz on four programs. The cores take turns, so that a busy moment hits them all alike. */
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { geometricMean, median, TIMED_ROUNDS, WARM_UP_ROUNDS } from '../measure.ts';
import { CORES } from '../z80/cores.ts';
import type { Round } from '../z80/worker.ts';

function startWorker(core: string): ChildProcess {
  const worker = fork(new URL('../z80/worker.ts', import.meta.url), [core]);
  return worker.on('exit', (status) => status !== 0 && process.exit(1));
}

function medians(rounds: readonly Round[]): Round {
  const names = Object.keys(rounds[0]);
  return Object.fromEntries(
    names.map((name) => [name, Math.round(median(rounds.map((round) => round[name])))]),
  );
}

const cores = Object.keys(CORES).map((name) => ({ name, worker: startWorker(name), rounds: [] as Round[] }));
for (let round = -WARM_UP_ROUNDS; round < TIMED_ROUNDS; round++) {
  for (const { worker, rounds } of cores) {
    worker.send('round');
    const [speeds] = (await once(worker, 'message')) as [Round];
    if (round >= 0) rounds.push(speeds);
  }
}
for (const { worker } of cores) worker.disconnect();

const peerMhz = geometricMean(Object.values(medians(cores[0].rounds)));
const rows = cores.map(({ name, rounds }) => {
  const speeds = medians(rounds);
  const mhz = geometricMean(Object.values(speeds));
  return [name, { ...speeds, MHz: Math.round(mhz), ratio: Number((mhz / peerMhz).toFixed(2)) }];
});
console.table(Object.fromEntries(rows));
