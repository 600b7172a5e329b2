/** Runs the SingleStepTests vectors, one JSON case a line and gzipped, on both variants of the CPU. */
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { createMachine, type Machine, type Registers } from '../core/index.ts';
import { REGISTER_NAMES } from '../core/z80/registers.ts';

interface State extends Registers {
  /** 1 right after EI. */
  ei: number;
  /** 1 right after LD A,I or LD A,R. */
  p: number;
  ram: [address: number, byte: number][];
}

type PortAccess = [port: number, byte: number, direction: 'r' | 'w'];

interface Case {
  name: string;
  initial: State;
  final: State;
  ports?: PortAccess[];
  tstates: number;
}

const VARIANTS: Record<string, (machine: Machine) => void> = {
  step: (machine) => machine.step(),
  run: (machine) => machine.runUntil(machine.tstates + 1),
};
const MOST_FAILURES_SHOWN = 20;

function differences(
  { initial, final, ports = [], tstates }: Case,
  execute: (machine: Machine) => void,
): string[] {
  const accesses: PortAccess[] = [];
  const read = (port: number): number => {
    const byte = ports[accesses.length]?.[1] ?? 0xff;
    accesses.push([port, byte, 'r']);
    return byte;
  };
  const write = (port: number, byte: number): void => void accesses.push([port, byte, 'w']);
  const machine = createMachine('z80', { ports: { read, write } });
  machine.setRegisters(initial);
  machine.cpu.afterLoadAir = initial.p === 1;
  for (const [address, byte] of initial.ram) machine.write('memory', address, [byte]);
  execute(machine);

  const found: string[] = [];
  const compare = (what: string, actual: unknown, expected: unknown): void => {
    if (actual !== expected) found.push(`${what} is ${actual}, not ${expected}`);
  };
  const { registers } = machine;
  for (const name of REGISTER_NAMES) compare(name, registers[name], final[name]);
  for (const [address, byte] of final.ram)
    compare(`(${address})`, machine.read('memory', address, 1)[0], byte);
  compare('ei', Number(machine.cpu.afterEi), final.ei);
  compare('p', Number(machine.cpu.afterLoadAir), final.p);
  compare('tstates', machine.tstates, tstates);
  compare('ports', accesses.join(' '), ports.join(' '));
  return found;
}

const path = process.argv[2];
if (path === undefined || !existsSync(path)) {
  console.error('Usage: npm run single-step -- FILE.jsonl.gz');
  process.exit(2);
}

const lines = gunzipSync(readFileSync(path)).toString().split('\n').filter(Boolean);
let failed = 0;
for (const line of lines) {
  const testCase = JSON.parse(line) as Case;
  const faults = Object.entries(VARIANTS).flatMap(([variant, execute]) =>
    differences(testCase, execute).map((difference) => `${variant}: ${difference}`),
  );
  if (faults.length > 0 && ++failed <= MOST_FAILURES_SHOWN)
    console.log(`${testCase.name}: ${faults.join('; ')}`);
}
console.log(`${lines.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 && lines.length > 0 ? 0 : 1;
