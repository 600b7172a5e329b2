import type { Costs } from '../../../basic/microsoft/dialect.ts';
import { DOUBLE, INTEGER, SINGLE } from '../../../basic/microsoft/values.ts';

const DIGIT = { [INTEGER]: 500, [SINGLE]: 1500, [DOUBLE]: 5000 };
const TENTH = { [INTEGER]: 0, [SINGLE]: 10_000, [DOUBLE]: 27_000 };

/** Fitted to the times of the original. */
export const COSTS: Costs = {
  statement: 550,
  expression: 450,
  operator: 750,
  variable: 850,
  subscript: 1000,
  assignment: 600,
  keywords: {
    FOR: 1500,
    NEXT: 750,
    IF: 1000,
    ON: 900,
    POKE: 1600,
    OUT: 1000,
    PRINT: 700,
    USING: 25_000,
    PEEK: 1700,
    INT: 2000,
    FRE: 3000,
    HEX$: 3000,
    MID$: 2500,
    GOTO: 900,
    GOSUB: 700,
    RETURN: 500,
    MOD: 2000,
    RND: 7000,
    SIN: 39_000,
    COS: 42_000,
    TAN: 90_000,
    ATN: 62_000,
    LOG: 46_000,
    EXP: 46_000,
    SQR: 99_000,
  },
  add: { [INTEGER]: 300, [SINGLE]: 1100, [DOUBLE]: 3000 },
  multiply: { [INTEGER]: 1400, [SINGLE]: 4400, [DOUBLE]: 41_000 },
  divide: { [INTEGER]: 9000, [SINGLE]: 8300, [DOUBLE]: 90_000 },
  compare: { [INTEGER]: 200, [SINGLE]: 500, [DOUBLE]: 900 },
  print: { [INTEGER]: 4000, [SINGLE]: 17_000, [DOUBLE]: 120_000 },
  power: 98_000,
  conversion: 700,
  literal: ({ digits, exponent }, type) =>
    400 + digits.length * DIGIT[type] + Math.abs(exponent) * (exponent < 0 ? TENTH : DIGIT)[type],
  skipVariable: 110,
  skipLine: 190,
  skipCharacter: 60,
  newString: 700,
  copyByte: 55,
};
