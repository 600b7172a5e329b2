/** What the history of an emulated minute costs: memory, and the time to go back through it. */

import {
  assemble,
  createMachine,
  createTimeline,
  Session,
  type Machine,
  type Timeline,
} from '../../core/index.ts';
import { cpuMilliseconds, median, memoryInUse } from '../measure.ts';

const SECONDS = 60;
const SAMPLES = 41;
const UNWRITTEN_ADDRESS = 0x8100;

/** Changes every page from `first` up to `end`, on the P2000T in every bank, round after round: the worst case for sharing. */
const restless = (first: number, end: number): string => `
round:  inc d
        ld a,d
        and 3
        out (&H94),a
        ld hl,${first}
fill:   ld (hl),d
        inc hl
        ld a,h
        cp ${(end >> 8) & 0xff}
        jr nz,fill
        jr round`;

const SUMS = `
10 DIM A(2000)
20 FOR I=1 TO 2000: LET A(I)=A(I)+SQR(I): NEXT I
30 GOTO 20`;

interface Recorded {
  readonly timeline: Timeline;
  readonly driver: Pick<Timeline, 'run' | 'stepBack' | 'seek'>;
}

/** The clock also counts other programs, and CPU time the compiler's threads; the work itself took no more than either. */
function ownMilliseconds(work: () => void): number {
  const before = performance.now();
  const cpu = cpuMilliseconds(work);
  return Math.min(cpu, performance.now() - before);
}

function medianAndWorst(action: (sample: number) => void): string {
  const times = Array.from({ length: SAMPLES }, (_, sample) => ownMilliseconds(() => action(sample)));
  return `${median(times).toFixed(1)} (${Math.max(...times).toFixed(1)})`;
}

function codeSession(machine: Machine, record: boolean): Session {
  const { origin } = machine.description.code;
  const assembly = assemble(origin > 0xa000 ? restless(0x8000, origin) : restless(0xa000, 0x10000), {
    origin,
  });
  return new Session(machine, { language: 'z80', assembly }, { fresh: true, record });
}

function timelineAlone(machine: Machine): Recorded {
  codeSession(machine, false).close();
  const timeline = createTimeline(machine);
  return { timeline, driver: timeline };
}

const ofSession = (session: Session): Recorded => ({ timeline: session.timeline, driver: session });

/** A history that was let go could be collected during the next one, and hide its memory. */
const kept: Timeline[] = [];

function measure({ timeline, driver }: Recorded): Record<string, string> {
  kept.push(timeline);
  const before = memoryInUse();
  // Just short of a keyframe, where a step back has the most to replay.
  const recording = cpuMilliseconds(() => driver.run(SECONDS - 0.005));
  const megabytes = (memoryInUse() - before) / 1e6;
  const { start, end } = timeline;
  return {
    'recording, ms': recording.toFixed(0),
    MB: megabytes.toFixed(1),
    'step back, ms': medianAndWorst(() => driver.stepBack()),
    'jump, ms': medianAndWorst((sample) => driver.seek(start + ((end - start) * (sample + 1)) / SAMPLES)),
    'lastWrite in vain, ms': cpuMilliseconds(() => timeline.lastWrite(UNWRITTEN_ADDRESS)).toFixed(0),
  };
}

const basic = { language: 'basic', listing: SUMS } as const;
console.log(`An emulated minute of history; median (worst) of ${SAMPLES}`);
console.table({
  'bare Z80, timeline': measure(timelineAlone(createMachine('z80'))),
  'P2000T, timeline': measure(timelineAlone(createMachine('p2000t'))),
  'P2000T, session': measure(ofSession(codeSession(createMachine('p2000t'), true))),
  'P2000T, BASIC session': measure(ofSession(new Session(createMachine('p2000t'), basic, { fresh: true }))),
  'Spectrum, session': measure(ofSession(codeSession(createMachine('spectrum'), true))),
  'MSX, session': measure(ofSession(codeSession(createMachine('msx'), true))),
  'Spectrum, BASIC session': measure(
    ofSession(new Session(createMachine('spectrum'), basic, { fresh: true })),
  ),
});
