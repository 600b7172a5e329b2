import type { Z80 } from '../z80/cpu.ts';

/** Time that a firmware routine charged and that has yet to pass, with the CPU at `pc` and `sp`. */
export interface Debt {
  tstates: number;
  pc: number;
  sp: number;
  uninterrupted: boolean;
}

/** Every step takes some time, so that a T-state names one moment. */
const TRAP_TSTATES = 4;

/**
 * A firmware routine does its work at once and charges what the original took. That time passes afterwards, while
 * the CPU stands where the routine left it, so interrupts and frames still come when they should.
 */
export class FirmwareTime {
  /** The debt, in fields of its own because every step looks at it. */
  private owed = 0;
  private pc = 0;
  private sp = 0;
  private uninterrupted = false;
  /** By the routine that runs now. */
  private charged = 0;
  private chargedUninterrupted = false;

  constructor(private readonly cpu: Z80) {}

  /** Also while an interrupt handler runs. */
  get isOwed(): boolean {
    return this.owed > 0;
  }

  /** The CPU stands where it has to wait. */
  get isDue(): boolean {
    return this.owed > 0 && this.cpu.pc === this.pc && this.cpu.sp === this.sp;
  }

  get isUninterrupted(): boolean {
    return this.uninterrupted;
  }

  beginRoutine(): void {
    this.charged = 0;
    this.chargedUninterrupted = false;
  }

  charge(tstates: number): void {
    this.charged += Math.round(tstates);
  }

  chargeUninterrupted(tstates: number): void {
    this.charge(tstates);
    this.chargedUninterrupted = true;
  }

  /** The routine lasts at least until this moment. */
  chargeUntil(tstates: number): void {
    this.charged = Math.max(this.charged, tstates - this.cpu.tstates - TRAP_TSTATES);
  }

  /** There is room for one debt, so the time of a routine inside an interrupt handler may pass at once. */
  endRoutine(): void {
    const { cpu } = this;
    cpu.tstates += TRAP_TSTATES;
    if (this.owed > 0 || cpu.halted) {
      cpu.tstates += this.charged;
      return;
    }
    this.owed = this.charged;
    this.pc = cpu.pc;
    this.sp = cpu.sp;
    this.uninterrupted = this.chargedUninterrupted;
  }

  pay(mostTstates: number): void {
    const paid = Math.min(this.owed, mostTstates);
    this.owed -= paid;
    this.cpu.tstates += paid;
  }

  forgive(): void {
    this.owed = 0;
  }

  /** A handler that outlasts a frame has taken over. */
  startFrame(): void {
    if (this.cpu.pc !== this.pc) this.forgive();
  }

  snapshot(): Debt {
    return { tstates: this.owed, pc: this.pc, sp: this.sp, uninterrupted: this.uninterrupted };
  }

  restore({ tstates, pc, sp, uninterrupted }: Debt): void {
    this.owed = tstates;
    this.pc = pc;
    this.sp = sp;
    this.uninterrupted = uninterrupted;
  }
}
