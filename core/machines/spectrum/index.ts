import type { BasicSystem } from '../../basic/system.ts';
import { Ay38910, type AyState, type SoundChipView } from '../../chips/ay-3-8910.ts';
import { PageTable } from '../../chips/page-table.ts';
import type { Picture, ScreenSpot } from '../../chips/picture.ts';
import { PrinterPaper, type PaperView, type PrinterState } from '../../chips/printer-paper.ts';
import { drawPicture, offsetsAt, PIXEL_BYTES, SCREEN_BYTES, spotOf } from '../../chips/ula-screen.ts';
import {
  MIC_BIT,
  SPEAKER_BIT,
  TIMING_128,
  TIMING_48,
  Ula,
  ULA_PORT,
  type UlaState,
} from '../../chips/ula.ts';
import type { Firmware } from '../../z80/firmware.ts';
import type { Banking, MachineDescription, PortDescription, Region } from '../description.ts';
import { Machine } from '../machine.ts';
import type { TapeFile, TapeView } from '../views.ts';
import { sinclairBasic } from './basic/system.ts';
import { characterOf } from './characters.ts';
import { DESCRIPTIONS, PORTS } from './description.ts';
import { readFile } from './files/open-file.ts';
import { Recorder, type RecorderState } from './files/recorder.ts';
import type { SavedMachine } from './files/snapshot-formats.ts';
import { viewBlocks } from './files/tape-blocks.ts';
import { readTape, writeTap } from './files/tape-formats.ts';
import { spectrumFirmware } from './firmware/image.ts';
import { Runtime, type SpectrumHost } from './firmware/runtime.ts';
import type { RuntimeState } from './firmware/state.ts';
import { clearForCode, takeOver } from './firmware/take-over.ts';
import { Keyboard, PROGRAM_PACE, type KeyboardState } from './keyboard/keyboard.ts';
import { ROM_PACE, RomTypist, type RomTypistState } from './keyboard/rom-typist.ts';
import { settingsOf, type Settings, type SpectrumOptions } from './options.ts';
import { BANK_SIZE, bankingOf, bankStart, LOCK_BIT, mapMemory, memorySize, screenStart } from './paging.ts';
import { regionsOf } from './regions.ts';
import { readScreen } from './screen-text.ts';
import { SCREEN } from './system-variables.ts';

export type { SpectrumOptions } from './options.ts';

export interface SpectrumParts {
  settings: Settings;
  paging: number;
  ula: UlaState;
  sound: AyState;
  keyboard: KeyboardState;
  recorder: RecorderState;
  printer: PrinterState;
  runtime: RuntimeState;
  typist: RomTypistState | undefined;
}

const FAST_SPEED = 20;
const PORT_CYCLE = 4;
const SPEAKER_LEVEL = 0.5;
/** Loaders read the tape with this high byte. */
const TAPE_ROW = 0x7f;
const START_SECONDS = 5;

const matches = (port: number, { number, mask }: PortDescription): boolean => ((port ^ number) & mask) === 0;

/** The ZX Spectrum 48K and 128. */
export class Spectrum extends Machine<SpectrumParts> implements SpectrumHost {
  readonly ula = new Ula(TIMING_48);
  readonly recorder = new Recorder();
  readonly printer = new PrinterPaper(characterOf);
  readonly runtime: Runtime = new Runtime(this);
  keyboard!: Keyboard;

  private readonly sound = new Ay38910(DESCRIPTIONS[128].clockHz);
  private readonly sinclairBasic = sinclairBasic(this.runtime);
  private settings!: Settings;
  /** Present while the user's own ROM runs. */
  private typist: RomTypist | undefined;
  private paging = 0;

  constructor(options: SpectrumOptions = {}) {
    const settings = settingsOf(options);
    super(new PageTable(memorySize(settings.model)));
    this.configure(settings);
    const rom = options.rom ?? spectrumFirmware().image;
    this.memory.bytes.set(rom);
    if (settings.model === '128') this.memory.bytes.set(rom.subarray(-BANK_SIZE), BANK_SIZE);
    mapMemory(this.memory, settings.model, this.paging);
    this.cpu.contention = {
      memory: (address, tstates) => this.contend(address, tstates),
      port: (port, tstates) => this.ula.portWait(port, this.isContended(port), tstates - this.frameStart),
      busyStretch: (tstates) => this.busyStretch(tstates),
    };
  }

  private configure(settings: Settings): void {
    this.settings = settings;
    this.ula.timing = settings.model === '128' ? TIMING_128 : TIMING_48;
    this.keyboard = new Keyboard(settings.romSize ? ROM_PACE : PROGRAM_PACE);
    this.typist = settings.romSize
      ? new RomTypist(this, this.keyboard, settings.romSize > BANK_SIZE)
      : undefined;
  }

  get description(): MachineDescription {
    return DESCRIPTIONS[this.settings.model];
  }

  get firmware(): Firmware<never> | undefined {
    return this.typist ? undefined : spectrumFirmware();
  }

  get basic(): BasicSystem | undefined {
    return this.typist ? undefined : this.sinclairBasic;
  }

  get speed(): number {
    return this.settings.fast ? FAST_SPEED : 1;
  }

  private get is128(): boolean {
    return this.settings.model === '128';
  }

  regions(): Region[] {
    return regionsOf(this.memory, this.cpu.sp);
  }

  banking(): Banking {
    return bankingOf(this.settings.model, this.paging);
  }

  private isContended(address: number): boolean {
    return address >> 14 === 1 || (address >> 14 === 3 && (this.paging & 1) === 1);
  }

  /** Outside this stretch the CPU need not call `contend`. */
  private busyStretch(tstates: number): { from: number; to: number } {
    if (this.typist || this.keyboard.text !== '') return { from: -Infinity, to: Infinity };
    const { from, to } = this.ula.busyStretch(tstates - this.frameStart);
    return { from: this.frameStart + from - PORT_CYCLE, to: this.frameStart + to };
  }

  /** The system variables lie in contended memory, so this is also where we see a program look for a key. */
  private contend(address: number, tstates: number): number {
    if (!this.isContended(address)) return 0;
    if (this.typist) this.typist.noteAccess(address);
    else if (this.keyboard.text !== '') this.keyboard.noteAccess(address);
    return this.ula.wait(tstates - this.frameStart);
  }

  protected readPort(port: number): number {
    if (!matches(port, PORTS.ula))
      return this.is128 && matches(port, PORTS.soundRegister) ? this.sound.read() : 0xff;
    if (this.typist) this.typist.notePortRead(port);
    else this.keyboard.look();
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
    if (this.typist?.tick()) this.reportIdle();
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

  private get screenStart(): number {
    return screenStart(this.settings.model, this.paging);
  }

  private get screen(): Uint8Array {
    return this.memory.bytes.subarray(this.screenStart, this.screenStart + SCREEN_BYTES);
  }

  override screenText(): string[] {
    const editing = this.typist?.inEditor ?? this.runtime.isEditing;
    return readScreen(this.memory, this.screen, editing);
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

  override prepareForCode(): void {
    if (this.typist) this.memory.fill(SCREEN, PIXEL_BYTES, 0);
    else clearForCode(this.runtime);
    this.noteInput();
  }

  protected override queueText(text: string): void {
    this.keyboard.queue(text);
    this.runtime.state.emptyPolls = 0;
  }

  protected override changeKey(key: number, down: boolean): void {
    this.keyboard.matrix.set(key, down);
    this.typist?.forgetLine();
  }

  override hasTextToType(): boolean {
    return this.keyboard.text !== '';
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

  override paper(): PaperView | undefined {
    return this.typist ? undefined : this.printer.view();
  }

  override switchPrinter(online: boolean): void {
    this.printer.online = online;
    this.noteInput();
  }

  override openFile(name: string, bytes: Uint8Array): void {
    const file = readFile(name, bytes);
    if (this.tstates === 0) this.runUntilIdle(START_SECONDS);
    if (file.kind === 'tape') {
      this.recorder.insert(file.blocks);
      this.keyboard.queue(file.command);
    } else if (file.kind === 'screen') {
      this.memory.bytes.set(file.bytes, this.screenStart);
    } else {
      this.become(file.saved);
    }
    this.noteInput();
  }

  /** A snapshot of the other model makes this machine that model, with the same ROM. */
  private become(saved: SavedMachine): void {
    const { fast, romSize } = this.settings;
    const model = this.is128 ? '128' : saved.model;
    const rom = romSize ? this.memory.bytes.slice(0, romSize) : undefined;
    const fresh = new Spectrum({ model, fast, rom }).snapshot();
    fresh.parts.recorder = this.recorder.snapshot();
    // Time goes on, and stands just behind an interrupt.
    fresh.frame = this.frame + 1;
    fresh.frameStart = this.tstates;
    fresh.cpu.tstates = this.tstates + TIMING_128.interruptLength;
    this.restore(fresh);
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
    if (this.typist) this.typist.forgetLine();
    else takeOver(this.runtime);
  }

  protected saveParts(): SpectrumParts {
    return {
      settings: this.settings,
      paging: this.paging,
      ula: this.ula.snapshot(),
      sound: this.sound.snapshot(),
      keyboard: this.keyboard.snapshot(),
      recorder: this.recorder.snapshot(),
      printer: this.printer.snapshot(),
      runtime: this.runtime.snapshot(),
      typist: this.typist?.snapshot(),
    };
  }

  protected restoreParts(parts: SpectrumParts): void {
    this.configure(parts.settings);
    this.paging = parts.paging;
    this.ula.restore(parts.ula);
    this.sound.restore(parts.sound);
    this.keyboard.restore(parts.keyboard);
    this.recorder.restore(parts.recorder);
    this.printer.restore(parts.printer);
    this.runtime.restore(parts.runtime);
    if (parts.typist) this.typist?.restore(parts.typist);
  }
}
