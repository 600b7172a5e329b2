import { CONTROL, MONITOR, PORT } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { KEY, SHIFTED, STOP_CODE } from '../keyboard/layout.ts';
import { enableInterrupts, setResult, subroutine, type Rom } from '../rom.ts';

export const WAIT_FOR_KEY = 0x0026;
export const KEY_STATUS = 0x0029;

const BUFFER_SIZE = 12;
const NO_KEY = 0xff;
const SHIFT_ROW = 9;
const SHIFT = { down: 0x01, locked: 0x04 } as const;
const FRAMES_UNTIL_REPEAT = 50;
const FRAMES_BETWEEN_REPEATS = 2;
/** The CPU adds 13 T-states to take the interrupt and 4 for the trap. */
const IDLE_SCAN_TSTATES = 406;
const FULL_SCAN_TSTATES = 1200;
const LOCK_SIGN = 0x4c;

function addKey({ memory }: P2000T, code: number): void {
  const waiting = code === STOP_CODE ? 0 : memory.read(MONITOR.keysWaiting);
  const place = waiting === BUFFER_SIZE ? waiting - 1 : waiting;
  memory.write(MONITOR.keyBuffer + place, code);
  memory.write(MONITOR.keysWaiting, place + 1);
}

function press(machine: P2000T, code: number): void {
  addKey(machine, code);
  if (code === KEY.doubleZero) addKey(machine, code);
}

/** Text from `type` skips the matrix, and enters the buffer only when that is empty. */
export function admitTypedKey(machine: P2000T): void {
  const code = machine.memory.peek(MONITOR.keysWaiting) === 0 ? machine.keyboard.takeTyped() : undefined;
  if (code !== undefined) addKey(machine, code);
}

function showLock({ memory }: P2000T, sign: number): void {
  memory.write(memory.readWord(MONITOR.signAddress) + 1, sign);
}

/** The code of the one key that counts: the lowest bit of the highest row. Shift is read after it. */
function scanRows(machine: P2000T): number {
  const { memory } = machine;
  let shift = memory.read(MONITOR.shiftState);
  let code = NO_KEY;
  for (let row = 0; row < SHIFT_ROW; row++) {
    const down = machine.input(PORT.keyboard + row) ^ 0xff;
    if (down === 0) continue;
    const key = 8 * row + Math.log2(down & -down);
    if (key === KEY.lock) {
      shift |= SHIFT.down | SHIFT.locked;
      showLock(machine, LOCK_SIGN);
      continue;
    }
    code = shift & SHIFT.down ? key + SHIFTED : key;
    // Letting go of Shift first makes no new key.
    if (memory.read(MONITOR.keyDown) === code + SHIFTED) memory.write(MONITOR.keyDown, code);
  }
  if (machine.input(PORT.keyboard + SHIFT_ROW) !== 0xff) {
    shift = (shift | SHIFT.down) & ~SHIFT.locked;
    showLock(machine, 0);
  } else if (!(shift & SHIFT.locked)) {
    shift &= ~SHIFT.down;
  }
  memory.write(MONITOR.shiftState, shift);
  return code;
}

function noteKeyDown(machine: P2000T, code: number): void {
  const { memory } = machine;
  if (code === NO_KEY || code !== memory.read(MONITOR.keyDown)) {
    if (code !== NO_KEY) press(machine, code);
    memory.write(MONITOR.repeatDelay, FRAMES_UNTIL_REPEAT);
    memory.write(MONITOR.keyDown, code);
    return;
  }
  const delay = (memory.read(MONITOR.repeatDelay) - 1) & 0xff;
  memory.write(MONITOR.repeatDelay, delay || FRAMES_BETWEEN_REPEATS);
  if (delay > 0) return;
  memory.write(MONITOR.repeating, memory.read(MONITOR.repeating) | 1);
  press(machine, code);
}

function noteAllKeysUp({ memory }: P2000T): void {
  const repeating = memory.read(MONITOR.repeating);
  if (repeating & 1) {
    memory.write(MONITOR.repeating, repeating & ~1);
    memory.write(MONITOR.keysWaiting, 0);
  }
  memory.write(MONITOR.keyDown, NO_KEY);
  const shift = memory.read(MONITOR.shiftState);
  if (!(shift & SHIFT.locked)) memory.write(MONITOR.shiftState, shift & ~SHIFT.down);
}

function interrupt(machine: P2000T): void {
  const { memory } = machine;
  memory.writeWord(MONITOR.clock, memory.readWord(MONITOR.clock) + 1);
  const isAnyKeyDown = machine.input(PORT.keyboard) !== 0xff;
  machine.output(PORT.control, 0);
  if (isAnyKeyDown) noteKeyDown(machine, scanRows(machine));
  else noteAllKeysUp(machine);
  admitTypedKey(machine);
  startKeyboard(machine);
  machine.charge(isAnyKeyDown ? FULL_SCAN_TSTATES : IDLE_SCAN_TSTATES);
}

export function startKeyboard(machine: P2000T): void {
  machine.output(PORT.control, CONTROL.keyboardInterrupt);
  enableInterrupts(machine.cpu);
}

export function initialiseKeyboard(machine: P2000T): void {
  const { cpu, memory } = machine;
  cpu.im = 1;
  cpu.i = MONITOR.vectors >> 8;
  memory.write(MONITOR.repeatDelay, FRAMES_UNTIL_REPEAT);
  memory.write(MONITOR.keysWaiting, 0);
  memory.write(MONITOR.shiftState, 0);
  startKeyboard(machine);
  cpu.hl = MONITOR.keyBuffer;
  cpu.a = 0;
}

/** What 0029 reports. It takes nothing from the buffer. */
export function keyStatus({ memory }: P2000T): 'none' | 'key' | 'stop' {
  if (memory.peek(MONITOR.keysWaiting) === 0) return 'none';
  return memory.peek(MONITOR.keyBuffer) === STOP_CODE ? 'stop' : 'key';
}

function reportKeyStatus(machine: P2000T): void {
  const { cpu, memory } = machine;
  const status = keyStatus(machine);
  cpu.a = { none: 0, key: memory.peek(MONITOR.keyBuffer), stop: 0xff }[status];
  setResult(cpu, { zero: status === 'none', carry: status === 'stop' });
  machine.charge(status === 'none' ? 34 : 70);
}

function waitForKey(machine: P2000T): void {
  const { cpu, memory } = machine;
  admitTypedKey(machine);
  if (keyStatus(machine) === 'none') {
    machine.noteWaitForKey();
    machine.sleep();
    return;
  }
  const left = memory.read(MONITOR.keysWaiting) - 1;
  cpu.a = memory.read(MONITOR.keyBuffer);
  memory.move(MONITOR.keyBuffer, MONITOR.keyBuffer + 1, left);
  memory.write(MONITOR.keysWaiting, left);
  memory.write(MONITOR.keyBuffer + left, 0);
  setResult(cpu, { zero: cpu.a === STOP_CODE, carry: cpu.a === STOP_CODE });
  enableInterrupts(cpu);
  machine.charge(250);
  machine.ret();
}

export function installKeyboard(rom: Rom): void {
  subroutine(rom, 0x0038, 'interrupt', interrupt);
  subroutine(rom, [0x001b, 0x0167], 'initialiseKeyboard', initialiseKeyboard);
  subroutine(rom, [0x0020, 0x00b4], 'keyboardOn', startKeyboard);
  subroutine(rom, [0x0023, 0x00bc], 'keyboardOff', (machine) => {
    machine.output(PORT.control, 0);
    machine.cpu.a = 1;
  });
  for (const address of [WAIT_FOR_KEY, 0x049b]) rom.routine(address, { name: 'waitForKey', run: waitForKey });
  subroutine(rom, [KEY_STATUS, 0x0489], 'keyStatus', reportKeyStatus);
  subroutine(rom, [0x002c, 0x04dc], 'emptyKeyBuffer', ({ cpu, memory }) => {
    memory.write(MONITOR.keysWaiting, 0);
    cpu.a = 0;
    setResult(cpu, { zero: true });
  });
}
