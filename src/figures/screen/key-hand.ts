/** In frames of the machine, since a slow PC gives it fewer of them. The MSX scans its keys every third frame. */
const SHORTEST_HOLD = 4;
/** A phone tells nothing of how long a key was down, and a loop in BASIC looks only now and then. */
const TAP_HOLD = 9;
const GAP = 1;
/** The Spectrum takes a key that comes back sooner for one that never left. */
const SAME_KEY_GAP = 6;

interface Press {
  /** Names the finger or PC key that will let go. */
  readonly id: string;
  /** Shift keys first. */
  readonly keys: readonly number[];
  /** What it types, if that can also go in as text. */
  readonly character?: string;
}

type Stroke = { readonly press: Press } | { readonly release: string } | { readonly text: string };

/** The machine as the hand needs it. */
interface Keys {
  set(key: number, down: boolean): void;
  type(text: string): void;
  /** A character has a better chance as text now, with this many strokes behind it. */
  prefersText(backlog: number): boolean;
  /** Keys are taken one by one, so a finger that lingers on the last one must not count. */
  takesOneKey(): boolean;
}

const shiftsOf = ({ keys }: Press): string => keys.slice(0, -1).join();

/** Presses keys in the reader's order and for as long as she does, but never too briefly for the machine. */
export class KeyHand {
  private readonly strokes: Stroke[] = [];
  private readonly fingers = new Set<string>();
  private readonly held = new Map<string, Press & { since: number }>();
  private readonly releasedAt = new Map<number, number>();
  private lastReleaseAt = -Infinity;
  /** The key that was let go at once, as long as nothing waits behind it. */
  private tapped: string | undefined;
  private now = 0;

  constructor(private readonly keys: Keys) {}

  get isBusy(): boolean {
    return this.strokes.length > 0;
  }

  /** A PC's own repeats do not count: the machine has its own. */
  press(press: Press): void {
    if (this.fingers.has(press.id)) return;
    this.fingers.add(press.id);
    this.add({ press });
  }

  release(id: string): void {
    if (this.fingers.delete(id)) this.add({ release: id });
  }

  releaseAll(): void {
    for (const id of [...this.fingers]) this.release(id);
  }

  type(text: string): void {
    this.add({ text });
  }

  /** This many frames have passed. */
  advance(frames: number): void {
    this.now += frames;
    while (this.strokes.length > 0 && this.carryOut(this.strokes[0])) this.strokes.shift();
  }

  private add(stroke: Stroke): void {
    this.strokes.push(stroke);
    const held = 'release' in stroke ? this.held.get(stroke.release) : undefined;
    if (held?.since === this.now && this.strokes.length === 1) this.tapped = held.id;
    else this.tapped = undefined;
    this.advance(0);
  }

  /** False if it has to wait. */
  private carryOut(stroke: Stroke): boolean {
    if ('release' in stroke) return this.lift(stroke.release);
    if ('press' in stroke) return this.land(stroke.press);
    if (![...this.held.keys()].every((id) => this.lift(id))) return false;
    this.keys.type(stroke.text);
    return true;
  }

  private land(press: Press): boolean {
    const { id, keys, character } = press;
    if (character !== undefined && this.keys.prefersText(this.strokes.length))
      return this.carryOut({ text: character });
    // One key's Shift would change the other: on a Spectrum an arrow and the space bar would make BREAK.
    const inTheWay = [...this.held.values()].filter(
      (other) => this.keys.takesOneKey() || shiftsOf(other) !== shiftsOf(press),
    );
    if (!inTheWay.every((other) => this.lift(other.id))) return false;
    const sameKeyAt = this.releasedAt.get(keys[keys.length - 1]) ?? -Infinity;
    if (this.now < Math.max(this.lastReleaseAt + GAP, sameKeyAt + SAME_KEY_GAP)) return false;
    for (const key of keys) this.keys.set(key, true);
    this.held.set(id, { ...press, since: this.now });
    return true;
  }

  private lift(id: string): boolean {
    const press = this.held.get(id);
    if (!press) return true;
    if (this.now < press.since + (id === this.tapped ? TAP_HOLD : SHORTEST_HOLD)) return false;
    this.held.delete(id);
    const stillHeld = [...this.held.values()].flatMap(({ keys }) => keys);
    for (const key of press.keys.toReversed()) if (!stillHeld.includes(key)) this.keys.set(key, false);
    this.lastReleaseAt = this.now;
    this.releasedAt.set(press.keys[press.keys.length - 1], this.now);
    return true;
  }
}
