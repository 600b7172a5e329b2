/** How long a typed key is down and up, in frames. The firmware that scans the matrix decides what is enough. */
export interface TypingPace {
  /** The shift keys of a chord go down this much earlier than its last key. */
  readonly lead: number;
  readonly hold: number;
  /** After the release. */
  readonly gap: number;
  /** After the release when the next chord ends in the same key. Default: `gap`. */
  readonly repeatGap?: number;
}

/** Keys that are down together, shift keys first. */
export type Chord = readonly number[];

export interface KeyMatrixState {
  held: Uint8Array;
  chords: Chord[];
  chordAge: number;
}

const NOT_STARTED = -1;

/**
 * Keys on the crossings of rows and eight columns; key number = 8 × row + bit, and a key that is down reads as 0.
 * A person holds keys with `set`. For a ROM that is not ours, `queue` and `tick` type text as a person would.
 */
export class KeyMatrix {
  private held: Uint8Array;
  private chords: Chord[] = [];
  /** Frames since the first chord began. */
  private chordAge = NOT_STARTED;

  constructor(
    private readonly rowCount: number,
    private readonly pace: TypingPace = { lead: 1, hold: 2, gap: 2 },
  ) {
    this.held = new Uint8Array(rowCount);
  }

  set(key: number, down: boolean): void {
    const bit = 1 << (key & 7);
    this.held[key >> 3] = down ? this.held[key >> 3] | bit : this.held[key >> 3] & ~bit;
  }

  /** A row that does not exist reads FF. */
  row(index: number): number {
    let down = this.held[index] ?? 0;
    if (this.chordAge !== NOT_STARTED) {
      for (const key of this.typedKeys()) if (key >> 3 === index) down |= 1 << (key & 7);
    }
    return down ^ 0xff;
  }

  /** The rows whose bit is set in `selection`, ANDed. Default: all. */
  rows(selection = -1): number {
    let value = 0xff;
    for (let index = 0; index < this.rowCount; index++)
      if ((selection >> index) & 1) value &= this.row(index);
    return value;
  }

  isDown(key: number): boolean {
    return (this.row(key >> 3) & (1 << (key & 7))) === 0;
  }

  /** Held or typed, lowest first. */
  pressedKeys(): number[] {
    return Array.from({ length: this.rowCount * 8 }, (_, key) => key).filter((key) => this.isDown(key));
  }

  queue(chord: Chord): void {
    this.chords.push(chord);
  }

  /** True until the gap after the last queued chord has passed. */
  get isTyping(): boolean {
    return this.chords.length > 0;
  }

  /** Call once a frame. The next chord waits while the machine is not `ready` for it. */
  tick(ready = true): void {
    if (this.chordAge !== NOT_STARTED && ++this.chordAge >= this.chordFrames()) {
      this.chords.shift();
      this.chordAge = NOT_STARTED;
    }
    if (this.chordAge === NOT_STARTED && this.isTyping && ready) this.chordAge = 0;
  }

  private leadFrames(): number {
    return this.chords[0].length > 1 ? this.pace.lead : 0;
  }

  private chordFrames(): number {
    const { hold, gap, repeatGap = gap } = this.pace;
    const repeats = this.chords[0].at(-1) === this.chords[1]?.at(-1);
    return this.leadFrames() + hold + (repeats ? repeatGap : gap);
  }

  private typedKeys(): Chord {
    if (this.chordAge < this.leadFrames()) return this.chords[0].slice(0, -1);
    return this.chordAge < this.leadFrames() + this.pace.hold ? this.chords[0] : [];
  }

  snapshot(): KeyMatrixState {
    return { held: this.held.slice(), chords: [...this.chords], chordAge: this.chordAge };
  }

  restore(state: KeyMatrixState): void {
    this.held = state.held.slice();
    this.chords = [...state.chords];
    this.chordAge = state.chordAge;
  }
}
