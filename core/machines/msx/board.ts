import { Ay38910, PORT_A, PORT_B, type AyState, type SoundChipView } from '../../chips/ay-3-8910.ts';
import { KeyMatrix, type KeyMatrixState } from '../../chips/key-matrix.ts';
import { PageTable } from '../../chips/page-table.ts';
import type { Picture, ScreenSpot } from '../../chips/picture.ts';
import { PrinterPaper, type PaperView, type PrinterState } from '../../chips/printer-paper.ts';
import { drawPicture, spotsAt, spotsOf } from '../../chips/tms9918-picture.ts';
import { viewVideoChip, type VideoChipView } from '../../chips/tms9918-view.ts';
import { Tms9918, type Tms9918State } from '../../chips/tms9918.ts';
import type { Banking } from '../description.ts';
import { Machine } from '../machine.ts';
import type { TapeFile, TapeView } from '../views.ts';
import { characterOf } from './characters.ts';
import { DESCRIPTION } from './description.ts';
import { JOYSTICK_ROW, KEY_ROWS, MATRIX_ROWS } from './keyboard/layout.ts';
import { TYPING_PACE } from './keyboard/typist.ts';
import { PORT, PRINTER_BUSY, SWITCH_BIT } from './ports.ts';
import { Slots, type SlotsState } from './slots.ts';
import { readCas, writeCas } from './tape/cas.ts';
import { Recorder, type RecorderState } from './tape/recorder.ts';

export interface BoardState {
  slots: SlotsState;
  vdp: Tms9918State;
  psg: AyState;
  keys: KeyMatrixState;
  recorder: RecorderState;
  printer: PrinterState;
  switches: number;
  printerData: number;
  printerStrobe: number;
}

const SECOND_JOYSTICK = 0x40;
const CLICK_LEVEL = 0.2;
const PPI_MODE_COMMAND = 0x80;

/** The chips of an MSX1 and how they are wired, whatever ROM runs on them. */
export abstract class MsxBoard<Parts> extends Machine<Parts> {
  readonly description = DESCRIPTION;
  readonly vdp = new Tms9918((space, address, value) => this.noteChipWrite(space, address, value));
  readonly keys = new KeyMatrix(MATRIX_ROWS, TYPING_PACE);
  readonly recorder = new Recorder();
  /** Port AA. */
  switches = 1 << SWITCH_BIT.motorOff;
  protected readonly slots = new Slots(this.memory, (selector, value) =>
    this.noteBankSelected(selector, value),
  );
  private readonly psg = new Ay38910(DESCRIPTION.clockHz);
  private readonly printer = new PrinterPaper(characterOf);
  private printerData = 0;
  private printerStrobe = 1;

  protected constructor() {
    super(new PageTable(0));
    this.cpu.fetchWait = 1;
  }

  protected readPort(port: number): number {
    const low = port & 0xff;
    switch (low) {
      case PORT.printerControl:
        return this.printer.online ? 0xff & ~PRINTER_BUSY : 0xff;
      case PORT.videoData:
        return this.vdp.readData();
      case PORT.videoControl:
        return this.vdp.readStatus();
      case PORT.soundRead:
        return this.psg.selected === PORT_A ? this.joystickAndTape() : this.psg.read();
      case PORT.slots:
        return this.slots.primary;
      case PORT.keyRow:
        return (this.switches & 0x0f) < KEY_ROWS ? this.keys.row(this.switches & 0x0f) : 0xff;
      case PORT.switches:
        return this.switches;
      default:
        return low >= PORT.segmentOfPage0 ? this.slots.readSegment(low - PORT.segmentOfPage0) : 0xff;
    }
  }

  protected writePort(port: number, value: number): void {
    const low = port & 0xff;
    switch (low) {
      case PORT.printerControl:
        if (this.printerStrobe > (value & 1)) this.printer.print(this.printerData);
        this.printerStrobe = value & 1;
        return;
      case PORT.printerData:
        this.printerData = value;
        return;
      case PORT.videoData:
        return this.vdp.writeData(value);
      case PORT.videoControl:
        this.vdp.writeControl(value);
        this.cpu.yieldRequested ||= this.vdp.interruptLine;
        return;
      case PORT.soundRegister:
        return this.psg.select(value);
      case PORT.soundWrite:
        this.noteChipWrite('psg', this.psg.selected, value);
        return this.psg.write(value, this.tstates, this.mixer);
      case PORT.slots:
        return this.slots.selectSlots(value);
      case PORT.switches:
        return this.setSwitches(value);
      case PORT.oneSwitch:
        return this.setOneSwitch(value);
      default:
        if (low >= PORT.segmentOfPage0) this.slots.selectSegment(low - PORT.segmentOfPage0, value);
    }
  }

  private joystickAndTape(): number {
    const stick = this.psg.registers[PORT_B] & SECOND_JOYSTICK ? 1 : 0;
    return (this.keys.row(JOYSTICK_ROW + stick) & 0x3f) | (this.recorder.playback(this.tstates) << 7);
  }

  private setOneSwitch(command: number): void {
    if (command & PPI_MODE_COMMAND) return;
    const mask = 1 << ((command >> 1) & 7);
    this.setSwitches(command & 1 ? this.switches | mask : this.switches & ~mask);
  }

  private setSwitches(value: number): void {
    const bit = (number: number): number => (value >> number) & 1;
    const tapeOutChanged = ((value ^ this.switches) >> SWITCH_BIT.tapeOut) & 1;
    this.switches = value;
    this.recorder.switchMotor(bit(SWITCH_BIT.motorOff) === 0);
    if (tapeOutChanged) this.recorder.record(bit(SWITCH_BIT.tapeOut), this.tstates);
    this.mixer?.setLevel('click', this.tstates, bit(SWITCH_BIT.click) * CLICK_LEVEL);
  }

  protected interruptLine(): boolean {
    return this.vdp.interruptLine;
  }

  protected override onFrame(): void {
    this.vdp.endFrame();
    this.keys.tick();
  }

  protected override flushSound(): void {
    this.psg.flush(this.tstates, this.mixer);
  }

  protected override chipSpace(space: string): Uint8Array | undefined {
    if (space === 'vram') return this.vdp.vram;
    if (space === 'vdp') return this.vdp.registers;
    return space === 'psg' ? this.psg.registers : undefined;
  }

  banking(): Banking {
    return this.slots.banking();
  }

  override picture(): Picture {
    return drawPicture(this.vdp);
  }

  override spotsAt(x: number, y: number): ScreenSpot[] {
    return spotsAt(this.vdp, x, y);
  }

  override spotsOf(space: string, address: number): ScreenSpot[] {
    return space === 'vram' ? spotsOf(this.vdp, address) : [];
  }

  override videoChip(): VideoChipView {
    return viewVideoChip(this.vdp);
  }

  override soundChip(): SoundChipView {
    return this.psg.view(this.tstates);
  }

  protected override changeKey(key: number, down: boolean): void {
    this.keys.set(key, down);
  }

  override pressedKeys(): number[] {
    return this.keys.pressedKeys();
  }

  protected override loadTape(bytes: Uint8Array): void {
    this.recorder.insert(readCas(bytes));
  }

  override tape(): TapeView | undefined {
    return this.recorder.view();
  }

  override exportTape(): TapeFile | undefined {
    const { blocks } = this.recorder;
    return blocks && { bytes: writeCas(blocks), extension: 'cas' };
  }

  override ejectTape(): void {
    this.recorder.insert(undefined);
    this.noteInput();
  }

  override protectTape(writeProtected: boolean): void {
    this.recorder.protect(writeProtected);
    this.noteInput();
  }

  override paper(): PaperView {
    return this.printer.view();
  }

  override switchPrinter(online: boolean): void {
    this.printer.online = online;
    this.noteInput();
  }

  protected saveBoard(): BoardState {
    const { switches, printerData, printerStrobe } = this;
    return {
      slots: this.slots.snapshot(),
      vdp: this.vdp.snapshot(),
      psg: this.psg.snapshot(),
      keys: this.keys.snapshot(),
      recorder: this.recorder.snapshot(),
      printer: this.printer.snapshot(),
      switches,
      printerData,
      printerStrobe,
    };
  }

  protected restoreBoard(state: BoardState): void {
    this.slots.restore(state.slots);
    this.vdp.restore(state.vdp);
    this.psg.restore(state.psg);
    this.keys.restore(state.keys);
    this.recorder.restore(state.recorder);
    this.printer.restore(state.printer);
    this.switches = state.switches;
    this.printerData = state.printerData;
    this.printerStrobe = state.printerStrobe;
  }
}
