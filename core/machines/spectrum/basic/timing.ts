import type { Value } from './numbers/five-bytes.ts';
import type { OperationName } from './operations/index.ts';

/** About what the original takes, in T-states. Work that depends on a size is charged where it is done. */

export const TSTATES_PER_STATEMENT = 1300;
export const TSTATES_PER_LINE_PASSED = 280;
export const TSTATES_PER_BYTE_SEARCHED = 85;
export const TSTATES_PER_TYPED_BYTE = 2500;

const ORDINARY = 2900;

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
  variable: 2500,
  assign: 3400,
  aimAtElement: 5500,
  numberElement: 5700,
  stringElement: 4000,
  multiply: 5000,
  divide: 8700,
  next: 10_500,
  for: 15_000,
  if: 1500,
  returnFromSub: 1200,
  startColour: 700,
  keepColours: 200,
  startDrawing: 1000,
  endDrawing: 300,
  findFunction: 1000,
  passArgument: 1500,
  val: 20_000,
  valString: 10_000,
  dimension: 15_000,
  point: 6000,
  attr: 6000,
  poke: 4000,
  chr: 6000,
  join: 5000,
  goTo: 2500,
  goSub: 1500,
  plot: 2800,
  int: 4500,
  rnd: 47_000,
  sin: 148_000,
  cos: 153_000,
  tan: 310_000,
  exp: 150_000,
  ln: 238_000,
  atn: 220_000,
  asn: 620_000,
  acs: 620_000,
  sqr: 390_000,
  power: 388_000,
  beep: 55_000,
  circle: 900_000,
  arc: 1_400_000,
  lineTo: 66_000,
};

export function costOf(operation: OperationName): number {
  return COSTS[operation] ?? ORDINARY;
}

/** For working out the digits of a number. */
export function printingTime({ small }: Value, text: string): number {
  return small ? 24_000 + 300 * text.length : 33_000;
}
