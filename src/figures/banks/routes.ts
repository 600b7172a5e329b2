/**
 * The wires of the bank figure run through the gaps of its layout:
 *
 *     [selector]╌╌╌╌╌╌╮
 *     window ─╮    [bank] [bank]
 *             ╰───────╯            a lane under each row of banks, and one beside the column for each window
 */

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

interface Connection {
  readonly bank: Box;
  readonly window: Box;
}

interface Lanes {
  /** The banks stand in a list, and their wires leave at the left. */
  readonly narrow: boolean;
  readonly gutter: number;
  readonly laneWidth: number;
}

const LANE = 6;
const FIRST_LANE = 10;
const LANES_HEIGHT = 18;
const CORNER = 9;
/** A wire keeps this far from the corners of a window. */
const INSET = 12;

const middle = ({ left, right }: Box): number => (left + right) / 2;
const halfway = ({ top, bottom }: Box): number => (top + bottom) / 2;

/** From each bank to its window; the windows are in order. `floor` is the bottom of the last row of banks. */
export function routeRibbons(connections: readonly Connection[], lanes: Lanes, floor: number): Point[][] {
  const starts = connections.map((connection) => leaveBank(connection, connections, lanes.narrow, floor));
  const heights = starts.map((start) => start[start.length - 1][1]);
  // Wires that run the same way lie inside each other, so that they do not cross.
  const down = connections.filter(({ window }, index) => halfway(window) > heights[index]);
  const order = [...down, ...connections.filter((connection) => !down.includes(connection)).reverse()];
  return connections.map((connection, index): Point[] => {
    const { window } = connection;
    const y = heights[index];
    if (y >= window.top + INSET && y <= window.bottom - INSET) return [...starts[index], [window.right, y]];
    const x = lanes.gutter + order.indexOf(connection) * lanes.laneWidth;
    return [...starts[index], [x, y], [x, halfway(window)], [window.right, halfway(window)]];
  });
}

function leaveBank(
  connection: Connection,
  all: readonly Connection[],
  narrow: boolean,
  floor: number,
): Point[] {
  const { bank, window } = connection;
  const row = all.filter((other) => Math.abs(other.bank.bottom - bank.bottom) < 2);
  const sharing = row.filter((other) => other.bank.left === bank.left);
  const aside = (sharing.indexOf(connection) - (sharing.length - 1) / 2) * 2 * LANE;
  if (narrow) return [[bank.left, halfway(bank) + aside]];
  const place = row.sort((one, other) => one.bank.left - other.bank.left).indexOf(connection);
  const lane = bank.bottom + FIRST_LANE + place * Math.min(LANE, LANES_HEIGHT / row.length);
  const isFreeBelow = bank.bottom > floor - 2 && place === row.length - 1;
  const x = middle(bank) + aside;
  return [
    [x, bank.bottom],
    [x, isFreeBelow ? Math.max(lane, halfway(window)) : lane],
  ];
}

/** From a selector's field straight down to the row of its bank. */
export function routeTie(field: Box, bank: Box): Point[] {
  const above = bank.top - 14;
  return [
    [middle(field), field.bottom],
    [middle(field), above],
    [middle(bank), above],
    [middle(bank), bank.top],
  ];
}

/** The same when something lies between them: under the selector, and round the right-hand edge. */
export function routeTieAround(field: Box, bank: Box, corner: Point, narrow: boolean): Point[] {
  const [edge, below] = corner;
  const start: Point[] = [[middle(field), field.bottom], [middle(field), below], corner];
  if (narrow) return [...start, [edge, halfway(bank)], [bank.right, halfway(bank)]];
  const above = bank.top - 14;
  return [...start, [edge, above], [middle(bank), above], [middle(bank), bank.top]];
}

/** A path through the points with round corners. */
export function roundedPath(points: readonly Point[]): string {
  const toward = ([x, y]: Point, [toX, toY]: Point): string => {
    const distance = Math.hypot(toX - x, toY - y);
    const part = Math.min(CORNER / distance, 0.5);
    return `${x + (toX - x) * part},${y + (toY - y) * part}`;
  };
  return points
    .map((point, index) => {
      if (index === 0) return `M${point}`;
      if (index === points.length - 1) return `L${point}`;
      return `L${toward(point, points[index - 1])}Q${point} ${toward(point, points[index + 1])}`;
    })
    .join('');
}
