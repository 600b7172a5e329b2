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

export interface Connection {
  readonly bank: Box;
  /** Where it enters the window. */
  readonly end: Point;
}

export const LANE = 6;
const FIRST_LANE = 10;
const CORNER = 9;

const middle = ({ left, right }: Box): number => (left + right) / 2;

/** From each bank to its window. The lanes beside the column start at `gutter`, in an order that crosses little. */
export function routeRibbons(
  connections: readonly Connection[],
  gutter: number,
  laneWidth: number,
): Point[][] {
  const byPlace = [...connections].sort((one, other) => one.bank.left - other.bank.left);
  const laneY = (connection: Connection): number => {
    const row = byPlace.filter(({ bank }) => Math.abs(bank.bottom - connection.bank.bottom) < 2);
    return connection.bank.bottom + FIRST_LANE + row.indexOf(connection) * Math.min(LANE, 18 / row.length);
  };
  const falling = connections.filter((connection) => connection.end[1] > laneY(connection));
  const rising = connections.filter((connection) => !falling.includes(connection)).reverse();
  return connections.map((connection) => {
    const { bank, end } = connection;
    const sharing = connections.filter(
      (other) => other.bank.left === bank.left && other.bank.top === bank.top,
    );
    const x = middle(bank) + (sharing.indexOf(connection) - (sharing.length - 1) / 2) * 2 * LANE;
    const y = laneY(connection);
    const lane = falling.includes(connection)
      ? falling.indexOf(connection)
      : connections.length - rising.length + rising.indexOf(connection);
    const laneX = gutter + lane * laneWidth;
    return [[x, bank.bottom], [x, y], [laneX, y], [laneX, end[1]], end];
  });
}

/** From a selector's field down to its bank; round the right-hand `edge` when something lies between them. */
export function routeTie(field: Box, below: number, bank: Box, edge: number | undefined): Point[] {
  const above = bank.top - 8;
  const way: Point[] =
    edge === undefined
      ? [
          [middle(field), above - 4],
          [middle(bank), above - 4],
        ]
      : [
          [middle(field), below],
          [edge, below],
          [edge, above],
          [middle(bank), above],
        ];
  return [[middle(field), field.bottom], ...way, [middle(bank), bank.top]];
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
