import { listingLines } from '../../basic/listing-text.ts';
import type { BasicSystem, ListingFault } from '../../basic/system.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Assembly } from '../../z80/assembly.ts';
import type { BasicProgram, CodeProgram, Preparation } from '../program.ts';
import { Exits } from './exits.ts';

const START_UP_SECONDS = 10;
const BREAK_KEY_SECONDS = 0.2;
/** The first press may only pause a program. */
const BREAK_PRESSES = 3;
const STARTS_PROGRAM = /(^|:)\s*(RUN|GO ?TO)/i;
const NUMBERED_LINE = /^\s*\d/;

/** A machine without a keyboard has no firmware to wait for. */
function startUp(machine: Machine): void {
  if (machine.description.keyboard) machine.runUntilIdle(START_UP_SECONDS);
}

function loadAssembly(machine: Machine, assembly: Assembly): void {
  for (const { address, bytes } of assembly.lines) machine.write('memory', address, bytes);
}

function fillMemory(machine: Machine, { memory = [] }: Preparation): void {
  for (const { space = 'memory', bank, address, bytes } of memory) {
    if (bank === undefined) {
      machine.write(space, address, bytes);
    } else {
      const { physical, size } = machine.banking().banks[bank];
      const offset = address % size;
      machine.write('physical', physical + offset, Array.from(bytes).slice(0, size - offset));
    }
  }
}

/** Leaves the machine at the first instruction, as if its firmware had called it. */
export function loadCode(machine: Machine, program: CodeProgram, fresh: boolean): Exits {
  const { cpu, description } = machine;
  if (fresh) {
    startUp(machine);
    machine.prepareForCode();
  }
  machine.suspended ??= machine.registers;
  const returnAddress = machine.suspended.pc;
  for (const assembly of [...(program.libraries ?? []), program.assembly]) loadAssembly(machine, assembly);
  fillMemory(machine, program);

  const { bc, de, hl, ...registers } = program.registers ?? {};
  const interrupts = program.interrupts ? 1 : 0;
  Object.assign(cpu, { bc: bc ?? cpu.bc, de: de ?? cpu.de, hl: hl ?? cpu.hl });
  const start = {
    pc: program.assembly.entry,
    sp: description.code.stack,
    iff1: interrupts,
    iff2: interrupts,
  };
  machine.setRegisters({ ...start, ...registers });
  const stackBase = cpu.sp;
  cpu.push(returnAddress);
  if (program.typed) machine.type(program.typed);
  return new Exits(machine, program.assembly, returnAddress, stackBase);
}

/** An error can open the line editor, which would take a command for changes to the line. Gives what to type. */
export function leaveEditor(machine: Machine): string {
  return machine.basic?.status().error ? '\n' : '';
}

/** The keys go down one after the other: a keyboard routine may miss a Shift that comes with its key. */
function pressBreak(machine: Machine): void {
  const keys = machine.description.keyboard?.namedKeys.Escape ?? [];
  for (const key of keys) {
    machine.setKey(key, true);
    machine.run(BREAK_KEY_SECONDS);
  }
  for (const key of keys) machine.setKey(key, false);
  machine.run(BREAK_KEY_SECONDS);
}

/** Brings back the prompt after a program in machine code, or one in BASIC that still runs. */
function returnToPrompt(machine: Machine, basic: BasicSystem): void {
  if (machine.suspended) {
    const registers = machine.suspended;
    machine.suspended = undefined;
    machine.setRegisters(registers);
  }
  for (let press = 0; press < BREAK_PRESSES && basic.status().activity !== 'prompt'; press++)
    pressBreak(machine);
  machine.type(leaveEditor(machine));
  machine.runUntilIdle(START_UP_SECONDS);
}

/** Stores the numbered lines, and gives the others. A user's own ROM has to have them all typed. */
export function loadBasic(
  machine: Machine,
  program: BasicProgram,
  fresh: boolean,
): { faults: ListingFault[]; commands: string[] } {
  const { basic } = machine;
  if (!machine.description.keyboard)
    return { faults: [{ code: 'noBasic', line: 1, from: 0, to: 0 }], commands: [] };
  if (fresh) startUp(machine);
  else if (basic) returnToPrompt(machine, basic);
  // The numbered lines keep their places, so that a fault names the right one.
  const numbered: string[] = [];
  const commands: string[] = [];
  for (const { line, text } of listingLines(program.listing)) {
    if (NUMBERED_LINE.test(text)) numbered[line - 1] = text;
    else commands.push(text.trim());
  }
  const faults = basic?.enter(numbered.join('\n')) ?? [];
  for (const library of program.libraries ?? []) loadAssembly(machine, library);
  fillMemory(machine, program);
  if (basic) return { faults, commands };
  return { faults, commands: [...numbered.filter(Boolean), ...(commands.length > 0 ? commands : ['RUN'])] };
}

/** A text for each time that the prompt waits. What is `typed` follows the command that starts the program. */
export function textsToType(commands: readonly string[], typed: string): string[] {
  const texts = (commands.length > 0 ? commands : ['RUN']).map((command) => `${command}\n`);
  const run = texts.findIndex((text) => STARTS_PROGRAM.test(text) && !NUMBERED_LINE.test(text));
  texts[run < 0 ? texts.length - 1 : run] += typed;
  return texts;
}
