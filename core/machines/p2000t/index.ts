import { Interpreter, type InterpreterState } from '../../basic/microsoft/interpreter.ts';
import { MicrosoftBasic } from '../../basic/microsoft/view/system.ts';
import type { BasicSystem } from '../../basic/system.ts';
import type { Picture, ScreenSpot } from '../../chips/picture.ts';
import type { PaperView } from '../../chips/printer-paper.ts';
import type { Routine } from '../../z80/firmware.ts';
import type { Banking, Region } from '../description.ts';
import { Machine } from '../machine.ts';
import type { SignalView, TapeFile, TapeView } from '../views.ts';
import {
  BANK_SIZE,
  BANK_WINDOW,
  CONTROL,
  MONITOR,
  PHILIPS,
  PORT,
  ROW_BYTES,
  ROWS,
  STATUS,
  VIDEO,
} from './addresses.ts';
import { DIALECT } from './basic/dialect.ts';
import { DESCRIPTION } from './description.ts';
import { ourFirmware } from './firmware.ts';
import { Keyboard, type KeyboardState } from './keyboard.ts';
import { keyCodesOf } from './keys.ts';
import { bankCount, bankingOf, createMemory, physicalOfBank, regionsOf } from './memory-map.ts';
import { BOOT_FROM_TAPE } from './monitor/cassette.ts';
import { FIRST_STACK } from './monitor/index.ts';
import { settingsOf, type P2000TOptions, type Settings } from './options.ts';
import { isWaitingForKey, standInFor } from './own-rom.ts';
import { copyOutboxes, type Outboxes } from './philips/steps.ts';
import { SerialPrinter, type SerialPrinterState } from './printer.ts';
import type { Rom } from './rom.ts';
import { BLANK_TAPE, readCas, startsByItself, viewOf, writeCas, type Tape } from './tape.ts';
import { Screen } from './video.ts';

export type { P2000TOptions };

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

interface Parts {
  settings: Settings;
  latches: Latches;
  keyboard: KeyboardState;
  printer: SerialPrinterState;
  cassette: Tape | undefined;
  inOpenLid: Tape | undefined;
  outboxes: Outboxes;
  interpreter: InterpreterState;
}

const BEEPER_LOUDNESS = 0.5;
const FAST_FACTOR = 50;
/** A ROM that never waits for a key has started up by then. */
const START_UP_FRAMES = 150;
const CURSOR_OFF = 0x01;

/** Only the low byte of a port counts, and below 80 only its high four bits. */
const deviceAt = (port: number): number => port & (port & 0x80 ? 0xff : 0xf0);

/** The Philips P2000T: a Z80 at 2.5 MHz, teletext, a mini-cassette, and BASIC in a cartridge. */
export class P2000T extends Machine<Parts> {
  readonly description = DESCRIPTION;
  readonly interpreter: Interpreter = new Interpreter(this, DIALECT);
  private readonly basicSystem = new MicrosoftBasic(this.interpreter);
  readonly keyboard = new Keyboard();
  readonly printer: SerialPrinter;
  settings: Settings;
  firmware: Rom | undefined;
  cassette: Tape | undefined = undefined;
  /** The tape that has swung away from the head with the lid. */
  private inOpenLid: Tape | undefined = undefined;
  outboxes: Outboxes = {};
  private latches: Latches = {
    control: 0,
    scroll: 0,
    bank: 0,
    interruptPending: false,
    blankTapeDue: true,
    wasWaiting: false,
  };

  /** Throws a FileFault for a `rom` that is not a P2000T's. */
  constructor(options: P2000TOptions = {}) {
    const settings = settingsOf(options);
    super(createMemory(settings, options.rom ?? ourFirmware().image));
    this.settings = settings;
    this.firmware = settings.ownRom ? undefined : ourFirmware();
    this.printer = new SerialPrinter(this.memory);
  }

  get basic(): BasicSystem | undefined {
    return this.firmware && this.basicSystem;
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

  regions(): Region[] {
    return regionsOf(this.settings, this.memory, this.cpu.sp);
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
    if (this.settings.ownRom) this.attendOwnRom();
    return 0xff;
  }

  private attendOwnRom(): void {
    const isBufferEmpty = this.memory.peek(MONITOR.keysWaiting) === 0;
    const isWaiting = isWaitingForKey(this);
    if (isWaiting && this.latches.wasWaiting) this.noteWaitForKey();
    if (isWaiting) this.finishStartUp();
    this.latches.wasWaiting =
      (isWaiting || this.latches.wasWaiting) && isBufferEmpty && !this.keyboard.isTyping;
    this.keyboard.typeOnMatrix(isBufferEmpty);
  }

  protected override standIn(): Routine<P2000T> | undefined {
    return this.settings.ownRom ? standInFor(this) : undefined;
  }

  /** The firmware has made a whole turn of a wait for a key. */
  noteWaitForKey(): void {
    this.finishStartUp();
    if (!this.keyboard.isTyping && this.memory.peek(MONITOR.keysWaiting) === 0) this.reportIdle();
  }

  finishStartUp(): void {
    if (this.latches.blankTapeDue) this.cassette = BLANK_TAPE;
    this.latches.blankTapeDue = false;
  }

  /** Charges time that the `fast` option shortens. */
  work(tstates: number): void {
    this.charge(this.settings.fast ? tstates / FAST_FACTOR : tstates);
  }

  /** A square wave from now on, made by firmware with interrupts off. */
  sound(halfPeriodTstates: number, tstates: number): void {
    for (let time = 0; this.mixer && time + halfPeriodTstates < tstates; time += 2 * halfPeriodTstates) {
      this.mixer.setLevel('beeper', this.tstates + time, BEEPER_LOUDNESS);
      this.mixer.setLevel('beeper', this.tstates + time + halfPeriodTstates, 0);
    }
    this.chargeUninterrupted(tstates);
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

  override prepareForCode(): void {
    this.memory.fill(VIDEO, ROWS * ROW_BYTES, 0);
    this.memory.write(MONITOR.displayFlags, CURSOR_OFF);
    this.memory.writeWord(PHILIPS.cursorColumn, 0);
    this.noteInput();
  }

  protected override queueText(text: string): void {
    this.keyboard.queue(keyCodesOf(text));
  }

  protected override changeKey(key: number, down: boolean): void {
    this.keyboard.change(key, down, this.frame);
  }

  override hasTextToType(): boolean {
    return this.keyboard.hasText;
  }

  override pressedKeys(): number[] {
    return this.keyboard.matrix.pressedKeys();
  }

  protected override loadTape(bytes: Uint8Array): void {
    this.cassette = readCas(bytes);
    this.inOpenLid = undefined;
    this.latches.blankTapeDue = false;
  }

  override openFile(_name: string, bytes: Uint8Array): void {
    this.insertTape(bytes);
    if (this.cassette && startsByItself(this.cassette))
      this.setRegisters({ pc: BOOT_FROM_TAPE, sp: FIRST_STACK });
    else this.type('RUN ""\n');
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

  protected saveParts(): Parts {
    return {
      settings: this.settings,
      latches: { ...this.latches },
      keyboard: this.keyboard.snapshot(),
      printer: this.printer.snapshot(),
      cassette: this.cassette,
      inOpenLid: this.inOpenLid,
      outboxes: copyOutboxes(this.outboxes),
      interpreter: this.interpreter.snapshot(),
    };
  }

  protected restoreParts(parts: Parts): void {
    this.settings = { ...parts.settings };
    this.firmware = parts.settings.ownRom ? undefined : ourFirmware();
    this.latches = { ...parts.latches };
    this.keyboard.restore(parts.keyboard);
    this.printer.restore(parts.printer);
    this.cassette = parts.cassette;
    this.inOpenLid = parts.inOpenLid;
    this.outboxes = copyOutboxes(parts.outboxes);
    this.interpreter.restore(parts.interpreter);
  }
}
