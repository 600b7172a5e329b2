/** Ten times the usual size must take about ten times as long, and memory must level off. */

import { assemble, createMachine, Session } from '../../core/index.ts';
import { cpuMilliseconds, medianMilliseconds, memoryInUse } from '../measure.ts';

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

function assembling(count: number): number {
  const source = lines(count, (index) =>
    index % 2 ? ` jp plek${index - 1}` : `plek${index}: ld a,${index % 256}`,
  );
  return medianMilliseconds(() => assemble(source));
}

/** 1,300 such lines leave a P2000T about a kilobyte. */
function enteringAndRunning(count: number): number {
  const listing = lines(count, (index) => `${index + 1} A=A+1:B=A*2:REM opvulling`);
  return medianMilliseconds(() => {
    const session = new Session(createMachine('p2000t'), { language: 'basic', listing }, { fresh: true });
    session.run(600);
    if (session.machine.basic?.variables()[0]?.value.trim() !== String(count))
      throw new Error('It did not run');
  });
}

function running(minutes: number): { ms: number; megabytes: number } {
  const before = memoryInUse();
  const listing = '10 DIM A(2000)\n20 FOR I=1 TO 2000:A(I)=A(I)+I:PRINT I;:NEXT:GOTO 20';
  const session = new Session(createMachine('p2000t'), { language: 'basic', listing }, { fresh: true });
  const ms = cpuMilliseconds(() => session.run(60 * minutes));
  const megabytes = (memoryInUse() - before) / 1e6;
  session.close();
  return { ms, megabytes };
}

function row(usual: number, tenfold: number): Record<string, number> {
  const rounded = (value: number): number => Number(value.toFixed(1));
  return { usual: rounded(usual), 'ten times': rounded(tenfold), ratio: rounded(tenfold / usual) };
}

const [two, twenty] = [running(2), running(20)];
console.table({
  'assembling 1,000 lines, ms': row(assembling(1000), assembling(10_000)),
  'entering and running 130 BASIC lines, ms': row(enteringAndRunning(130), enteringAndRunning(1300)),
  'running 2 minutes with history, ms': row(two.ms, twenty.ms),
  'its memory, MB': row(two.megabytes, twenty.megabytes),
});
