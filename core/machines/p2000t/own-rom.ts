import type { Routine } from '../../z80/firmware.ts';
import { VIDEO } from './addresses.ts';
import type { P2000T } from './index.ts';
import { operateRecorder } from './monitor/cassette.ts';

/** What we know of the original monitor, so that it can run unchanged: it is watched, never patched. */
const KEY_STATUS = { start: 0x0489, end: 0x048e } as const;
const KEY_STATUS_ENTRY = 0x0029;
/** The last instruction of the routine that stops the keyboard, just behind an OUT to the timer. */
const KEYBOARD_STOPPED = 0x00c4;
/** Where that returns to in the cassette driver, which has then chosen its function and not yet started a motor. */
const IN_CASSETTE_DRIVER = 0x0533;
const CASSETTE_FUNCTIONS = 0x04e1;
/** BASIC NL asks for a key through hooks here. */
const POLL_HOOKS = { start: 0x60d3, end: 0x60d7 } as const;

const JUMP_RELATIVE_IF_ZERO = 0x28;
const JUMP_IF_ZERO = 0xca;
const CALL_LENGTH = 3;

const isIn = (address: number, range: { start: number; end: number }): boolean =>
  address >= range.start && address < range.end;

/** Whether the ROM, at this address, jumps back a little when it has heard that no key waits. */
function loopsBack({ memory }: P2000T, address: number): boolean {
  if (address >= VIDEO) return false;
  if (memory.peek(address) === JUMP_RELATIVE_IF_ZERO) return memory.peek(address + 1) >= 0xf0;
  const distance = address - memory.peekWord(address + 1);
  return memory.peek(address) === JUMP_IF_ZERO && distance > 0 && distance < 16;
}

function asksForKey(address: number): boolean {
  return address === KEY_STATUS_ENTRY || isIn(address, KEY_STATUS) || isIn(address, POLL_HOOKS);
}

/** Whether the CPU is at this moment in a loop of the ROM that does nothing but ask for a key. */
export function isWaitingForKey(machine: P2000T): boolean {
  const { cpu, memory } = machine;
  const isWaitLoop = (afterCall: number): boolean =>
    asksForKey(memory.peekWord(afterCall - 2)) && loopsBack(machine, afterCall);
  return [memory.peekWord(cpu.sp), cpu.pc, cpu.pc + CALL_LENGTH].some(isWaitLoop);
}

/** The tape is a row of blocks and has no bits for the driver to read, so this does the driver's work. */
const CASSETTE_DRIVER: Routine<P2000T> = {
  name: 'cassette',
  run(machine) {
    machine.cpu.pop();
    operateRecorder(machine, (machine.cpu.hl - CASSETTE_FUNCTIONS) / 2);
    machine.ret();
  },
};

export function standInFor({ cpu, memory }: P2000T): Routine<P2000T> | undefined {
  const isInDriver = cpu.pc === KEYBOARD_STOPPED && memory.peekWord(cpu.sp) === IN_CASSETTE_DRIVER;
  return isInDriver ? CASSETTE_DRIVER : undefined;
}
