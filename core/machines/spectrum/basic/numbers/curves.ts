import { absolute, add, divide, HALF, multiply, negate, ONE, roundToWhole, subtract } from './arithmetic.ts';
import { floating, whole, ZERO, type Value } from './five-bytes.ts';
import { cos, sin, sqr } from './functions.ts';

/** Arcs and circles are rows of chords. The machine's own arithmetic decides on which side of a half a corner falls. */

export type Point = readonly [x: Value, y: Value];

const MOST_CHORDS = 252;
const FULL_TURN = floating(2 * Math.PI);

interface Division {
  readonly count: number;
  /** From one chord to the next. */
  readonly turn: Value;
  readonly halfSine: Value;
}

function divideAngle(angle: Value, size: Value): Division {
  const wanted = roundToWhole(absolute(divide(angle, divide(whole(2), sqr(size)))));
  const count = Math.min(MOST_CHORDS, (Math.min(wanted, 0xff) & ~3) + 4);
  const turn = divide(angle, whole(count));
  return { count, turn, halfSine: sin(multiply(turn, HALF)) };
}

function turned([x, y]: Point, sine: Value, cosine: Value): Point {
  return [subtract(multiply(x, cosine), multiply(y, sine)), add(multiply(x, sine), multiply(y, cosine))];
}

function moved([x, y]: Point, [dx, dy]: Point): Point {
  return [add(x, dx), add(y, dy)];
}

function spanOf([x, y]: Point): Value {
  return add(absolute(x), absolute(y));
}

/** Each chord is the last one turned; the final one aims at the end, whatever rounding has added up to. */
function corners(start: Point, first: Point, { count, turn, halfSine }: Division, end: Point): Point[] {
  const square = multiply(halfSine, halfSine);
  const [sine, cosine] = [sin(turn), negate(subtract(add(square, square), ONE))];
  const points = [start];
  for (let chord = first; points.length < count; chord = turned(chord, sine, cosine)) {
    points.push(moved(points[points.length - 1], chord));
  }
  return [...points, end];
}

/** From the start on. Undefined if the arc is as good as straight. */
export function arcCorners(start: Point, distance: Point, angle: Value): Point[] | undefined {
  const halfSine = sin(multiply(angle, HALF));
  if (halfSine.value === 0) return undefined;
  const size = absolute(divide(spanOf(distance), halfSine));
  if (size.value < 1) return undefined;
  const division = divideAngle(angle, size);
  const scale = divide(division.halfSine, halfSine);
  const back = multiply(subtract(angle, division.turn), HALF);
  const first = turned(
    [multiply(distance[0], scale), multiply(distance[1], scale)],
    negate(sin(back)),
    cos(back),
  );
  return spanOf(first).value < 1 ? undefined : corners(start, first, division, moved(start, distance));
}

/** From a start right of the centre. Undefined if the circle is no more than a dot. */
export function circleCorners(centre: Point, radius: Value): Point[] | undefined {
  if (radius.value < 1) return undefined;
  const division = divideAngle(FULL_TURN, radius);
  const halfChord = multiply(radius, division.halfSine);
  if (halfChord.value < 0.5) return undefined;
  const start = moved(centre, [radius, negate(halfChord)]);
  return corners(start, [ZERO, add(halfChord, halfChord)], division, start);
}
