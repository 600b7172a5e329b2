import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cpuWith } from './cpu-setup.ts';

const PREFIXES = [0xcb, 0xdd, 0xed, 0xfd];

/** Delays in the second half of every 400 T-states. */
const delay = (address, tstates) => (tstates % 400 >= 200 ? address & 3 : 0);
const PART_TIME = {
  memory: delay,
  port: delay,
  busyStretch(tstates) {
    const start = tstates - (tstates % 400);
    return { from: start + 200, to: start + 400 };
  },
};

/** Random bytes rich in prefixes, a quarter of them ROM, with ports and a mapper that switch banks and keep a log. */
function randomCpu(seed, settings) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
  const log = [];
  const note = (kind, address, value) => {
    log.push(`${kind} ${address} ${value} at ${cpu.tstates}, pc ${cpu.pc}`);
    cpu.memory.mapRom(0, 0x4000, (value & 3) * 0x4000);
    return value;
  };
  const ports = {
    read: (port) => note('in', port, random()),
    write: (port, value) => note('out', port, value),
  };
  const cpu = cpuWith([], settings, ports);
  for (let at = 0; at < 0x10000; at++)
    cpu.memory.bytes[at] = random() < 48 ? PREFIXES[random() & 3] : random();
  cpu.memory.mapRom(0, 0x4000, 0);
  cpu.memory.onUnmappedWrite = (address, value) => note('rom', address, value);
  return { cpu, log };
}

test('stepping and running give the same states on random memory', () => {
  const settings = fc.record({
    fetchWait: fc.nat(1),
    tstates: fc.constantFrom(0, 2 ** 31 - 500, 2 ** 40),
    contention: fc.constantFrom(undefined, undefined, PART_TIME),
  });
  const slices = fc.array(fc.tuple(fc.nat(0xffff), fc.integer({ min: 1, max: 600 })), {
    minLength: 60,
    maxLength: 60,
  });
  const property = fc.property(fc.integer(), settings, slices, (seed, settings, slices) => {
    const [ran, stepped] = [randomCpu(seed, settings), randomCpu(seed, settings)];
    for (const [pc, tstates] of slices) {
      // Random code soon halts or loops, so each slice starts somewhere else.
      for (const { cpu } of [ran, stepped]) Object.assign(cpu, { pc, halted: false });
      const until = ran.cpu.tstates + tstates;
      while (ran.cpu.tstates < until) ran.cpu.run(until);
      while (stepped.cpu.tstates < until) stepped.cpu.step();
      expect(ran.cpu.snapshot()).toEqual(stepped.cpu.snapshot());
    }
    expect(ran.log).toEqual(stepped.log);
    expect(Buffer.compare(ran.cpu.memory.bytes, stepped.cpu.memory.bytes)).toBe(0);
  });
  fc.assert(property, { seed: 80, numRuns: 150 });
});

test('the fast loop stays well under the 61,440 bytes of bytecode that V8 still optimises', () => {
  const setup = new URL('cpu-setup.ts', import.meta.url);
  const script = `import('${setup}').then(({ cpuWith }) => cpuWith([]).run(1))`;
  const flags = ['--import', 'tsx', '--print-bytecode', '--print-bytecode-filter=runFast', '--eval', script];
  const listing = execFileSync(process.execPath, flags, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  expect(Number(/Bytecode length: (\d+)/.exec(listing)[1])).toBeLessThan(58_000);
});
