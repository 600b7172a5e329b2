import { FLAG } from '../../../z80/registers.ts';
import { HOOK, PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { KEY_CHARACTERS } from '../keyboard/layout.ts';
import { admitTypedKey, KEY_STATUS, WAIT_FOR_KEY } from '../monitor/keyboard.ts';
import { hasZero, jumpTo, lookUp, OPCODE, setResult, subroutine, type Action, type Rom } from '../rom.ts';
import { ENTRY } from './entries.ts';
import { jumpsTo } from './steps.ts';

export const KEY_TABLE = 0x1814;

/** The characters of the keys that type no text. */
export const CHARACTER = {
  stop: 0x03,
  hardCopy: 0x05,
  /** What a key without a job gives. */
  nothing: 0x07,
  eraseLeft: 0x08,
  tab: 0x09,
  eraseHere: 0x0b,
  wipeScreen: 0x0c,
  enter: 0x0d,
  paging: 0x0e,
  wipeLine: 0x0f,
  left: 0x10,
  up: 0x11,
  down: 0x12,
  right: 0x13,
  capitals: 0x19,
  lineEnd: 0x1a,
  code: 0x1b,
  rowStart: 0x1d,
  seekAgain: 0x1e,
  lineStart: 0x1f,
  firstFunction: 0x80,
  editNextLine: 0x84,
} as const;

/** Hooks recognise the wait by the 1947 on the stack, and may leave it through 1949. */
const WAIT = { poll: 0x1944, polled: 0x1947, fetch: 0x1949, fetched: 0x194c } as const;
const TRANSLATE_KEY = 0x1959;

export function capital(character: number): number {
  return character >= 0x61 && character <= 0x7a ? character - 0x20 : character;
}

/** Asks through the hooks whether a key waits: Z if not. */
export function pollKeyboard(machine: P2000T, resumeAt: number): void {
  machine.finishStartUp();
  admitTypedKey(machine);
  machine.call(HOOK.poll, resumeAt);
}

/** After a poll that found nothing. Unless a hook wants its turns, nothing can happen before the next frame. */
export function idle(machine: P2000T): void {
  const isPollEmpty = machine.memory.peekBytes(HOOK.poll, 3).every((byte) => byte === OPCODE.nop);
  machine.noteWaitForKey();
  if (isPollEmpty && jumpsTo(machine, HOOK.keyStatus, KEY_STATUS)) machine.sleep();
  else machine.charge(20);
}

function readCharacter({ cpu, memory }: P2000T): void {
  cpu.push(cpu.hl);
  cpu.hl = PHILIPS.pendingCharacter;
  cpu.a = memory.read(PHILIPS.pendingCharacter);
  memory.write(PHILIPS.pendingCharacter, 0);
  cpu.pc = cpu.a === 0 ? WAIT.poll : WAIT.fetched;
}

function polled(machine: P2000T): void {
  const { cpu } = machine;
  if (hasZero(cpu)) idle(machine);
  cpu.pc = hasZero(cpu) ? WAIT.poll : WAIT.fetch;
}

function fetched(machine: P2000T): void {
  const { cpu, memory } = machine;
  if (!(memory.read(PHILIPS.lowerCase) & 1)) cpu.a = capital(cpu.a);
  cpu.hl = cpu.pop();
  cpu.setFlag(FLAG.zero, false);
  machine.work(100);
  machine.ret();
}

function translateKey(machine: P2000T): void {
  const { cpu, memory } = machine;
  cpu.hl = memory.readWord(PHILIPS.keyTable) + cpu.a;
  cpu.a = lookUp(machine, memory.readWord(PHILIPS.keyCorrections), cpu.a) ?? memory.read(cpu.hl);
  setResult(cpu, {});
  machine.work(150);
}

export function installKeys(rom: Rom): void {
  const step = (address: number, run: Action): void =>
    rom.routine(address, { name: 'readCharacter', internal: true, run });
  rom.bytes(KEY_TABLE, KEY_CHARACTERS);
  rom.bytes(0x104d, jumpTo(ENTRY.readCharacter));
  rom.routine(ENTRY.readCharacter, { name: 'readCharacter', run: readCharacter });
  step(WAIT.poll, (machine) => pollKeyboard(machine, WAIT.polled));
  step(WAIT.polled, polled);
  step(WAIT.fetch, (machine) => machine.call(HOOK.readCharacter, WAIT.fetched));
  step(WAIT.fetched, fetched);
  rom.routine(ENTRY.readKey, {
    name: 'readKey',
    run: (machine) => machine.call(WAIT_FOR_KEY, TRANSLATE_KEY),
  });
  subroutine(rom, TRANSLATE_KEY, 'translateKey', translateKey);
}
