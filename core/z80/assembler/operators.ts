type Apply = (left: number, right: number) => number;

/** True has all bits set, so that AND, OR and NOT work on it. */
const truth = (holds: boolean): number => (holds ? -1 : 0);
const shiftLeft: Apply = (a, b) => Math.trunc(a * 2 ** b);
const shiftRight: Apply = (a, b) => Math.floor(a / 2 ** b);

/** From loose to tight, as in C; but SHL and SHR bind like `*`, as in the assemblers that spell them so. */
const RANKS: readonly Record<string, Apply>[] = [
  { '||': (a, b) => truth(a !== 0 || b !== 0) },
  { '&&': (a, b) => truth(a !== 0 && b !== 0) },
  { '| OR': (a, b) => a | b },
  { '^ XOR': (a, b) => a ^ b },
  { '& AND': (a, b) => a & b },
  { '= == EQ': (a, b) => truth(a === b), '<> != NE': (a, b) => truth(a !== b) },
  {
    '< LT': (a, b) => truth(a < b),
    '<= LE': (a, b) => truth(a <= b),
    '> GT': (a, b) => truth(a > b),
    '>= GE': (a, b) => truth(a >= b),
  },
  { '<<': shiftLeft, '>>': shiftRight },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  {
    '*': (a, b) => a * b,
    '/': (a, b) => Math.trunc(a / b),
    '% MOD': (a, b) => a % b,
    SHL: shiftLeft,
    SHR: shiftRight,
  },
];

export const BINARY_OPERATORS: ReadonlyMap<string, { rank: number; apply: Apply }> = new Map(
  RANKS.flatMap((operators, rank) =>
    Object.entries(operators).flatMap(([words, apply]) =>
      words.split(' ').map((word) => [word, { rank, apply }] as const),
    ),
  ),
);

const high = (value: number): number => (value >> 8) & 0xff;
const low = (value: number): number => value & 0xff;

export const UNARY_OPERATORS: ReadonlyMap<string, (value: number) => number> = new Map(
  Object.entries<(value: number) => number>({
    '+': (value) => value,
    '-': (value) => 0 - value,
    '~': (value) => ~value,
    '!': (value) => truth(value === 0),
    NOT: (value) => ~value,
    HIGH: high,
    '>': high,
    LOW: low,
    '<': low,
  }),
);
