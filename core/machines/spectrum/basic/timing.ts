import type { Value } from './numbers/five-bytes.ts';
import type { OperationName } from './operations/index.ts';

/** About what the original takes, in T-states. Work that depends on a size is charged where it is done. */

export const TSTATES_PER_STATEMENT = 1300;
export const TSTATES_PER_LINE_PASSED = 280;
export const TSTATES_PER_BYTE_SEARCHED = 130;
export const TSTATES_PER_TYPED_BYTE = 1500;

const ORDINARY = 1500;

const COSTS: Partial<Record<OperationName, number>> = {
  // Bookkeeping of ours, and what has its time counted elsewhere.
  advance: 10,
  print: 50,
  show: 50,
  return: 10,
  call: 100,
  afterCall: 50,
  afterUsr: 10,
  unnest: 200,
  passData: 50,
  countAsSpace: 10,
  tone: 0,
  loadBytes: 0,
  endStatement: 300,
  nextLine: 200,
  skipLine: 50,
  literalAt: 300,
  exchange: 300,
  delete: 50,
  duplicate: 300,

  number: 1700,
  variable: 2200,
  assign: 3400,
  aimAtElement: 3000,
  numberElement: 3000,
  stringElement: 2500,
  multiply: 3500,
  divide: 6000,
  next: 11_000,
  for: 8000,
  goTo: 2500,
  goSub: 3000,
  plot: 4000,
  int: 3000,
  rnd: 38_000,
  sin: 140_000,
  cos: 145_000,
  tan: 285_000,
  exp: 140_000,
  ln: 220_000,
  atn: 220_000,
  asn: 620_000,
  acs: 620_000,
  sqr: 380_000,
  power: 380_000,
  beep: 30_000,
  circle: 900_000,
  arc: 1_400_000,
  lineTo: 60_000,
};

export function costOf(operation: OperationName): number {
  return COSTS[operation] ?? ORDINARY;
}

/** For working out the digits of a number. */
export function printingTime({ small }: Value, text: string): number {
  return small ? 10_000 + 2500 * text.length : 42_000;
}
