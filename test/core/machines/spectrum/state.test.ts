import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { enter, load, run, shown, started } from './driver.ts';

/** Goes through everything that leaves a statement half done. */
const BUSY = `
10 DEF FN f(x)=x+VAL (CHR$ 192+"32768"): DIM a$(2,4): READ a$(1),n
20 INPUT "n";n: BEEP .02,9: PAUSE 3: CIRCLE 99,99,9
30 FOR i=1 TO 24: PRINT FN f(i);TAB 9;a$(1): NEXT i: GO SUB 50
40 SAVE "s" CODE 16384,99: LOAD "s" CODE 20000: LPRINT "p": LIST: GO TO 20
50 RETURN: DATA "a"+"b",USR 32768`;
const CODE = `
        LD A,'*'
        RST 16
        LD B,200
lus:    LD A,(&H4000)
        OUT (&HFE),A
        DJNZ lus
        RET`;

function busyMachine() {
  const machine = started();
  load(machine, CODE);
  machine.basic.enter(BUSY);
  machine.type('RUN\n5\nyky6\n');
  return machine;
}

function expectSame(one, other) {
  const [{ memory, ...rest }, expected] = [one.snapshot(), other.snapshot()];
  expect({ ...rest, memory: undefined }).toEqual({ ...expected, memory: undefined });
  expect(Buffer.compare(memory.bytes, expected.memory.bytes)).toBe(0);
}

describe('a snapshot', () => {
  test('at any moment carries on as the machine itself does, stepped or not', () => {
    const whole = busyMachine();
    const end = whole.tstates + 22_000_000;
    whole.runUntil(end);
    expect(whole.tape().blocks).toHaveLength(2);
    let machine = busyMachine();
    for (const stretch of fc.sample(fc.integer({ min: 1, max: 120_000 }), { seed: 1, numRuns: 400 })) {
      const state = structuredClone(machine.snapshot());
      machine = createMachine('spectrum');
      machine.restore(state);
      if (stretch % 2 === 0) machine.watch({ write: () => {} });
      machine.runUntil(Math.min(end, machine.tstates + stretch));
    }
    machine.runUntil(end);
    expectSame(machine, whole);
  });
});

describe('RAM is the truth', () => {
  test('a statement that has run is read anew after a POKE', () => {
    expect(run('10 FOR i=1 TO 2: PRINT 1;: POKE 23783,7: NEXT i')[0]).toBe('17');
  });

  test('machine code may move the statement that called it', () => {
    const machine = started();
    load(
      machine,
      'LD HL,&H5CD0\nLD BC,3\nCALL &H1655\nLD HL,&H5CCD\nINC (HL)\nINC (HL)\nINC (HL)\nLD BC,7\nRET',
    );
    expect(run('10 REM abc\n20 PRINT "a";USR 32768;"b": PRINT "c"', machine)).toEqual([
      'a7b',
      'c',
      '0 OK, 20:2',
    ]);
  });

  test('machine code can catch a report through ERR_SP and return to BASIC', () => {
    const machine = started();
    load(
      machine,
      `LD HL,(23613)\nPUSH HL\nLD HL,fout\nPUSH HL\nLD (23613),SP\nRST 40\nDEFB &HA1,&HA0,5,&H38
fout: POP HL\nLD (23613),HL\nLD C,(IY+0)\nLD B,0\nLD (IY+0),255\nRET`,
    );
    expect(run('10 PRINT USR 32768;"!"', machine)).toEqual(['5!', '0 OK, 10:1']);
  });

  test('INPUT reads from a channel of the user', () => {
    const machine = started();
    load(
      machine,
      'lees: LD HL,(plek)\nLD A,(HL)\nINC HL\nLD (plek),HL\nSCF\nRET\nplek: DEFW plek+2\nDEFB "6*7",13',
    );
    expect(run('10 POKE 23751,0: POKE 23752,128: INPUT #3;a: PRINT a', machine)[0]).toBe('42');
  });

  test('LPRINT and COPY reach the paper', () => {
    const machine = started();
    run('10 LPRINT "a";TAB 4;1.5: PRINT "£": COPY', machine);
    expect(machine.paper().lines.slice(0, 2)).toEqual(['a   1.5', '£']);
  });
});

describe('nothing harms the host', () => {
  test('endless recursion runs out of memory', () => {
    expect(run('10 DEF FN f(x)=FN f(x)+1\n20 PRINT FN f(1)')).toEqual(['4 Out of memory, 20:1']);
  });

  test('whatever is poked into the system variables and the program', () => {
    const base = busyMachine();
    base.run(0.3);
    const state = base.snapshot();
    const poke = fc.tuple(
      fc.integer({ min: 0x5c00, max: 0x5e00 }),
      fc.constantFrom(0, 1, 13, 14, 0x5c, 0x80, 0xff),
    );
    const survives = (pokes) => {
      base.restore(state);
      for (const [address, value] of pokes) base.write('memory', address, [value]);
      const start = base.tstates;
      base.type('\x1b\n10 PRINT\nLIST\nRUN\n');
      base.run(1);
      const { basic } = base;
      for (const view of [basic.lines, basic.variables, basic.frames, basic.statement, basic.list]) view();
      expect([shown(base), base.regions().at(-1).end]).toEqual([expect.any(Array), 0x10000]);
      expect(base.fault !== undefined || base.tstates >= start + 3_500_000).toBe(true);
    };
    fc.assert(fc.property(fc.array(poke, { minLength: 4, maxLength: 40 }), survives), {
      seed: 2,
      numRuns: 60,
    });
  });

  test('whatever is typed', () => {
    const machine = started();
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 30 }), (text) => {
        machine.basic.enter(`10 PRINT ${text}`);
        machine.basic.dialect.scan(text);
        enter(machine, `${text}\n`);
      }),
      { seed: 3, numRuns: 60 },
    );
  });
});
