import type { Picture, ScreenSpot } from '../../chips/picture.ts';
import type { PaperView } from '../../chips/printer-paper.ts';
import type { Banking } from '../description.ts';
import { Machine } from '../machine.ts';
import type { SignalView, TapeFile, TapeView } from '../views.ts';
import { BANK_SIZE, BANK_WINDOW, CONTROL, PORT, STATUS } from './addresses.ts';
import { DESCRIPTION } from './description.ts';
import { Keyboard, type KeyboardState } from './keyboard/keyboard.ts';
import { bankCount, bankingOf, createMemory, physicalOfBank } from './memory-map.ts';
import type { Settings } from './options.ts';
import { SerialPrinter, type SerialPrinterState } from './printer.ts';
import { BLANK_TAPE, readCas, viewOf, writeCas, type Tape } from './tape.ts';
import { Screen } from './video.ts';

/** What the ports and the interrupt remember. */
interface Latches {
  control: number;
  scroll: number;
  bank: number;
  interruptPending: boolean;
  /** The blank tape goes in after start-up, since BASIC would try to run it. */
  blankTapeDue: boolean;
  /** An own ROM has been seen waiting since the last key. */
  wasWaiting: boolean;
}

export interface BoardState {
  settings: Settings;
  latches: Latches;
  keyboard: KeyboardState;
  printer: SerialPrinterState;
  cassette: Tape | undefined;
  inOpenLid: Tape | undefined;
}

export const BEEPER_LOUDNESS = 0.5;
/** A ROM that never waits for a key has started up by then. */
const START_UP_FRAMES = 150;

/** Only the low byte of a port counts, and below 80 only its high four bits. */
const deviceAt = (port: number): number => port & (port & 0x80 ? 0xff : 0xf0);

/** The chips of a P2000T and how they are wired, whatever ROM runs on them. */
export abstract class P2000TBoard<Parts> extends Machine<Parts> {
  readonly description = DESCRIPTION;
  readonly keyboard = new Keyboard();
  readonly printer: SerialPrinter;
  settings: Settings;
  cassette: Tape | undefined = undefined;
  /** The tape that has swung away from the head with the lid. */
  private inOpenLid: Tape | undefined = undefined;
  protected latches: Latches = {
    control: 0,
    scroll: 0,
    bank: 0,
    interruptPending: false,
    blankTapeDue: true,
    wasWaiting: false,
  };

  protected constructor(settings: Settings, rom: Uint8Array) {
    super(createMemory(settings, rom));
    this.settings = settings;
    this.printer = new SerialPrinter(this.memory);
  }

  protected readPort(port: number): number {
    switch (deviceAt(port)) {
      case PORT.keyboard: {
        const { matrix } = this.keyboard;
        return this.latches.control & CONTROL.keyboardInterrupt ? matrix.rows() : matrix.row(port & 0x0f);
      }
      case PORT.status:
        return this.status();
      default:
        return 0xff;
    }
  }

  protected writePort(port: number, value: number): void {
    switch (deviceAt(port)) {
      case PORT.control:
        return this.setControl(value);
      case PORT.scroll:
        this.latches.scroll = value;
        return;
      case PORT.beeper:
        return this.mixer?.setLevel('beeper', this.tstates, value & 1 ? BEEPER_LOUDNESS : 0);
      case PORT.timer:
        // There is no timer, but the original cassette driver writes here just before `standIn` takes over.
        this.cpu.yieldRequested = true;
        return;
      case PORT.bank:
        return this.selectBank(value);
    }
  }

  private status(): number {
    let status = STATUS.printerData | STATUS.tapeNotAtEnd;
    if (!this.printer.paper.online) status |= STATUS.printerNotReady;
    if (!this.cassette) status |= STATUS.noCassette;
    if (this.cassette?.writeProtected ?? true) status |= STATUS.writeProtected;
    return status;
  }

  private setControl(value: number): void {
    this.printer.line.listenUntil(this.tstates);
    if ((value ^ this.latches.control) & CONTROL.printerData) {
      this.printer.setLevel(this.tstates, value & CONTROL.printerData ? 0 : 1, this.mixer);
    }
    const rewinds = (value & (CONTROL.rewind | CONTROL.forward)) === CONTROL.rewind;
    if (rewinds && this.cassette) this.cassette = { ...this.cassette, position: 0 };
    this.latches.control = value;
  }

  /** A number without a bank is ignored. */
  private selectBank(bank: number): void {
    if (bank < bankCount(this.settings)) this.memory.mapRam(BANK_WINDOW, BANK_SIZE, physicalOfBank(bank));
    this.latches.bank = bank;
    this.noteBankSelected('bankPort', bank);
  }

  banking(): Banking {
    return bankingOf(this.settings, this.latches.bank);
  }

  protected override onFrame(): void {
    if (this.latches.control & CONTROL.keyboardInterrupt) this.latches.interruptPending = true;
    if (this.frame === START_UP_FRAMES) this.finishStartUp();
    this.keyboard.beforeScan(this.frame);
    this.printer.line.listenUntil(this.frameStart);
  }

  protected interruptLine(): boolean {
    return this.latches.interruptPending;
  }

  protected override acknowledgeInterrupt(): number {
    this.latches.interruptPending = false;
    return 0xff;
  }

  finishStartUp(): void {
    if (this.latches.blankTapeDue) this.cassette = BLANK_TAPE;
    this.latches.blankTapeDue = false;
  }

  private get screen(): Screen {
    return new Screen(this.memory, this.settings.model, this.latches.scroll);
  }

  override screenText(): string[] {
    return this.screen.text();
  }

  override picture(): Picture {
    return this.screen.picture(this.frame);
  }

  override spotsAt(x: number, y: number): ScreenSpot[] {
    return this.screen.spotsAt(x, y);
  }

  override spotsOf(space: string, address: number): ScreenSpot[] {
    return space === 'memory' ? this.screen.spotsOf(address) : [];
  }

  protected override changeKey(key: number, down: boolean): void {
    this.keyboard.change(key, down, this.frame);
  }

  override pressedKeys(): number[] {
    return this.keyboard.matrix.pressedKeys();
  }

  protected override loadTape(bytes: Uint8Array): void {
    this.cassette = readCas(bytes);
    this.inOpenLid = undefined;
    this.latches.blankTapeDue = false;
  }

  override tape(): TapeView | undefined {
    return this.cassette && viewOf(this.cassette);
  }

  override exportTape(): TapeFile | undefined {
    return this.cassette && { bytes: writeCas(this.cassette), extension: 'cas' };
  }

  override ejectTape(): void {
    this.finishStartUp();
    this.cassette = this.inOpenLid = undefined;
    this.noteInput();
  }

  override isLidOpen(): boolean {
    return this.inOpenLid !== undefined;
  }

  override setLid(open: boolean): void {
    this.finishStartUp();
    const tape = this.cassette ?? this.inOpenLid;
    this.cassette = open ? undefined : tape;
    this.inOpenLid = open ? tape : undefined;
    this.noteInput();
  }

  override protectTape(writeProtected: boolean): void {
    this.cassette &&= { ...this.cassette, writeProtected };
    this.noteInput();
  }

  override paper(): PaperView {
    return this.printer.paper.view();
  }

  override switchPrinter(online: boolean): void {
    this.printer.paper.online = online;
    this.noteInput();
  }

  override printerSignal(): SignalView {
    const { baud, line } = this.printer;
    return { baud, edges: line.edges, bytes: line.bytes };
  }

  protected saveBoard(): BoardState {
    return {
      settings: this.settings,
      latches: { ...this.latches },
      keyboard: this.keyboard.snapshot(),
      printer: this.printer.snapshot(),
      cassette: this.cassette,
      inOpenLid: this.inOpenLid,
    };
  }

  protected restoreBoard(state: BoardState): void {
    this.settings = { ...state.settings };
    this.latches = { ...state.latches };
    this.keyboard.restore(state.keyboard);
    this.printer.restore(state.printer);
    this.cassette = state.cassette;
    this.inOpenLid = state.inOpenLid;
  }
}
