import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileFault } from '../../../core/file-fault.ts';
import { BareZ80 } from '../../../core/machines/z80/index.ts';
import { Firmware } from '../../../core/z80/firmware.ts';

const FRAME = 1000;
const ORIGIN = 0x8000;
const STACK = 0xf000;
const TICKS = 0x9000;
const [SLOW, SLOW_UNINTERRUPTED, WAIT_FOR_KEY, CALL_HL, RESUME, ENABLE, QUICK, UNANSWERED] = [
  0x10, 0x14, 0x18, 0x1c, 0x20, 0x24, 0x28, 0x80,
];
const [EI, DI, HALT, RET, INC_B] = [0xfb, 0xf3, 0x76, 0xc9, 0x04];
const call = (address) => [0xcd, address & 0xff, address >> 8];

function buildFirmware() {
  const firmware = new Firmware(0x800);
  const returning = (address, name, work) => {
    firmware.routine(address, { name, run: (host) => (work(host), host.ret()) });
  };
  returning(SLOW, 'slow', (host) => host.charge(3500));
  returning(SLOW_UNINTERRUPTED, 'slowUninterrupted', (host) => host.chargeUninterrupted(3500));
  returning(QUICK, 'quick', (host) => host.charge(300));
  returning(RESUME, 'resume', (host) => host.cpu.c++);
  returning(ENABLE, 'enable', (host) => {
    Object.assign(host.cpu, { iff1: 1, iff2: 1, afterEi: true });
    host.charge(300);
  });
  firmware.routine(WAIT_FOR_KEY, { name: 'waitForKey', run: (host) => (host.reportIdle(), host.sleep()) });
  firmware.routine(CALL_HL, { name: 'callHl', run: (host) => host.call(host.cpu.hl, RESUME) });
  // PUSH HL; LD HL,TICKS; INC (HL); POP HL; EI; RET
  firmware.bytes(0x38, [0xe5, 0x21, TICKS & 0xff, TICKS >> 8, 0x34, 0xe1, EI, RET]);
  return firmware;
}

/** 2K of firmware, and an interrupt each frame that is held until the CPU takes it. */
class TestMachine extends BareZ80 {
  firmware = buildFirmware();
  pending = false;

  constructor(program = []) {
    super();
    this.description = { ...this.description, tstatesPerFrame: FRAME };
    this.write('memory', 0, this.firmware.image);
    this.memory.mapRom(0, 0x800, 0);
    this.write('memory', ORIGIN, program);
    this.setRegisters({ pc: ORIGIN, sp: STACK, im: 1 });
  }

  get ticks() {
    return this.memory.peek(TICKS);
  }
  onFrame() {
    this.pending = true;
  }
  interruptLine() {
    return this.pending;
  }
  acknowledgeInterrupt() {
    this.pending = false;
    return 0xff;
  }
  saveParts() {
    return this.pending;
  }
  restoreParts(pending) {
    this.pending = pending;
  }
}

function stateOf(machine) {
  const { memory, ...rest } = machine.snapshot();
  return { ...rest, bytes: Buffer.from(memory.bytes).toString('latin1') };
}

test('a firmware routine is one step, with the time that it charged', () => {
  const machine = new TestMachine(call(QUICK));
  machine.step();
  expect([machine.nextStep(), machine.routineAt(QUICK).name]).toEqual(['routine', 'quick']);
  machine.step();
  expect([machine.cpu.pc, machine.tstates]).toEqual([ORIGIN + 3, 17 + 4 + 300]);
});

test('a jump into unanswered ROM stops the machine until PC is set', () => {
  const machine = new TestMachine([...call(UNANSWERED), HALT]);
  expect(machine.runUntilIdle(1)).toBe(false);
  machine.step();
  expect([machine.fault, machine.tstates]).toEqual([{ code: 'unansweredRom', address: UNANSWERED }, 17]);
  machine.setRegisters({ pc: ORIGIN + 3 });
  expect(machine.runUntilIdle(1)).toBe(true);
});

test('ED ED outside the ROM is no trap', () => {
  const machine = new TestMachine([0xed, 0xed, 0xed, 0xed, HALT]);
  expect([machine.runUntilIdle(1), machine.tstates]).toEqual([true, 20]);
});

test.each([
  ['are served during charged time, and add to it', SLOW, 3],
  ['wait for the end of uninterrupted time', SLOW_UNINTERRUPTED, 1],
])('interrupts %s', (_, routine, ticks) => {
  const machine = new TestMachine([EI, ...call(routine), DI, HALT]);
  machine.runUntilIdle(1);
  const handler = 13 + 11 + 10 + 11 + 10 + 4 + 10;
  expect([machine.ticks, machine.tstates]).toEqual([ticks, 4 + 17 + 4 + 3500 + 8 + ticks * handler]);
});

test('a held interrupt comes one instruction after EI', () => {
  const machine = new TestMachine([...call(SLOW), EI, INC_B, INC_B, HALT]);
  const seen = [];
  machine.watch({ interrupt: () => seen.push(machine.cpu.b) });
  machine.runUntilIdle(1);
  expect(seen).toEqual([1]);
});

test('an interrupt ends a HALT each frame', () => {
  const machine = new TestMachine([EI, HALT, INC_B, 0x18, 0xfc]);
  machine.runUntil(5.5 * FRAME);
  expect([machine.frame, machine.ticks, machine.cpu.b]).toEqual([5, 5, 5]);
});

test('firmware calls machine code on the stack and resumes', () => {
  const machine = new TestMachine([...call(CALL_HL), HALT, INC_B, RET]);
  machine.setRegisters({ h: ORIGIN >> 8, l: 4 });
  machine.runUntilIdle(1);
  expect(machine.registers).toMatchObject({ b: 1, c: 1, sp: STACK, pc: ORIGIN + 4 });
});

test('a machine that waits for a key is idle, and its time goes on in a plain run', () => {
  const machine = new TestMachine([EI, ...call(WAIT_FOR_KEY)]);
  expect([machine.runUntilIdle(1), machine.frame]).toEqual([true, 0]);
  machine.runUntil(3.5 * FRAME);
  expect(machine.ticks).toBe(3);
});

test('a watcher sees steps, data and ports until it is removed', () => {
  const machine = new TestMachine([0x34, 0xd3, 0x10, 0x34]);
  machine.setRegisters({ h: 0x50, a: 2 });
  const seen = [];
  const note = (name) => [name, (...details) => seen.push([name, ...details].join(' '))];
  const stop = machine.watch(Object.fromEntries(['beforeStep', 'read', 'write', 'port'].map(note)));
  machine.runUntil(22);
  stop();
  machine.step();
  expect(seen).toEqual([
    'beforeStep instruction',
    'read 20480',
    'write 20480 20480 1',
    'beforeStep instruction',
    'port out 528 2',
  ]);
});

test('a pause before a step leaves that step untaken', () => {
  const machine = new TestMachine([INC_B, INC_B, INC_B]);
  machine.watch({ beforeStep: () => machine.cpu.pc === ORIGIN + 2 && machine.pause() });
  machine.run(1);
  expect(machine.cpu.b).toBe(2);
});

test('a pause from a port ends an unwatched run after that instruction', () => {
  const machine = new TestMachine([INC_B, 0xd3, 0x10, INC_B]);
  machine.watch({ port: () => machine.pause() });
  machine.run(1);
  expect([machine.cpu.b, machine.tstates]).toEqual([1, 15]);
});

test('a snapshot of another model is refused', () => {
  const machine = new TestMachine();
  expect(() => machine.restore({ ...machine.snapshot(), model: 'msx' })).toThrow(FileFault);
});

test('a run ends in the same state however it is sliced, stepped, watched or carried over in snapshots', () => {
  const pieces = [[EI], [DI], [EI, HALT], [INC_B], [0x10, 0xfe], [0xed, 0x57], [0xdd, 0xfd, 0x23]];
  const calls = [SLOW, SLOW_UNINTERRUPTED, ENABLE].map(call);
  const programs = fc.array(fc.constantFrom(...pieces, ...calls), { minLength: 4, maxLength: 12 });
  const moves = fc.array(fc.oneof(fc.constantFrom('step', 'watch', 'snapshot', 1, 2.5), fc.nat(1500)), {
    minLength: 30,
    maxLength: 60,
  });
  const property = fc.property(programs, moves, (parts, moves) => {
    const program = [...parts.flat(), 0xc3, ORIGIN & 0xff, ORIGIN >> 8];
    let machine = new TestMachine(program);
    for (const move of moves) {
      if (move === 'step') machine.step();
      else if (move === 'watch') machine.watch({ write() {} });
      else if (move === 'snapshot') {
        const snapshot = structuredClone(machine.snapshot());
        machine = new TestMachine();
        machine.restore(snapshot);
      } else machine.runUntil(machine.tstates + move);
    }
    const inOneGo = new TestMachine(program);
    inOneGo.runUntil(machine.tstates);
    expect(stateOf(machine)).toEqual(stateOf(inOneGo));
  });
  fc.assert(property, { seed: 80, numRuns: 200 });
});

test.each([0.5, 1, 7])(
  'a held interrupt after firmware enables it comes at one moment, in slices of %d',
  (slice) => {
    const [sliced, whole] = [slice, FRAME].map((tstates) => {
      const machine = new TestMachine(call(ENABLE));
      const moments = [];
      machine.pending = true;
      machine.watch({ interrupt: () => moments.push(machine.tstates) });
      while (machine.tstates < 400) machine.runUntil(machine.tstates + tstates);
      return moments;
    });
    expect([sliced, whole]).toEqual([[25], [25]]);
  },
);
