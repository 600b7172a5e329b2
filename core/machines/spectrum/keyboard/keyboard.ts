import { typedText } from '../../../basic/listing-text.ts';
import { KeyMatrix, type KeyMatrixState, type TypingPace } from '../../../chips/key-matrix.ts';
import { SYS } from '../system-variables.ts';
import { BREAK, BREAK_KEYS, keysFor, ROW_COUNT } from './layout.ts';

export interface KeyboardState {
  matrix: KeyMatrixState;
  text: string;
  flagReads: number;
}

/** Machine code that reads FLAGS this often in a frame is waiting for a key. */
const READS_OF_A_WAIT = 20;

/** Long enough for a slow loop round INKEY$, and for the firmware to see a double letter as two. */
export const PROGRAM_PACE: TypingPace = { lead: 0, hold: 4, gap: 7 };

/**
 * The keys, and the text that waits to be typed. An editor takes that text as it is. For a running program it
 * becomes key presses, each of which starts only when the program looks, so that none is lost.
 */
export class Keyboard {
  readonly matrix: KeyMatrix;
  text = '';
  private flagReads = 0;

  constructor(pace: TypingPace) {
    this.matrix = new KeyMatrix(ROW_COUNT, pace);
  }

  queue(text: string): void {
    this.text += typedText(text).replaceAll('\t', ' ');
  }

  /** Up to and including the next Enter. */
  takeLine(): string {
    const line = this.text.slice(0, this.text.indexOf('\n') + 1 || undefined);
    this.text = this.text.slice(line.length);
    return line;
  }

  /** The program looks at the keyboard. A character that no key gives is skipped. */
  look(): void {
    while (this.text !== '' && !this.matrix.isTyping) {
      const chord = keysFor(this.text[0]);
      this.text = this.text.slice(1);
      if (!chord) continue;
      this.matrix.queue(chord);
      this.matrix.tick();
    }
  }

  /** Machine code may look through the system variables that the interrupt fills. */
  noteAccess(address: number): void {
    if (address === SYS.LAST_K || (address === SYS.FLAGS && ++this.flagReads >= READS_OF_A_WAIT)) this.look();
  }

  /** Call once a frame. */
  tick(): void {
    this.flagReads = 0;
    this.matrix.tick();
  }

  breakIsDown(): boolean {
    if (this.text[0] === BREAK) this.look();
    return this.matrix.isDown(BREAK_KEYS[1]) && this.matrix.isDown(BREAK_KEYS[0]);
  }

  /** Nothing is queued or down. */
  get isQuiet(): boolean {
    return this.text === '' && !this.matrix.isTyping && this.matrix.rows() === 0xff;
  }

  snapshot(): KeyboardState {
    return { matrix: this.matrix.snapshot(), text: this.text, flagReads: this.flagReads };
  }

  restore(state: KeyboardState): void {
    this.matrix.restore(state.matrix);
    this.text = state.text;
    this.flagReads = state.flagReads;
  }
}
