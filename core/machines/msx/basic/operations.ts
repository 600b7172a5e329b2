/** What the statements and functions of this dialect have in common. */
import type { Operation, Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { COLON } from '../../../basic/microsoft/text/lexicon.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { integer } from '../../../basic/microsoft/values.ts';
import { FLAG } from '../../../z80/registers.ts';
import { ENTRY } from '../bios/addresses.ts';
import { isHooked, type Host } from '../bios/host.ts';
import { wasStopPressed } from '../bios/key-entries.ts';

/** This dialect runs on no other machine. */
export const msxOf = (basic: Interpreter): Host => basic.host as unknown as Host;

export function popAtMost(basic: Interpreter, highest: number): number {
  const value = basic.popByte();
  return value <= highest ? value : fail('illegalCall');
}

/** Leaves a byte that is no higher. */
export function byteUpTo(t: Translator, highest: number): void {
  t.byte();
  t.emit((basic) => basic.push(integer(popAtMost(basic, highest))));
}

/** The same between parentheses, as behind VDP and KEY. */
export function indexUpTo(t: Translator, highest: number): void {
  t.expect('(');
  byteUpTo(t, highest);
  t.expect(')');
}

/** Arguments between commas, of which any but the last that is given may be left out. */
export function optionalArguments(t: Translator, ...rules: Rule[]): void {
  for (const [index, rule] of rules.entries()) {
    if (index > 0 && t.skipBlanks().atEnd) return;
    if (index > 0) t.expect(',');
    if (t.symbol !== ',' || index === rules.length - 1) rule(t);
  }
}

/** A byte that is used at once. */
export function withByte(highest: number, use: (basic: Interpreter, value: number) => void): Rule {
  return (t) => {
    t.byte();
    t.emit((basic) => use(basic, popAtMost(basic, highest)));
  };
}

/** A word that the tokeniser has cut up, such as OUT and PUT in OUTPUT. */
export function expectAll(t: Translator, ...symbols: string[]): void {
  for (const symbol of symbols) t.expect(symbol);
}

/** Sets the registers as CHRGTR leaves them for the text at this address. */
export function pointAtText({ cpu, memory }: Interpreter, text: number): void {
  cpu.hl = text;
  cpu.a = memory.peek(text);
  cpu.f =
    (cpu.a === 0 || cpu.a === COLON ? FLAG.zero : 0) | (cpu.a >= 0x30 && cpu.a <= 0x39 ? FLAG.carry : 0);
}

export function callHook(hook: number): Operation {
  return (basic) => isHooked(msxOf(basic), hook) && basic.call(hook);
}

/** A hook gets the text pointer. It may read on, or drop its return address and so end the statement. */
export function afterHook(hook: number, rule: Rule): Rule {
  return (t) => {
    const text = t.position;
    t.emit((basic) => pointAtText(basic, text));
    t.emit(callHook(hook));
    t.followTextPointer();
    rule(t);
  };
}

/** Gives STOP its turn in the middle of a statement, after which CONT cannot go on. True if it was pressed. */
export function heedStop(basic: Interpreter): boolean {
  if (!wasStopPressed(msxOf(basic))) return false;
  basic.cpu.hl = 0;
  basic.call(ENTRY.ISCNTC);
  return true;
}

/** Long work in small parts, so that it can be watched and stopped. `part` tells whether there is more. */
export function inParts(part: (basic: Interpreter) => boolean): Operation {
  return (basic) => {
    if (heedStop(basic)) basic.repeat();
    else if (part(basic)) basic.again();
  };
}

/** The same for work whose rest lies on the value stack. */
export function untilNoneLeft<Rest>(part: (msx: Host, rest: Rest) => Rest | undefined): Operation {
  return inParts((basic) => {
    const rest = part(msxOf(basic), basic.take<Rest>());
    if (rest) basic.keep(rest);
    return rest !== undefined;
  });
}
