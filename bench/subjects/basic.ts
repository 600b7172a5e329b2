/** How much faster than the machine itself Microsoft BASIC runs, and how soon a new machine is at its prompt. */

import { createMachine } from '../../core/index.ts';
import { cpuMilliseconds, median, TIMED_ROUNDS, WARM_UP_ROUNDS } from '../measure.ts';

type Model = 'p2000t' | 'msx';

const SECONDS = 20;

const PROGRAMS = {
  'empty loop': '10 FOR I=1 TO 1000:NEXT:GOTO 10',
  sums: '10 DIM A(99)\n20 FOR I=0 TO 99:A(I)=(A(I)+I*3)/7:IF A(I)>9 THEN N%=I\n30 NEXT:GOTO 20',
  functions: '10 FOR I=1 TO 99:A=SIN(I)+SQR(I)+RND(1):NEXT:GOTO 10',
  doubles: '10 FOR I=1 TO 99:A#=(A#+I)/3#-1#:NEXT:GOTO 10',
  strings: '10 FOR I=1 TO 99:A$=MID$(STR$(I)+"abc",2,3):GOSUB 20:NEXT:GOTO 10\n20 N=LEN(A$):RETURN',
  printing: '10 FOR I=1 TO 99:PRINT "regel";I:NEXT:GOTO 10',
};

function medianMilliseconds(work: () => void): number {
  const times = Array.from({ length: WARM_UP_ROUNDS + TIMED_ROUNDS }, () => cpuMilliseconds(work));
  return median(times.slice(WARM_UP_ROUNDS));
}

function timesRealTime(model: Model, listing: string): number {
  const machine = createMachine(model);
  machine.basic?.enter(listing);
  machine.type('RUN\n');
  const milliseconds = medianMilliseconds(() => machine.run(SECONDS));
  if (machine.basic?.status().activity !== 'running') throw new Error(`This has stopped: ${listing}`);
  return Math.round((1000 * SECONDS) / milliseconds);
}

function measure(model: Model): Record<string, number> {
  const speeds = Object.entries(PROGRAMS).map(([name, listing]) => [name, timesRealTime(model, listing)]);
  const startUp = medianMilliseconds(() => createMachine(model).runUntilIdle(10));
  return { ...Object.fromEntries(speeds), 'start-up, ms': Number(startUp.toFixed(1)) };
}

console.log(`Times real time; median of ${TIMED_ROUNDS} runs of ${SECONDS} emulated seconds`);
console.table({ P2000T: measure('p2000t'), MSX: measure('msx') });
