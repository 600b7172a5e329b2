import type { AssembledLine } from '../assembly.ts';
import type { Instruction } from '../instructions.ts';
import { MEMORY_SIZE } from './limits.ts';

interface OpenLine {
  readonly line: number;
  readonly address: number;
  length: number;
  tstates: number;
  shortTstates: number;
}

/** The memory that a pass fills, and which line filled what. */
export class Output {
  /** How much higher the code will run than where it is stored, between PHASE and DEPHASE. */
  phase = 0;
  /** All that was asked for, whether it fitted or not. */
  total = 0;
  private readonly memory = new Uint8Array(MEMORY_SIZE);
  private readonly writers = new Uint32Array(MEMORY_SIZE);
  private readonly written: OpenLine[] = [];

  constructor(public address: number) {}

  /** The line that has a byte where the next `length` would go. */
  occupant(length: number): number | undefined {
    return this.writers.subarray(this.address, this.address + length).find((line) => line > 0);
  }

  write(line: number, bytes: ArrayLike<number>, row?: Instruction): void {
    const { address } = this;
    this.address += bytes.length;
    this.total += bytes.length;
    if (bytes.length === 0 || this.address > MEMORY_SIZE) return;
    this.memory.set(bytes, address);
    this.writers.fill(line, address, this.address);
    let open = this.written.at(-1);
    if (open?.line !== line || open.address + open.length !== address) {
      open = { line, address, length: 0, tstates: 0, shortTstates: 0 };
      this.written.push(open);
    }
    open.length += bytes.length;
    open.tstates += row?.tstates ?? 0;
    open.shortTstates += row?.shortTstates ?? row?.tstates ?? 0;
  }

  lines(): AssembledLine[] {
    return this.written.map(({ line, address, length, tstates, shortTstates }) => ({
      line,
      address,
      bytes: this.memory.slice(address, address + length),
      kind: tstates > 0 ? 'code' : 'data',
      ...(tstates > 0 && { tstates }),
      ...(shortTstates < tstates && { shortTstates }),
    }));
  }

  image(): { origin: number; bytes: Uint8Array } {
    const start = this.written.reduce((least, { address }) => Math.min(least, address), MEMORY_SIZE);
    const end = this.written.reduce((most, { address, length }) => Math.max(most, address + length), 0);
    return { origin: end > 0 ? start : this.address % MEMORY_SIZE, bytes: this.memory.slice(start, end) };
  }
}
