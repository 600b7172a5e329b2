import { ADDRESS_WIDTH, ARROW_WIDTH } from '../parts/column.ts';
import { clamp } from '../parts/numbers.ts';

const NARROW_WIDTH = 600;
const CARD_GAP = 6;
const GROUP_GAP = 14;
const NARROWEST_CARD = 58;
const WIDEST_CARD = 104;
const NARROWEST_LISTED_CARD = 112;
const LISTED_CARD_HEIGHT = 56;
const MANY_BANKS = 12;
/** Free at the right, for the wire from a selector. */
const EDGE = 10;

export interface BanksLayout {
  /** The selectors stand over the column, and the banks in a list beside it. */
  readonly narrow: boolean;
  /** There are so many banks that their cards are small. */
  readonly dense: boolean;
  readonly blockWidth: number;
  /** Where the lanes beside the column start, and how far apart they lie. */
  readonly gutter: number;
  readonly laneWidth: number;
  /** The column with its addresses, arrows and lanes. */
  readonly columnWidth: number;
  readonly columnHeight: number;
  readonly cardWidth: number;
  /** How many cards one group gets before the reader asks for all. */
  readonly mostCards: number;
}

/** `groups` has the number of banks in each group. */
export function layOutBanks(width: number, windows: number, groups: readonly number[]): BanksLayout {
  const narrow = width < NARROW_WIDTH;
  const mostCards = narrow ? 8 : 16;
  const shown = groups.map((size) => Math.min(size, mostCards));
  const total = shown.reduce((sum, size) => sum + size, 0);
  const dense = total > MANY_BANKS;
  if (narrow) {
    const room = width - ADDRESS_WIDTH - ARROW_WIDTH - EDGE - 2;
    const blockWidth = Math.round(clamp(room - NARROWEST_LISTED_CARD, 90, Math.min(190, room / 2)));
    const left = ADDRESS_WIDTH + blockWidth;
    return {
      narrow,
      dense,
      mostCards,
      blockWidth,
      gutter: left + (windows > 1 ? 7 : ARROW_WIDTH / 2),
      laneWidth: Math.min(8, 28 / windows),
      columnWidth: left + ARROW_WIDTH + 2,
      columnHeight: clamp(total * LISTED_CARD_HEIGHT, 330, 560),
      cardWidth: room - blockWidth,
    };
  }
  const blockWidth = Math.round(clamp(width * 0.2, 140, 190));
  const laneWidth = 9;
  const gutter = ADDRESS_WIDTH + blockWidth + ARROW_WIDTH + 8;
  const columnWidth = gutter + windows * laneWidth + 8;
  const cardWidth = cardWidthFor(width - columnWidth - EDGE, shown, total);
  const columnHeight = (windows > 1 ? 360 : 310) + (dense ? 120 : 0);
  return { narrow, dense, mostCards, blockWidth, gutter, laneWidth, columnWidth, columnHeight, cardWidth };
}

/** All banks in one row if they fit; else the largest group in rows of equal length. */
function cardWidthFor(shelf: number, groups: readonly number[], total: number): number {
  const widthOf = (count: number, gaps: number): number =>
    Math.min(WIDEST_CARD, Math.floor((shelf + CARD_GAP - gaps * GROUP_GAP) / count) - CARD_GAP);
  const inOneRow = widthOf(total, groups.length - 1);
  if (inOneRow >= NARROWEST_CARD) return inOneRow;
  const largest = Math.max(...groups);
  const fitting = Math.max(1, Math.floor((shelf + CARD_GAP) / (NARROWEST_CARD + CARD_GAP)));
  return widthOf(Math.ceil(largest / Math.ceil(largest / fitting)), 0);
}
