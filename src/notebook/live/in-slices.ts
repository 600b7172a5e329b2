const BUDGET_MS = 10;

/** Runs a generator to its end, and lets the page breathe in between. */
export async function inSlices<T>(work: Generator<unknown, T>): Promise<T> {
  for (let startMs = performance.now(); ;) {
    const next = work.next();
    if (next.done) return next.value;
    if (performance.now() - startMs < BUDGET_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    startMs = performance.now();
  }
}
