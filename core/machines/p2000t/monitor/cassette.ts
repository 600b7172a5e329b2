import { MONITOR, PORT, STATUS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { setResult, subroutine, type Rom } from '../rom.ts';
import {
  BLOCK_SIZE,
  blocksFor,
  capacityOf,
  HEADER,
  HEADER_SIZE,
  startsByItself,
  type Tape,
} from '../tape.ts';
import { startKeyboard } from './keyboard.ts';

export const TAPE_FUNCTION = {
  initialise: 0,
  rewind: 1,
  skipForward: 2,
  skipBack: 3,
  writeEnd: 4,
  write: 5,
  read: 6,
  status: 7,
} as const;

/** Each is a letter. */
export const TAPE_ERROR = {
  none: 0,
  noCassette: 0x41,
  startOfTape: 0x42,
  endOfTape: 0x45,
  writeProtected: 0x47,
  noSuchFunction: 0x4b,
  noMark: 0x4d,
} as const;

export const BOOT_FROM_TAPE = 0x0385;
export const BLOCKS_TO_GO = MONITOR.header + HEADER.blocksToGo;

/** For each block of the file that the header describes: where its bytes lie, and how many count. */
function stretches({ memory }: P2000T): { address: number; length: number }[] {
  const address = memory.readWord(MONITOR.header + HEADER.address);
  const dataLength = memory.readWord(MONITOR.header + HEADER.dataLength);
  const count = blocksFor(memory.readWord(MONITOR.header + HEADER.fileLength));
  return Array.from({ length: count }, (_, block) => ({
    address: address + block * BLOCK_SIZE,
    length: Math.max(0, Math.min(BLOCK_SIZE, dataLength - block * BLOCK_SIZE)),
  }));
}

function read(machine: P2000T, tape: Tape): number {
  let { position } = tape;
  for (const { address, length } of stretches(machine)) {
    const block = tape.blocks[position];
    if (!block) return TAPE_ERROR.noMark;
    machine.cassette = { ...tape, position: ++position };
    machine.memory.writeBytes(MONITOR.header, block.header);
    machine.memory.writeBytes(address, block.data.subarray(0, length));
  }
  return TAPE_ERROR.none;
}

function write(machine: P2000T, tape: Tape): number {
  const { memory } = machine;
  const blocks = [...tape.blocks];
  const parts = stretches(machine);
  let { position } = tape;
  for (const [index, { address, length }] of parts.entries()) {
    if (position >= capacityOf(tape)) return TAPE_ERROR.endOfTape;
    memory.write(BLOCKS_TO_GO, parts.length - index);
    const data = new Uint8Array(BLOCK_SIZE);
    data.set(memory.peekBytes(address, length));
    blocks[position++] = { header: memory.peekBytes(MONITOR.header, HEADER_SIZE), data };
    machine.cassette = { ...tape, blocks, position };
  }
  return TAPE_ERROR.none;
}

function wind(machine: P2000T, tape: Tape, position: number): number {
  machine.cassette = { ...tape, position: Math.max(0, Math.min(tape.blocks.length, position)) };
  if (position < 0) return TAPE_ERROR.startOfTape;
  return position > tape.blocks.length ? TAPE_ERROR.noMark : TAPE_ERROR.none;
}

function perform(machine: P2000T, number: number): number {
  const tape = machine.cassette;
  const count = machine.memory.read(BLOCKS_TO_GO);
  if (number === TAPE_FUNCTION.initialise) return TAPE_ERROR.none;
  if (!tape) return TAPE_ERROR.noCassette;
  if (number === TAPE_FUNCTION.rewind) return wind(machine, tape, 0);
  if (number === TAPE_FUNCTION.skipForward) return wind(machine, tape, tape.position + count);
  if (number === TAPE_FUNCTION.skipBack) return wind(machine, tape, tape.position - count);
  if (number === TAPE_FUNCTION.read) return read(machine, tape);
  if (tape.writeProtected) return TAPE_ERROR.writeProtected;
  if (number === TAPE_FUNCTION.write) return write(machine, tape);
  machine.cassette = { ...tape, blocks: tape.blocks.slice(0, tape.position) };
  return TAPE_ERROR.none;
}

/** Does one of the functions 0 to 6 in no time. Gives its error, which also goes to 6017. */
export function operateRecorder(machine: P2000T, number: number): number {
  const error = perform(machine, number);
  machine.memory.write(MONITOR.cassetteError, error);
  return error;
}

/** RST 18: sets A and the flags, and gives A. */
export function cassetteFunction(machine: P2000T, number: number): number {
  const { cpu } = machine;
  machine.charge(300);
  if (number === TAPE_FUNCTION.status) {
    const status = machine.input(PORT.status);
    cpu.a = ~((status >> 4) | (status << 5)) & 0xff;
    setResult(cpu, {
      zero: (status & STATUS.noCassette) !== 0,
      carry: (status & STATUS.writeProtected) !== 0,
    });
  } else {
    cpu.a = number > TAPE_FUNCTION.status ? TAPE_ERROR.noSuchFunction : operateRecorder(machine, number);
    setResult(cpu, { zero: cpu.a === TAPE_ERROR.none });
    startKeyboard(machine);
  }
  return cpu.a;
}

/** The pauses of the cassette driver, in rounds of its loop; programs borrow them as delays. */
const PAUSES = [
  [0x0ada, 'wait69', 22],
  [0x0adf, 'wait101', 32],
  [0x0ad0, 'wait120', 38],
  [0x0ae4, 'wait262', 83],
  [0x0af2, 'wait502', 159],
] as const;
const ROUND_TSTATES = 7893;

function pause(machine: P2000T, rounds: number): void {
  const { cpu, cassette, memory } = machine;
  cpu.a = cassette ? STATUS.tapeNotAtEnd : TAPE_ERROR.noCassette;
  setResult(cpu, { zero: cassette !== undefined });
  if (cassette) machine.charge(rounds * ROUND_TSTATES);
  else memory.write(MONITOR.cassetteError, TAPE_ERROR.noCassette);
}

/** What a machine without a cartridge does: it waits for a tape that starts with a program of type P. */
function bootFromTape(machine: P2000T): void {
  const { cpu, memory, cassette } = machine;
  if (!cassette || !startsByItself(cassette)) return machine.sleep();
  memory.writeBytes(MONITOR.header, cassette.blocks[0].header);
  memory.move(MONITOR.header + HEADER.fileLength, MONITOR.header + HEADER.dataLength, 2);
  memory.move(MONITOR.header + HEADER.address, MONITOR.header + HEADER.loadAddress, 2);
  const error =
    cassetteFunction(machine, TAPE_FUNCTION.rewind) || cassetteFunction(machine, TAPE_FUNCTION.read);
  if (error) machine.sleep();
  else cpu.pc = cpu.hl = memory.readWord(MONITOR.header + HEADER.start);
}

export function installCassette(rom: Rom): void {
  for (const address of [BOOT_FROM_TAPE, 0x0388])
    rom.routine(address, { name: 'bootFromTape', run: bootFromTape });
  subroutine(rom, [0x0018, 0x04f1], 'cassette', (machine) => cassetteFunction(machine, machine.cpu.a));
  for (const [address, name, rounds] of PAUSES)
    subroutine(rom, address, name, (machine) => pause(machine, rounds));
}
