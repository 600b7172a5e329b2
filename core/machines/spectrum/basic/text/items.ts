import { CONTROL, ENTER, isLetter } from '../../characters.ts';
import type { Operation } from '../operations/index.ts';
import type { Cursor } from './cursor.ts';
import {
  element,
  expression,
  numbers,
  slices,
  subscripts,
  typeOf,
  variableName,
  type Type,
} from './expression.ts';
import { TOKEN } from './tokens.ts';

/** The lists of items behind PRINT, INPUT and the drawing statements, and the places that take a value. */

interface Target {
  readonly type: Type;
  /** Takes the value from the stack. */
  readonly store: Operation;
}

export function target(cursor: Cursor): Target {
  const name = variableName(cursor);
  const type = typeOf(name);
  if (!cursor.accept('(')) return { type, store: ['assign', name] };
  if (type === 'number') {
    cursor.emit('aimAtElement', name, subscripts(cursor));
    return { type, store: ['storeNumber'] };
  }
  element(cursor, name);
  slices(cursor);
  cursor.emit('aimAtString');
  return { type, store: ['storeString'] };
}

/** INK to OVER, with their value. */
export function colourItem(cursor: Cursor): boolean {
  const token = cursor.look();
  if (token < TOKEN.INK || token > TOKEN.OVER) return false;
  cursor.take();
  colourValue(cursor, token);
  return true;
}

export function colourValue(cursor: Cursor, token: number): void {
  numbers(cursor);
  cursor.emit('printColour', CONTROL.ink + token - TOKEN.INK);
}

export function streamItem(cursor: Cursor): boolean {
  if (!cursor.accept('#')) return false;
  numbers(cursor);
  cursor.emit('chooseStream');
  return true;
}

function printItem(cursor: Cursor): void {
  if (cursor.accept(TOKEN.AT)) {
    numbers(cursor, 2);
    cursor.emit('printAt');
  } else if (cursor.accept(TOKEN.TAB)) {
    numbers(cursor);
    cursor.emit('printTab');
  } else if (!colourItem(cursor) && !streamItem(cursor)) {
    cursor.emit(expression(cursor) === 'number' ? 'printNumber' : 'printString');
  }
}

function separator(cursor: Cursor): boolean {
  if (cursor.accept(',')) cursor.emit('print', [CONTROL.comma], 0);
  else if (cursor.accept("'")) cursor.emit('print', [ENTER], 0);
  else return cursor.accept(';');
  return true;
}

function atListEnd(cursor: Cursor): boolean {
  return cursor.atEnd() || cursor.sees(')');
}

/** Tells whether the list ends in a separator. */
function itemList(cursor: Cursor, item: (cursor: Cursor) => void): boolean {
  for (;;) {
    if (!separator(cursor)) {
      item(cursor);
      if (!separator(cursor)) return false;
    }
    if (atListEnd(cursor)) return true;
  }
}

export function printItems(cursor: Cursor): void {
  const leftOpen = !atListEnd(cursor) && itemList(cursor, printItem);
  if (!leftOpen && !cursor.sees(')')) cursor.emit('print', [ENTER], 0);
}

export function inputItems(cursor: Cursor): void {
  itemList(cursor, inputItem);
}

function inputItem(cursor: Cursor): void {
  if (cursor.accept('(')) {
    printItems(cursor);
    return cursor.expect(')');
  }
  const wholeLine = cursor.accept(TOKEN.LINE);
  if (!wholeLine && !isLetter(cursor.look())) return printItem(cursor);
  const start = cursor.position;
  const { type, store } = target(cursor);
  if (wholeLine && type === 'number') cursor.failSince(start, 'expectedString');
  cursor.emit('ask', wholeLine ? 'line' : type);
  cursor.emit(...store);
}
