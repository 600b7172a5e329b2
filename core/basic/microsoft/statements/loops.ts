import type { Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import type { Place } from '../memory/variables.ts';
import type { Translator } from '../translate/translator.ts';
import { integer, STRING } from '../values.ts';

function forLoop(t: Translator): void {
  const name = t.name();
  t.emit((basic) => basic.keep(basic.variables.place(name)));
  t.expect('=');
  t.expression(6);
  t.cost += t.dialect.costs.assignment;
  const body = t.endOf('statement');
  t.emit((basic) => {
    const start = basic.pop();
    basic.store(basic.top<Place>(), start);
    dropEarlierRun(basic, basic.top<Place>(), body);
    basic.checkStack(basic.frames.loopSize - 1);
  });
  t.expect('TO');
  t.emit((basic) => {
    const { type } = basic.top<Place>();
    if (type === STRING || type > basic.dialect.loopType) fail('typeMismatch');
  });
  t.expression(4);
  t.emit((basic) => basic.push(basic.coerce(basic.pop(), basic.top<Place>().type)));
  if (t.accept('STEP')) t.expression(6);
  else t.emit((basic) => basic.push(integer(1)));
  t.emit((basic) => {
    const given = basic.popNumber();
    const limit = basic.popNumber();
    basic.frames.pushLoop(basic.take<Place>(), basic.arithmetic.convert(given, limit.type), limit, body);
  });
}

/** Only this same FOR replaces its frame: another one with the same variable nests. */
function dropEarlierRun({ frames }: Interpreter, variable: Place, body: number): void {
  const frame = frames.passLoops(
    (loop) =>
      frames.variableOf(loop) === variable.address && frames.textBefore(loop + frames.loopSize) === body,
  );
  if (frames.isLoop(frame)) frames.dropTo(frame + frames.loopSize);
}

/** Ends the statement if the loop goes round again. */
function count(basic: Interpreter, variable: Place | undefined): void {
  const { frames, arithmetic, dialect } = basic;
  const loop = frames.passLoops((frame) => !variable || frames.variableOf(frame) === variable.address);
  if (!frames.isLoop(loop)) fail('nextWithoutFor');
  const { type, sign, step, limit } = frames.layoutOf(loop);
  const address = frames.variableOf(loop);
  const sum = arithmetic.add(basic.readNumber(address, type), basic.readNumber(step, type));
  const value = arithmetic.convert(sum, type);
  basic.writeNumber(address, value);
  basic.spend(dialect.costs.add[type] + dialect.costs.compare[type]);
  const end = loop + frames.loopSize;
  if ((arithmetic.compare(value, basic.readNumber(limit, type)) & 0xff) === basic.peek(sign))
    return frames.dropTo(end);
  if (loop !== frames.innermost) frames.cutTo(loop);
  basic.setWord('line', frames.lineBefore(end));
  basic.continueAt(frames.textBefore(end));
}

function next(t: Translator): void {
  if (t.atEnd) return t.emit((basic) => count(basic, undefined));
  t.list(() => {
    t.place();
    t.emit((basic) => count(basic, basic.take<Place>()));
  });
}

export const LOOP_STATEMENTS = { FOR: forLoop, NEXT: next } satisfies Record<string, Rule>;
