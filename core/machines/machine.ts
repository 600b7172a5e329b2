import type { BasicSystem } from '../basic/system.ts';
import type { SoundChipView } from '../chips/ay-3-8910.ts';
import { Mixer } from '../chips/mixer.ts';
import type { PageTable } from '../chips/page-table.ts';
import type { Picture, ScreenSpot } from '../chips/picture.ts';
import type { PaperView } from '../chips/printer-paper.ts';
import type { VideoChipView } from '../chips/tms9918-view.ts';
import { FileFault } from '../file-fault.ts';
import { Z80 } from '../z80/cpu.ts';
import { TRAP_BYTE, type Firmware, type FirmwareHost, type Routine } from '../z80/firmware.ts';
import { REGISTER_NAMES, type RegisterName, type Registers } from '../z80/registers.ts';
import type { Banking, MachineDescription, Region } from './description.ts';
import { SNAPSHOT_VERSION, type Debt, type MachineFault, type Snapshot } from './snapshot.ts';
import type { SignalView, TapeFile, TapeView } from './views.ts';
import type { OutsideWorld, StepKind, Watcher } from './watcher.ts';

export type { Snapshot };

const WORD_REGISTERS: readonly RegisterName[] = ['af_', 'bc_', 'de_', 'hl_', 'ix', 'iy', 'sp', 'pc', 'wz'];

/**
 * What all models share: time, interrupts, traps, watchers and snapshots. A model adds its wiring.
 * A run gives the same states however it is cut into steps and slices, watched or not; going back in time needs that.
 */
export abstract class Machine<Parts = unknown> implements FirmwareHost {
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

  private debt: Debt = { tstates: 0, pc: 0, sp: 0, uninterrupted: false };
  private charged = 0;
  private chargedUninterrupted = false;
  private watchers: readonly Watcher[] = [];
  private stepwise = false;
  private idle = false;
  private pauseWhenIdle = false;

  protected constructor(readonly memory: PageTable) {
    this.cpu = new Z80(memory, {
      read: (port) => this.input(port),
      write: (port, value) => this.output(port, value),
    });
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

  screenText(): string[] {
    return [];
  }
  picture(): Picture | undefined {
    return undefined;
  }
  /** The bytes that draw a pixel of the picture, the most telling first. */
  spotsAt?(x: number, y: number): ScreenSpot[];
  /** Where a byte shows in the picture. */
  spotsOf?(space: string, address: number): ScreenSpot[];
  /** Leaves a started machine with an empty screen and no cursor, for a program in machine code. */
  prepareForCode(): void {}

  /** The keys of the matrix that are down. */
  pressedKeys?(): number[];
  /** Some text from `type` has not gone in yet. */
  hasTextToType?(): boolean;
  /** Both undefined while the recorder is empty. */
  tape?(): TapeView | undefined;
  exportTape?(): TapeFile | undefined;
  /** The BASIC program in its tokens, on a machine that has a file format for that. */
  exportProgram?(): TapeFile;
  ejectTape?(): void;
  /** For a built-in recorder. With the lid open it seems empty; closing it brings the tape back where it stood. */
  isLidOpen?(): boolean;
  setLid?(open: boolean): void;
  /** The screen in the file format that the machine's own programs use for it. */
  exportScreen?(): TapeFile;
  protectTape?(writeProtected: boolean): void;
  paper?(): PaperView | undefined;
  switchPrinter?(online: boolean): void;
  /** For a video chip with memory of its own. */
  videoChip?(): VideoChipView;
  /** Undefined on a variant without one. */
  soundChip?(): SoundChipView | undefined;
  /** The line to a serial printer. */
  printerSignal?(): SignalView;
  /**
   * Loads a user's file on a started machine and types what starts it. The bytes tell the format, helped by the
   * extension of `name`. Throws a FileFault, and changes nothing, if the machine cannot take it.
   */
  openFile?(name: string, bytes: Uint8Array): void;

  protected queueText?(text: string): void;
  protected changeKey?(key: number, down: boolean): void;
  protected loadTape?(bytes: Uint8Array): void;
  /** The live bytes of a space other than `memory`. */
  protected chipSpace?(space: string): Uint8Array | undefined;

  /** Queues text for the keyboard; `\n` is Enter. */
  type(text: string): void {
    this.queueText?.(text);
    this.noteInput();
  }

  /** Holds or releases a key of the matrix. */
  setKey(key: number, down: boolean): void {
    this.changeKey?.(key, down);
    this.noteInput();
  }

  /** Throws a FileFault for a file that is not this machine's tape. */
  insertTape(bytes: Uint8Array): void {
    if (!this.loadTape) throw new FileFault('noRecorder', 'This machine has no tape recorder');
    this.loadTape(bytes);
    this.noteInput();
  }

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
      this.debt.tstates = 0;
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
      else this.advance(tstates, this.stepwise);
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
    const { cpu, debt } = this;
    const owes = debt.tstates > 0 && cpu.pc === debt.pc && cpu.sp === debt.sp;
    if (cpu.acceptsInterrupt && !(owes && debt.uninterrupted) && this.interruptLine()) return 'interrupt';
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
    const kind = this.nextStep();
    if (this.stepwise) {
      for (const watcher of this.watchers) watcher.beforeStep?.(kind);
      if (this.paused) return kind;
    }
    const frameEnd = this.frameStart + this.description.tstatesPerFrame;
    const limit = Math.min(until, frameEnd);
    // An interrupt handler must be caught as it returns to a debt, and a held interrupt as it becomes acceptable.
    const careful = single || this.debt.tstates > 0 || this.cpu.afterEi;
    if (kind === 'interrupt') this.takeInterrupt();
    else if (kind === 'wait') this.wait(limit);
    else if (kind === 'routine') this.runRoutine();
    else if (careful) this.cpu.step();
    else this.cpu.run(limit);
    while (this.cpu.tstates >= this.frameStart + this.description.tstatesPerFrame) this.startFrame();
    if (this.stepwise) for (const watcher of this.watchers) watcher.afterStep?.(kind);
    return kind;
  }

  private startFrame(): void {
    this.frame++;
    this.frameStart += this.description.tstatesPerFrame;
    // A handler that outlasts a frame has taken over.
    if (this.cpu.pc !== this.debt.pc) this.debt.tstates = 0;
    this.onFrame();
  }

  private takeInterrupt(): void {
    for (const watcher of this.watchers) watcher.interrupt?.();
    this.cpu.interrupt(this.acknowledgeInterrupt());
  }

  private wait(until: number): void {
    const { cpu, debt } = this;
    // The delay after EI lasts as long as a short instruction, wherever the run is cut.
    const span = cpu.afterEi ? 4 : Math.ceil(until - cpu.tstates);
    cpu.afterEi = false;
    if (cpu.halted) {
      const fetches = Math.ceil(span / (4 + cpu.fetchWait));
      cpu.tstates += fetches * (4 + cpu.fetchWait);
      cpu.r = (cpu.r & 0x80) | ((cpu.r + fetches) & 0x7f);
      return;
    }
    const paid = Math.min(debt.tstates, span);
    debt.tstates -= paid;
    cpu.tstates += paid;
  }

  private runRoutine(): void {
    const { cpu, debt } = this;
    const routine = (this.standIn?.() ?? this.firmware?.routines.get(cpu.pc)) as Routine<this> | undefined;
    if (!routine) {
      this.fault = { code: 'unansweredRom', address: cpu.pc };
      return;
    }
    this.charged = 0;
    this.chargedUninterrupted = cpu.afterEi = cpu.afterLoadAir = false;
    routine.run(this);
    // Every step takes some time, so that a T-state names one moment.
    cpu.tstates += 4;
    if (debt.tstates > 0 || cpu.halted) {
      cpu.tstates += this.charged;
      return;
    }
    debt.tstates = this.charged;
    debt.pc = cpu.pc;
    debt.sp = cpu.sp;
    debt.uninterrupted = this.chargedUninterrupted;
  }

  charge(tstates: number): void {
    this.charged += Math.round(tstates);
  }

  chargeUninterrupted(tstates: number): void {
    this.charge(tstates);
    this.chargedUninterrupted = true;
  }

  sleep(): void {
    const frameEnd = this.frameStart + this.description.tstatesPerFrame;
    this.charged = Math.max(this.charged, frameEnd - this.cpu.tstates - 4);
  }

  reportIdle(): void {
    this.idle = true;
    for (const watcher of this.watchers) watcher.idle?.();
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
    for (const watcher of this.watchers) watcher.port?.('in', port, value);
    return value;
  }

  output(port: number, value: number): void {
    this.writePort(port, value);
    for (const watcher of this.watchers) watcher.port?.('out', port, value);
  }

  /** Returns the function that ends the watching. */
  watch(watcher: Watcher): () => void {
    this.setWatchers([...this.watchers, watcher]);
    return () => this.setWatchers(this.watchers.filter((other) => other !== watcher));
  }

  /** Hides what `action` does from the listener and from the watchers that there are now. */
  unobserved<Result>(action: () => Result): Result {
    const { watchers, mixer, tstates } = this;
    this.setWatchers([]);
    this.mixer = undefined;
    try {
      return action();
    } finally {
      this.setWatchers(watchers);
      if (this.tstates === tstates) this.mixer = mixer;
    }
  }

  private setWatchers(watchers: readonly Watcher[]): void {
    const watchesMemory = watchers.some((watcher) => watcher.read ?? watcher.write);
    this.watchers = watchers;
    this.stepwise = watchesMemory || watchers.some((watcher) => watcher.beforeStep ?? watcher.afterStep);
    this.memory.watcher = undefined;
    if (!watchesMemory) return;
    this.memory.watcher = {
      read: (address) => {
        for (const watcher of watchers) watcher.read?.(address);
      },
      write: (address, physical, value) => {
        for (const watcher of watchers) watcher.write?.(address, physical, value);
      },
    };
  }

  /** Every change from outside ends with this, so that a timeline can keep it. */
  noteInput(): void {
    for (const watcher of this.watchers) watcher.input?.();
  }

  protected noteBankSelected(selectorId: string, value: number): void {
    for (const watcher of this.watchers) watcher.bankSelected?.(selectorId, value);
  }

  protected noteChipWrite(space: string, address: number, value: number): void {
    for (const watcher of this.watchers) watcher.chipWrite?.(space, address, value);
  }

  /** The samples since the last call; the first call starts the listening. */
  takeSound(sampleRate: number): Float32Array {
    this.mixer ??= new Mixer(this.description.clockHz, sampleRate, this.tstates);
    this.flushSound();
    return this.mixer.take(this.tstates);
  }

  snapshot(): Snapshot<Parts> {
    return {
      version: SNAPSHOT_VERSION,
      model: this.description.model,
      cpu: this.cpu.snapshot(),
      memory: this.memory.snapshot(),
      frame: this.frame,
      frameStart: this.frameStart,
      debt: { ...this.debt },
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
    this.debt = { ...snapshot.debt };
    this.fault = snapshot.fault;
    this.suspended = snapshot.suspended && { ...snapshot.suspended };
    this.mixer = undefined;
    this.restoreParts(snapshot.parts);
    this.noteInput();
  }
}
