import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createTimeline } from '../../../core/index.ts';
import { BUSY_PROGRAM, fingerprint, machineWith } from './programs.ts';

const COUNTER = 'loop: INC HL / LD (&H9000),HL / JR loop';

function record(source, model, options) {
  const { machine, at } = machineWith(source, model, options);
  return { machine, at, timeline: createTimeline(machine) };
}

describe('going back', () => {
  const action = fc.oneof(
    { weight: 6, arbitrary: fc.constant({}) },
    fc.record({ text: fc.constantFrom('a', 'B\n') }),
    fc.record({ key: fc.nat(79), down: fc.boolean() }),
  );

  it('gives the identical machine after n steps forward and n back, across banks, interrupts and keys', () => {
    const actions = fc.array(action, { minLength: 30, maxLength: 60 });
    const property = fc.property(fc.nat(12), fc.nat(300), actions, (frames, early, steps) => {
      const { machine, timeline } = record(BUSY_PROGRAM, 'p2000t');
      timeline.runUntil(machine.frameStart + (frames + 1) * machine.description.tstatesPerFrame - early);
      const states = steps.map(({ text, key, down }) => {
        if (text) machine.type(text);
        if (key !== undefined) machine.setKey(key, down);
        const state = fingerprint(machine);
        timeline.step();
        return state;
      });
      const last = fingerprint(machine);
      for (const state of states.toReversed()) {
        timeline.stepBack();
        expect(fingerprint(machine)).toBe(state);
      }
      steps.forEach(() => timeline.step());
      expect(fingerprint(machine)).toBe(last);
    });
    fc.assert(property, { seed: 4, numRuns: 15 });
  });

  it('finds every moment of a run again, in any order', () => {
    const slices = fc.array(fc.tuple(fc.integer({ min: 1, max: 300_000 }), fc.boolean()), { minLength: 6 });
    const property = fc.property(slices, (run) => {
      const { machine, timeline } = record(BUSY_PROGRAM, 'p2000t');
      const moments = run.map(([tstates, types]) => {
        timeline.runUntil(machine.tstates + tstates);
        if (types) machine.type('x');
        return { tstates: machine.tstates, state: fingerprint(machine) };
      });
      for (const { tstates, state } of moments.toSorted((a, b) => (a.tstates % 7) - (b.tstates % 7))) {
        timeline.seek(tstates);
        expect(fingerprint(machine)).toBe(state);
      }
      timeline.seek(timeline.start);
      timeline.runUntil(timeline.end);
      expect(fingerprint(machine)).toBe(moments.at(-1).state);
    });
    fc.assert(property, { seed: 4, numRuns: 15 });
  });

  it('steps back through a run along the steps that the machine takes by itself', () => {
    const { machine, timeline } = record(BUSY_PROGRAM, 'p2000t');
    const { machine: twin } = machineWith(BUSY_PROGRAM, 'p2000t');
    const boundaries = Array.from({ length: 150 }, () => {
      const { tstates } = twin;
      twin.step();
      return tstates;
    });
    timeline.runUntil(twin.tstates);
    for (const tstates of boundaries.toReversed()) {
      timeline.stepBack();
      expect(machine.tstates).toBe(tstates);
    }
  });

  it('seeks to the boundary at or before a T-state, and stays within the history', () => {
    const { machine, timeline } = record(COUNTER);
    timeline.run(0.5);
    const { end } = timeline;
    const landing = (tstates) => (timeline.seek(tstates), machine.tstates);
    expect([5, 6, 21, 22, -9, Infinity].map(landing)).toEqual([0, 6, 6, 22, 0, end]);
    timeline.seek(0);
    timeline.stepBack();
    expect(machine.tstates).toBe(0);
  });

  it('undoes the step that met unanswered ROM', () => {
    const { machine, timeline } = record('JP &H0F03', 'p2000t');
    timeline.step();
    const before = fingerprint(machine);
    timeline.step();
    expect(machine.fault).toBeDefined();
    timeline.stepBack();
    expect(fingerprint(machine)).toBe(before);
  });
});

describe('input from outside', () => {
  it('starts a new future when it comes in the past', () => {
    const { machine, timeline } = record(COUNTER);
    timeline.run(0.5);
    timeline.seek(34);
    machine.setRegisters({ h: 0x40 });
    expect(timeline.end).toBe(34);
    timeline.run(0.2);
    timeline.seek(68);
    expect(machine.cpu.hl).toBe(0x4002);
    expect(timeline.marks()).toEqual([{ kind: 'input', tstates: 34 }]);
  });

  it('takes in a machine that is run or restored directly', () => {
    const { machine, timeline } = record(COUNTER);
    timeline.run(0.3);
    machine.setRegisters({ h: 0x40 });
    timeline.seek(340);
    const saved = machine.snapshot();
    machine.run(0.5);
    const { machine: twin } = machineWith(COUNTER);
    twin.runUntil(machine.tstates - 3400);
    timeline.seek(twin.tstates);
    expect(fingerprint(machine)).toBe(fingerprint(twin));
    machine.restore(saved);
    timeline.stepBack();
    expect([machine.tstates, timeline.end]).toEqual([328, 340]);
  });

  it('calls no port handler twice, and repeats its answers', () => {
    let calls = 0;
    const ports = { read: () => ++calls, write: () => calls++ };
    const source = 'loop: IN A,(1) / ADD A,B / LD B,A / OUT (2),A / JR loop';
    const { machine, timeline } = record(source, 'z80', { ports });
    timeline.run(0.25);
    const [state, count] = [fingerprint(machine), calls];
    timeline.stepBack();
    timeline.lastWrite(0x1234);
    timeline.seek(1000);
    timeline.runUntil(timeline.end);
    expect([fingerprint(machine), calls]).toEqual([state, count]);
  });

  it('keeps what a port handler writes into the machine', () => {
    const ports = { write: (_, value) => machine.write('memory', 0x9000, [value]) };
    const source = 'LD A,7 / OUT (1),A / LD HL,(&H9000) / loop: JR loop';
    const { machine, timeline } = record(source, 'z80', { ports });
    timeline.run(0.01);
    timeline.stepBack();
    expect(machine.cpu.l).toBe(7);
  });

  it('shows no replay to other watchers', () => {
    const { machine, timeline } = record(COUNTER);
    timeline.run(0.01);
    let seen = 0;
    machine.watch({ write: () => seen++, input: () => seen++ });
    timeline.stepBack();
    timeline.lastStep();
    timeline.lastWrite(0x9000);
    expect(seen).toBe(0);
  });
});

describe('who wrote this', () => {
  it('sees a write of an unchanged value, long ago, beside a byte that is written all the time', () => {
    const { machine, timeline, at } = record(`XOR A\nstore: LD (&H9002),A\n${COUNTER}`);
    timeline.run(1);
    const state = fingerprint(machine);
    expect(timeline.lastWrite(0x9002)).toEqual({ pc: at('store'), tstates: 4 });
    expect(timeline.lastWrite(0x9003)).toBeUndefined();
    expect(fingerprint(machine)).toBe(state);
  });

  it('tells the banks behind one address apart', () => {
    const { machine, timeline, at } = record(
      `DI / LD HL,&HE000 / LD A,1 / OUT (&H94),A
one: LD (HL),0 / INC A / OUT (&H94),A
two: LD (HL),0
stay: JR stay`,
      'p2000t',
    );
    timeline.run(0.3);
    const bank = (number) =>
      machine.banking().banks.findIndex((it) => it.group === 'bank' && it.number === number);
    expect(timeline.lastWrite(0xe000).pc).toBe(at('two'));
    expect(timeline.lastWrite(0xe000, { bank: bank(1) }).pc).toBe(at('one'));
    expect(timeline.lastWrite(0xe000, { bank: bank(3) })).toBeUndefined();
    expect(timeline.marks().filter(({ kind }) => kind === 'bank')).toMatchObject([
      { value: 1 },
      { value: 2 },
    ]);
  });

  it('looks only before the present, and blames no instruction for an edit', () => {
    const { machine, timeline } = record('LD (&H9000),A / LD (&H9000),A / HALT');
    timeline.run(0.2);
    timeline.seek(13);
    expect(timeline.lastWrite(0x9000)).toEqual({ pc: 0x8000, tstates: 0 });
    machine.write('memory', 0x9000, [1]);
    expect(timeline.lastWrite(0x9000)).toBeUndefined();
  });

  it('finds the last change of a register, a pair and a flag', () => {
    const { timeline } = record('LD D,1 / LD E,2 / AND A / LD E,2 / HALT');
    timeline.run(0.2);
    const pcOf = (place) => timeline.lastChange(place)?.pc;
    expect(['d', 'DE', 'ix'].map((name) => pcOf({ kind: 'register', name }))).toEqual([
      0x8000,
      0x8002,
      undefined,
    ]);
    expect(pcOf({ kind: 'flag', mask: 1 })).toBe(0x8004);
  });

  it('tells what the last step did', () => {
    const { timeline } = record('LD HL,&H9000 / INC (HL) / HALT');
    expect(timeline.lastStep()).toBeUndefined();
    timeline.runUntil(21);
    expect(timeline.lastStep()).toMatchObject({
      pc: 0x8003,
      duration: 11,
      reads: [{ address: 0x9000, value: 0 }],
      writes: [{ address: 0x9000, old: 0, value: 1 }],
    });
  });
});

describe('the size of the history', () => {
  it('lets the oldest part go, and still goes back to what is left', () => {
    const { machine, timeline } = record(`ORG 0
round: LD H,8
page: LD (HL),D / INC H / JR NZ,page / INC DE / INC L / JR round`);
    for (let input = 0; input < 800; input++) {
      timeline.runUntil(machine.tstates + 8000);
      machine.setRegisters({ d: input });
    }
    expect(timeline.start).toBeGreaterThan(0);
    expect(timeline.bytes).toBeLessThan(50e6);
    timeline.seek(0);
    expect(machine.tstates).toBe(timeline.start);
  });

  it('takes little for a program that changes little', () => {
    const { timeline } = record(COUNTER);
    timeline.run(5);
    expect(timeline.bytes).toBeLessThan(400_000);
  });

  it('thins out the marks of the commonest kind first', () => {
    const { machine, timeline } = record('loop: OUT (1),A / JR loop');
    timeline.run(0.5);
    machine.setRegisters({ a: 1 });
    timeline.run(0.5);
    const marks = timeline.marks(0, timeline.end, 20);
    expect(marks).toHaveLength(20);
    expect(marks.filter(({ kind }) => kind === 'input')).toHaveLength(1);
  });
});
