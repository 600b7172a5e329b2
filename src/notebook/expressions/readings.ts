import type { Program } from '../../../core/debug/program.ts';
import type { Bank } from '../../../core/machines/description.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import { FLAG } from '../../../core/z80/registers.ts';
import { EXPRESSION_MESSAGES as MESSAGES } from '../../dutch/expressions.ts';
import { ExpressionError } from './parse.ts';
import { asNumber, asText, type Value } from './value.ts';

/** A program, and its run if there is one: what an expression can read from. */
export interface Subject {
  /** Its own first, then those that it uses. */
  readonly assemblies: readonly Assembly[];
  readonly language?: Program['language'];
  readonly machine?: Machine;
  /** T-states and steps since the program started. */
  readonly elapsed?: number;
  readonly steps?: number;
}

type Reading = (machine: Machine, args: readonly Value[], subject: Subject) => Value;

const MOST_BYTES = 0x10000;
const REGISTERS = ['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'i', 'r'] as const;
const PAIRS = ['af', 'bc', 'de', 'hl', 'ix', 'iy', 'sp', 'pc'] as const;
export const FLAG_MASKS: Readonly<Record<string, number>> = {
  nul: FLAG.zero,
  carry: FLAG.carry,
  teken: FLAG.sign,
  overloop: FLAG.parity,
  half: FLAG.half,
};
/** The line with which a BASIC says that it is ready. */
const READY_LINE = /^(Ok|0 OK, \d+:\d+)$/;

function readBytes(machine: Machine, space: string, address: Value, length: Value): number[] {
  if (space !== 'memory' && space !== 'physical' && !(space in machine.description.spaces)) {
    throw new ExpressionError(MESSAGES.noSpace(space));
  }
  const count = Math.floor(asNumber(length));
  if (count < 0 || count > MOST_BYTES) throw new ExpressionError(MESSAGES.tooManyBytes(MOST_BYTES));
  return [...machine.read(space, Math.floor(asNumber(address)), count)];
}

function chipReading(space: string): Reading {
  return (machine, [address, length]) => {
    const bytes = readBytes(machine, space, address, length ?? 1);
    return length === undefined ? (bytes[0] ?? 0) : bytes;
  };
}

function bankSeenAt(machine: Machine, address: number): Bank | undefined {
  const physical = machine.memory.physical(address);
  return machine
    .banking()
    .banks.find((each) => physical >= each.physical && physical < each.physical + each.size);
}

/** The bank in the window around `address`, by default in the first window that can switch. */
function visibleBank(machine: Machine, address?: Value): Bank {
  const { windows } = machine.banking();
  const start =
    address === undefined ? windows.find((window) => window.switchable)?.start : asNumber(address);
  const bank = start === undefined ? undefined : bankSeenAt(machine, start);
  if (!bank) throw new ExpressionError(MESSAGES.noWindow());
  return bank;
}

/** Bank `number` of the set that the window around `address` shows from. */
export function bankAt(machine: Machine, number: number, address: number): Bank {
  const { banks } = machine.banking();
  // An MSX that was just switched on shows nothing yet where its RAM will be.
  const { group } = bankSeenAt(machine, address) ?? banks.find(({ kind }) => kind === 'ram') ?? {};
  if (group === undefined) throw new ExpressionError(MESSAGES.noWindow());
  const bank = banks.find((each) => each.group === group && each.number === number);
  if (!bank) throw new ExpressionError(MESSAGES.noBank(number));
  return bank;
}

function bankBytes(machine: Machine, [number, address, length]: readonly Value[]): number[] {
  const bank = bankAt(machine, asNumber(number), asNumber(address));
  return readBytes(machine, 'physical', bank.physical + (asNumber(address) % bank.size), length);
}

function output(machine: Machine): string {
  const rows = machine.screenText().map((row) => row.trim());
  const printed = rows.slice(rows.lastIndexOf('RUN') + 1);
  const ready = printed.findLastIndex((row) => READY_LINE.test(row));
  return printed
    .slice(0, ready < 0 ? undefined : ready)
    .join('\n')
    .trim();
}

function variable(machine: Machine, name: string): Value {
  const found = machine.basic?.variables().find((each) => each.name.toUpperCase() === name.toUpperCase());
  if (!found) return name.endsWith('$') ? '' : 0;
  if (found.kind === 'string') return found.value.replace(/^"(.*)"$/s, '$1');
  const number = Number(found.value.replace('D', 'E'));
  return Number.isNaN(number) ? found.value : number;
}

/** In bytes: the machine code, or the lines that BASIC has stored. */
export function programSize({ language, assemblies, machine }: Subject): number {
  if (language !== 'basic') return assemblies[0]?.bytes.length ?? 0;
  const fields = (machine?.basic?.lines() ?? []).flatMap((line) => line.fields);
  return fields.reduce((size, { length }) => size + length, 0);
}

const READINGS = new Map<string, Reading>([
  ...[...REGISTERS, ...PAIRS].map((name): [string, Reading] => [name, (machine) => machine.cpu[name]]),
  ...Object.entries(FLAG_MASKS).map(([name, mask]): [string, Reading] => [
    name,
    (machine) => (machine.cpu.f & mask ? 1 : 0),
  ]),
  ['byte', (machine, [address]) => machine.memory.peek(asNumber(address))],
  ['woord', (machine, [address]) => machine.memory.peekWord(asNumber(address))],
  ['bytes', (machine, [address, length]) => readBytes(machine, 'memory', address, length)],
  [
    'tekst',
    (machine, [address, length]) =>
      readBytes(machine, 'memory', address, length)
        .map((code) => machine.description.characterOf(code) ?? ' ')
        .join(''),
  ],
  ['vram', chipReading('vram')],
  ['vdp', chipReading('vdp')],
  ['psg', chipReading('psg')],
  ['bank', (machine, [address]) => visibleBank(machine, address).number],
  ['bankbyte', (machine, [number, address]) => bankBytes(machine, [number, address, 1])[0]],
  ['bankbytes', bankBytes],
  [
    'scherm',
    (machine) =>
      machine
        .screenText()
        .map((row) => row.trimEnd())
        .join('\n')
        .trimEnd(),
  ],
  ['regel', (machine, [row]) => machine.screenText()[asNumber(row)]?.trim() ?? ''],
  ['uitvoer', output],
  ['papier', (machine) => machine.paper?.()?.lines.join('\n') ?? ''],
  ['listing', (machine) => machine.basic?.list().trim() ?? ''],
  ['var', (machine, [name]) => variable(machine, asText(name))],
  ['omvang', (_machine, _args, subject) => programSize(subject)],
  ['klokpulsen', (_machine, _args, subject) => subject.elapsed ?? 0],
  ['seconden', (machine, _args, subject) => (subject.elapsed ?? 0) / machine.description.clockHz],
  ['stappen', (_machine, _args, subject) => subject.steps ?? 0],
]);

function fromAssembly({ assemblies }: Subject, name: string): Value | undefined {
  const symbol = assemblies
    .flatMap(({ symbols }) => symbols)
    .find((each) => each.name.toLowerCase() === name);
  if (symbol || assemblies.length === 0) return symbol?.value;
  const { origin, bytes } = assemblies[0];
  if (name === 'begin') return origin;
  if (name === 'lengte') return bytes.length;
  return name === 'bytes' ? [...bytes] : undefined;
}

/** A label goes before a reading of the same name, so that any label can be reached. */
export function readSubject(subject: Subject, name: string, args: readonly Value[]): Value | undefined {
  const known = args.length === 0 ? fromAssembly(subject, name) : undefined;
  const reading = READINGS.get(name);
  if (known !== undefined || !reading) return known;
  if (!subject.machine) throw new ExpressionError(MESSAGES.needsMachine(name));
  return reading(subject.machine, args, subject);
}
