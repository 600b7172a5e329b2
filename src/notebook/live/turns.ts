const BUDGET_MS = 40;

/** Lets the cells of a page take turns at work that cannot be sliced, so that many together never freeze it. */
export class Turns {
  private readonly waiting: (() => void)[] = [];
  /** Since the page last had time for itself. */
  private spentMs = 0;
  private isRestPlanned = false;

  /** Work that still waits when `ended` aborts is dropped. */
  constructor(private readonly ended: AbortSignal) {}

  /** At once if there is time, so a page with few cells never waits. */
  take<T>(work: () => T): T | Promise<T> {
    if (this.spentMs < BUDGET_MS) return this.timed(work);
    return new Promise<T>((resolve, reject) => {
      this.waiting.push(() => {
        try {
          resolve(this.timed(work));
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  async finish(slices: Generator<void>): Promise<void> {
    let isDone: boolean | undefined;
    while (!isDone) isDone = await this.take(() => slices.next().done);
  }

  private timed<T>(work: () => T): T {
    if (!this.isRestPlanned) setTimeout(() => this.afterRest());
    this.isRestPlanned = true;
    const startMs = performance.now();
    const result = work();
    this.spentMs += performance.now() - startMs;
    return result;
  }

  private afterRest(): void {
    this.isRestPlanned = false;
    this.spentMs = 0;
    while (this.spentMs < BUDGET_MS && this.waiting.length > 0 && !this.ended.aborted)
      this.waiting.shift()?.();
  }
}
