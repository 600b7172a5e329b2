import type { Costs } from '../../../basic/microsoft/dialect.ts';
import { DOUBLE, INTEGER, SINGLE } from '../../../basic/microsoft/values.ts';

const byType = (whole: number, real: number): Costs['add'] => ({
  [INTEGER]: whole,
  [SINGLE]: real,
  [DOUBLE]: real,
});

/** Fitted to the times of the original, without its interrupts. */
export const COSTS: Costs = {
  statement: 480,
  expression: 450,
  operator: 650,
  variable: 900,
  subscript: 1200,
  assignment: 650,
  keywords: {
    FOR: 2500,
    NEXT: 1500,
    GOSUB: 500,
    RETURN: 500,
    MOD: 2500,
    INT: 1500,
    RND: 26_000,
    SQR: 370_000,
    SIN: 270_000,
    COS: 270_000,
    TAN: 560_000,
    ATN: 270_000,
    LOG: 330_000,
    EXP: 300_000,
    PSET: 900,
    PRESET: 900,
    PUT: 2500,
    CIRCLE: 25_000,
  },
  add: byType(300, 2400),
  multiply: byType(1500, 22_000),
  divide: byType(36_000, 42_000),
  compare: byType(400, 1500),
  print: byType(5000, 5000),
  power: 60_000,
  conversion: 900,
  literal: ({ digits }) => 1000 + 600 * digits.length,
  skipVariable: 110,
  skipLine: 190,
  skipCharacter: 150,
  newString: 800,
  copyByte: 50,
};
