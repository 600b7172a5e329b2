import { FLAG as CPU_FLAG } from '../../../../z80/registers.ts';
import { ROM } from '../../firmware/addresses.ts';
import { inputAddress, openStream, useChannel } from '../../firmware/channels.ts';
import { codeOfKeyDown, serveKeyboard } from '../../firmware/key-scan.ts';
import { report } from '../../firmware/reports.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { clearLowerScreen } from '../../firmware/screen.ts';
import { EDIT_KEY, MODE } from '../../keyboard/layout.ts';
import { FLAG, SYS } from '../../system-variables.ts';
import { popStream } from './printing.ts';

/** A program that has found no key this often is taken to be waiting for one. */
export const POLLS_UNTIL_IDLE = 1000;

export function clearLowerScreenIfAsked(zx: Runtime): void {
  if (zx.is(FLAG.clearLowerAtKey)) clearLowerScreen(zx);
}

/** The new key in LAST_K, if there is one. Keys that only change the mode are dealt with here. */
export function takeKey(zx: Runtime): number | undefined {
  if (!zx.is(FLAG.newKey)) return undefined;
  const key = zx.peek(SYS.LAST_K);
  zx.set(FLAG.newKey, false);
  clearLowerScreenIfAsked(zx);
  if (key === EDIT_KEY.capsLock) {
    zx.set(FLAG.capsLock, !zx.is(FLAG.capsLock));
  } else if (key === EDIT_KEY.extend || key === EDIT_KEY.graphics) {
    const mode = key === EDIT_KEY.extend ? MODE.extended : MODE.graphics;
    zx.poke(SYS.MODE, zx.peek(SYS.MODE) === mode ? MODE.letters : mode);
  } else {
    return key;
  }
  zx.set(FLAG.lineChanged, true);
  return undefined;
}

/** The original would wait for ever with interrupts off, which is how a beginner's program runs. */
export function lookForKey(zx: Runtime): void {
  zx.host.keyboard.look();
  if (!zx.cpu.iff1) serveKeyboard(zx);
}

export const KEYS = {
  /** Leaves a key from the current channel in A. */
  waitKey(zx: Runtime): void {
    const routine = inputAddress(zx);
    if (routine !== ROM.keyInput) return zx.start([['call', routine, zx.cpu.a], ['checkKey']]);
    if (!zx.is(FLAG.newKey)) lookForKey(zx);
    const key = takeKey(zx);
    if (key === undefined) return zx.waitForUser(ROM.waitingForKey);
    zx.cpu.a = key;
    zx.cpu.setFlag(CPU_FLAG.carry, true);
  },

  /** An input routine sets the carry for a key, and the zero flag if there is none yet. */
  checkKey(zx: Runtime): void {
    if (zx.cpu.f & CPU_FLAG.carry) return;
    if (!(zx.cpu.f & CPU_FLAG.zero)) report('endOfFile');
    zx.start([['waitKey']]);
  },

  inkey(zx: Runtime): void {
    const { keyboard } = zx.host;
    keyboard.look();
    const code = codeOfKeyDown(zx);
    zx.state.emptyPolls = keyboard.isQuiet ? zx.state.emptyPolls + 1 : 0;
    if (zx.state.emptyPolls >= POLLS_UNTIL_IDLE) zx.host.reportIdle();
    zx.stack.pushCodes(code === undefined ? [] : [code]);
  },

  readStream(zx: Runtime): void {
    const channel = zx.word(SYS.CURCHL);
    openStream(zx, popStream(zx));
    zx.start([
      ['call', inputAddress(zx), 0],
      ['pushKey', channel],
    ]);
  },

  pushKey(zx: Runtime, channel: number): void {
    zx.stack.pushCodes(zx.cpu.f & CPU_FLAG.carry ? [zx.cpu.a] : []);
    useChannel(zx, channel);
  },

  pause(zx: Runtime): void {
    KEYS.pauseFor(zx, zx.stack.popWord());
  },

  /** For 0 frames, until a key comes. A key from before the pause ends it too, as in the original. */
  pauseFor(zx: Runtime, frames: number): void {
    if (!zx.is(FLAG.newKey)) lookForKey(zx);
    zx.state.waiting = frames === 0;
    if (frames === 0 && zx.host.keyboard.isQuiet && !zx.is(FLAG.newKey)) zx.host.reportIdle();
    zx.start([['afterPausedFrame', frames]]);
    zx.sleep();
    zx.goTo(ROM.pausing);
  },

  afterPausedFrame(zx: Runtime, frames: number): void {
    if (frames === 1 || zx.is(FLAG.newKey)) zx.set(FLAG.newKey, false);
    else KEYS.pauseFor(zx, Math.max(0, frames - 1));
  },
};
