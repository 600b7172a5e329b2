import type { BasicSystem } from '../../basic/system.ts';
import { PrinterPaper, type PaperView, type PrinterState } from '../../chips/printer-paper.ts';
import { PIXEL_BYTES } from '../../chips/ula-screen.ts';
import { TIMING_128 } from '../../chips/ula.ts';
import type { Firmware } from '../../z80/firmware.ts';
import type { Region } from '../description.ts';
import { sinclairBasic } from './basic/system.ts';
import { SpectrumBoard, type BoardState } from './board.ts';
import { characterOf } from './characters.ts';
import { readFile } from './files/open-file.ts';
import type { SavedMachine } from './files/snapshot-formats.ts';
import { spectrumFirmware } from './firmware/image.ts';
import { Runtime, type SpectrumHost } from './firmware/runtime.ts';
import type { RuntimeState } from './firmware/state.ts';
import { clearForCode, takeOver } from './firmware/take-over.ts';
import { RomTypist, type RomTypistState } from './keyboard/rom-typist.ts';
import { settingsOf, type SpectrumOptions } from './options.ts';
import { BANK_SIZE } from './paging.ts';
import { regionsOf } from './regions.ts';
import { readScreen } from './screen-text.ts';
import { SCREEN } from './system-variables.ts';

export type { SpectrumOptions } from './options.ts';

export interface SpectrumParts extends BoardState {
  printer: PrinterState;
  runtime: RuntimeState;
  typist: RomTypistState | undefined;
}

const FAST_SPEED = 20;
const START_SECONDS = 5;

/** The ZX Spectrum 48K and 128. */
export class Spectrum extends SpectrumBoard<SpectrumParts> implements SpectrumHost {
  readonly printer = new PrinterPaper(characterOf);
  readonly runtime: Runtime = new Runtime(this);

  private readonly sinclairBasic = sinclairBasic(this.runtime);
  /** Present while the user's own ROM runs. */
  private typist = this.createTypist();

  constructor(options: SpectrumOptions = {}) {
    super(settingsOf(options), options.rom ?? spectrumFirmware().image);
  }

  private createTypist(): RomTypist | undefined {
    const { romSize } = this.settings;
    return romSize ? new RomTypist(this, this.keyboard, romSize > BANK_SIZE) : undefined;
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

  regions(): Region[] {
    return regionsOf(this.memory, this.cpu.sp);
  }

  protected get followsAccesses(): boolean {
    return this.typist !== undefined || this.keyboard.text !== '';
  }

  /** The system variables lie in contended memory, so this is where we see a program look for a key. */
  protected noteContendedAccess(address: number): void {
    if (this.typist) this.typist.noteAccess(address);
    else if (this.keyboard.text !== '') this.keyboard.noteAccess(address);
  }

  protected noteKeyRead(port: number): void {
    if (this.typist) this.typist.notePortRead(port);
    else this.keyboard.look();
  }

  protected override onFrame(): void {
    super.onFrame();
    if (this.typist?.tick()) this.reportIdle();
  }

  override screenText(): string[] {
    const editing = this.typist?.inEditor ?? this.runtime.isEditing;
    return readScreen(this.memory, this.screen, editing);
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
    super.changeKey(key, down);
    this.typist?.forgetLine();
  }

  override hasTextToType(): boolean {
    return this.keyboard.text !== '';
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
    this.loadSaved(saved);
    if (this.typist) this.typist.forgetLine();
    else takeOver(this.runtime);
  }

  protected saveParts(): SpectrumParts {
    return {
      ...this.saveBoard(),
      printer: this.printer.snapshot(),
      runtime: this.runtime.snapshot(),
      typist: this.typist?.snapshot(),
    };
  }

  protected restoreParts(parts: SpectrumParts): void {
    this.restoreBoard(parts);
    this.typist = this.createTypist();
    this.printer.restore(parts.printer);
    this.runtime.restore(parts.runtime);
    if (parts.typist) this.typist?.restore(parts.typist);
  }
}
