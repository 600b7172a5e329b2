import { HOOK, MONITOR, PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { beep } from '../monitor/index.ts';
import { bytesOf, hasCarry, jumpTo, lookUp, subroutine, type Rom } from '../rom.ts';
import {
  allowNextPage,
  awaitsPitch,
  awaitsPosition,
  CONTROLS,
  SCREEN_CODE,
  takeArgument,
} from './control-codes.ts';
import { ENTRY } from './entries.ts';
import { CHARACTER } from './keys.ts';
import { Channel, DEVICE_ERROR, jumpsTo, laterSteps, raiseDeviceError } from './steps.ts';
import { DISPLAY, TextWindow } from './text-window.ts';

const FIRST_PRINTABLE = 0x20;
/** From 80 up to here a code loses bit 7 and is a colour code; from here on it is an inverted character. */
const FIRST_INVERTED = 0xa0;
const TSTATES = { character: 950, control: 900, argument: 400, cursor: 290, delayUnit: 3340 } as const;
/** Blue on cyan. */
const MORE = bytesOf('\x06\x1d\x04meer \x1c');

export const ECHO = new Channel('echo', 0x1440, ENTRY.screen);
const STEP = laterSteps('showCharacter', 0x1441, {
  afterScroll,
  afterPause,
  afterPagePrinted,
  afterHardCopy,
});

/** The translation of the screen and the printer, which leaves inversion as it is. */
export function translate(machine: P2000T, tablePointer: number, code: number): number {
  const table = machine.memory.peekWord(tablePointer);
  if (code < FIRST_INVERTED) return lookUp(machine, table, code) ?? code;
  return (lookUp(machine, table, code & 0x7f) ?? code) | 0x80;
}

/** Holding Shift slows the output down. */
function delayOf(window: TextWindow): number {
  const { memory } = window.machine;
  if (window.has(DISPLAY.editing)) return 0;
  return memory.peek(memory.peek(MONITOR.shiftState) & 1 ? PHILIPS.shiftDelay : PHILIPS.characterDelay);
}

/** True if the cursor has to go a row down before `end`. */
function begin(window: TextWindow, code: number): boolean {
  if (code >= FIRST_PRINTABLE) return window.put(code < FIRST_INVERTED ? code & 0x7f : code);
  window.flipCursor();
  return CONTROLS[code]?.begin?.(window) ?? false;
}

function end(window: TextWindow, code: number): void {
  const { machine } = window;
  const cursorTstates = window.has(DISPLAY.cursorOff) ? 0 : TSTATES.cursor;
  if (code >= FIRST_PRINTABLE) {
    window.countCharacter();
    machine.work(TSTATES.character + cursorTstates);
    machine.charge(delayOf(window) * TSTATES.delayUnit);
  } else {
    CONTROLS[code]?.end?.(window);
    machine.work(TSTATES.control + 2 * cursorTstates);
  }
  if (!awaitsPosition(window)) window.flipCursor();
}

function tookArgument(window: TextWindow, value: number): boolean {
  const taken = takeArgument(window, value);
  if (taken) window.machine.work(TSTATES.argument);
  return taken;
}

/**
 * Does what a call of 104A does, and charges its time. False, with nothing done, if that needs the Z80 or must be
 * seen in time: a changed hook, paging, the printer, a sound or a delay.
 */
export function showAtOnce(machine: P2000T, character: number): boolean {
  const window = new TextWindow(machine);
  const code = translate(machine, PHILIPS.screenTable, character);
  const isHooked =
    !jumpsTo(machine, HOOK.screen, ENTRY.showCharacter) || !jumpsTo(machine, HOOK.scroll, ENTRY.scroll);
  const takesTime = code === SCREEN_CODE.beep || awaitsPitch(window) || delayOf(window) > 0;
  if (isHooked || takesTime || window.has(DISPLAY.paging) || code === SCREEN_CODE.hardCopy) return false;
  if (tookArgument(window, character)) return true;
  if (begin(window, code) && !window.stepDown()) window.scroll();
  end(window, code);
  return true;
}

/** 1386. While it is away in a hook or waits for a key, the caller's registers and the code lie on the stack. */
function showCharacter(machine: P2000T): void {
  const { cpu } = machine;
  const window = new TextWindow(machine);
  if (tookArgument(window, cpu.a)) return machine.ret();
  const code = translate(machine, PHILIPS.screenTable, cpu.a);
  for (const word of [cpu.bc, cpu.de, cpu.hl, cpu.af, code]) cpu.push(word);
  const goesDown = begin(window, code);
  if (code === SCREEN_CODE.hardCopy) machine.call(ENTRY.hardCopy, STEP.afterHardCopy);
  else if (!goesDown) finish(machine);
  else if (window.stepDown()) afterScroll(machine);
  else machine.call(HOOK.scroll, STEP.afterScroll);
}

function finish(machine: P2000T): void {
  const { cpu } = machine;
  end(new TextWindow(machine), cpu.pop());
  for (const pair of ['af', 'hl', 'de', 'bc'] as const) cpu[pair] = cpu.pop();
  machine.ret();
}

function afterScroll(machine: P2000T): void {
  const window = new TextWindow(machine);
  if (!window.isFull) return finish(machine);
  machine.memory.writeBytes(window.address(), MORE);
  machine.call(ENTRY.readCharacter, STEP.afterPause);
}

function afterPause(machine: P2000T): void {
  const window = new TextWindow(machine);
  const character = machine.cpu.a;
  machine.memory.fill(window.address(), MORE.length, 0);
  if (character === CHARACTER.hardCopy) {
    machine.memory.write(PHILIPS.lastRow, window.lastRow - 1);
    return machine.call(ENTRY.hardCopy, STEP.afterPagePrinted);
  }
  if (character === CHARACTER.enter || character === CHARACTER.stop) allowNextPage(window);
  if (character === CHARACTER.code) window.switch(DISPLAY.paging, false);
  if (character === CHARACTER.wipeLine) window.clear();
  if (character !== CHARACTER.stop) return finish(machine);
  window.flipCursor();
  raiseDeviceError(machine, DEVICE_ERROR.stop);
}

function afterPagePrinted(machine: P2000T): void {
  if (hasCarry(machine.cpu)) beep(machine);
  machine.memory.write(PHILIPS.lastRow, machine.memory.peek(PHILIPS.lastRow) + 1);
  afterScroll(machine);
}

function afterHardCopy(machine: P2000T): void {
  if (!hasCarry(machine.cpu)) return finish(machine);
  new TextWindow(machine).flipCursor();
  raiseDeviceError(machine, DEVICE_ERROR.noPrinter);
}

function switchCursor({ cpu }: P2000T, code: number): void {
  cpu.a = code;
  cpu.hl = MONITOR.displayFlags;
  cpu.pc = ENTRY.screen;
}

export function installScreen(rom: Rom): void {
  rom.bytes(ENTRY.screen, jumpTo(HOOK.screen));
  rom.routine(ENTRY.showCharacter, { name: 'showCharacter', run: showCharacter });
  STEP.install(rom);
  ECHO.install(rom);
  subroutine(rom, 0x1085, 'cursorAddress', (machine) => {
    const window = new TextWindow(machine);
    machine.cpu.hl = window.address();
    machine.cpu.de = window.position;
    machine.work(200);
  });
  subroutine(rom, 0x108d, 'screenAddress', (machine) => {
    machine.cpu.hl = new TextWindow(machine).screenAddress(machine.cpu.hl);
    machine.work(150);
  });
  subroutine(rom, 0x121b, 'clearWindow', (machine) => {
    new TextWindow(machine).clear();
    machine.cpu.a = machine.cpu.b = machine.cpu.hl = 0;
  });
  subroutine(rom, ENTRY.scroll, 'scrollWindow', (machine) => new TextWindow(machine).scroll());
  subroutine(rom, 0x12d4, 'eraseToEnd', (machine) => new TextWindow(machine).eraseToEnd());
  rom.routine(0x1add, { name: 'cursorOn', run: (machine) => switchCursor(machine, SCREEN_CODE.cursorOn) });
  rom.routine(0x1ae1, { name: 'cursorOff', run: (machine) => switchCursor(machine, SCREEN_CODE.cursorOff) });
}
