/** Memory, ports, the clock, chance, and the words that cartridges and disk drives answer. */
import type { Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import { unary } from '../../../basic/microsoft/functions/numeric.ts';
import { inBase } from '../../../basic/microsoft/functions/strings.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import {
  DIGITS,
  rounded,
  signOf,
  wideProduct,
  type Bcd,
} from '../../../basic/microsoft/numbers/bcd-arithmetic.ts';
import { BCD, bcdOf, digitsFromBytes } from '../../../basic/microsoft/numbers/bcd.ts';
import { STATEMENTS } from '../../../basic/microsoft/rules.ts';
import { toPrinter } from '../../../basic/microsoft/statements/print.ts';
import { COLON, codesOf, textOf } from '../../../basic/microsoft/text/lexicon.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { DOUBLE, integer } from '../../../basic/microsoft/values.ts';
import { wordAt } from '../../../words.ts';
import { FLAG } from '../../../z80/registers.ts';
import { ENTRY } from '../bios/addresses.ts';
import { readSlotBytes } from '../bios/inter-slot.ts';
import { HEADER, PAGE_HAS, RAM_START, slotAttributes } from '../bios/start-up.ts';
import { PAGE } from '../cartridge.ts';
import { HOOK, SYS, WORK_AREA } from '../work-area.ts';
import { closeAll, layOutTop } from './channels.ts';
import { afterHook, byteUpTo, inParts, msxOf, pointAtText, withByte } from './operations.ts';

const MOST_FILES = 15;
const LONGEST_CALL_NAME = 15;
const POLL_TSTATES = 120;
const RANDOM = { seed: 40649651372358, factor: 21132486540519, addend: 14389820420821 };

function clear(t: Translator): void {
  if (!t.atEnd) {
    t.integer();
    t.emit((basic) => basic.top<{ value: number }>().value >= 0 || fail('illegalCall'));
    if (t.accept(',')) t.address();
    else t.emit((basic) => basic.push(integer(basic.memory.peekWord(SYS.HIMEM))));
    t.expectEnd();
    t.emit((basic) => {
      const top = basic.popAddress();
      if (top < RAM_START || top > WORK_AREA) fail('illegalCall');
      layOutTop(basic, top, basic.memory.peek(SYS.MAXFIL), basic.popInteger());
    });
  }
  t.emit((basic) => basic.clear());
}

function maxFiles(t: Translator): void {
  t.expect('FILES');
  t.expect('=');
  byteUpTo(t, MOST_FILES);
  t.expectEnd();
  t.emit((basic) => {
    const stringSpace = basic.word('stringsTop') - basic.word('stackTop');
    layOutTop(basic, basic.memory.peekWord(SYS.HIMEM), basic.popByte(), stringSpace);
    basic.clear();
  });
}

/** A port has sixteen bits here. */
function out(t: Translator): void {
  t.address();
  t.expect(',');
  withByte(0xff, (basic, value) => basic.host.output(basic.popAddress(), value))(t);
}

function wait(t: Translator): void {
  t.address();
  t.expect(',');
  t.byte();
  if (t.accept(',')) t.byte();
  else t.emit((basic) => basic.push(integer(0)));
  t.emit((basic) => basic.keep([basic.popByte(), basic.popByte(), basic.popAddress()]));
  t.emit(
    inParts((basic) => {
      const [flipped, mask, port] = basic.top<number[]>();
      basic.host.charge(POLL_TSTATES);
      return ((basic.host.input(port) ^ flipped) & mask) === 0;
    }),
  );
}

/** Offers the name to the next cartridge that takes statements, from the slot that lies on the value stack. */
function offerCall(basic: Interpreter, text: number): void {
  const { cpu, memory } = basic;
  const from = basic.take<number>();
  const takesCalls = (slot: number): boolean =>
    slot >= from && (memory.peek(slotAttributes(slot, 1)) & PAGE_HAS.statement) !== 0;
  const slot = [0, 1, 2, 3].find(takesCalls) ?? fail('syntax');
  basic.keep(slot + 1);
  cpu.ix = wordAt(readSlotBytes(msxOf(basic), slot, PAGE, HEADER.size), HEADER.statement);
  cpu.iy = slot << 8;
  pointAtText(basic, text);
  basic.call(ENTRY.CALSLT);
}

/** A cartridge that does not know the name returns with carry. */
function call(t: Translator): void {
  const codes: number[] = [];
  for (; ![0, COLON, '('.charCodeAt(0)].includes(t.code) && codes.length < LONGEST_CALL_NAME; t.position++)
    codes.push(t.code);
  const name = textOf(codes).trimEnd() || fail('syntax');
  const text = t.skipBlanks().position;
  t.emit((basic) => {
    basic.memory.writeBytes(SYS.PROCNM, [...codesOf(name), 0]);
    basic.keep(0);
  });
  t.emit((basic) => offerCall(basic, text));
  t.emit((basic) => basic.cpu.f & FLAG.carry && basic.repeat(2));
  t.followTextPointer();
}

const needsDisk: Rule = () => fail('illegalCall');
const forAll = (names: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]));
const list = afterHook(HOOK.LIST, STATEMENTS.LIST);

export const SYSTEM_STATEMENTS = {
  CLEAR: clear,
  MAX: maxFiles,
  OUT: out,
  WAIT: wait,
  CALL: call,
  _: call,
  LIST: list,
  LLIST: toPrinter(list),
  END(t) {
    if (t.atEnd) t.emit(closeAll);
    STATEMENTS.END(t);
  },
  RESUME(t) {
    t.emit((basic) => basic.byte('inHandler') === 0 && basic.setWord('handler', 0));
    STATEMENTS.RESUME(t);
  },
  TIME(t) {
    t.expect('=');
    t.address();
    t.emit((basic) => basic.memory.writeWord(SYS.JIFFY, basic.popAddress()));
  },
  CMD: afterHook(HOOK.CMD, needsDisk),
  DSKO$: afterHook(HOOK.DSKO, needsDisk),
  SET: afterHook(HOOK.SETS, needsDisk),
  NAME: afterHook(HOOK.NAME, needsDisk),
  KILL: afterHook(HOOK.KILL, needsDisk),
  IPL: afterHook(HOOK.IPL, needsDisk),
  COPY: afterHook(HOOK.COPY, needsDisk),
  ...forAll('FIELD FILES LFILES LSET RSET', needsDisk),
} satisfies Record<string, Rule>;

/** RNDX holds the digits as a double would, also when the first is 0. */
function setRandom({ memory }: Interpreter, digits: number): void {
  const number: Bcd = { type: DOUBLE, negative: false, digits, exponent: 0 };
  memory.writeBytes(SYS.RNDX, [0, ...Array.from(BCD.toBytes(number)).slice(1)]);
}

export function resetRandom(basic: Interpreter): void {
  setRandom(basic, RANDOM.seed);
}

function random(basic: Interpreter): Bcd {
  const argument = bcdOf(basic.popNumber());
  let digits = argument.negative
    ? argument.digits
    : digitsFromBytes(basic.memory.peekBytes(SYS.RNDX, DOUBLE));
  if (signOf(argument) !== 0) {
    digits = (wideProduct(digits, RANDOM.factor)[1] + RANDOM.addend) % 10 ** DIGITS;
    setRandom(basic, digits);
  }
  return rounded(false, digits, 0, 0);
}

export const SYSTEM_FUNCTIONS = {
  RND: unary(random),
  BIN$: inBase(2),
  INP: unary((basic) => integer(basic.host.input(basic.popAddress()))),
  TIME: (t) => t.emit((basic) => basic.push(BCD.fromWhole(basic.memory.readWord(SYS.JIFFY)))),
  ...forAll('DSKI$ ATTR$', needsDisk),
  ...forAll(
    'DSKF CVI CVS CVD MKI$ MKS$ MKD$',
    unary(() => fail('illegalCall')),
  ),
} satisfies Record<string, Rule>;
