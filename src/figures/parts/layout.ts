/** Shares out `total` by size, but gives nothing less than its minimum, as long as those fit together. */
export function shareOut(sizes: readonly number[], minimums: readonly number[], total: number): number[] {
  const needed = minimums.reduce((sum, minimum) => sum + minimum, 0);
  if (needed >= total) return minimums.map((minimum) => (minimum * total) / needed);
  const atMinimum = new Set<number>();
  for (;;) {
    const room = minimums.reduce(
      (left, minimum, index) => left - (atMinimum.has(index) ? minimum : 0),
      total,
    );
    const weight = sizes.reduce((sum, size, index) => sum + (atMinimum.has(index) ? 0 : size), 0);
    const shares = sizes.map((size, index) =>
      atMinimum.has(index) ? minimums[index] : (size * room) / (weight || 1),
    );
    const short = shares.findIndex((share, index) => share < minimums[index]);
    if (short < 0) return shares;
    atMinimum.add(short);
  }
}

/** Moves rising positions apart until they are `gap` from each other, none past `last`. */
export function spread(positions: readonly number[], gap: number, last: number): number[] {
  const moved = [...positions];
  for (let index = 1; index < moved.length; index++) {
    moved[index] = Math.max(moved[index], moved[index - 1] + gap);
  }
  for (let index = moved.length - 1; index >= 0; index--) {
    moved[index] = Math.min(moved[index], (moved[index + 1] ?? last + gap) - gap);
  }
  return moved;
}

/** Breaks a label between words; what still does not fit ends in an ellipsis. */
export function wrapLabel(text: string, columns: number, mostLines: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    const joins = last >= 0 && (lines[last].length + word.length < columns || lines.length >= mostLines);
    if (joins) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => (line.length > columns ? `${line.slice(0, columns - 1).trimEnd()}…` : line));
}
