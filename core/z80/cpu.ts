import type { PageTable } from '../chips/page-table.ts';
import { fetchOpcode, readByte, writeByte } from './cycles.ts';
import { runFast } from './generated/fast.ts';
import { stepWatched } from './generated/watched.ts';
import { FLAG, REGISTER_NAMES, type Registers } from './registers.ts';
import { runStepwise } from './run-stepwise.ts';

/**
 * While these run, `cpu.tstates` is the end of the port cycle and `cpu.pc` is past the instruction. The other registers
 * may be out of date, and none may be changed. `port` has all 16 bits.
 */
export interface Ports {
  read(port: number): number;
  write(port: number, value: number): void;
}

/** The T-states for which the machine holds the CPU up in a cycle that starts at `tstates`. */
interface Contention {
  /** Asked for each memory cycle, and for each internal T-state with its address on the bus. */
  memory(address: number, tstates: number): number;
  /** Asked once for the whole four T-states of a port cycle. */
  port(port: number, tstates: number): number;
  /** The stretch with delays around `tstates`, or else the next; outside it `run` is faster. Default: always. */
  busyStretch?(tstates: number): { from: number; to: number };
}

/** More than any step takes without contention. */
const LONGEST_STEP = 32;
const ALWAYS = { from: -Infinity, to: Infinity };

export interface Z80State extends Registers {
  tstates: number;
  halted: boolean;
  afterEi: boolean;
  afterLoadAir: boolean;
}

/** An NMOS Z80. It sees a page table and ports, and never knows which machine it is in. */
export class Z80 implements Z80State {
  a = 0xff;
  f = 0xff;
  b = 0;
  c = 0;
  d = 0;
  e = 0;
  h = 0;
  l = 0;
  af_ = 0;
  bc_ = 0;
  de_ = 0;
  hl_ = 0;
  ix = 0;
  iy = 0;
  sp = 0xffff;
  pc = 0;
  i = 0;
  r = 0;
  wz = 0;
  q = 0;
  im = 0;
  iff1 = 0;
  iff2 = 0;
  tstates = 0;
  halted = false;
  /** No maskable interrupt is accepted right after EI, or after a DD or FD that stands before another prefix. */
  afterEi = false;
  /** An interrupt right after LD A,I or LD A,R clears the parity flag. */
  afterLoadAir = false;

  /** Wait states in each opcode fetch. */
  fetchWait = 0;
  contention: Contention | undefined = undefined;
  /** Set by a port or mapper to make `run` return after this instruction; `run` clears it. */
  yieldRequested = false;

  constructor(
    readonly memory: PageTable,
    readonly ports: Ports,
  ) {}

  get af(): number {
    return (this.a << 8) | this.f;
  }
  set af(word: number) {
    this.a = (word >> 8) & 0xff;
    this.f = word & 0xff;
  }
  get bc(): number {
    return (this.b << 8) | this.c;
  }
  set bc(word: number) {
    this.b = (word >> 8) & 0xff;
    this.c = word & 0xff;
  }
  get de(): number {
    return (this.d << 8) | this.e;
  }
  set de(word: number) {
    this.d = (word >> 8) & 0xff;
    this.e = word & 0xff;
  }
  get hl(): number {
    return (this.h << 8) | this.l;
  }
  set hl(word: number) {
    this.h = (word >> 8) & 0xff;
    this.l = word & 0xff;
  }

  setFlag(mask: number, on: boolean): void {
    this.f = on ? this.f | mask : this.f & ~mask;
  }

  push(word: number): void {
    this.sp = (this.sp - 2) & 0xffff;
    this.memory.write(this.sp + 1, word >> 8);
    this.memory.write(this.sp, word);
  }

  pop(): number {
    const word = this.memory.readWord(this.sp);
    this.sp = (this.sp + 2) & 0xffff;
    return word;
  }

  /** One instruction, through `memory.read` and `memory.write`, so a watcher sees it. Halted: one idle fetch. */
  step(): void {
    if (!this.halted) return stepWatched(this);
    const { pc } = this;
    fetchOpcode(this);
    this.pc = pc;
  }

  /**
   * At least one instruction, unwatched, and more while `tstates` is below `until`. It returns early after EI, RETI,
   * RETN, HALT and a prefix that is a step of its own, when `yieldRequested` is set, after 2^29 T-states, near the
   * edges of a busy stretch, and before any ED ED but the first instruction: that is where a machine may have a trap.
   */
  run(until: number): void {
    this.yieldRequested = false;
    if (this.halted) this.step();
    else if (this.contention) this.runContended(until);
    else runFast(this, until);
    this.yieldRequested = false;
  }

  private runContended(until: number): void {
    const { from, to } = this.contention?.busyStretch?.(this.tstates) ?? ALWAYS;
    if (this.tstates < from - LONGEST_STEP) return runFast(this, Math.min(until, from - LONGEST_STEP));
    runStepwise(this, Math.min(until, to));
  }

  get acceptsInterrupt(): boolean {
    return this.iff1 === 1 && !this.afterEi;
  }

  /** Takes a maskable interrupt. `data` is the byte on the bus: an RST in mode 0, half a vector in mode 2. */
  interrupt(data = 0xff): void {
    this.iff2 = 0;
    this.enterHandler(7);
    const vector = (this.i << 8) | data;
    if (this.im === 2) this.pc = readByte(this, vector) | (readByte(this, (vector + 1) & 0xffff) << 8);
    else this.pc = this.im === 1 ? 0x38 : data & 0x38;
    this.wz = this.pc;
  }

  nmi(): void {
    this.afterLoadAir = false;
    this.enterHandler(5);
    this.pc = this.wz = 0x66;
  }

  private enterHandler(acknowledgeTstates: number): void {
    if (this.afterLoadAir) this.f &= ~FLAG.parity;
    this.halted = this.afterEi = this.afterLoadAir = false;
    this.iff1 = this.q = 0;
    this.r = (this.r & 0x80) | ((this.r + 1) & 0x7f);
    this.tstates += acknowledgeTstates + this.fetchWait;
    this.sp = (this.sp - 2) & 0xffff;
    writeByte(this, (this.sp + 1) & 0xffff, this.pc >> 8);
    writeByte(this, this.sp, this.pc & 0xff);
  }

  get registers(): Registers {
    return Object.fromEntries(REGISTER_NAMES.map((name) => [name, this[name]])) as Registers;
  }

  snapshot(): Z80State {
    const { tstates, halted, afterEi, afterLoadAir } = this;
    return { ...this.registers, tstates, halted, afterEi, afterLoadAir };
  }

  restore(state: Z80State): void {
    Object.assign(this, state);
  }
}
