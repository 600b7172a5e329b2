/** The statements that draw on SCREEN 2 and 3. */
import type { Operation, Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import {
  comparison,
  fromNumber,
  fromWhole,
  product,
  quotient,
  signOf,
  toNumber,
  truncated,
  type Bcd,
} from '../../../basic/microsoft/numbers/bcd-arithmetic.ts';
import { bcdOf } from '../../../basic/microsoft/numbers/bcd.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { SINGLE, integer } from '../../../basic/microsoft/values.ts';
import {
  HIGHEST_COLOUR,
  colourAt,
  graphicCursor,
  isBitmap,
  isOnScreen,
  moveGraphicCursor,
  nearestDot,
  placeOf,
  plotPoint,
  signed,
  type Point,
} from '../bios/pixels.ts';
import { isTextMode } from '../bios/text-screen.ts';
import { ROUND, drawCirclePart, type ArcEnd, type Circle } from '../graphics/circle.ts';
import { boxBetween, drawBox, drawLine, fillTopRow } from '../graphics/lines.ts';
import { paintRow, startPainting } from '../graphics/paint.ts';
import { SYS } from '../work-area.ts';
import { inParts, msxOf, popAtMost, untilNoneLeft, withByte } from './operations.ts';

/** With the six digits that the original gives them. */
const HALF_ROOT_TWO = fromNumber(0.707107);
const TURNS_PER_RADIAN = fromNumber(0.159155);
const ONE = fromWhole(1);

/** Leaves a `Point`. */
function coordinates(t: Translator): void {
  const isRelative = t.accept('STEP');
  t.expect('(');
  t.integer();
  t.expect(',');
  t.integer();
  t.expect(')');
  t.emit((basic) => {
    const from = isRelative ? graphicCursor(msxOf(basic)) : { x: 0, y: 0 };
    const y = signed(from.y + basic.popInteger());
    basic.keep<Point>({ x: signed(from.x + basic.popInteger()), y });
  });
}

/** The same, and the graphic cursor goes there. */
function point(t: Translator): void {
  coordinates(t);
  t.emit((basic) => {
    const { x, y } = basic.top<Point>();
    moveGraphicCursor(msxOf(basic), { x, y });
    basic.memory.writeWord(SYS.GXPOS, x);
    basic.memory.writeWord(SYS.GYPOS, y);
  });
}

/** Before a minus it is the graphic cursor. */
export function firstPoint(t: Translator): void {
  t.accept('@');
  if (t.symbol === '-') t.emit((basic) => basic.keep(graphicCursor(msxOf(basic))));
  else point(t);
}

export const needGraphics: Operation = (basic) => isTextMode(msxOf(basic)) && fail('illegalCall');

/** Whether another argument is given; its comma is passed either way. */
function hasArgument(t: Translator): boolean {
  if (t.atEnd) return false;
  t.expect(',');
  return t.symbol !== ',';
}

function ink(t: Translator, usual: number = SYS.FORCLR): void {
  t.emit(needGraphics);
  if (hasArgument(t)) t.byte();
  else t.emit((basic) => basic.push(integer(basic.memory.read(usual))));
  t.emit((basic) => basic.memory.write(SYS.ATRBYT, popAtMost(basic, HIGHEST_COLOUR)));
}

function setPoint(usualColour: number): Rule {
  return (t) => {
    point(t);
    ink(t, usualColour);
    t.emit((basic) => plotPoint(msxOf(basic), basic.take<Point>()));
  };
}

export function line(t: Translator): void {
  firstPoint(t);
  t.expect('-');
  point(t);
  ink(t);
  const between =
    (draw: typeof drawLine): Operation =>
    (basic) => {
      const second = basic.take<Point>();
      draw(msxOf(basic), basic.take<Point>(), second);
    };
  if (t.atEnd) return t.emit(between(drawLine));
  t.expect(',');
  t.expect('B');
  if (t.atEnd) return t.emit(between(drawBox));
  t.expect('F');
  t.emit((basic) => basic.keep(boxBetween(msxOf(basic), basic.take<Point>(), basic.take<Point>())));
  t.emit(untilNoneLeft(fillTopRow));
}

const popSingle = (basic: Interpreter): Bcd => bcdOf(basic.coerce(basic.popNumber(), SINGLE) as Bcd);
const whole = (value: Bcd): number => toNumber(truncated(value));

function amendCircle(basic: Interpreter, change: Partial<Circle>): void {
  basic.keep<Circle>({ ...basic.take<Circle>(), ...change });
}

function arcEnd(t: Translator, which: 'start' | 'end'): void {
  if (!hasArgument(t)) return;
  t.expression(4);
  t.emit((basic) => {
    const angle = popSingle(basic);
    const exact = product({ ...angle, negative: false }, TURNS_PER_RADIAN);
    const turns = { ...exact, digits: exact.digits - (exact.digits % 1e8) };
    if (comparison(turns, ONE) > 0) fail('illegalCall');
    const count = basic.arithmetic.toInteger(
      product(turns, fromWhole(signed(8 * basic.top<Circle>().eighth))),
    );
    const end: ArcEnd = { count: count & 0xffff, spoke: angle.negative };
    amendCircle(basic, { [which]: end });
  });
}

function setRatio(basic: Interpreter): void {
  const given = popSingle(basic);
  if (signOf(given) <= 0) fail('illegalCall');
  const isTall = comparison(given, ONE) > 0;
  amendCircle(basic, {
    isTall,
    ratio: whole(product(isTall ? quotient(ONE, given) : given, fromWhole(ROUND))),
  });
}

function circle(t: Translator): void {
  firstPoint(t);
  t.expect(',');
  t.integer();
  t.emit((basic) => {
    const radius = basic.popInteger();
    basic.take<Point>();
    basic.keep<Circle>({
      eighth: whole(product(fromWhole(radius), HALF_ROOT_TWO)),
      start: { count: 0, spoke: false },
      end: { count: 0xffff, spoke: false },
      ratio: ROUND,
      isTall: false,
      x: (2 * radius) & 0xffff,
      y: 0,
      error: 0,
    });
  });
  ink(t);
  arcEnd(t, 'start');
  arcEnd(t, 'end');
  if (!t.atEnd) {
    t.expect(',');
    t.expression();
    t.emit(setRatio);
  }
  t.emit(untilNoneLeft(drawCirclePart));
}

/** In SCREEN 2 the border is always the colour of the paint. */
function paint(t: Translator): void {
  firstPoint(t);
  ink(t);
  t.emit(({ memory }) => memory.write(SYS.BRDATR, memory.peek(SYS.ATRBYT)));
  if (!t.atEnd) {
    t.expect(',');
    withByte(0xff, (basic, border) => {
      if (!isBitmap(msxOf(basic)))
        basic.memory.write(SYS.BRDATR, border <= HIGHEST_COLOUR ? border : fail('illegalCall'));
    })(t);
  }
  t.emit((basic) => {
    const start = basic.take<Point>();
    startPainting(msxOf(basic), isOnScreen(start) ? nearestDot(msxOf(basic), start) : fail('illegalCall'));
  });
  t.emit(
    inParts((basic) => {
      basic.checkStack(4);
      return paintRow(msxOf(basic));
    }),
  );
}

export const DRAWING_STATEMENTS = {
  PSET: setPoint(SYS.FORCLR),
  PRESET: setPoint(SYS.BAKCLR),
  CIRCLE: circle,
  PAINT: paint,
} satisfies Record<string, Rule>;

export function pointColour(t: Translator): void {
  coordinates(t);
  t.emit((basic) => {
    const msx = msxOf(basic);
    const place = basic.take<Point>();
    basic.push(integer(isOnScreen(place) ? colourAt(msx, placeOf(msx, nearestDot(msx, place))) : -1));
  });
}
