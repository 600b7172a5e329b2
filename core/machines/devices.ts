import type { SoundChipView } from '../chips/ay-3-8910.ts';
import type { Picture, ScreenSpot } from '../chips/picture.ts';
import type { PaperView } from '../chips/printer-paper.ts';
import type { VideoChipView } from '../chips/tms9918-view.ts';
import { FileFault } from '../file-fault.ts';
import type { SignalView, TapeFile, TapeView } from './views.ts';

/** A machine as its user meets it: screen, keyboard, recorder and printer. A model leaves out what it lacks. */
export abstract class Devices {
  /** Every change from outside ends with this, so that a timeline can keep it. */
  abstract noteInput(): void;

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

  /** Queues text for the keyboard; `\n` is Enter, and a character that the machine lacks is left out. */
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
}
