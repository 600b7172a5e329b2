/** The recorder, a byte at a time. Each function tells whether it went well. Loading is much quicker than it was. */
import { FLAG } from '../../../z80/registers.ts';
import { SWITCH_BIT } from '../ports.ts';
import { allowInterrupts, setSwitch, subroutine, type Host, type Rom } from './host.ts';

const BLOCK_TSTATES = 200_000;
const BYTE_TSTATES = 100;

export const MOTOR = { off: 0, on: 1, other: 0xff } as const;

export function switchMotor(msx: Host, how: number): void {
  const isOff = (msx.switches & (1 << SWITCH_BIT.motorOff)) !== 0;
  setSwitch(msx, SWITCH_BIT.motorOff, how & 0x80 ? !isOff : how === MOTOR.off);
}

export function stopTape(msx: Host): void {
  switchMotor(msx, MOTOR.off);
  allowInterrupts(msx);
}

export function startReading(msx: Host): boolean {
  switchMotor(msx, MOTOR.on);
  msx.work(BLOCK_TSTATES);
  return msx.recorder.findBlock();
}

/** Undefined past the end of the block. */
export function readTape(msx: Host): number | undefined {
  msx.work(BYTE_TSTATES);
  return msx.recorder.readByte();
}

function startWriting(msx: Host): boolean {
  switchMotor(msx, MOTOR.on);
  msx.work(BLOCK_TSTATES);
  return msx.recorder.startBlock();
}

export function writeBlock(msx: Host, bytes: Uint8Array): boolean {
  const isWritten = startWriting(msx) && bytes.every((byte) => msx.recorder.writeByte(byte));
  msx.work(BYTE_TSTATES * bytes.length);
  stopTape(msx);
  return isWritten;
}

export function installCassette(rom: Rom): void {
  subroutine(rom, 0x00e1, 'TAPION', (msx) => msx.cpu.setFlag(FLAG.carry, !startReading(msx)));
  subroutine(rom, 0x00e4, 'TAPIN', (msx) => {
    const byte = readTape(msx);
    msx.cpu.a = byte ?? 0;
    msx.cpu.setFlag(FLAG.carry, byte === undefined);
  });
  subroutine(rom, 0x00e7, 'TAPIOF', stopTape);
  subroutine(rom, 0x00ea, 'TAPOON', (msx) => msx.cpu.setFlag(FLAG.carry, !startWriting(msx)));
  subroutine(rom, 0x00ed, 'TAPOUT', (msx) => msx.cpu.setFlag(FLAG.carry, !msx.recorder.writeByte(msx.cpu.a)));
  subroutine(rom, 0x00f0, 'TAPOOF', stopTape);
  subroutine(rom, 0x00f3, 'STMOTR', (msx) => switchMotor(msx, msx.cpu.a));
}
