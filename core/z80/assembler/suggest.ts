const LONGEST_WORD = 40;

/** Letters added, dropped or changed; two that swapped places count a little less than one of those. */
function distance(a: string, b: string, bound: number): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        changed,
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        isSwap ? rows[i - 2][j - 2] + 0.9 : Infinity,
      );
    }
    if (Math.min(...row) >= bound) return bound;
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The candidate that `word` is most likely a slip for; of equals, the first. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length < 2 || word.length > LONGEST_WORD) return undefined;
  const capitals = word.toUpperCase();
  let best: string | undefined;
  let bound = word.length > 5 ? 2.1 : 1.1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > bound) continue;
    const apart = distance(capitals, candidate.toUpperCase(), bound);
    if (apart < bound) [best, bound] = [candidate, apart];
  }
  return best;
}

/** Advice in the letter case that the reader types in. */
export function inCaseOf(typed: string, advice: string): string {
  return typed === typed.toLowerCase() ? advice.toLowerCase() : advice;
}
