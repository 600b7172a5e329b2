import { Ay38910, type AyState, type SoundChipView } from '../../chips/ay-3-8910.ts';
import { PageTable } from '../../chips/page-table.ts';
import type { Picture, ScreenSpot } from '../../chips/picture.ts';
import { drawPicture, offsetsAt, SCREEN_BYTES, spotOf } from '../../chips/ula-screen.ts';
import {
  MIC_BIT,
  SPEAKER_BIT,
  TIMING_128,
  TIMING_48,
  Ula,
  ULA_PORT,
  type UlaState,
} from '../../chips/ula.ts';
import type { Banking, MachineDescription, PortDescription } from '../description.ts';
import { Machine } from '../machine.ts';
import type { TapeFile, TapeView } from '../views.ts';
import { DESCRIPTIONS, PORTS } from './description.ts';
import { Recorder, type RecorderState } from './files/recorder.ts';
import type { SavedMachine } from './files/snapshot-formats.ts';
import { viewBlocks } from './files/tape-blocks.ts';
import { readTape, writeTap } from './files/tape-formats.ts';
import { Keyboard, PROGRAM_PACE, type KeyboardState } from './keyboard/keyboard.ts';
import { ROM_PACE } from './keyboard/rom-typist.ts';
import type { Settings } from './options.ts';
import { BANK_SIZE, bankingOf, bankStart, LOCK_BIT, mapMemory, memorySize, screenStart } from './paging.ts';
import { SCREEN } from './system-variables.ts';

export interface BoardState {
  settings: Settings;
  paging: number;
  ula: UlaState;
  sound: AyState;
  keyboard: KeyboardState;
  recorder: RecorderState;
}

const PORT_CYCLE = 4;
const SPEAKER_LEVEL = 0.5;
/** Loaders read the tape with this high byte. */
const TAPE_ROW = 0x7f;

const matches = (port: number, { number, mask }: PortDescription): boolean => ((port ^ number) & mask) === 0;

/** The chips of a Spectrum 48K or 128 and how they are wired, whatever ROM runs on them. */
export abstract class SpectrumBoard<Parts> extends Machine<Parts> {
  readonly ula = new Ula(TIMING_48);
  readonly recorder = new Recorder();
  keyboard!: Keyboard;
  protected settings!: Settings;
  private readonly sound = new Ay38910(DESCRIPTIONS[128].clockHz);
  private paging = 0;

  protected constructor(settings: Settings, rom: Uint8Array) {
    super(new PageTable(memorySize(settings.model)));
    this.configure(settings);
    this.memory.bytes.set(rom);
    if (this.is128) this.memory.bytes.set(rom.subarray(-BANK_SIZE), BANK_SIZE);
    mapMemory(this.memory, settings.model, this.paging);
    this.cpu.contention = {
      memory: (address, tstates) => this.contend(address, tstates),
      port: (port, tstates) => this.ula.portWait(port, this.isContended(port), tstates - this.frameStart),
      busyStretch: (tstates) => this.busyStretch(tstates),
    };
  }

  /** Whether `noteContendedAccess` must also hear of the accesses that the ULA does not delay. */
  protected abstract readonly followsAccesses: boolean;
  protected abstract noteContendedAccess(address: number): void;
  /** Before the CPU reads the matrix, so that a typed key can still go down. */
  protected abstract noteKeyRead(port: number): void;

  private configure(settings: Settings): void {
    this.settings = settings;
    this.ula.timing = this.is128 ? TIMING_128 : TIMING_48;
    this.keyboard = new Keyboard(settings.romSize ? ROM_PACE : PROGRAM_PACE);
  }

  get description(): MachineDescription {
    return DESCRIPTIONS[this.settings.model];
  }

  protected get is128(): boolean {
    return this.settings.model === '128';
  }

  banking(): Banking {
    return bankingOf(this.settings.model, this.paging);
  }

  private isContended(address: number): boolean {
    return address >> 14 === 1 || (address >> 14 === 3 && (this.paging & 1) === 1);
  }

  /** Outside this stretch the CPU need not call `contend`. */
  private busyStretch(tstates: number): { from: number; to: number } {
    if (this.followsAccesses) return { from: -Infinity, to: Infinity };
    const { from, to } = this.ula.busyStretch(tstates - this.frameStart);
    return { from: this.frameStart + from - PORT_CYCLE, to: this.frameStart + to };
  }

  private contend(address: number, tstates: number): number {
    if (!this.isContended(address)) return 0;
    this.noteContendedAccess(address);
    return this.ula.wait(tstates - this.frameStart);
  }

  protected readPort(port: number): number {
    if (!matches(port, PORTS.ula))
      return this.is128 && matches(port, PORTS.soundRegister) ? this.sound.read() : 0xff;
    this.noteKeyRead(port);
    const tapeIsHigh = port >> 8 === TAPE_ROW && this.recorder.listen(this.tstates);
    return this.ula.read(this.keyboard.matrix.rows(~(port >> 8) & 0xff), tapeIsHigh);
  }

  protected writePort(port: number, value: number): void {
    if (matches(port, PORTS.ula)) this.writeUla(value);
    if (!this.is128) return;
    if (matches(port, PORTS.soundRegister)) this.sound.select(value);
    if (matches(port, PORTS.soundValue)) this.writeSound(value);
    if (matches(port, PORTS.paging) && !(this.paging & LOCK_BIT)) this.page(value);
  }

  private writeUla(value: number): void {
    if ((value ^ this.ula.output) & MIC_BIT) this.recorder.hearEdge(this.tstates);
    this.ula.write(value, this.tstates - PORT_CYCLE - this.frameStart);
    this.mixer?.setLevel('speaker', this.tstates, value & SPEAKER_BIT ? SPEAKER_LEVEL : 0);
  }

  private writeSound(value: number): void {
    this.noteChipWrite('psg', this.sound.selected, value);
    this.sound.write(value, this.tstates, this.mixer);
  }

  private page(value: number): void {
    this.paging = value;
    mapMemory(this.memory, this.settings.model, value);
    this.noteBankSelected(PORTS.paging.id, value);
  }

  protected interruptLine(): boolean {
    return this.tstates - this.frameStart < this.ula.timing.interruptLength;
  }

  protected override onFrame(): void {
    this.ula.startFrame();
    this.recorder.tick(this.tstates);
    this.keyboard.tick();
  }

  protected override flushSound(): void {
    if (this.is128) this.sound.flush(this.tstates, this.mixer);
  }

  protected override chipSpace(space: string): Uint8Array | undefined {
    return this.is128 && space === 'psg' ? this.sound.registers : undefined;
  }

  override soundChip(): SoundChipView | undefined {
    return this.is128 ? this.sound.view(this.tstates) : undefined;
  }

  protected get screenStart(): number {
    return screenStart(this.settings.model, this.paging);
  }

  protected get screen(): Uint8Array {
    return this.memory.bytes.subarray(this.screenStart, this.screenStart + SCREEN_BYTES);
  }

  override picture(): Picture {
    return drawPicture(this.screen, this.ula.borderToShow(), this.ula.timing, this.frame);
  }

  /** The second screen has an address only while its bank is switched in. */
  override spotsAt(x: number, y: number): ScreenSpot[] {
    const window = [SCREEN, 3 * BANK_SIZE].find((start) => this.memory.physical(start) === this.screenStart);
    const space = window === undefined ? 'physical' : 'memory';
    return offsetsAt(x, y).map((offset) => ({
      ...spotOf(offset),
      space,
      address: (window ?? this.screenStart) + offset,
    }));
  }

  override spotsOf(space: string, address: number): ScreenSpot[] {
    if (space !== 'memory' && space !== 'physical') return [];
    const offset = (space === 'memory' ? this.memory.physical(address) : address) - this.screenStart;
    return offset >= 0 && offset < SCREEN_BYTES ? [{ ...spotOf(offset), space, address }] : [];
  }

  protected override changeKey(key: number, down: boolean): void {
    this.keyboard.matrix.set(key, down);
  }

  override pressedKeys(): number[] {
    return this.keyboard.matrix.pressedKeys();
  }

  protected override loadTape(bytes: Uint8Array): void {
    this.recorder.insert(readTape(bytes));
  }

  override tape(): TapeView | undefined {
    const { blocks, position, writeProtected } = this.recorder;
    return blocks && { blocks: viewBlocks(blocks), position, writeProtected };
  }

  override exportTape(): TapeFile | undefined {
    return this.recorder.blocks && { bytes: writeTap(this.recorder.blocks), extension: 'tap' };
  }

  /** The screen as a .scr file. */
  override exportScreen(): TapeFile {
    return { bytes: this.screen.slice(), extension: 'scr' };
  }

  override ejectTape(): void {
    this.recorder.insert(undefined);
    this.noteInput();
  }

  override protectTape(writeProtected: boolean): void {
    this.recorder.writeProtected = writeProtected;
    this.noteInput();
  }

  /** The memory, chips and registers of a .sna or .z80 file. */
  protected loadSaved(saved: SavedMachine): void {
    if (this.is128) this.page(saved.paging);
    for (const [bank, bytes] of saved.banks) {
      this.memory.bytes.set(bytes, this.is128 ? bankStart(bank) : BANK_SIZE * (1 + [5, 2, 0].indexOf(bank)));
    }
    saved.sound?.registers.forEach((value, register) => {
      this.sound.select(register);
      this.sound.write(value, this.tstates, undefined);
    });
    this.sound.select(saved.sound?.selected ?? 0);
    this.writePort(ULA_PORT, saved.border & 7);
    this.setRegisters(saved.registers);
  }

  protected saveBoard(): BoardState {
    return {
      settings: this.settings,
      paging: this.paging,
      ula: this.ula.snapshot(),
      sound: this.sound.snapshot(),
      keyboard: this.keyboard.snapshot(),
      recorder: this.recorder.snapshot(),
    };
  }

  protected restoreBoard(state: BoardState): void {
    this.configure(state.settings);
    this.paging = state.paging;
    this.ula.restore(state.ula);
    this.sound.restore(state.sound);
    this.keyboard.restore(state.keyboard);
    this.recorder.restore(state.recorder);
  }
}
