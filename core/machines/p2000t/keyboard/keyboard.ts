import { KeyMatrix, type KeyMatrixState } from '../../../chips/key-matrix.ts';
import { chordOf, KEY, KEY_ROWS } from './layout.ts';

export interface KeyboardState {
  matrix: KeyMatrixState;
  typed: number[];
  postponed: (readonly [key: number, down: boolean])[];
  shiftSeenAfter: number;
}

/** The key matrix, and the text that waits to be typed. */
export class Keyboard {
  readonly matrix = new KeyMatrix(KEY_ROWS, { lead: 1, hold: 1, gap: 1 });
  /** Key codes, the next one last, so that taking one is cheap. */
  private typed: number[] = [];
  private postponed: KeyboardState['postponed'] = [];
  /** The frame whose scan first meets the Shift that is down. */
  private shiftSeenAfter = 0;

  get isTyping(): boolean {
    return this.typed.length > 0 || this.postponed.length > 0 || this.matrix.isTyping;
  }

  get hasText(): boolean {
    return this.typed.length > 0;
  }

  queue(keyCodes: number[]): void {
    this.typed = [...keyCodes.toReversed(), ...this.typed];
  }

  takeTyped(): number | undefined {
    return this.typed.pop();
  }

  /** Call before each scan by a ROM that is not ours. */
  typeOnMatrix(ready: boolean): void {
    const next = this.matrix.isTyping ? undefined : this.typed.pop();
    if (next !== undefined) this.matrix.queue(chordOf(next));
    this.matrix.tick(ready);
  }

  /**
   * The monitor reads Shift after the keys, so it must be down a frame earlier. Fingers always manage that; a chord
   * from a PC's keyboard does not, so what follows Shift waits for it.
   */
  change(key: number, down: boolean, frame: number): void {
    this.postponed.push([key, down]);
    this.beforeScan(frame + 1);
  }

  beforeScan(frame: number): void {
    while (this.postponed.length > 0) {
      const [key, down] = this.postponed[0];
      const isShift = key === KEY.leftShift || key === KEY.rightShift;
      if (frame <= this.shiftSeenAfter && (down ? !isShift : this.postponed.length > 1)) return;
      this.matrix.set(key, down);
      this.postponed.shift();
      const waitsForScan = down && (isShift || this.postponed.length > 0);
      if (waitsForScan) this.shiftSeenAfter = frame;
      if (waitsForScan && !isShift) return;
    }
  }

  snapshot(): KeyboardState {
    const { typed, postponed, shiftSeenAfter } = this;
    return { matrix: this.matrix.snapshot(), typed: [...typed], postponed: [...postponed], shiftSeenAfter };
  }

  restore(state: KeyboardState): void {
    this.matrix.restore(state.matrix);
    this.typed = [...state.typed];
    this.postponed = [...state.postponed];
    this.shiftSeenAfter = state.shiftSeenAfter;
  }
}
