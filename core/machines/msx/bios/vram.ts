/** The firmware's way to the video chip. It leaves the chip's address where the ports would have left it. */
import { SYS } from '../work-area.ts';
import { allowInterrupts, type Host } from './host.ts';

const SEEK_TSTATES = 130;
const BYTE_TSTATES = 58;

/** The original shields a command from interrupts, and so leaves them on. */
export function seekVram(msx: Host, address: number, purpose: 'read' | 'write'): void {
  msx.vdp.seek(address, purpose);
  allowInterrupts(msx);
}

export function readVram(msx: Host, address: number): number {
  seekVram(msx, address, 'read');
  return msx.vdp.readData();
}

export function writeVram(msx: Host, address: number, value: number): void {
  seekVram(msx, address, 'write');
  msx.vdp.writeData(value & 0xff);
}

export function readVramBytes(msx: Host, address: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  seekVram(msx, address, 'read');
  for (let index = 0; index < length; index++) bytes[index] = msx.vdp.readData();
  msx.work(SEEK_TSTATES + length * BYTE_TSTATES);
  return bytes;
}

export function writeVramBytes(msx: Host, address: number, bytes: ArrayLike<number>): void {
  seekVram(msx, address, 'write');
  for (let index = 0; index < bytes.length; index++) msx.vdp.writeData(bytes[index]);
  msx.work(SEEK_TSTATES + bytes.length * BYTE_TSTATES);
}

export function fillVram(msx: Host, address: number, length: number, value: number): void {
  writeVramBytes(msx, address, new Uint8Array(length).fill(value));
}

/** The chip's registers cannot be read, so the firmware keeps a copy. */
export function writeVdp(msx: Host, register: number, value: number): void {
  msx.vdp.writeRegister(register, value & 0xff);
  msx.memory.write(SYS.RG0SAV + register, value);
  allowInterrupts(msx);
}

export function vdpCopy({ memory }: Host, register: number): number {
  return memory.peek(SYS.RG0SAV + register);
}
