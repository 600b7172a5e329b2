const MOST_ATTEMPTS = 20;

/** A linear congruential generator, seeded by a text, that gives whole numbers below `count`. */
function generatorFrom(seed: string): (count: number) => number {
  let state = 0;
  for (const character of seed) state = Math.imul(state, 31) + character.charCodeAt(0);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** The same lines always give the same order: of a few tried, the one with the fewest lines left in place. */
export function shuffle(lines: readonly string[]): string[] {
  const below = generatorFrom(lines.join('\n'));
  const inPlace = (order: readonly string[]): number => order.filter((line, at) => line === lines[at]).length;
  let best = [...lines];
  for (let attempt = 0; attempt < MOST_ATTEMPTS && inPlace(best) > 0; attempt++) {
    const left = [...lines];
    const order = lines.map(() => left.splice(below(left.length), 1)[0]);
    if (inPlace(order) < inPlace(best)) best = order;
  }
  return best;
}
