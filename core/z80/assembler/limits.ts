/** Past any of these the assembler refuses, so that no source can keep it busy. */
export const LIMITS = {
  sourceCharacters: 2_000_000,
  nameCharacters: 200,
  /** Macros and repeats inside one another. */
  expansionDepth: 64,
  /** All that macros and repeats expand to, with one more for each line and each round. */
  expandedCharacters: 1_000_000,
  expressionDepth: 64,
  expressionTokens: 500,
  passes: 8,
  errors: 100,
} as const;

export const MEMORY_SIZE = 0x10000;
