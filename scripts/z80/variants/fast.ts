import { PAGE_SHIFT } from '../../../core/chips/page-table.ts';
import { Emitter } from '../emitter.ts';

const LOCALS = ['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'sp', 'pc', 'wz', 'q'];
/** Keeps the counter `t` a small integer in every JavaScript engine. */
const LONGEST_RUN = 2 ** 29;

/** A loop with the registers in locals and the page table written out in place. `t` counts from `start`. */
export class FastEmitter extends Emitter {
  /** T-states of this instruction that are not in `t` yet: they are added in one go where it ends. */
  private pending = 0;

  wrap(instruction: () => void): void {
    this.emit(
      'export function runFast(cpu: Z80, until: number): void {',
      'const { bytes, readOffsets, writeOffsets } = cpu.memory;',
      'const start = cpu.tstates;',
      'const fetchTime = (4 + cpu.fetchWait) | 0;',
      `let limit = Math.max(0, Math.min(Math.ceil(until - start), ${LONGEST_RUN})) | 0;`,
      'let t = 0, at = 0, physical = 0, loadAirEnd = -1;',
      ...[...LOCALS, 'r'].map((name) => `let ${name} = cpu.${name} | 0;`),
      'cpu.afterEi = false;',
      'run: for (;;) {',
    );
    instruction();
    this.emit(
      'if (t >= limit) break;',
      '}',
      ...LOCALS.map((name) => `cpu.${name} = ${name};`),
      'cpu.r = (cpu.r & 0x80) | (r & 0x7f);',
      'cpu.tstates = start + t;',
      'cpu.afterLoadAir = loadAirEnd === t;',
      '}',
    );
  }

  protected register(name: string): string {
    return name;
  }

  section(_name: string, _parameters: readonly string[], body: () => void): void {
    body();
  }

  fetchOpcode(target: string): void {
    this.emit(
      `${target} = ${this.nextByte()};`,
      'pc = (pc + 1) & 0xffff;',
      'r = (r + 1) | 0;',
      't = (t + fetchTime) | 0;',
    );
  }

  fetchByte(target: string): void {
    this.read(target, 'pc');
    this.emit('pc = (pc + 1) & 0xffff;');
  }

  read(target: string, address: string): void {
    this.pending += 3;
    this.emit(`${target} = ${this.byteAt(this.named(address))};`);
  }

  write(address: string, value: string): void {
    this.pending += 3;
    const name = this.named(address);
    this.emit(
      `physical = writeOffsets[${name} >> ${PAGE_SHIFT}] + ${name};`,
      `if (physical >= 0) bytes[physical] = ${value};`,
      `else if (writeUnmapped(cpu, ${name}, ${value}, ${this.now()}, pc)) limit = 0;`,
    );
  }

  idle(_address: string, tstates: number): void {
    this.pending += tstates;
  }

  input(target: string, port: string): void {
    this.portCycle(`${target} = cpu.ports.read(${port}) & 0xff;`);
  }

  output(port: string, value: string): void {
    this.portCycle(`cpu.ports.write(${port}, ${value});`);
  }

  nextByte(): string {
    return this.byteAt('pc');
  }

  endRun(): void {
    this.emit('limit = 0;');
  }

  continueStep(): void {
    this.addTime(this.pending);
    this.emit('continue;');
  }

  stopBeforeTrap(): void {
    this.emit(
      `if (${this.nextByte()} === 0xed && t > fetchTime) {`,
      'pc = (pc - 1) & 0xffff;',
      'r = (r - 1) | 0;',
      't = (t - fetchTime) | 0;',
      'q = lastQ;',
      'break run;',
      '}',
    );
  }

  noteLoadAir(): void {
    this.emit(`loadAirEnd = (t + ${this.pending}) | 0;`);
  }

  override dispatch(...parameters: Parameters<Emitter['dispatch']>): void {
    super.dispatch(...parameters);
    this.pending = 0;
  }

  protected override branch(body: () => void): void {
    const before = this.pending;
    body();
    this.addTime(this.pending - before);
    this.pending = before;
  }

  protected override ending(body: () => void): void {
    const before = this.pending;
    body();
    this.addTime(this.pending);
    this.pending = before;
  }

  private addTime(tstates: number): void {
    if (tstates > 0) this.emit(`t += ${tstates};`);
  }

  private now(): string {
    return `start + t + ${this.pending}`;
  }

  private portCycle(call: string): void {
    this.pending += 4;
    this.emit(`cpu.tstates = ${this.now()};`, 'cpu.pc = pc;', call, 'if (cpu.yieldRequested) limit = 0;');
  }

  /** An address is used twice, so one that has to be worked out gets a name. */
  private named(address: string): string {
    if (/^\$?\w+$/.test(address)) return address;
    this.emit(`at = ${address};`);
    return 'at';
  }

  private byteAt(name: string): string {
    return `bytes[readOffsets[${name} >> ${PAGE_SHIFT}] + ${name}]`;
  }
}
