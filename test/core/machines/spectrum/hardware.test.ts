import { describe, expect, test } from 'vitest';
import { createMachine, FileFault } from '../../../../core/index.ts';
import { assemble } from '../../../../core/z80/assembler/index.ts';
import { enter, load, run, shown, started } from './driver.ts';

describe('the 128', () => {
  const page = (machine, value) => machine.output(0x7ffd, value);

  test('a bank keeps its bytes while it is hidden, and banks 5 and 2 are also at their fixed places', () => {
    const machine = started({ model: '128' });
    for (let bank = 0; bank < 8; bank++) {
      page(machine, bank);
      machine.write('memory', 0xc000, [100 + bank]);
    }
    const { banks } = machine.banking();
    const firstBytes = banks
      .filter(({ kind }) => kind === 'ram')
      .map(({ physical }) => machine.memory.bytes[physical]);
    expect(firstBytes).toEqual([100, 101, 102, 103, 104, 105, 106, 107]);
    expect([machine.memory.peek(0x4000), machine.memory.peek(0x8000)]).toEqual([105, 102]);
  });

  test('the lock bit holds the port', () => {
    const machine = started({ model: 128 });
    page(machine, 0x23);
    page(machine, 0x01);
    expect(machine.banking().selectors[0].value).toBe(0x23);
  });

  test('bit 3 shows the screen in bank 7, which has an address only while it is switched in', () => {
    const machine = started({ model: '128' });
    page(machine, 0x08);
    expect(shown(machine)).toEqual([]);
    expect(machine.banking().banks.find(({ onScreen }) => onScreen).number).toBe(7);
    expect(machine.spotsAt(32, 24)[0].space).toBe('physical');
    expect(machine.spotsOf('memory', 0x4000)).toEqual([]);
    page(machine, 0x0f);
    expect(machine.spotsAt(32, 24).map(({ address }) => address)).toEqual([0xc000, 0xd800]);
  });

  test('BASIC switches banks safely only with its stack below the window', () => {
    const listing = '10 OUT 32765,17: POKE 50000,7: OUT 32765,16: PRINT PEEK 50000';
    expect(run(`5 CLEAR 49151\n${listing}`, started({ model: '128' }))).toEqual(['0', '0 OK, 10:4']);
    const careless = started({ model: '128' });
    run(listing, careless);
    expect(careless.basic.list()).toBe('');
  });

  test('the sound chip answers on the 128 only', () => {
    const listing = '10 OUT 65533,1: OUT 49149,255: PRINT IN 65533';
    expect(run(listing, started({ model: '128' }))[0]).toBe('15');
    expect(run(listing)[0]).toBe('255');
  });
});

describe('time and sound', () => {
  function timeOfLoop(origin) {
    const machine = started();
    load(machine, 'LD BC,20000\nlus: DEC BC\nLD A,B\nOR C\nJR NZ,lus\nHALT', origin);
    machine.setRegisters({ pc: origin, iff1: 0 });
    const start = machine.tstates;
    while (!machine.cpu.halted) machine.runUntil(machine.tstates + 1000);
    return machine.tstates - start;
  }

  test('code in contended memory is slower', () => {
    expect(timeOfLoop(0x8000) / 520_000).toBeCloseTo(1, 2);
    expect(timeOfLoop(0x7000) / 520_000).toBeGreaterThan(1.15);
  });

  test('BEEP 1,9 is an A of 440 hertz', () => {
    const machine = started();
    machine.takeSound(44_100);
    enter(machine, 'BEEP 1,9\n');
    const samples = machine.takeSound(44_100);
    expect(samples.filter((level, index) => level > 0.25 && samples[index - 1] <= 0.25)).toHaveLength(440);
  });

  test('fast BASIC is many times faster, but PAUSE keeps its time', () => {
    const seconds = (listing, fast) => {
      const machine = started({ fast });
      const start = machine.tstates;
      run(listing, machine);
      return (machine.tstates - start) / machine.description.clockHz;
    };
    const loop = '10 FOR i=1 TO 1000: NEXT i';
    expect(seconds(loop, false)).toBeCloseTo(4.2, 0);
    expect(seconds(loop, true)).toBeLessThan(0.3);
    expect(seconds('10 PAUSE 100', true)).toBeCloseTo(2, 0);
  });
});

describe('what the machine tells about itself', () => {
  test('regions cover the 64K and move with the program', () => {
    const machine = started();
    run('10 DIM a(100)', machine);
    const regions = machine.regions();
    expect(regions.map(({ start }) => start)).toEqual([0, ...regions.slice(0, -1).map(({ end }) => end)]);
    expect(regions.at(-1).end).toBe(0x10000);
    const variables = regions.find(({ id }) => id === 'variables');
    expect(variables.end - variables.start).toBe(507);
  });

  test('after prepareForCode the screen is empty and RST 10 prints at the top', () => {
    const machine = started();
    machine.prepareForCode();
    expect(shown(machine)).toEqual([]);
    expect(machine.registers).toMatchObject({ iy: 0x5c3a, im: 1, i: 0x3f });
    load(machine, "LD A,'x'\nRST 16\nHALT");
    machine.setRegisters({ pc: 0x8000, iff1: 0 });
    machine.run(0.1);
    expect(machine.screenText()[0].trimEnd()).toBe('x');
  });

  test('a jump into ROM that is not answered stops the machine', () => {
    const machine = started();
    machine.type('RANDOMIZE USR 9000\n');
    expect(machine.runUntilIdle(1)).toBe(false);
    expect(machine.fault).toEqual({ code: 'unansweredRom', address: 9000 });
  });
});

describe('a ROM of the user', () => {
  /** Its interrupt keeps the row with Q to T; then it waits on FLAGS, as every Spectrum ROM does. */
  const SOURCE = `
        LD SP,&H8000
        LD HL,&H9000
        IM 1
        EI
wacht:  LD A,(23611)
        JR wacht
        ORG &H38
        LD A,&HFB
        IN A,(&HFE)
        CP (HL)
        JR Z,klaar
        INC HL
        LD (HL),A
klaar:  EI
        RET
        ORG &H3FFF
        DEFB 0`;

  test('gets typed text as key presses, and is idle afterwards', () => {
    const machine = started({ rom: assemble(SOURCE).bytes });
    expect(machine.basic).toBeUndefined();
    enter(machine, 'qt');
    expect([...machine.read('memory', 0x9001, 5)]).toEqual([0xbf, 0xbe, 0xbf, 0xaf, 0xbf]);
  });

  test('comes along in a snapshot, as the other options do', () => {
    const machine = createMachine('spectrum');
    machine.restore(started({ model: '128', rom: assemble(SOURCE).bytes }).snapshot());
    expect([machine.description.name, machine.firmware]).toEqual(['ZX Spectrum 128', undefined]);
    expect(machine.runUntilIdle(1)).toBe(true);
  });

  test('must have the size of one', () => {
    expect(() => createMachine('spectrum', { rom: new Uint8Array(100) })).toThrow(FileFault);
  });
});
