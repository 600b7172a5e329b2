import { FLAG as CPU_FLAG } from '../../../../z80/registers.ts';
import { lookForKey, takeKey } from '../../basic/operations/keys.ts';
import { SYS } from '../../system-variables.ts';
import { ROM } from '../addresses.ts';
import { inputAddress } from '../channels.ts';
import { keyNumber, scanKeys, serveKeyboard } from '../key-scan.ts';
import { report } from '../reports.ts';
import type { Runtime, SpectrumHost } from '../runtime.ts';
import { internal, operation, setFlags, subroutine, type Entry } from './entry.ts';

const TSTATES_PER_INTERRUPT = 880;
const TSTATES_PER_SCAN = 450;

/** Not through `trap`: an interrupt is no part of the work that it interrupts. */
function interrupt(host: SpectrumHost): void {
  const zx = host.runtime;
  for (let address: number = SYS.FRAMES; address < SYS.FRAMES + 3; address++) {
    zx.poke(address, zx.peek(address) + 1);
    if (zx.peek(address) !== 0) break;
  }
  serveKeyboard(zx);
  zx.cpu.iff1 = zx.cpu.iff2 = 1;
  host.chargeUninterrupted(TSTATES_PER_INTERRUPT);
  host.ret();
}

function keyScan(zx: Runtime): void {
  zx.host.keyboard.look();
  const { key, shift, valid } = scanKeys(zx);
  zx.cpu.e = keyNumber(key);
  zx.cpu.d = keyNumber(shift);
  setFlags(zx, { zero: valid });
  zx.charge(TSTATES_PER_SCAN);
}

function keyInput(zx: Runtime): void {
  lookForKey(zx);
  const key = takeKey(zx);
  zx.cpu.a = key ?? zx.cpu.a;
  setFlags(zx, { carry: key !== undefined, zero: key === undefined });
}

export const DEVICE_ENTRIES: readonly Entry[] = [
  [0x0038, { name: 'interrupt', run: interrupt }],
  subroutine(0x028e, 'keyScan', keyScan),
  subroutine(0x02bf, 'keyboard', serveKeyboard),
  subroutine(ROM.keyInput, 'keyInput', keyInput),
  subroutine(ROM.invalidDevice, 'invalidDevice', () => report('invalidDevice')),
  operation(0x15d4, 'waitKey', 'waitKey'),
  subroutine(0x15e6, 'readChannel', (zx) => zx.start([['call', inputAddress(zx), zx.cpu.a]])),
  subroutine(0x1f54, 'breakKey', (zx) => setFlags(zx, { carry: !zx.host.keyboard.breakIsDown() })),
  subroutine(0x1f3d, 'pause', (zx) => zx.start([['pauseFor', zx.cpu.bc]])),
  subroutine(0x03b5, 'tone', (zx) => zx.start([['tone', 2 * (zx.cpu.de + 1), zx.cpu.hl]])),
  operation(0x03f8, 'beep', 'beep'),
  subroutine(0x04c2, 'saveBlock', (zx) => zx.start([['saveBlock', zx.cpu.a, zx.cpu.ix, zx.cpu.de]])),
  subroutine(0x0556, 'loadBlock', (zx) =>
    zx.start([['loadBlock', zx.cpu.a, (zx.cpu.f & CPU_FLAG.carry) !== 0]]),
  ),
  // Loaders that want to do without the original's border and BREAK come in here, with AF put away.
  subroutine(0x0562, 'loadBlock', (zx) =>
    zx.start([['loadBlock', zx.cpu.af_ >> 8, (zx.cpu.af_ & CPU_FLAG.carry) !== 0]]),
  ),
  internal(ROM.waitingForKey, 'waitingForKey'),
  internal(ROM.pausing, 'pausing'),
  internal(ROM.beeping, 'beeping'),
  internal(ROM.loading, 'loading'),
];
