import { Interpreter, type InterpreterState } from '../../basic/microsoft/interpreter.ts';
import { MicrosoftBasic } from '../../basic/microsoft/view/system.ts';
import type { BasicSystem } from '../../basic/system.ts';
import type { Routine } from '../../z80/firmware.ts';
import type { Region } from '../description.ts';
import { MONITOR, PHILIPS, ROW_BYTES, ROWS, VIDEO } from './addresses.ts';
import { DIALECT } from './basic/dialect.ts';
import { BEEPER_LOUDNESS, P2000TBoard, type BoardState } from './board.ts';
import { ourFirmware } from './firmware.ts';
import { keyCodesOf } from './keyboard/layout.ts';
import { BOOT_FROM_TAPE } from './monitor/cassette.ts';
import { FIRST_STACK } from './monitor/index.ts';
import { settingsOf, type P2000TOptions } from './options.ts';
import { isWaitingForKey, standInFor } from './own-rom.ts';
import { copyOutboxes, type Outboxes } from './philips/steps.ts';
import { regionsOf } from './regions.ts';
import type { Rom } from './rom.ts';
import { startsByItself } from './tape.ts';

export type { P2000TOptions };

interface Parts extends BoardState {
  outboxes: Outboxes;
  interpreter: InterpreterState;
}

const FAST_FACTOR = 50;
const CURSOR_OFF = 0x01;

/** The Philips P2000T: a Z80 at 2.5 MHz, teletext, a mini-cassette, and BASIC in a cartridge. */
export class P2000T extends P2000TBoard<Parts> {
  readonly interpreter: Interpreter = new Interpreter(this, DIALECT);
  private readonly basicSystem = new MicrosoftBasic(this.interpreter);
  firmware: Rom | undefined;
  outboxes: Outboxes = {};

  /** Throws a FileFault for a `rom` that is not a P2000T's. */
  constructor(options: P2000TOptions = {}) {
    super(settingsOf(options), options.rom ?? ourFirmware().image);
    this.firmware = this.settings.ownRom ? undefined : ourFirmware();
  }

  get basic(): BasicSystem | undefined {
    return this.firmware && this.basicSystem;
  }

  regions(): Region[] {
    return regionsOf(this.settings, this.memory, this.cpu.sp);
  }

  protected override acknowledgeInterrupt(): number {
    if (this.settings.ownRom) this.attendOwnRom();
    return super.acknowledgeInterrupt();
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

  override prepareForCode(): void {
    this.memory.fill(VIDEO, ROWS * ROW_BYTES, 0);
    this.memory.write(MONITOR.displayFlags, CURSOR_OFF);
    this.memory.writeWord(PHILIPS.cursorColumn, 0);
    this.noteInput();
  }

  protected override queueText(text: string): void {
    this.keyboard.queue(keyCodesOf(text));
  }

  override hasTextToType(): boolean {
    return this.keyboard.hasText;
  }

  override openFile(_name: string, bytes: Uint8Array): void {
    this.insertTape(bytes);
    if (this.cassette && startsByItself(this.cassette))
      this.setRegisters({ pc: BOOT_FROM_TAPE, sp: FIRST_STACK });
    else this.type('RUN ""\n');
  }

  protected saveParts(): Parts {
    return {
      ...this.saveBoard(),
      outboxes: copyOutboxes(this.outboxes),
      interpreter: this.interpreter.snapshot(),
    };
  }

  protected restoreParts(parts: Parts): void {
    this.restoreBoard(parts);
    this.firmware = parts.settings.ownRom ? undefined : ourFirmware();
    this.outboxes = copyOutboxes(parts.outboxes);
    this.interpreter.restore(parts.interpreter);
  }
}
