import { SCREEN_BYTES } from '../../../../chips/ula-screen.ts';
import { COLON, ENTER, isLetter, QUOTE } from '../../characters.ts';
import { NO_START_LINE } from '../../files/tape-blocks.ts';
import { STREAM } from '../../firmware/channels.ts';
import { END_MARK } from '../../firmware/room.ts';
import { SCREEN } from '../../system-variables.ts';
import { encode, NUMBER_SIZE, whole } from '../numbers/five-bytes.ts';
import type { PlainOperation } from '../operations/index.ts';
import type { TapeVerb } from '../operations/tape.ts';
import { SyntaxFault, type Cursor } from './cursor.ts';
import { expression, numbers, shortName, subscripts, typed, typeOf } from './expression.ts';
import { colourItem, colourValue, inputItems, printItems, streamItem, target } from './items.ts';
import { keywordOf, NUMBER_MARK, TOKEN, type KeywordName } from './tokens.ts';

type Syntax = (cursor: Cursor) => void;

function constant(cursor: Cursor, value: number): void {
  cursor.emit('number', encode(whole(value)));
}

function numberOrZero(cursor: Cursor): void {
  if (cursor.atEnd()) constant(cursor, 0);
  else numbers(cursor);
}

function withNumbers(count: number, operation: PlainOperation): Syntax {
  return (cursor) => {
    numbers(cursor, count);
    cursor.emit(operation);
  };
}

function withOptionalNumber(operation: PlainOperation): Syntax {
  return (cursor) => {
    numberOrZero(cursor);
    cursor.emit(operation);
  };
}

function colour(token: number): Syntax {
  return (cursor) => {
    cursor.emit('startColour');
    colourValue(cursor, token);
    cursor.emit('keepColours');
  };
}

function drawing(rest: Syntax): Syntax {
  return (cursor) => {
    cursor.emit('startDrawing');
    while (colourItem(cursor)) if (!cursor.accept(',')) cursor.expect(';');
    rest(cursor);
    cursor.emit('endDrawing');
  };
}

function print(stream: number): Syntax {
  return (cursor) => {
    cursor.emit('startPrint', stream);
    printItems(cursor);
  };
}

function list(stream: number): Syntax {
  return (cursor) => {
    cursor.emit('startPrint', stream);
    if (streamItem(cursor) && !cursor.atEnd()) {
      if (!cursor.accept(';')) cursor.expect(',');
      numbers(cursor);
    } else {
      numberOrZero(cursor);
    }
    cursor.emit('list');
  };
}

/** Without a Microdrive these only give a report. */
function microdrive(stringCount: number): Syntax {
  return (cursor) => {
    for (let index = 0; index < stringCount; index++) {
      if (index > 0) cursor.expect(',');
      typed(cursor, 'string');
    }
    cursor.emit('report', 'invalidStream');
  };
}

function tape(verb: TapeVerb): Syntax {
  return (cursor) => {
    typed(cursor, 'string');
    if (verb !== 'merge' && cursor.accept(TOKEN.DATA)) {
      const name = shortName(cursor);
      cursor.expect('(');
      cursor.expect(')');
      return cursor.emit('tapeArray', verb, name);
    }
    if (verb !== 'merge' && codeRange(cursor, verb === 'save')) return cursor.emit('tapeCode', verb);
    if (verb === 'save' && cursor.accept(TOKEN.LINE)) numbers(cursor);
    else constant(cursor, NO_START_LINE);
    cursor.emit('tapeProgram', verb);
  };
}

/** Leaves an address and a length, which are 0 where the tape is to tell them. */
function codeRange(cursor: Cursor, required: boolean): boolean {
  if (cursor.accept(TOKEN.SCREEN$)) {
    constant(cursor, SCREEN);
    constant(cursor, SCREEN_BYTES);
  } else if (!cursor.accept(TOKEN.CODE)) {
    return false;
  } else if (required) {
    numbers(cursor, 2);
  } else {
    numberOrZero(cursor);
    if (cursor.accept(',')) numbers(cursor);
    else constant(cursor, 0);
  }
  return true;
}

function loopName(cursor: Cursor): string {
  cursor.look();
  const start = cursor.position;
  const name = shortName(cursor);
  return typeOf(name) === 'string' || cursor.sees('(') ? cursor.failSince(start, 'loopVariable') : name;
}

function forLoop(cursor: Cursor): void {
  const name = loopName(cursor);
  cursor.expect('=');
  numbers(cursor);
  cursor.expect(TOKEN.TO, 'TO');
  numbers(cursor);
  if (cursor.accept(TOKEN.STEP)) numbers(cursor);
  else constant(cursor, 1);
  cursor.emitPointer();
  cursor.emit('for', name);
}

/** Only checked when it is typed; a running program passes it by. */
function declaration(check: Syntax): Syntax {
  return (cursor) => {
    if (cursor.typed) return check(cursor);
    for (let quoted = false; ; cursor.position++) {
      const code = cursor.byteAt(cursor.position);
      if (code === ENTER || (code === COLON && !quoted)) return;
      if (code === NUMBER_MARK) cursor.position += NUMBER_SIZE;
      if (code === QUOTE) quoted = !quoted;
    }
  };
}

/**
 * The original makes room for a parameter's value by moving the line up from the parameter's last character, and does
 * not clear that room. Until the first FN it holds what stood there, which may run into the mark behind the line.
 */
function leftInRoomAt(cursor: Cursor, at: number): number[] {
  const stood = (offset: number): number =>
    cursor.byteAt(offset) === ENTER && cursor.byteAt(offset - 1) === ENTER ? END_MARK : cursor.byteAt(offset);
  return [at + 1, at + 2, at + 3, at + 4, at - 1].map(stood);
}

function defineFunction(cursor: Cursor): void {
  const name = shortName(cursor);
  cursor.expect('(');
  if (!cursor.sees(')')) {
    do {
      cursor.look();
      const letterEnd = cursor.position + 1;
      const at = typeOf(shortName(cursor)) === 'string' ? cursor.position : letterEnd;
      cursor.hidden.push({ at, bytes: leftInRoomAt(cursor, at) });
    } while (cursor.accept(','));
  }
  cursor.expect(')');
  cursor.expect('=');
  typed(cursor, typeOf(name));
}

const STATEMENTS: Partial<Record<KeywordName, Syntax>> = {
  'DEF FN': declaration(defineFunction),
  CAT: microdrive(0),
  FORMAT: microdrive(1),
  MOVE: microdrive(2),
  ERASE: microdrive(1),
  'OPEN #': (cursor) => {
    numbers(cursor);
    cursor.expect(',');
    typed(cursor, 'string');
    cursor.emit('open');
  },
  'CLOSE #': withNumbers(1, 'close'),
  MERGE: tape('merge'),
  VERIFY: tape('verify'),
  BEEP: withNumbers(2, 'beep'),
  CIRCLE: drawing(withNumbers(3, 'circle')),
  INK: colour(TOKEN.INK),
  PAPER: colour(TOKEN.PAPER),
  FLASH: colour(TOKEN.FLASH),
  BRIGHT: colour(TOKEN.BRIGHT),
  INVERSE: colour(TOKEN.INVERSE),
  OVER: colour(TOKEN.OVER),
  OUT: withNumbers(2, 'out'),
  LPRINT: print(STREAM.printer),
  LLIST: list(STREAM.printer),
  STOP: (cursor) => cursor.emit('report', 'stop'),
  READ: (cursor) => {
    do {
      const { type, store } = target(cursor);
      cursor.emit('readData', type);
      cursor.emit(...store);
    } while (cursor.accept(','));
  },
  DATA: declaration((cursor) => {
    do expression(cursor);
    while (cursor.accept(','));
  }),
  RESTORE: withOptionalNumber('restore'),
  NEW: withNumbers(0, 'new'),
  BORDER: withNumbers(1, 'border'),
  CONTINUE: withNumbers(0, 'continue'),
  DIM: (cursor) => {
    const name = shortName(cursor);
    cursor.expect('(');
    cursor.emit('dropArray', name);
    cursor.emit('dimension', name, subscripts(cursor));
  },
  REM: (cursor) => cursor.emit('skipLine'),
  FOR: forLoop,
  'GO TO': withNumbers(1, 'goTo'),
  'GO SUB': withNumbers(1, 'goSub'),
  INPUT: (cursor) => {
    cursor.emit('startInput');
    inputItems(cursor);
    cursor.emit('endInput');
  },
  LOAD: tape('load'),
  LIST: list(STREAM.screen),
  LET: (cursor) => {
    const { type, store } = target(cursor);
    cursor.expect('=');
    typed(cursor, type);
    cursor.emit(...store);
  },
  PAUSE: withNumbers(1, 'pause'),
  NEXT: (cursor) => cursor.emit('next', loopName(cursor)),
  POKE: withNumbers(2, 'poke'),
  PRINT: print(STREAM.screen),
  PLOT: drawing(withNumbers(2, 'plot')),
  RUN: withOptionalNumber('run'),
  SAVE: tape('save'),
  RANDOMIZE: withOptionalNumber('randomize'),
  IF: (cursor) => {
    numbers(cursor);
    cursor.expect(TOKEN.THEN, 'THEN');
    cursor.emitPointer();
    cursor.emit('if');
  },
  CLS: withNumbers(0, 'cls'),
  DRAW: drawing((cursor) => {
    numbers(cursor, 2);
    if (cursor.accept(',')) withNumbers(1, 'arc')(cursor);
    else cursor.emit('draw');
  }),
  CLEAR: withOptionalNumber('clear'),
  RETURN: withNumbers(0, 'returnFromSub'),
  COPY: withNumbers(0, 'copy'),
};

/** Reads one statement and gives its keyword. IF ends behind THEN, and REM behind itself. */
export function statement(cursor: Cursor): KeywordName {
  const keyword = keywordOf(cursor.look());
  const syntax = keyword && STATEMENTS[keyword];
  if (!keyword || !syntax) throw noKeyword(cursor);
  cursor.take();
  syntax(cursor);
  return keyword;
}

function noKeyword(cursor: Cursor): SyntaxFault {
  const from = cursor.position;
  const startsName = isLetter(cursor.take());
  cursor.look();
  const at = cursor.position;
  if (!startsName) return new SyntaxFault('expectedStatement', at, from, from + 1);
  cursor.takeName();
  const to = cursor.position;
  cursor.accept('$');
  if (cursor.sees('(')) while (!cursor.atEnd() && !cursor.sees('=')) cursor.take();
  return new SyntaxFault(cursor.sees('=') ? 'missingLet' : 'expectedStatement', at, from, to);
}
