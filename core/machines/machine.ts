import type { BasicSystem } from '../basic/system.ts';
import { Mixer } from '../chips/mixer.ts';
import type { PageTable } from '../chips/page-table.ts';
import { FileFault } from '../file-fault.ts';
import { Z80 } from '../z80/cpu.ts';
import { TRAP_BYTE, type Firmware, type FirmwareHost, type Routine } from '../z80/firmware.ts';
import { REGISTER_NAMES, type RegisterName, type Registers } from '../z80/registers.ts';
import type { Banking, MachineDescription, Region } from './description.ts';
import { Devices } from './devices.ts';
import { FirmwareTime } from './firmware-time.ts';
import { SNAPSHOT_VERSION, type MachineFault, type Snapshot } from './snapshot.ts';
import { Watchers, type OutsideWorld, type StepKind, type Watcher } from './watcher.ts';

export type { Snapshot };

const WORD_REGISTERS: readonly RegisterName[] = ['af_', 'bc_', 'de_', 'hl_', 'ix', 'iy', 'sp', 'pc', 'wz'];

/**
 * What all models share: the run loop with its interrupts and traps, and snapshots. A model adds its wiring.
 * A run gives the same states however it is cut into steps and slices, watched or not; going back in time needs that.
 */
export abstract class Machine<Parts = unknown> extends Devices implements FirmwareHost {
  abstract readonly description: MachineDescription;
  readonly cpu: Z80;
  /** Frames since switch-on, and the T-state at which this one began. */
  frame = 0;
  frameStart = 0;
  fault: MachineFault | undefined = undefined;
  /** Present while someone listens. */
  mixer: Mixer | undefined = undefined;
  /** Present while a timeline records. */
  outside: OutsideWorld | undefined = undefined;
  /** The registers with which the firmware waited when a program in machine code took over. */
  suspended: Registers | undefined = undefined;
  /** Whether `pause` ended the last run or step. */
  paused = false;

  private readonly firmwareTime: FirmwareTime;
  private readonly watchers: Watchers;
  private idle = false;
  private pauseWhenIdle = false;

  protected constructor(readonly memory: PageTable) {
    super();
    this.cpu = new Z80(memory, {
      read: (port) => this.input(port),
      write: (port, value) => this.output(port, value),
    });
    this.firmwareTime = new FirmwareTime(this.cpu);
    this.watchers = new Watchers(memory);
  }

  /** Ours, or undefined while the user's own ROM runs. */
  abstract readonly firmware: Firmware<never> | undefined;
  /** Undefined without our firmware. */
  abstract readonly basic: BasicSystem | undefined;
  /** The whole 64K in order, as it is used now. */
  abstract regions(): Region[];
  abstract banking(): Banking;
  protected abstract readPort(port: number): number;
  protected abstract writePort(port: number, value: number): void;
  protected abstract saveParts(): Parts;
  protected abstract restoreParts(parts: Parts): void;

  /** Whether the interrupt line is active. A port that raises it sets `cpu.yieldRequested`. */
  protected abstract interruptLine(): boolean;
  /** Called as the CPU takes the interrupt; gives the byte on the bus. */
  protected acknowledgeInterrupt(): number {
    return 0xff;
  }
  protected onFrame(): void {}
  /** A routine that runs in place of an own ROM's code at PC. Only found where `cpu.run` has had to stop. */
  protected standIn?(): Routine<never> | undefined;
  protected isIdleWhenHalted(): boolean {
    return false;
  }
  /** Lets chips that make sound by themselves report to the mixer up to now. */
  protected flushSound(): void {}
  /** The live bytes of a space other than `memory`. */
  protected chipSpace?(space: string): Uint8Array | undefined;

  get tstates(): number {
    return this.cpu.tstates;
  }

  get registers(): Registers {
    return this.cpu.registers;
  }

  /** Setting PC also ends a HALT, a fault, and the wait for a firmware routine. */
  setRegisters(registers: Partial<Registers>): void {
    for (const name of REGISTER_NAMES) {
      const value = registers[name];
      if (value !== undefined) this.cpu[name] = value & (WORD_REGISTERS.includes(name) ? 0xffff : 0xff);
    }
    if (registers.pc !== undefined) {
      this.cpu.halted = false;
      this.firmwareTime.forgive();
      this.fault = undefined;
    }
    this.noteInput();
  }

  /** Without side effects. */
  read(space: string, address: number, length: number): Uint8Array {
    if (space === 'memory') return this.memory.peekBytes(address, length);
    return this.bytesOf(space).slice(address, address + length);
  }

  /** To `memory`, as the CPU would. */
  write(space: string, address: number, bytes: ArrayLike<number>): void {
    if (space === 'memory') this.memory.writeBytes(address, bytes);
    else this.bytesOf(space).set(bytes, address);
    this.noteInput();
  }

  private bytesOf(space: string): Uint8Array {
    const bytes = space === 'physical' ? this.memory.bytes : this.chipSpace?.(space);
    if (!bytes) throw new Error(`The ${this.description.name} has no space called ${space}`);
    return bytes;
  }

  run(seconds: number): void {
    this.runUntil(this.tstates + Math.round(seconds * this.description.clockHz));
  }

  /** True once the machine waits for a key with nothing left to type; false when the time is up or on a fault. */
  runUntilIdle(seconds: number): boolean {
    this.idle = false;
    this.pauseWhenIdle = true;
    try {
      this.run(seconds);
    } finally {
      this.pauseWhenIdle = false;
    }
    return this.idle;
  }

  /** Runs to the first step boundary at or after `tstates`, a `pause` or a fault. */
  runUntil(tstates: number): void {
    this.paused = false;
    while (this.cpu.tstates < tstates && !this.paused && !this.fault) {
      if (this.cpu.halted && this.pauseWhenIdle && this.isIdleWhenHalted()) this.reportIdle();
      else this.advance(tstates, this.watchers.stepwise);
    }
  }

  /** One instruction, one interrupt, or one firmware routine with its time up to the next frame or `until`. */
  step(until = Infinity): void {
    this.paused = false;
    if (this.fault) return;
    const limit = this.cpu.halted ? this.tstates + 1 : until;
    const frame = this.frame;
    const kind = this.advance(limit, true);
    if (kind === 'routine' && frame === this.frame && this.nextStep() === 'wait' && !this.cpu.halted) {
      if (this.tstates < until) this.advance(until, true);
    }
  }

  /** Ends the current `run` after this step. */
  pause(): void {
    this.paused = true;
    this.cpu.yieldRequested = true;
  }

  nextStep(): StepKind {
    const { cpu, firmwareTime } = this;
    const owes = firmwareTime.isDue;
    if (cpu.acceptsInterrupt && !(owes && firmwareTime.isUninterrupted) && this.interruptLine())
      return 'interrupt';
    if (owes || cpu.halted) return 'wait';
    return this.isTrap(cpu.pc) || this.standIn?.() ? 'routine' : 'instruction';
  }

  /** The firmware routine that a jump to this address would run now. */
  routineAt(address: number): Routine<never> | undefined {
    if (this.isTrap(address)) return this.firmware?.routines.get(address);
    return address === this.cpu.pc ? this.standIn?.() : undefined;
  }

  private isTrap(address: number): boolean {
    const { memory, firmware } = this;
    if (firmware === undefined || address >= firmware.image.length) return false;
    return memory.peek(address) === TRAP_BYTE && memory.peek(address + 1) === TRAP_BYTE;
  }

  private advance(until: number, single: boolean): StepKind {
    const { cpu, watchers } = this;
    const kind = this.nextStep();
    if (watchers.stepwise) {
      for (const watcher of watchers.all) watcher.beforeStep?.(kind);
      if (this.paused) return kind;
    }
    const limit = Math.min(until, this.frameEnd);
    // An interrupt handler must be caught as it returns to a debt, and a held interrupt as it becomes acceptable.
    const careful = single || this.firmwareTime.isOwed || cpu.afterEi;
    if (kind === 'interrupt') this.takeInterrupt();
    else if (kind === 'wait') this.wait(limit);
    else if (kind === 'routine') this.runRoutine();
    else if (careful) cpu.step();
    else cpu.run(limit);
    while (cpu.tstates >= this.frameEnd) this.startFrame();
    if (watchers.stepwise) for (const watcher of watchers.all) watcher.afterStep?.(kind);
    return kind;
  }

  private get frameEnd(): number {
    return this.frameStart + this.description.tstatesPerFrame;
  }

  private startFrame(): void {
    this.frame++;
    this.frameStart = this.frameEnd;
    this.firmwareTime.startFrame();
    this.onFrame();
  }

  private takeInterrupt(): void {
    for (const watcher of this.watchers.all) watcher.interrupt?.();
    this.cpu.interrupt(this.acknowledgeInterrupt());
  }

  private wait(until: number): void {
    const { cpu } = this;
    // The delay after EI lasts as long as a short instruction, wherever the run is cut.
    const span = cpu.afterEi ? 4 : Math.ceil(until - cpu.tstates);
    cpu.afterEi = false;
    if (!cpu.halted) return this.firmwareTime.pay(span);
    const fetches = Math.ceil(span / (4 + cpu.fetchWait));
    cpu.tstates += fetches * (4 + cpu.fetchWait);
    cpu.r = (cpu.r & 0x80) | ((cpu.r + fetches) & 0x7f);
  }

  private runRoutine(): void {
    const { cpu } = this;
    const routine = (this.standIn?.() ?? this.firmware?.routines.get(cpu.pc)) as Routine<this> | undefined;
    if (!routine) {
      this.fault = { code: 'unansweredRom', address: cpu.pc };
      return;
    }
    cpu.afterEi = cpu.afterLoadAir = false;
    this.firmwareTime.beginRoutine();
    routine.run(this);
    this.firmwareTime.endRoutine();
  }

  charge(tstates: number): void {
    this.firmwareTime.charge(tstates);
  }

  chargeUninterrupted(tstates: number): void {
    this.firmwareTime.chargeUninterrupted(tstates);
  }

  sleep(): void {
    this.firmwareTime.chargeUntil(this.frameEnd);
  }

  reportIdle(): void {
    this.idle = true;
    for (const watcher of this.watchers.all) watcher.idle?.();
    if (this.pauseWhenIdle) this.pause();
  }

  ret(): void {
    this.cpu.pc = this.cpu.pop();
  }

  call(address: number, resumeAt: number): void {
    this.cpu.push(resumeAt);
    this.cpu.pc = address;
  }

  /** The IN of the CPU, and of firmware that acts for it. */
  input(port: number): number {
    const value = this.readPort(port);
    for (const watcher of this.watchers.all) watcher.port?.('in', port, value);
    return value;
  }

  output(port: number, value: number): void {
    this.writePort(port, value);
    for (const watcher of this.watchers.all) watcher.port?.('out', port, value);
  }

  /** Returns the function that ends the watching. */
  watch(watcher: Watcher): () => void {
    return this.watchers.add(watcher);
  }

  /** Hides what `action` does from the listener and from the watchers that there are now. */
  unobserved<Result>(action: () => Result): Result {
    const { mixer, tstates } = this;
    const watchers = this.watchers.all;
    this.watchers.set([]);
    this.mixer = undefined;
    try {
      return action();
    } finally {
      this.watchers.set(watchers);
      if (this.tstates === tstates) this.mixer = mixer;
    }
  }

  noteInput(): void {
    for (const watcher of this.watchers.all) watcher.input?.();
  }

  protected noteBankSelected(selectorId: string, value: number): void {
    for (const watcher of this.watchers.all) watcher.bankSelected?.(selectorId, value);
  }

  protected noteChipWrite(space: string, address: number, value: number): void {
    for (const watcher of this.watchers.all) watcher.chipWrite?.(space, address, value);
  }

  /** The samples since the last call; the first call starts the listening. */
  takeSound(sampleRate: number): Float32Array {
    this.mixer ??= new Mixer(this.description.clockHz, sampleRate, this.tstates);
    this.flushSound();
    return this.mixer.take(this.tstates);
  }

  snapshot(): Snapshot<Parts> {
    return { ...this.borrowSnapshot(), memory: this.memory.snapshot() };
  }

  /** A snapshot whose memory is the machine's own: good until the next step, and much cheaper. */
  borrowSnapshot(): Snapshot<Parts> {
    const { bytes, readOffsets, writeOffsets } = this.memory;
    return {
      version: SNAPSHOT_VERSION,
      model: this.description.model,
      cpu: this.cpu.snapshot(),
      memory: { bytes, readOffsets, writeOffsets },
      frame: this.frame,
      frameStart: this.frameStart,
      debt: this.firmwareTime.snapshot(),
      fault: this.fault,
      suspended: this.suspended && { ...this.suspended },
      parts: this.saveParts(),
    };
  }

  /** Takes over the options of the machine that made the snapshot, and shares nothing mutable with it. */
  restore(snapshot: Snapshot<Parts>): void {
    if (snapshot.version !== SNAPSHOT_VERSION || snapshot.model !== this.description.model) {
      throw new FileFault('foreignSnapshot', `This is no snapshot of a ${this.description.name}`);
    }
    this.cpu.restore(snapshot.cpu);
    this.memory.restore(snapshot.memory);
    this.frame = snapshot.frame;
    this.frameStart = snapshot.frameStart;
    this.firmwareTime.restore(snapshot.debt);
    this.fault = snapshot.fault;
    this.suspended = snapshot.suspended && { ...snapshot.suspended };
    this.mixer = undefined;
    this.restoreParts(snapshot.parts);
    this.noteInput();
  }
}
