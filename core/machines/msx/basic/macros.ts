/** DRAW and PLAY, and the other statements that make sound. */
import type { Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { Cursor } from '../../../basic/microsoft/text/cursor.ts';
import { readNumber } from '../../../basic/microsoft/numbers/literal.ts';
import { pushVariable } from '../../../basic/microsoft/translate/names.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { integer } from '../../../basic/microsoft/values.ts';
import { ENABLE, ENVELOPE_SHAPE } from '../../../chips/ay-3-8910.ts';
import { ENTRY } from '../bios/addresses.ts';
import { STOP } from '../bios/key-scan.ts';
import { VOICES, silence, writePsg } from '../bios/music.ts';
import { drawOn, startDrawing } from '../macros/draw.ts';
import { MacroText, type MacroVariables, type Stretch } from '../macros/macro-text.ts';
import { playOn, startPlaying } from '../macros/play.ts';
import { SYS } from '../work-area.ts';
import { needGraphics } from './drawing.ts';
import { byteUpTo, inParts, indexUpTo, msxOf, withByte } from './operations.ts';

/** The text of a macro has no tokens, so a subscript in it is a number or another variable. */
function pushNamed(basic: Interpreter, cursor: Cursor): void {
  if (!cursor.atLetter) return basic.push(readNumber(basic.dialect, cursor).value);
  const name = cursor.name();
  if (!cursor.accept('(')) return pushVariable(basic, name);
  const subscripts: number[] = [];
  do {
    pushNamed(basic, cursor);
    subscripts.push(basic.popInteger());
  } while (cursor.accept(','));
  cursor.expect(')');
  if (subscripts.some((subscript) => subscript < 0)) fail('illegalCall');
  basic.push(basic.load(basic.variables.element(name, subscripts)));
}

/** The characters stay where they are until the next string is made. */
function popStretch(basic: Interpreter): Stretch {
  const { strings } = basic;
  const string = basic.popString();
  strings.release(string);
  return { length: strings.lengthOf(string), address: strings.addressOf(string) };
}

function variablesOf(basic: Interpreter): MacroVariables {
  const lookUp = (name: string): Interpreter => {
    pushNamed(basic, Cursor.over(basic.dialect.lexicon, name));
    basic.spend(basic.dialect.costs.variable);
    return basic;
  };
  return { whole: (name) => lookUp(name).popInteger(), string: (name) => popStretch(lookUp(name)) };
}

const drawText = (basic: Interpreter): MacroText =>
  new MacroText(basic.memory, SYS.MCLLEN, variablesOf(basic));

function draw(t: Translator): void {
  t.emit(needGraphics);
  t.string();
  t.emit((basic) => startDrawing(msxOf(basic), drawText(basic), popStretch(basic)));
  t.emit(
    inParts((basic) => {
      basic.checkStack(4);
      return drawOn(msxOf(basic), drawText(basic));
    }),
  );
}

function play(t: Translator): void {
  let count = 0;
  do t.string();
  while (++count < VOICES.length && t.accept(','));
  t.expectEnd();
  t.emit((basic) =>
    startPlaying(msxOf(basic), Array.from({ length: count }, () => popStretch(basic)).reverse()),
  );
  t.emit((basic) => {
    if (basic.memory.peek(SYS.INTFLG) === STOP.break) silence(msxOf(basic));
    else if (playOn(msxOf(basic), variablesOf(basic))) basic.again();
  });
}

/** The top bits of register 7 turn the joystick ports round, so they are kept as they must be. */
function sound(t: Translator): void {
  byteUpTo(t, ENVELOPE_SHAPE);
  t.expect(',');
  withByte(0xff, (basic, value) => {
    const register = basic.popByte();
    writePsg(msxOf(basic), register, register === ENABLE ? (value & 0x3f) | 0x80 : value);
  })(t);
}

export const MACRO_STATEMENTS = {
  DRAW: draw,
  PLAY: play,
  SOUND: sound,
  BEEP: (t) => t.emit((basic) => basic.call(ENTRY.BEEP)),
} satisfies Record<string, Rule>;

export function isPlaying(t: Translator): void {
  indexUpTo(t, VOICES.length);
  t.emit((basic) => {
    const voice = basic.popByte();
    const mask = voice === 0 ? 0b111 : 1 << (voice - 1);
    basic.push(integer(basic.memory.read(SYS.MUSICF) & mask ? -1 : 0));
  });
}
