import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../core/index.ts';
import { INSTRUCTIONS } from '../../../core/z80/instructions.ts';
import { cpuWith, ORIGIN, STACK, VARIANTS } from './cpu-setup.ts';

const bytesOf = (hex) => [...Buffer.from(hex.replaceAll(' ', ''), 'hex')];
const workloads = JSON.parse(
  readFileSync(new URL('fixtures/workloads/expected.json', import.meta.url), 'utf8'),
);

test.each(Object.keys(workloads))('the workload %s gives its result in exactly its T-states', (name) => {
  const { origin, bytes, resultAddress, result, tstates } = workloads[name];
  const machine = createMachine('z80');
  machine.write('memory', origin, bytesOf(bytes));
  machine.setRegisters({ pc: origin });
  expect(machine.runUntilIdle(60)).toBe(true);
  expect([machine.memory.peekWord(resultAddress), machine.tstates]).toEqual([result, tstates]);
});

describe.each(VARIANTS)('%s', (_, execute) => {
  test('every instruction takes the T-states of the table, and a wait state for each opcode fetch', () => {
    const starts = [
      { f: 0x00, bc: 0x0001 },
      { f: 0xff, bc: 0x0102 },
    ];
    for (const { prefix, opcode, tstates, shortTstates = tstates } of INSTRUCTIONS) {
      const bytes = [...bytesOf(prefix), ...(prefix.length === 4 ? [0] : []), opcode];
      const waits = prefix === '' ? 1 : 2;
      const times = starts.map((registers) => {
        const cpu = cpuWith(bytes, { ...registers, fetchWait: 1 });
        execute(cpu);
        return cpu.tstates - waits;
      });
      expect([Math.min(...times), Math.max(...times)], `${prefix} ${opcode}`).toEqual([
        shortTstates,
        tstates,
      ]);
    }
  });

  test.each([
    ['ADD overflows into the sign', 'C6 01', { a: 0x7f }, { a: 0x80, f: 0x94, q: 0x94 }],
    ['ADC adds the carry and wraps to zero', 'CE 00', { a: 0xff, f: 1 }, { a: 0, f: 0x51 }],
    ['SUB borrows', 'D6 01', { a: 0 }, { a: 0xff, f: 0xbb }],
    ['CP takes bits 5 and 3 from its operand', 'FE 28', { a: 0x28 }, { a: 0x28, f: 0x6a }],
    ['AND sets H and shows parity', 'E6 03', { a: 0x0f, f: 1 }, { a: 3, f: 0x14 }],
    ['INC leaves the carry', '3C', { a: 0xff, f: 1 }, { a: 0, f: 0x51 }],
    ['DEC overflows from 80', '3D', { a: 0x80 }, { a: 0x7f, f: 0x3e }],
    ['NEG overflows on 80', 'ED 44', { a: 0x80 }, { a: 0x80, f: 0x87 }],
    ['DAA carries a hundred', '27', { a: 0x9a }, { a: 0, f: 0x55 }],
    ['ADD HL leaves S, Z and V', '09', { hl: 0x0fff, bc: 1, f: 0xc4 }, { hl: 0x1000, f: 0xd4, wz: 0x1000 }],
    ['SBC HL sets Z on the whole word', 'ED 52', { hl: 0x100, de: 0xff, f: 1 }, { hl: 0, f: 0x42 }],
    ['SLL shifts a one in', 'CB 30', { b: 0x80 }, { b: 1, f: 0x01 }],
    ['BIT on (HL) shows bits of WZ', 'CB 46', { wz: 0x2800 }, { f: 0x7c }],
    ['SCF keeps bits 5 and 3 that were not just computed', '37', { a: 0, f: 0x28, q: 0 }, { f: 0x29 }],
    ['SCF drops those that were, also behind a prefix', 'DD 37', { a: 0, f: 0x28, q: 0x28 }, { f: 0x01 }],
    [
      'a repeating LDIR shows bits of PC',
      'ED B0',
      { a: 0x0a, bc: 2 },
      { f: 0x04, pc: ORIGIN, wz: ORIGIN + 1 },
    ],
    ['the halves of IY are registers', 'FD 65', { iy: 0x1234 }, { iy: 0x3434, ix: 0, hl: 0 }],
    ['SET on (IX+d) copies to a register', 'DD CB FF C1', { ix: 0x100 }, { c: 1, wz: 0xff, r: 2 }],
    ['R counts in seven bits', '00', { r: 0xff }, { r: 0x80 }],
    ['LD A,R sees both its fetches', 'ED 5F', { r: 0x80, iff2: 1 }, { a: 0x82, f: 0x84, afterLoadAir: true }],
    ['an unknown ED opcode only takes time', 'ED 00', {}, { pc: ORIGIN + 2, tstates: 8 }],
    ['a prefix before a prefix is a step', 'DD FD 23', {}, { pc: ORIGIN + 1, tstates: 4, afterEi: true }],
  ])('%s', (_, hex, before, after) => {
    const cpu = cpuWith(bytesOf(hex), before);
    execute(cpu);
    expect(Object.fromEntries(Object.keys(after).map((name) => [name, cpu[name]]))).toEqual(after);
  });

  test('after HALT the CPU idles on the next instruction, and R goes on', () => {
    const cpu = cpuWith([0x76, 0x3c], { a: 0 });
    for (let count = 0; count < 3; count++) execute(cpu);
    expect(cpu).toMatchObject({ halted: true, pc: ORIGIN + 1, a: 0, r: 3, tstates: 12 });
  });

  test('no interrupt is accepted until the instruction after EI has run', () => {
    const cpu = cpuWith([0xfb, 0xfb, 0x00, 0xf3]);
    const accepted = [0, 1, 2, 3].map(() => (execute(cpu), cpu.acceptsInterrupt));
    expect(accepted).toEqual([false, false, true, false]);
  });

  test('an NMI keeps IFF2, from which RETN restores IFF1', () => {
    const cpu = cpuWith([], { iff1: 1, iff2: 1 });
    cpu.memory.writeBytes(0x66, [0xed, 0x45]);
    cpu.nmi();
    expect(cpu).toMatchObject({ pc: 0x66, iff1: 0, iff2: 1, tstates: 11 });
    execute(cpu);
    expect(cpu).toMatchObject({ pc: ORIGIN, iff1: 1, sp: STACK });
  });

  test.each([
    [1, 0],
    [2, 4],
  ])('an interrupt %i instructions from LD A,I finds the parity flag at %i', (count, parity) => {
    const cpu = cpuWith([0xed, 0x57], { iff1: 1, iff2: 1 });
    for (let done = 0; done < count; done++) execute(cpu);
    cpu.interrupt();
    expect(cpu.f & 4).toBe(parity);
  });

  test.each([
    ['INC BC', '03', '8000@0 3f01@4 3f01@5'],
    ['JR', '18 05', '8000@0 8001@4 8001@7 8001@8 8001@9 8001@10 8001@11'],
    ['CALL', 'CD 00 00', '8000@0 8001@4 8002@7 8002@10 efff@11 effe@14'],
    ['INC (HL)', '34', '8000@0 4000@4 4000@7 4000@8'],
    ['EX (SP),HL', 'E3', '8000@0 f000@4 f001@7 f001@10 f001@11 f000@14 f000@17 f000@18'],
    ['LD (IX+d),n', 'DD 36 01 00', '8000@0 8001@4 8002@8 8003@11 8003@14 8003@15 1@16'],
    ['LDI', 'ED A0', '8000@0 8001@4 4000@8 5000@11 5000@14 5000@15'],
    ['OUTI', 'ED A3', '8000@0 8001@4 3f02@8 4000@9 port:1fe@12'],
  ])('contention is asked about every cycle of %s, with the address on the bus', (_, hex, expected) => {
    const asked = [];
    const note = (kind) => (address, tstates) => (asked.push(`${kind}${address.toString(16)}@${tstates}`), 0);
    const contention = { memory: note(''), port: note('port:') };
    execute(cpuWith(bytesOf(hex), { i: 0x3f, bc: 0x02fe, de: 0x5000, hl: 0x4000, contention }));
    expect(asked.join(' ')).toBe(expected);
  });

  test('the delays of contention add to the time', () => {
    const cpu = cpuWith([0xd3, 0xfe], { contention: { memory: () => 2, port: () => 5 } });
    execute(cpu);
    expect(cpu.tstates).toBe(11 + 2 + 2 + 5);
  });
});

test.each([
  [0, 0xd7, 0x10, 13],
  [1, 0xd7, 0x38, 13],
  [2, 0xff, 0x1234, 19],
])('an interrupt in mode %i ends a HALT and calls its handler', (im, data, pc, tstates) => {
  const cpu = cpuWith([], { im, i: 0x40, iff1: 1, iff2: 1, halted: true });
  cpu.memory.writeWord(0x40ff, 0x1234);
  cpu.interrupt(data);
  expect(cpu).toMatchObject({ pc, wz: pc, tstates, iff1: 0, iff2: 0, r: 1, halted: false });
  expect(cpu.pop()).toBe(ORIGIN);
});

test('a watcher sees the data of a step, and not the bytes of the instruction', () => {
  const cpu = cpuWith([0xdd, 0x34, 0x02], { ix: 0x5000 });
  const seen = [];
  cpu.memory.watcher = { read: (address) => seen.push(address), write: (...write) => seen.push(write) };
  cpu.step();
  expect(seen).toEqual([0x5002, [0x5002, 0x5002, 1]]);
});

describe.each([
  ['without contention', undefined],
  ['with contention', { memory: () => 0, port: () => 0 }],
])('a run %s', (_, contention) => {
  test.each([
    ['after EI', '00 FB', 2],
    ['after HALT', '00 76', 2],
    ['before ED ED', '00 ED ED', 1],
    ['before the second ED ED only', 'ED ED ED ED', 2],
    ['between a prefix and ED ED', '00 DD ED ED', 2],
    ['at the first boundary past its limit', '', 26],
  ])('returns %s', (_, hex, length) => {
    const cpu = cpuWith(bytesOf(hex), { contention });
    cpu.run(101);
    expect(cpu.pc).toBe(ORIGIN + length);
  });

  test('returns when a port or a mapper asks for it', () => {
    const yieldNow = () => (cpu.yieldRequested = true);
    const cpu = cpuWith([0xd3, 0x00, 0x00, 0x77], { contention }, { read: () => 0, write: yieldNow });
    cpu.memory.unmap(0, 0x800);
    cpu.memory.onUnmappedWrite = yieldNow;
    const stops = [0, 1].map(() => (cpu.run(1000), cpu.pc - ORIGIN));
    expect([stops, cpu.yieldRequested]).toEqual([[2, 4], false]);
  });

  test('returns from a memory full of prefixes', () => {
    const cpu = cpuWith([], { contention });
    cpu.memory.fill(0, 0x10000, 0xdd);
    cpu.run(Infinity);
    expect(cpu.tstates).toBe(4);
  });
});
