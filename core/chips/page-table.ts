/**
 * All the memory of a machine is one array. The table says, for each 2K of the CPU's 64K, where in that array a read
 * comes from and where a write goes:
 *
 *     address ─ >> 11 ─► readOffsets[page]  + address ─► bytes (ROM, RAM, every bank)
 *                        writeOffsets[page] + address ─► bytes, or `onUnmappedWrite` if that is negative
 *
 * Switching a bank changes a few offsets. The figures read the same table as the CPU.
 */

export const PAGE_SHIFT = 11;
export const PAGE_SIZE = 1 << PAGE_SHIFT;
const PAGE_COUNT = 0x10000 >> PAGE_SHIFT;
const UNMAPPED = -0x10000;

export interface PageTableState {
  bytes: Uint8Array;
  readOffsets: Int32Array;
  writeOffsets: Int32Array;
}

export interface MemoryWatcher {
  read(address: number): void;
  /** Called before the byte changes. `physical` is negative for a write to ROM or to nothing. */
  write(address: number, physical: number, value: number): void;
}

export class PageTable {
  bytes: Uint8Array;
  readonly readOffsets = new Int32Array(PAGE_COUNT);
  readonly writeOffsets = new Int32Array(PAGE_COUNT);
  /** Gets the writes to ROM and to absent memory, which is how a cartridge's mapper listens. */
  onUnmappedWrite: ((address: number, value: number) => void) | undefined = undefined;
  watcher: MemoryWatcher | undefined = undefined;

  /** `size` is a whole number of pages. One more page behind it reads as FF and stands for absent memory. */
  constructor(size: number) {
    this.bytes = new Uint8Array(size + PAGE_SIZE).fill(0xff, size);
    this.unmap(0, 0x10000);
  }

  mapRam(address: number, size: number, physical: number): void {
    this.setOffsets(this.readOffsets, address, size, physical - address);
    this.setOffsets(this.writeOffsets, address, size, physical - address);
  }

  mapRom(address: number, size: number, physical: number): void {
    this.setOffsets(this.readOffsets, address, size, physical - address);
    this.setOffsets(this.writeOffsets, address, size, UNMAPPED);
  }

  unmap(address: number, size: number): void {
    for (let start = address; start < address + size; start += PAGE_SIZE) {
      this.mapRom(start, PAGE_SIZE, this.bytes.length - PAGE_SIZE);
    }
  }

  /** The index in `bytes` that a read of this address reaches now. */
  physical(address: number): number {
    return this.readOffsets[(address & 0xffff) >> PAGE_SHIFT] + (address & 0xffff);
  }

  isWritable(address: number): boolean {
    return this.writeOffsets[(address & 0xffff) >> PAGE_SHIFT] !== UNMAPPED;
  }

  /** A read that no watcher sees. */
  peek(address: number): number {
    return this.bytes[this.physical(address)];
  }

  peekWord(address: number): number {
    return this.peek(address) | (this.peek(address + 1) << 8);
  }

  read(address: number): number {
    this.watcher?.read(address & 0xffff);
    return this.bytes[this.physical(address)];
  }

  readWord(address: number): number {
    return this.read(address) | (this.read(address + 1) << 8);
  }

  write(address: number, value: number): void {
    const wrapped = address & 0xffff;
    const physical = this.writeOffsets[wrapped >> PAGE_SHIFT] + wrapped;
    this.watcher?.write(wrapped, physical, value & 0xff);
    if (physical >= 0) this.bytes[physical] = value;
    else this.onUnmappedWrite?.(wrapped, value & 0xff);
  }

  writeWord(address: number, value: number): void {
    this.write(address, value);
    this.write(address + 1, value >> 8);
  }

  peekBytes(address: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let index = 0; index < length; index++) bytes[index] = this.peek(address + index);
    return bytes;
  }

  writeBytes(address: number, bytes: ArrayLike<number>): void {
    for (let index = 0; index < bytes.length; index++) this.write(address + index, bytes[index]);
  }

  fill(address: number, length: number, value: number): void {
    for (let index = 0; index < length; index++) this.write(address + index, value);
  }

  /** The two ranges may overlap. */
  move(to: number, from: number, length: number): void {
    this.writeBytes(to, this.peekBytes(from, length));
  }

  snapshot(): PageTableState {
    return {
      bytes: this.bytes.slice(),
      readOffsets: this.readOffsets.slice(),
      writeOffsets: this.writeOffsets.slice(),
    };
  }

  restore(state: PageTableState): void {
    if (state.bytes.length === this.bytes.length) this.bytes.set(state.bytes);
    else this.bytes = state.bytes.slice();
    this.readOffsets.set(state.readOffsets);
    this.writeOffsets.set(state.writeOffsets);
  }

  private setOffsets(offsets: Int32Array, address: number, size: number, offset: number): void {
    offsets.fill(offset, address >> PAGE_SHIFT, (address + size) >> PAGE_SHIFT);
  }
}
