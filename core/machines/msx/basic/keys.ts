/** The function keys, and reading the keyboard and the joysticks. */
import type { Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import { unary } from '../../../basic/microsoft/functions/numeric.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { NEW_LINE } from '../../../basic/microsoft/statements/print.ts';
import { codesOf, textOf } from '../../../basic/microsoft/text/lexicon.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { STRING, integer } from '../../../basic/microsoft/values.ts';
import { ENTRY } from '../bios/addresses.ts';
import { TRIGGER_BITS, isTriggerDown, stickDirection } from '../bios/controls.ts';
import { EVENT } from '../bios/events.ts';
import { keyWaits } from '../bios/key-entries.ts';
import {
  FUNCTION_KEY_COUNT,
  KEY_TEXT_SIZE,
  hideKeyRow,
  keyTextAddress,
  refreshKeyRow,
} from '../bios/key-row.ts';
import { BLANK, CONTROL } from '../characters.ts';
import { switchEvent } from './events.ts';
import { FILE_MODE, modeOf, openChannel, readChannel } from './channels.ts';
import { channelNumber } from './files.ts';
import { ERROR } from './vocabulary.ts';
import { heedStop, msxOf, popAtMost } from './operations.ts';

const HIGHEST_PADDLE = 12;
const HIGHEST_PAD = 7;

/** Leaves the number of a key, from 0. */
function keyNumber(t: Translator): void {
  t.byte();
  t.emit((basic) => basic.keep((popAtMost(basic, FUNCTION_KEY_COUNT) || fail('illegalCall')) - 1));
}

function listKeys(basic: Interpreter): void {
  const isControl = (code: number): boolean =>
    (code < BLANK && code !== CONTROL.graphicPrefix) || code === CONTROL.delete;
  for (let key = 0; key < FUNCTION_KEY_COUNT; key++) {
    const codes = basic.memory.peekBytes(keyTextAddress(key), KEY_TEXT_SIZE);
    basic.print(textOf(codes.map((code) => (isControl(code) ? BLANK : code))) + NEW_LINE);
  }
}

function defineKey(basic: Interpreter): void {
  const text = basic.popText().slice(0, KEY_TEXT_SIZE - 1);
  if (text.includes('\0')) fail('illegalCall');
  basic.memory.writeBytes(keyTextAddress(basic.take<number>()), codesOf(text.padEnd(KEY_TEXT_SIZE, '\0')));
  refreshKeyRow(msxOf(basic));
}

export function key(t: Translator): void {
  if (t.accept('LIST')) return t.emit(listKeys);
  if (t.accept('ON')) return t.emit((basic) => basic.call(ENTRY.DSPFNK));
  if (t.accept('OFF')) return t.emit((basic) => hideKeyRow(msxOf(basic)));
  const isEvent = t.symbol === '(';
  keyNumber(t);
  if (isEvent) return switchEvent(t, (basic) => EVENT.key + basic.take<number>());
  t.expect(',');
  t.string();
  t.emit(defineKey);
}

function inkey(t: Translator): void {
  t.emit((basic) => {
    if (keyWaits(msxOf(basic))) return basic.call(ENTRY.CHGET);
    basic.push({ type: STRING, descriptor: basic.at.emptyDescriptor });
    basic.skip();
  });
  t.emit((basic) => basic.pushText(String.fromCharCode(basic.cpu.a)));
}

/** Finds the number of characters on the value stack. */
function readKeys(t: Translator): void {
  t.emit((basic) => basic.keep(''));
  t.emit((basic) => {
    basic.activity = 'input';
    basic.call(ENTRY.CHGET);
  });
  t.emit((basic) => {
    basic.activity = 'running';
    basic.keep(basic.take<string>() + String.fromCharCode(basic.cpu.a));
    heedStop(basic);
  });
  t.emit((basic) => {
    if (basic.top<string>().length < basic.top<number>(1)) return basic.repeat(3);
    const text = basic.take<string>();
    basic.take<number>();
    basic.pushText(text);
  });
}

function inputCharacters(t: Translator): void {
  t.expect('$');
  t.expect('(');
  t.byte();
  t.emit((basic) => basic.keep(basic.popByte() || fail('illegalCall')));
  const isFromFile = t.accept(',');
  if (isFromFile) channelNumber(t);
  t.expect(')');
  if (!isFromFile) return readKeys(t);
  t.emit((basic) => {
    const channel = openChannel(basic, basic.popByte());
    const next = (): number => readChannel(basic, channel) ?? fail(ERROR.inputPastEnd);
    if (modeOf(basic, channel) === FILE_MODE.output) fail(ERROR.inputPastEnd);
    basic.pushText(textOf(Array.from({ length: basic.take<number>() }, next)));
  });
}

/** No paddle or tablet is plugged in. */
export const KEY_FUNCTIONS = {
  INKEY$: inkey,
  INPUT: inputCharacters,
  STICK: unary((basic) => integer(stickDirection(msxOf(basic), popAtMost(basic, 2)))),
  STRIG: unary((basic) =>
    integer(-Number(isTriggerDown(msxOf(basic), popAtMost(basic, TRIGGER_BITS.length - 1)))),
  ),
  PDL: unary((basic) => (popAtMost(basic, HIGHEST_PADDLE) === 0 ? fail('illegalCall') : integer(0xff))),
  PAD: unary((basic) => {
    popAtMost(basic, HIGHEST_PAD);
    return integer(0);
  }),
} satisfies Record<string, Rule>;
