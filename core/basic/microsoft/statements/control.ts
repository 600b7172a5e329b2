import type { Operation, Rule } from '../dialect.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { LINE_HEADER } from '../memory/program.ts';
import type { Translator } from '../translate/translator.ts';

/** What the original asks of the stack for a GOSUB. */
const GOSUB_ROOM = 6;

/** Reads a line number and gives the operation that goes there. A later line is first sought behind this one. */
export function jump(t: Translator): Operation {
  if (t.lexicon.constants && !t.atLineNumber) return () => fail('syntax');
  const number = t.lineNumber();
  const nextLine = t.endOf('line') + 1;
  return (basic) => {
    const ahead = number > basic.word('line') ? basic.program.seek(number, nextLine) : undefined;
    basic.continueAt((ahead?.found ? ahead.address : basic.program.find(number)) - 1);
  };
}

function subroutineJump(t: Translator): Operation {
  const start = t.position;
  const goThere = jump(t);
  // A packed line number has been passed by the time that the frame is made.
  const text = t.lexicon.constants ? t.position : start;
  return (basic) => {
    basic.checkStack(GOSUB_ROOM);
    basic.frames.pushGosub(text);
    goThere(basic);
  };
}

/** Drops the loops of the subroutine and its frame, and gives the address of that frame. */
export function popGosub(basic: Interpreter): number {
  const { frames } = basic;
  const frame = frames.passLoops();
  frames.dropTo(frame);
  if (!frames.isGosub(frame)) fail('returnWithoutGosub');
  return frame;
}

function skipStatementAt(basic: Interpreter, text: number): void {
  const cursor = basic.cursor(text);
  cursor.skipStatement();
  basic.spend((cursor.position - text) * basic.dialect.costs.skipCharacter);
  basic.continueAt(cursor.position);
}

export function returnFromGosub(basic: Interpreter): void {
  const { frames } = basic;
  const end = popGosub(basic) + frames.gosubSize;
  const text = frames.textBefore(end);
  basic.setWord('line', frames.lineBefore(end));
  frames.cutTo(end);
  skipStatementAt(basic, text);
}

/** The line number or statement behind THEN or ELSE. A statement gets a step of its own. */
function branch(t: Translator): Operation {
  if (t.atLineNumber) return jump(t);
  const text = t.position - 1;
  return (basic) => {
    basic.cpu.pop();
    basic.cpu.hl = text;
    basic.jumpTo(basic.dialect.entries.innerStatement);
  };
}

/** Looks for the ELSE that belongs to this IF, or else the end of the line. */
function otherBranch(t: Translator): Operation {
  for (let open = 1 + t.skipStatement(); t.code !== 0; open += t.skipStatement()) {
    if (t.advance().accept('ELSE') && --open === 0) return branch(t);
  }
  const end = t.position;
  return (basic) => basic.continueAt(end);
}

function ifThen(t: Translator): void {
  t.expression();
  t.accept(',');
  if (t.symbol !== 'GOTO') t.expect('THEN');
  const { position, cost } = t;
  const whenTrue = branch(t);
  t.position = position;
  const whenFalse = otherBranch(t);
  const skipping = (t.position - position) * t.dialect.costs.skipCharacter;
  t.position = position;
  t.cost = cost;
  t.emit((basic) => {
    if (basic.arithmetic.sign(basic.popNumber()) !== 0) return whenTrue(basic);
    basic.spend(skipping);
    whenFalse(basic);
  });
}

function onError(t: Translator): void {
  t.expect('GOTO');
  const number = t.lineNumber();
  t.emit((basic) => {
    basic.setWord('handler', number === 0 ? 0 : basic.program.find(number));
    if (number !== 0 || basic.byte('inHandler') === 0) return;
    basic.cpu.sp = basic.word('statementStack');
    basic.start('report');
  });
}

export function on(t: Translator): void {
  if (t.accept('ERROR')) return onError(t);
  t.byte();
  const isCall = t.accept('GOSUB');
  if (!isCall) t.expect('GOTO');
  const { cost } = t;
  const choices: Operation[] = [];
  t.list(() => choices.push(isCall ? subroutineJump(t) : jump(t)));
  t.cost = cost + t.dialect.costs.operator;
  t.emit((basic) => choices[basic.popByte() - 1]?.(basic));
}

function backToError(basic: Interpreter): number {
  basic.setWord('line', basic.word('errorLine'));
  return basic.word('errorText');
}

function resume(t: Translator): void {
  t.emit((basic) => {
    if (basic.byte('inHandler') === 0) fail('resumeWithoutError');
    basic.setByte('errorNumber', 0);
    basic.setByte('inHandler', 0);
  });
  const start = t.position;
  const isNext = t.accept('NEXT');
  const number = isNext ? 0 : t.lineNumber();
  if (!t.atEnd) return;
  if (isNext) {
    t.emit((basic) => {
      const text = backToError(basic);
      skipStatementAt(basic, text + 1 + (basic.peek(text) === 0 ? LINE_HEADER : 0));
    });
  } else if (number === 0) t.emit((basic) => basic.continueAt(backToError(basic)));
  else {
    t.position = start;
    t.emit(jump(t));
  }
}

/** Text behind such a statement keeps it from running, and is then a syntax error. */
export function alone(operation: Operation): Rule {
  return (t) => {
    if (t.atEnd) t.emit(operation);
  };
}

/** CONT goes on behind END and STOP. */
function halting(script: string): Rule {
  return (t) => {
    const text = t.position;
    alone((basic) => {
      basic.setWord('statementText', text);
      basic.start(script);
    })(t);
  };
}

export const CONTROL_STATEMENTS = {
  GOTO: (t) => t.emit(jump(t)),
  GOSUB: (t) => t.emit(subroutineJump(t)),
  RETURN: alone(returnFromGosub),
  IF: ifThen,
  ELSE: (t) => t.skip('line'),
  REM: (t) => t.skip('line'),
  ON: on,
  END: halting('end'),
  STOP: halting('break'),
  RESUME: resume,
  ERROR(t) {
    t.byte();
    alone((basic) => fail(basic.popByte() || 'illegalCall'))(t);
  },
  CONT(t) {
    t.emit((basic) => {
      const text = basic.word('stoppedText') || fail('cannotContinue');
      basic.setWord('line', basic.word('stoppedLine'));
      basic.continueAt(text);
    });
  },
  TRON: (t) => t.emit((basic) => basic.setByte('trace', 0xaf)),
  TROFF: (t) => t.emit((basic) => basic.setByte('trace', 0)),
} satisfies Record<string, Rule>;
