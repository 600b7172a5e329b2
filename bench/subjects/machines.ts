/** How much faster than the machine itself each model runs without drawing, and how soon a new one is at its prompt. */

import { assemble, createMachine, type Machine } from '../../core/index.ts';
import { medianMilliseconds, TIMED_ROUNDS } from '../measure.ts';

type Model = 'p2000t' | 'spectrum' | 'msx';

const SECONDS = 10;

/** In the words that the three dialects share. */
const PROGRAMS = {
  'BASIC, empty loop': '10 FOR I=1 TO 1000:NEXT I:GOTO 10',
  'BASIC, sums':
    '10 DIM A(99)\n20 FOR I=1 TO 99:LET A(I)=(A(I)+I*3)/7:IF A(I)>9 THEN LET N=I\n30 NEXT I:GOTO 20',
  'BASIC, functions': '10 FOR I=1 TO 99:LET A=SIN(I)+SQR(I):NEXT I:GOTO 10',
  'BASIC, strings': '10 FOR I=1 TO 99:LET A$=STR$(I)+"abc":GOSUB 20:NEXT I:GOTO 10\n20 LET N=LEN(A$):RETURN',
  'BASIC, printing': '10 CLS\n20 FOR I=1 TO 20:PRINT "regel";I:NEXT I:GOTO 10',
};

/** With interrupts on, it reads the ROM and, where a machine has that there, its slow video memory. */
const CHECKSUM = `
again:  ld hl,&H3000
        ld bc,&H2800
sum:    ld a,(hl)
        add a,e
        ld e,a
        push de
        pop de
        inc hl
        dec bc
        ld a,b
        or c
        jr nz,sum
        jr again`;

function started(model: Model): Machine {
  const machine = createMachine(model);
  machine.runUntilIdle(10);
  return machine;
}

function timesRealTime(machine: Machine): number {
  return Math.round((1000 * SECONDS) / medianMilliseconds(() => machine.run(SECONDS)));
}

function inMachineCode(model: Model): number {
  const machine = started(model);
  const { origin, stack } = machine.description.code;
  machine.write('memory', origin, assemble(CHECKSUM, { origin }).bytes);
  machine.setRegisters({ pc: origin, sp: stack, iff1: 1, iff2: 1 });
  return timesRealTime(machine);
}

function inBasic(model: Model, listing: string): number {
  const machine = started(model);
  const hasCls = machine.basic?.dialect.keywords.some(({ name }) => name === 'CLS');
  machine.basic?.enter(hasCls ? listing : listing.replace('CLS', 'PRINT CHR$$(12);'));
  machine.type('RUN\n');
  const speed = timesRealTime(machine);
  if (machine.basic?.status().activity !== 'running') throw new Error(`This has stopped: ${listing}`);
  return speed;
}

function measure(model: Model): Record<string, number> {
  const speeds = Object.entries(PROGRAMS).map(([name, listing]) => [name, inBasic(model, listing)]);
  const startUp = Number(medianMilliseconds(() => started(model)).toFixed(1));
  return {
    'machine code': inMachineCode(model),
    ...Object.fromEntries(speeds),
    'to the prompt, ms': startUp,
  };
}

console.log(`Times real time; median of ${TIMED_ROUNDS} runs of ${SECONDS} emulated seconds`);
console.table({ P2000T: measure('p2000t'), Spectrum: measure('spectrum'), MSX: measure('msx') });
