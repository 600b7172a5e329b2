/** The entries that wait for, look at and empty the keyboard, and those for the STOP key. */
import { FLAG } from '../../../z80/registers.ts';
import { emptyKeyBuffer, hasKey, takeKey } from '../keyboard/key-buffer.ts';
import { KEY, KEY_ROWS } from '../keyboard/layout.ts';
import { PORT, SWITCH_BIT } from '../ports.ts';
import { HOOK, SYS } from '../work-area.ts';
import { BASIC_ENTRY, ENTRY, INNER } from './addresses.ts';
import { isTriggerDown, stickDirection } from './controls.ts';
import { EVENT, isStopTrapped, noteEvent } from './events.ts';
import {
  allowInterrupts,
  answer,
  continuation,
  isHooked,
  popAll,
  pushAll,
  setSwitch,
  subroutine,
  type Host,
  type Rom,
} from './host.ts';
import { enableSlot } from './inter-slot.ts';
import { followShift, resetKeyTexts } from './key-row.ts';
import { STOP, scanKeys, toggleCaps } from './key-scan.ts';
import { backToText } from './screen-modes.ts';
import { cursorStays, hideCursor, showCursor } from './text-screen.ts';

const SAVED = ['hl', 'de', 'bc'] as const;
const LOOK_TSTATES = 300;

/** CHSNS. */
export function keyWaits(msx: Host): boolean {
  allowInterrupts(msx);
  followShift(msx);
  msx.typist.offer();
  msx.work(LOOK_TSTATES);
  return hasKey(msx.memory);
}

function returnKey(msx: Host): void {
  const { memory } = msx;
  if (memory.peek(SYS.INTFLG) === STOP.pause) memory.write(SYS.INTFLG, 0);
  answer(msx, takeKey(memory));
  msx.ret();
}

function getKey(msx: Host): void {
  if (keyWaits(msx)) return returnKey(msx);
  if (!cursorStays(msx)) showCursor(msx);
  msx.cpu.pc = INNER.awaitKey;
}

function awaitKey(msx: Host): void {
  if (keyWaits(msx)) {
    if (!cursorStays(msx)) hideCursor(msx);
    return returnKey(msx);
  }
  if (msx.typist.isDone) msx.reportIdle();
  msx.sleep();
}

/** BREAKX: straight from the matrix, so it works with interrupts off. */
export function isBreakHeld(msx: Host): boolean {
  const isHeld = msx.keys.isDown(KEY.control) && msx.keys.isDown(KEY.stop);
  if (isHeld) emptyKeyBuffer(msx.memory);
  return isHeld;
}

export function wasStopPressed({ memory }: Host): boolean {
  return memory.peek(SYS.INTFLG) !== 0 && memory.peek(SYS.BASROM) === 0;
}

function takeStop({ memory }: Host): number {
  const stop = memory.peek(SYS.INTFLG);
  if (stop !== 0) memory.write(SYS.INTFLG, 0);
  return stop;
}

/** Leaves for BASIC, with HL where CONT goes on, unless the program has a trap for it. */
function breakOff(msx: Host): void {
  emptyKeyBuffer(msx.memory);
  if (isStopTrapped(msx)) {
    noteEvent(msx, EVENT.stop);
    return msx.ret();
  }
  backToText(msx);
  enableSlot(msx, 0, BASIC_ENTRY.break);
  msx.cpu.pc = BASIC_ENTRY.break;
}

function checkStop(msx: Host): void {
  allowInterrupts(msx);
  if (!wasStopPressed(msx)) return msx.ret();
  if (takeStop(msx) === STOP.break) return breakOff(msx);
  if (!cursorStays(msx)) showCursor(msx);
  msx.cpu.pc = INNER.paused;
}

function stayPaused(msx: Host): void {
  const stop = takeStop(msx);
  if (stop === 0) return msx.sleep();
  if (!cursorStays(msx)) hideCursor(msx);
  if (stop === STOP.break) breakOff(msx);
  else msx.ret();
}

export function installKeyboard(rom: Rom): void {
  subroutine(rom, 0x003e, 'INIFNK', resetKeyTexts);
  subroutine(rom, 0x139d, 'INIFNK', resetKeyTexts);
  subroutine(rom, 0x009c, 'CHSNS', (msx) => answer(msx, Number(keyWaits(msx))));
  rom.routine(ENTRY.CHGET, {
    name: 'CHGET',
    run(msx) {
      if (!isHooked(msx, HOOK.CHGE)) return getKey(msx);
      pushAll(msx, SAVED);
      msx.call(HOOK.CHGE, INNER.afterChge);
    },
  });
  continuation(rom, INNER.afterChge, 'afterChge', (msx) => {
    popAll(msx, SAVED);
    getKey(msx);
  });
  continuation(rom, INNER.awaitKey, 'awaitKey', awaitKey);
  subroutine(rom, 0x00b7, 'BREAKX', (msx) => msx.cpu.setFlag(FLAG.carry, isBreakHeld(msx)));
  rom.routine(ENTRY.ISCNTC, { name: 'ISCNTC', run: checkStop });
  rom.routine(ENTRY.CKCNTC, {
    name: 'CKCNTC',
    run(msx) {
      const { hl } = msx.cpu;
      checkStop(msx);
      msx.cpu.hl = msx.cpu.pc === BASIC_ENTRY.break ? 0 : hl;
    },
  });
  continuation(rom, INNER.paused, 'paused', stayPaused);
  subroutine(rom, 0x00d5, 'GTSTCK', (msx) => answer(msx, stickDirection(msx, msx.cpu.a)));
  subroutine(rom, 0x00d8, 'GTTRIG', (msx) => answer(msx, isTriggerDown(msx, msx.cpu.a) ? 0xff : 0));
  // No tablet or paddle is plugged in.
  subroutine(rom, 0x00db, 'GTPAD', (msx) => answer(msx, 0));
  subroutine(rom, 0x00de, 'GTPDL', (msx) => answer(msx, 0xff));
  subroutine(rom, 0x0132, 'CHGCAP', (msx) => setSwitch(msx, SWITCH_BIT.capsLampOff, msx.cpu.a !== 0));
  subroutine(rom, 0x0135, 'CHGSND', (msx) => setSwitch(msx, SWITCH_BIT.click, msx.cpu.a !== 0));
  subroutine(rom, 0x0141, 'SNSMAT', (msx) => {
    msx.output(PORT.switches, (msx.switches & 0xf0) | Math.min(msx.cpu.a, KEY_ROWS));
    msx.cpu.a = msx.input(PORT.keyRow);
    allowInterrupts(msx);
  });
  subroutine(rom, 0x0156, 'KILBUF', ({ memory }) => emptyKeyBuffer(memory));
  subroutine(rom, 0x0d12, 'scanKeys', (msx) => {
    scanKeys(msx);
    answer(msx, Number(hasKey(msx.memory)));
    msx.work(4000);
  });
  subroutine(rom, 0x0f36, 'toggleCaps', toggleCaps);
}
