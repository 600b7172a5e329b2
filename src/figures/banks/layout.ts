import { ADDRESS_WIDTH, ARROW_WIDTH } from '../parts/column.ts';
import { clamp } from '../parts/numbers.ts';

export const COLUMN_HEIGHT = 320;
const CARD_GAP = 6;
const NARROWEST_CARD = 56;
const WIDEST_CARD = 104;
const NARROW_WIDTH = 560;
/** Free at the right, for the wire from a selector. */
const EDGE = 8;

export interface BanksLayout {
  /** The selectors stand over the column instead of beside it. */
  readonly narrow: boolean;
  readonly blockWidth: number;
  /** Where the lanes beside the column start, and how far apart they lie. */
  readonly gutter: number;
  readonly laneWidth: number;
  /** The column with its addresses, arrows and lanes. */
  readonly columnWidth: number;
  readonly cardWidth: number;
  /** How many banks of one group are shown before the reader asks for all. */
  readonly mostCards: number;
}

export function layOutBanks(width: number, windows: number, largestGroup: number): BanksLayout {
  const narrow = width < NARROW_WIDTH;
  const blockWidth = Math.round(clamp(narrow ? width * 0.3 : width * 0.2, 94, 190));
  const laneWidth = narrow ? Math.min(6, 24 / windows) : 9;
  const gutter = ADDRESS_WIDTH + blockWidth + (narrow ? 10 : ARROW_WIDTH + 10);
  const lanesEnd = gutter + windows * laneWidth + (narrow ? 0 : 14);
  const columnWidth = Math.max(lanesEnd, ADDRESS_WIDTH + blockWidth + ARROW_WIDTH);
  const shelf = width - columnWidth - EDGE + CARD_GAP;
  const fitting = Math.max(1, Math.floor(shelf / (NARROWEST_CARD + CARD_GAP)));
  const rows = Math.ceil(Math.min(largestGroup, 16) / fitting);
  const perRow = Math.max(1, Math.ceil(Math.min(largestGroup, 16) / rows));
  const cardWidth = Math.min(WIDEST_CARD, Math.floor(shelf / perRow) - CARD_GAP);
  return { narrow, blockWidth, gutter, laneWidth, columnWidth, cardWidth, mostCards: narrow ? 8 : 16 };
}
