import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMachine, createTimeline, Session } from '../../../core/index.ts';
import { assembleFor, fingerprint } from './programs.ts';

const RAM_IN_PAGE_1 = `IN A,(&HA8) / LD B,A / RRCA / RRCA / RRCA / RRCA / AND &H0C / LD C,A
  LD A,B / AND &HF3 / OR C / OUT (&HA8),A`;

/** `select` switches to the bank in A; `print` shows the character in A through the firmware. */
const MACHINES = [
  { model: 'p2000t', window: 0xe000, select: 'OUT (&H94),A', print: 'CALL &H104A' },
  {
    model: 'spectrum',
    options: { model: '128' },
    window: 0xc000,
    select: 'OR &H10 / LD BC,&H7FFD / OUT (C),A',
    print: 'RST &H10',
  },
  {
    model: 'msx',
    options: { memoryMapper: 8 },
    window: 0x4000,
    prepare: RAM_IN_PAGE_1,
    select: 'OUT (&HFD),A',
    print: 'CALL &HA2',
  },
];

describe.each(MACHINES)(
  'the history of the $model',
  ({ model, options, window, prepare = '', select, print }) => {
    const source = `${prepare} / LD DE,0
round: INC E / LD A,E / AND 3 / ADD A,2 / ${select}
  LD A,E / AND 7 / LD L,A / LD H,${window >> 8} / LD (HL),0
  PUSH DE / LD A,65 / ${print} / POP DE / EI / HALT / JR round`;

    function start(record) {
      const machine = createMachine(model, options);
      const program = { language: 'z80', assembly: assembleFor(machine, source), interrupts: true };
      return { machine, session: new Session(machine, program, { fresh: true, record }) };
    }

    it('gives the identical machine after n steps forward and n back', () => {
      const property = fc.property(fc.nat(500_000), fc.nat(30), (lead, typeAt) => {
        const { machine, session } = start(true);
        session.run(lead / machine.description.clockHz);
        session.step();
        const states = Array.from({ length: 30 }, (_, index) => {
          if (index === typeAt) machine.type('a');
          const state = fingerprint(machine);
          session.step();
          return state;
        });
        expect(session.ending).toBeUndefined();
        expect(states.map(() => (session.stepBack(), fingerprint(machine))).reverse()).toEqual(states);
      });
      fc.assert(property, { seed: 4, numRuns: 3 });
    });

    it.each(['session', 'timeline'])('names the writers that a watcher saw, in a %s', (driver) => {
      const { machine, session } = start(driver === 'session');
      if (driver === 'timeline') session.close();
      const timeline = driver === 'session' ? session.timeline : createTimeline(machine);
      const seen = new Map();
      let step;
      const unwatch = machine.watch({
        beforeStep: () => (step = { pc: machine.cpu.pc, tstates: machine.tstates }),
        write: (_, physical) => physical >= 0 && seen.set(`physical ${physical}`, step),
        chipWrite: (space, address) => seen.set(`${space} ${address}`, step),
      });
      timeline.run(0.35);
      unwatch();
      expect(new Set(timeline.marks().map(({ kind }) => kind))).toEqual(
        new Set(['port', 'bank', 'interrupt']),
      );
      for (const [place, writer] of fc.sample(fc.constantFrom(...seen), { seed: 4, numRuns: 25 })) {
        const [space, address] = place.split(' ');
        expect(timeline.lastWrite(Number(address), { space }), place).toEqual(writer);
      }
    });
  },
);
