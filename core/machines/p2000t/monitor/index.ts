import {
  ATTRIBUTES,
  BANK_SIZE,
  BANK_WINDOW,
  CARTRIDGE_ENTRY,
  MONITOR,
  PORT,
  RAM,
  ROW_BYTES,
  VIDEO,
} from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { bankCount, ramEnd } from '../memory-map.ts';
import {
  disableInterrupts,
  enableInterrupts,
  jumpTo,
  OPCODE,
  setResult,
  subroutine,
  type Rom,
} from '../rom.ts';
import { installCassette } from './cassette.ts';
import { initialiseKeyboard, installKeyboard } from './keyboard.ts';
import { installPrinter } from './printer.ts';

export const BEEP = 0x0032;
const BEEP_HALF_PERIODS = 256;
const BEEP_HALF_PERIOD_TSTATES = 1720;

export const FIRST_STACK = 0x6200;
const SIGNS = 0x500e;
const BAUD_1200 = 1;
const MODEL_M = 0x01;
/** Testing and clearing one byte of RAM. */
const CLEAR_TSTATES = 48;

const DISK_STACK = 0x6130;
const DISK_BANK = 1;
const BACK_FROM_DISK_SYSTEM = 0x045d;
const END_OF_TEXTS = 0xff;

export function beep(machine: P2000T): void {
  machine.sound(BEEP_HALF_PERIOD_TSTATES, BEEP_HALF_PERIODS * BEEP_HALF_PERIOD_TSTATES);
  enableInterrupts(machine.cpu);
}

function clearMemory(machine: P2000T): void {
  const { memory, settings } = machine;
  if (bankCount(settings) > 1) {
    machine.output(PORT.bank, 1);
    memory.fill(BANK_WINDOW, BANK_SIZE, 0);
    machine.output(PORT.bank, 0);
  }
  memory.fill(VIDEO, (settings.model === 'M' ? RAM : ATTRIBUTES) - VIDEO, 0);
  memory.fill(RAM, ramEnd(settings) - RAM, 0);
  machine.work((ramEnd(settings) - VIDEO) * CLEAR_TSTATES);
}

function startUp(machine: P2000T): void {
  const { cpu, memory, settings } = machine;
  beep(machine);
  clearMemory(machine);
  memory.write(MONITOR.ramSize, Math.min(3, settings.ram / 16));
  memory.write(MONITOR.displayFlags, settings.model === 'M' ? MODEL_M : 0);
  memory.writeWord(MONITOR.signAddress, SIGNS);
  memory.write(MONITOR.printerSpeed, BAUD_1200);
  initialiseKeyboard(machine);
  cpu.sp = FIRST_STACK;
  cpu.pc = CARTRIDGE_ENTRY;
}

function clearRows(machine: P2000T): void {
  const { cpu, memory } = machine;
  const length = (cpu.a || 256) * ROW_BYTES;
  memory.fill(cpu.hl, length, 0);
  cpu.hl += length;
  cpu.a = cpu.b = 0;
  setResult(cpu, { zero: true });
  machine.charge(29 * length);
}

/** As LDIR: byte by byte, so that an overlap repeats, and 64K for a length of 0. */
function copy(machine: P2000T, length: number): void {
  const { cpu, memory } = machine;
  const count = length || 0x10000;
  for (let index = 0; index < count; index++) memory.write(cpu.de++, memory.read(cpu.hl++));
  cpu.bc = 0;
  machine.charge(21 * count + 50);
}

function copyCounted(machine: P2000T): void {
  const { cpu, memory } = machine;
  cpu.a = memory.read(cpu.hl++);
  copy(machine, cpu.a);
}

/** One text a step, so that a list without an end cannot hold the machine up. */
function copyTexts(machine: P2000T): void {
  const { cpu, memory } = machine;
  const indent = memory.read(MONITOR.displayFlags) & MODEL_M ? 20 : 0;
  cpu.de = memory.readWord(cpu.hl) + indent;
  cpu.hl += 2;
  copyCounted(machine);
  cpu.a = memory.read(cpu.hl);
  if (cpu.a !== END_OF_TEXTS) return;
  setResult(cpu, { zero: true });
  machine.ret();
}

function saveRegisters({ cpu }: P2000T): void {
  const caller = cpu.pop();
  for (const pair of [cpu.hl, cpu.de, cpu.bc, cpu.af]) cpu.push(pair);
  disableInterrupts(cpu);
  cpu.pc = cpu.hl = caller;
}

function restoreRegisters({ cpu }: P2000T): void {
  cpu.pc = cpu.pop();
  for (const pair of ['af', 'bc', 'de', 'hl'] as const) cpu[pair] = cpu.pop();
  enableInterrupts(cpu);
}

function enterDiskSystem(machine: P2000T): void {
  machine.memory.writeWord(MONITOR.savedStack, machine.cpu.sp);
  machine.cpu.sp = DISK_STACK;
  machine.output(PORT.bank, DISK_BANK);
  machine.call(BANK_WINDOW, BACK_FROM_DISK_SYSTEM);
}

function leaveDiskSystem(machine: P2000T): void {
  machine.output(PORT.bank, 0);
  machine.cpu.sp = machine.memory.readWord(MONITOR.savedStack);
  machine.ret();
}

/** For the disk system in bank 1: B bytes between port C and bank 0. */
function transferSector(machine: P2000T, transferByte: () => void): void {
  const { cpu } = machine;
  machine.output(PORT.bank, 0);
  do {
    transferByte();
    cpu.hl++;
    cpu.b = (cpu.b - 1) & 0xff;
    machine.charge(51);
  } while (cpu.b !== 0);
  machine.output(PORT.bank, DISK_BANK);
}

function installDiskEntries(rom: Rom): void {
  rom.routine(0x0005, { name: 'diskSystem', run: enterDiskSystem });
  rom.routine(BACK_FROM_DISK_SYSTEM, { name: 'diskSystem', internal: true, run: leaveDiskSystem });
  subroutine(rom, 0x000b, 'readSector', (machine) =>
    transferSector(machine, () => machine.memory.write(machine.cpu.hl, machine.input(machine.cpu.bc))),
  );
  subroutine(rom, 0x0013, 'writeSector', (machine) =>
    transferSector(machine, () => machine.output(machine.cpu.bc, machine.memory.read(machine.cpu.hl))),
  );
}

/** The 4K that every P2000 has, whatever its cartridge. */
export function installMonitor(rom: Rom): void {
  rom.routine(0x0000, { name: 'startUp', run: startUp });
  rom.bytes(0x0010, jumpTo(CARTRIDGE_ENTRY + 3));
  rom.bytes(0x0066, jumpTo(CARTRIDGE_ENTRY + 6));
  // Programs call these as routines that do nothing.
  for (const address of [0x00c4, 0x00f6, 0x0211]) rom.bytes(address, [OPCODE.return]);
  rom.bytes(0x04da, [OPCODE.enableInterrupts, OPCODE.return]);
  rom.routine(0x002f, {
    name: 'haltForGood',
    run({ cpu }) {
      disableInterrupts(cpu);
      cpu.halted = true;
    },
  });
  subroutine(rom, [BEEP, 0x01ea], 'beep', beep);
  subroutine(rom, [0x0035, 0x0423], 'clearRows', clearRows);
  rom.routine(0x01a5, { name: 'saveRegisters', run: saveRegisters });
  rom.routine(0x01ab, { name: 'restoreRegisters', run: restoreRegisters });
  subroutine(rom, 0x0205, 'shortDelay', (machine) => {
    machine.cpu.b = 0;
    machine.charge(1672);
  });
  subroutine(rom, 0x020a, 'copyCounted', copyCounted);
  rom.routine(0x0431, { name: 'copyTexts', run: copyTexts });
  installDiskEntries(rom);
  installKeyboard(rom);
  installCassette(rom);
  installPrinter(rom);
}
