/** ON … GOSUB for keys, triggers, sprites, STOP and the clock, and what happens between two statements. */
import type { Operation, Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import {
  CONTROL_STATEMENTS,
  jump,
  on,
  popGosub,
  returnFromGosub,
} from '../../../basic/microsoft/statements/control.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { ENTRY } from '../bios/addresses.ts';
import { TRIGGER_BITS } from '../bios/controls.ts';
import { EVENT, EVENT_COUNT, NOTED, ON, STOPPED, changeEvent, eventAddress } from '../bios/events.ts';
import { allowInterrupts } from '../bios/host.ts';
import { wasStopPressed } from '../bios/key-entries.ts';
import { FUNCTION_KEY_COUNT } from '../bios/key-row.ts';
import { SYS } from '../work-area.ts';
import { expectAll, indexUpTo, msxOf } from './operations.ts';
import { setSpritePattern } from './sprites.ts';

const SWITCHES: Readonly<Partial<Record<string, (flags: number) => number>>> = {
  ON: (flags) => (flags & NOTED) | ON,
  OFF: () => 0,
  STOP: (flags) => flags | STOPPED,
};

/** ON, OFF or STOP. As in the original, the statement behind it runs before any event is looked at. */
export function switchEvent(t: Translator, eventOf: (basic: Interpreter) => number): void {
  const change = SWITCHES[t.symbol] ?? fail('syntax');
  const end = t.advance().position;
  t.emit((basic) => {
    const { memory, cpu } = basic;
    const event = eventOf(basic);
    changeEvent(msxOf(basic), eventAddress(event), change);
    if (event < FUNCTION_KEY_COUNT) memory.write(SYS.FNKFLG + event, memory.peek(eventAddress(event)) & ON);
    cpu.pop();
    cpu.hl = end;
    basic.jumpTo(basic.dialect.entries.beginStatement);
  });
}

/** INTERVAL is no keyword: the tokeniser finds INT and VAL in it. */
const restOfInterval = (t: Translator): void => expectAll(t, 'E', 'R', 'VAL');

function acceptInterval(t: Translator): boolean {
  const { position } = t;
  const isInterval = t.accept('INT') && t.symbol === 'E';
  if (isInterval) restOfInterval(t);
  else t.position = position;
  return isInterval;
}

function intervalLength(t: Translator): void {
  t.expect('=');
  t.address();
  t.emit((basic) => {
    const frames = basic.popAddress() || fail('illegalCall');
    basic.memory.writeWord(SYS.INTVAL, frames);
    basic.memory.writeWord(SYS.INTCNT, frames);
  });
}

/** A line that is left out is no line. */
function handlers(t: Translator, first: number, most: number): void {
  t.expect('GOSUB');
  let count = 0;
  t.list(() => {
    if (count === most) fail('syntax');
    const address = eventAddress(first + count++) + 1;
    const number = t.lineNumber();
    t.emit((basic) => basic.memory.writeWord(address, number === 0 ? 0 : basic.program.find(number)));
  });
}

function onEvent(t: Translator): void {
  if (t.accept('KEY')) handlers(t, EVENT.key, FUNCTION_KEY_COUNT);
  else if (t.accept('STOP')) handlers(t, EVENT.stop, 1);
  else if (t.accept('SPRITE')) handlers(t, EVENT.sprite, 1);
  else if (t.accept('STRIG')) handlers(t, EVENT.trigger, TRIGGER_BITS.length);
  else if (acceptInterval(t)) {
    intervalLength(t);
    handlers(t, EVENT.interval, 1);
  } else on(t);
}

/** The frame of a handler points at its event, which may happen again from here on. */
function releaseEvent(basic: Interpreter): void {
  const address = basic.memory.peekWord(popGosub(basic) + 1);
  if (address !== 0 && basic.memory.peek(address) & ON)
    changeEvent(msxOf(basic), address, (flags) => flags & (ON | NOTED));
}

function returnTo(t: Translator): void {
  t.emit(releaseEvent);
  if (t.atEnd) return t.emit(returnFromGosub);
  t.emit((basic) => basic.frames.dropTo(basic.frames.innermost + basic.frames.gosubSize));
  t.emit(jump(t));
}

export const EVENT_STATEMENTS = {
  ON: onEvent,
  RETURN: returnTo,
  STOP: (t) => (t.atEnd ? CONTROL_STATEMENTS.STOP(t) : switchEvent(t, () => EVENT.stop)),
  SPRITE: (t) => (t.symbol === '$' ? setSpritePattern(t) : switchEvent(t, () => EVENT.sprite)),
  STRIG(t) {
    indexUpTo(t, TRIGGER_BITS.length - 1);
    switchEvent(t, (basic) => EVENT.trigger + basic.popByte());
  },
  INT(t) {
    restOfInterval(t);
    switchEvent(t, () => EVENT.interval);
  },
} satisfies Record<string, Rule>;

export function forgetEvents({ memory }: Interpreter): void {
  memory.fill(SYS.TRPTBL, eventAddress(EVENT_COUNT) - SYS.TRPTBL, 0);
  memory.fill(SYS.FNKFLG, FUNCTION_KEY_COUNT, 0);
  memory.write(SYS.ONGSBF, 0);
}

/** The address of the first event that is noted and has a line. None counts at the prompt or while an error is handled. */
function dueEvent(basic: Interpreter): number | undefined {
  const { memory } = basic;
  if (memory.peek(SYS.ONGSBF) === 0 || basic.byte('inHandler') !== 0 || basic.line === undefined)
    return undefined;
  for (let event = 0; event < EVENT_COUNT; event++) {
    const address = eventAddress(event);
    if (memory.peek(address) === (ON | NOTED) && memory.peekWord(address + 1) !== 0) return address;
  }
  return undefined;
}

export function needsAttention(basic: Interpreter): boolean {
  return basic.cpu.iff1 === 0 || wasStopPressed(msxOf(basic)) || dueEvent(basic) !== undefined;
}

function enterEventHandler(basic: Interpreter, address: number): void {
  const { cpu, frames } = basic;
  changeEvent(msxOf(basic), address, () => ON | STOPPED);
  basic.checkStack(frames.gosubSize);
  cpu.push(basic.dialect.entries.nextStatement);
  frames.pushGosub(cpu.hl, address);
  cpu.pop();
  cpu.hl = basic.memory.peekWord(address + 1) - 1;
}

export const BETWEEN_STATEMENTS: readonly Operation[] = [
  (basic) => {
    basic.setWord('statementStack', basic.cpu.sp);
    allowInterrupts(msxOf(basic));
    if (wasStopPressed(msxOf(basic))) basic.call(ENTRY.ISCNTC);
  },
  (basic) => {
    const event = dueEvent(basic);
    if (event !== undefined) enterEventHandler(basic, event);
    basic.jumpTo(basic.dialect.entries.beginStatement);
  },
];
