import { Interpreter, type InterpreterState } from '../../basic/microsoft/interpreter.ts';
import { MicrosoftBasic } from '../../basic/microsoft/view/system.ts';
import type { BasicSystem } from '../../basic/system.ts';
import type { Region } from '../description.ts';
import type { TapeFile } from '../views.ts';
import { MSX_BASIC } from './basic/dialect.ts';
import { programBytes } from './basic/loading.ts';
import { clearText } from './bios/console.ts';
import type { Host } from './bios/host.ts';
import { hideKeyRow } from './bios/key-row.ts';
import { backToText } from './bios/screen-modes.ts';
import { MsxBoard, type BoardState } from './board.ts';
import { shapeOf } from './cartridge.ts';
import { CONTROL } from './characters.ts';
import { msxFirmware, type MsxFirmware } from './firmware.ts';
import { hasKey } from './keyboard/key-buffer.ts';
import { CTRL_STOP, Typist } from './keyboard/typist.ts';
import { checkSegmentCount, type MsxOptions } from './options.ts';
import { checkSystemRom, isInChget } from './own-rom.ts';
import { regionsOf } from './regions.ts';
import { screenText } from './screen-text.ts';
import { ROM_SIZE } from './slots.ts';
import { DISK_TYPE, recogniseFile, startCommand } from './tape/open-file.ts';

export { MAPPERS, type Mapper } from './cartridge.ts';
export type { MsxOptions };

interface MsxParts {
  board: BoardState;
  interpreter: InterpreterState;
  strokes: number[];
  fast: boolean;
  hasOwnRom: boolean;
  waitedForKey: boolean;
}

const FAST_FACTOR = 20;

/** An international MSX1 with 64K of RAM, like the Philips VG-8020. */
export class Msx extends MsxBoard<MsxParts> implements Host {
  readonly typist = new Typist(this.memory, this.keys);
  readonly interpreter: Interpreter = new Interpreter(this, MSX_BASIC);
  firmware: MsxFirmware | undefined;
  private readonly basicSystem = new MicrosoftBasic(this.interpreter);
  private fast: boolean;
  /** Whether the user's ROM was in CHGET when the last frame ended. */
  private waitedForKey = false;

  constructor({ cartridge, mapper, memoryMapper, fast = false, rom }: MsxOptions = {}) {
    super();
    if (rom) checkSystemRom(rom);
    if (memoryMapper !== undefined) checkSegmentCount(memoryMapper);
    this.fast = fast;
    this.firmware = rom ? undefined : msxFirmware();
    const fittings = { segmentCount: memoryMapper, cartridge: cartridge && shapeOf(cartridge, mapper) };
    this.slots.fit(fittings, rom ?? msxFirmware().image, cartridge);
  }

  get basic(): BasicSystem | undefined {
    return this.firmware && this.basicSystem;
  }

  work(tstates: number): void {
    this.charge(this.fast ? tstates / FAST_FACTOR : tstates);
  }

  regions(): Region[] {
    return regionsOf(this.memory, this.slots, this.cpu.sp);
  }

  override screenText(): string[] {
    return screenText(this.vdp, this.memory);
  }

  override prepareForCode(): void {
    backToText(this);
    hideKeyRow(this);
    clearText(this);
    this.noteInput();
  }

  override openFile(name: string, bytes: Uint8Array): void {
    const file = recogniseFile(name, bytes);
    if (file.kind === 'cartridge') return this.plugIn(bytes);
    const command = startCommand(file.blocks);
    if (file.kind === 'tape') this.recorder.insert(file.blocks);
    else this.recorder.append(file.blocks);
    const isBusy = (this.basic?.status().activity ?? 'prompt') !== 'prompt';
    this.type((isBusy ? CTRL_STOP : '') + String.fromCharCode(CONTROL.eraseLine) + command);
  }

  override exportProgram(): TapeFile {
    return { bytes: Uint8Array.from([DISK_TYPE.basic, ...programBytes(this.interpreter)]), extension: 'bas' };
  }

  /** With the power off, as the manual says. */
  private plugIn(cartridge: Uint8Array): void {
    const fittings = { ...this.slots.fittings, cartridge: shapeOf(cartridge) };
    this.slots.fit(fittings, this.memory.bytes.slice(0, ROM_SIZE), cartridge);
    this.typist.restore([]);
    this.interpreter.restore(new Interpreter(this, MSX_BASIC).snapshot());
    this.setRegisters({ pc: 0, iff1: 0, iff2: 0 });
  }

  protected override queueText(text: string): void {
    this.typist.queue(text);
  }

  override hasTextToType(): boolean {
    return !this.typist.isDone;
  }

  protected override onFrame(): void {
    super.onFrame();
    if (!this.firmware) this.watchOwnRom();
    this.typist.offer();
  }

  /** It has to wait for two frames running, so that a chance number on the stack does not count. */
  private watchOwnRom(): void {
    const waits = isInChget(this.cpu) && !hasKey(this.memory) && this.typist.isDone;
    if (waits && this.waitedForKey) this.reportIdle();
    this.waitedForKey = waits;
  }

  protected saveParts(): MsxParts {
    const { fast, waitedForKey } = this;
    return {
      board: this.saveBoard(),
      interpreter: this.interpreter.snapshot(),
      strokes: this.typist.snapshot(),
      fast,
      hasOwnRom: !this.firmware,
      waitedForKey,
    };
  }

  protected restoreParts(parts: MsxParts): void {
    this.restoreBoard(parts.board);
    this.interpreter.restore(parts.interpreter);
    this.typist.restore(parts.strokes);
    this.fast = parts.fast;
    this.firmware = parts.hasOwnRom ? undefined : msxFirmware();
    this.waitedForKey = parts.waitedForKey;
  }
}
