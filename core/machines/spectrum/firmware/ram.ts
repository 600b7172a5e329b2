import type { PageTable } from '../../../chips/page-table.ts';
import type { Flag } from '../system-variables.ts';

/** Memory as the firmware uses it. A watcher sees its writes; its reads are bookkeeping and stay unseen. */
export class Ram {
  constructor(readonly memory: PageTable) {}

  peek(address: number): number {
    return this.memory.peek(address);
  }

  poke(address: number, value: number): void {
    this.memory.write(address, value);
  }

  word(address: number): number {
    return this.memory.peekWord(address);
  }

  setWord(address: number, value: number): void {
    this.memory.writeWord(address, value);
  }

  /** A line number is stored with its high byte first. */
  lineNumber(address: number): number {
    return (this.peek(address) << 8) | this.peek(address + 1);
  }

  bytes(address: number, length: number): number[] {
    const bytes: number[] = [];
    for (let index = 0; index < length; index++) bytes.push(this.peek(address + index));
    return bytes;
  }

  is([address, mask]: Flag): boolean {
    return (this.peek(address) & mask) !== 0;
  }

  set([address, mask]: Flag, on: boolean): void {
    this.setBits(address, mask, on ? mask : 0);
  }

  setBits(address: number, mask: number, bits: number): void {
    const old = this.peek(address);
    const value = (old & ~mask) | (bits & mask);
    if (value !== old) this.poke(address, value);
  }
}
