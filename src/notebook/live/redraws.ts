/** A frame that keeps the page busy for longer than this makes the next one late. */
const FRAME_MS = 16;
/** For each millisecond that drawing ran over, the views rest this many: a slow laptop loses a tenth of its frames. */
const REST_FACTOR = 9;
/** However slow the laptop, a running machine must be seen to run. */
const LONGEST_REST_MS = 400;
const BEHIND_MS = 2000;

/** Something on the page that follows a running machine. */
export interface View {
  draw(): void;
  /** The least time between two of its pictures. */
  restMs(): number;
}

/** The browser's time, which a test replaces. */
interface FrameClock {
  nextFrame(): Promise<number>;
  /** When the frame under way has been laid out and painted. */
  frameEnd(): Promise<number>;
}

const BROWSER_CLOCK: FrameClock = {
  nextFrame: () => new Promise(requestAnimationFrame),
  frameEnd: () => new Promise((resolve) => setTimeout(() => resolve(performance.now()))),
};

/**
 * Lets the views of running machines take turns. A fast computer draws them all in every frame. A slow one draws
 * fewer in a frame and rests in between, so that screens, scrolling and typing stay smooth.
 */
export class Redraws {
  /** The one that has waited longest comes first. */
  private readonly waiting = new Set<View>();
  private readonly drawnAt = new WeakMap<View, number>();
  private mostInAFrame = 1;
  private lateAt = -Infinity;
  private frameAt = 0;
  private restsUntil = 0;
  private isBusy = false;

  constructor(private readonly clock: FrameClock = BROWSER_CLOCK) {}

  /** Drawing has lately made a frame late, so there is no time for animations. */
  get isBehind(): boolean {
    return this.frameAt - this.lateAt < BEHIND_MS;
  }

  /** For a picture that the next will soon replace. */
  whenThereIsTime(view: View): void {
    this.waiting.add(view);
    if (!this.isBusy) void this.drawWaiting();
  }

  /** Resolves in a frame that has time for one more piece of work. */
  turn(): Promise<void> {
    return new Promise((draw) => this.whenThereIsTime({ draw, restMs: () => 0 }));
  }

  /** Leaves the coming frames to other work. */
  restUntil(timeMs: number): void {
    this.restsUntil = Math.max(this.restsUntil, timeMs);
  }

  now(view: View): void {
    this.waiting.delete(view);
    view.draw();
  }

  private async drawWaiting(): Promise<void> {
    this.isBusy = true;
    try {
      while (this.waiting.size > 0) await this.drawFrame(await this.clock.nextFrame());
    } finally {
      this.isBusy = false;
    }
  }

  private async drawFrame(startMs: number): Promise<void> {
    this.frameAt = startMs;
    if (startMs < this.restsUntil) return;
    const isDue = (view: View): boolean => startMs - (this.drawnAt.get(view) ?? -Infinity) >= view.restMs();
    const chosen = [...this.waiting].filter(isDue).slice(0, this.mostInAFrame);
    if (chosen.length === 0) return;
    for (const view of chosen) {
      this.drawnAt.set(view, startMs);
      this.now(view);
    }
    const endMs = await this.clock.frameEnd();
    const overMs = endMs - startMs - FRAME_MS;
    this.restUntil(endMs + Math.min(overMs * REST_FACTOR, LONGEST_REST_MS));
    if (overMs > FRAME_MS) this.lateAt = endMs;
    if (overMs > 0) this.mostInAFrame = Math.ceil(chosen.length / 2);
    else if (overMs < -FRAME_MS / 4) this.mostInAFrame = Math.max(this.mostInAFrame, chosen.length + 1);
  }
}
