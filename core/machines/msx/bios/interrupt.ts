/** What happens fifty times a second: the clock, the events, the music and the keyboard. */
import { STATUS } from '../../../chips/tms9918.ts';
import { PORT } from '../ports.ts';
import { HOOK, SYS } from '../work-area.ts';
import { BASIC_ENTRY, ENTRY, INNER } from './addresses.ts';
import { TRIGGER_BITS, triggerFlags } from './controls.ts';
import { EVENT, noteEvent } from './events.ts';
import { allowInterrupts, continuation, isHooked, popAll, pushAll, type Host, type Rom } from './host.ts';
import { enableSlot } from './inter-slot.ts';
import { isRescueHeld, repeatKeys, scanKeys } from './key-scan.ts';
import { playMusic } from './music.ts';

const SAVED = ['hl', 'de', 'bc', 'af', 'hl_', 'de_', 'bc_', 'af_', 'iy', 'ix'] as const;
const FRAME_TSTATES = 6300;
const SCAN_TSTATES = 5300;

function countInterval(msx: Host): void {
  const { memory } = msx;
  const frames = (memory.peekWord(SYS.INTCNT) - 1) & 0xffff;
  memory.writeWord(SYS.INTCNT, frames || memory.peekWord(SYS.INTVAL));
  if (frames === 0) noteEvent(msx, EVENT.interval);
}

function scanTriggers(msx: Host): void {
  const flags = triggerFlags(msx);
  const before = msx.memory.peek(SYS.TRGFLG);
  if (flags === before) return;
  msx.memory.write(SYS.TRGFLG, flags);
  TRIGGER_BITS.forEach((bit, trigger) => before & ~flags & bit && noteEvent(msx, EVENT.trigger + trigger));
}

function serveFrame(msx: Host, status: number): void {
  const { memory } = msx;
  memory.write(SYS.STATFL, status);
  if (status & STATUS.collision) noteEvent(msx, EVENT.sprite);
  countInterval(msx);
  memory.writeWord(SYS.JIFFY, memory.peekWord(SYS.JIFFY) + 1);
  playMusic(msx);
  const framesToScan = (memory.peek(SYS.SCNCNT) - 1) & 0xff;
  memory.write(SYS.SCNCNT, framesToScan || 1);
  msx.charge(framesToScan === 0 ? FRAME_TSTATES : FRAME_TSTATES - SCAN_TSTATES);
  if (framesToScan !== 0) return;
  scanTriggers(msx);
  scanKeys(msx);
  repeatKeys(msx);
}

function leave(msx: Host): void {
  allowInterrupts(msx);
  msx.ret();
  if (!isRescueHeld(msx)) return;
  enableSlot(msx, 0, BASIC_ENTRY.warmStart);
  msx.cpu.pc = BASIC_ENTRY.warmStart;
}

export function installInterrupt(rom: Rom): void {
  rom.routine(ENTRY.KEYINT, {
    name: 'KEYINT',
    run(msx) {
      if (isHooked(msx, HOOK.KEYI) || isHooked(msx, HOOK.TIMI)) {
        pushAll(msx, SAVED);
        return msx.call(HOOK.KEYI, INNER.afterKeyi);
      }
      const status = msx.input(PORT.videoControl);
      if (status & STATUS.frameEnded) serveFrame(msx, status);
      leave(msx);
    },
  });
  continuation(rom, INNER.afterKeyi, 'afterKeyi', (msx) => {
    msx.cpu.a = msx.input(PORT.videoControl);
    if (msx.cpu.a & STATUS.frameEnded) return msx.call(HOOK.TIMI, INNER.afterTimi);
    popAll(msx, SAVED);
    leave(msx);
  });
  continuation(rom, INNER.afterTimi, 'afterTimi', (msx) => {
    serveFrame(msx, msx.cpu.a);
    popAll(msx, SAVED);
    leave(msx);
  });
}
