import { binary, byMnemonic, countOrAddress, hexByte, hexWord, SMALLEST_ADDRESS } from '../phrases.ts';
import type { Executed, Explainer } from './executed.ts';

/** The two numbers of a sum or a difference, and how to write what comes of them. */
function terms(done: Executed): {
  target: string;
  left: number;
  right: number;
  spell: (value: number) => string;
} {
  const target = done.isWord(0) ? done.name(0) : 'A';
  const [left, right] = [done.was(target), done.valueBefore(-1)];
  const withAddress = (value: number): string => (value < 0 ? `${value}` : countOrAddress(value));
  return { target, left, right, spell: Math.max(left, right) < SMALLEST_ADDRESS ? String : withAddress };
}

/** ADD on a pair leaves the zero flag alone. */
function zeroNote(done: Executed): string {
  return done.flagNow('zero') && !(done.mnemonic === 'ADD' && done.isWord(0))
    ? ' en de nulvlag staat aan'
    : '';
}

function outcome(done: Executed, exact: number, misfit: string): string {
  const { target, spell } = terms(done);
  const result = `${target} is nu ${spell(done.now(target))}`;
  if (!done.flagNow('carry')) return `${result}${zeroNote(done)}.`;
  const flags = zeroNote(done) ? 'de carryvlag en de nulvlag staan' : 'de carryvlag staat';
  return `Dat is ${spell(exact)} en ${misfit}: ${result} en ${flags} aan.`;
}

function add(done: Executed): string {
  const { target, left, right, spell } = terms(done);
  const carry = done.mnemonic === 'ADC' ? done.flagWas('carry') : 0;
  const second = spell(right);
  const added = done.mnemonic === 'ADC' ? `, ${second} en de carry (${carry})` : ` en ${second}`;
  const misfit = `past niet in ${target === 'A' ? 'een byte' : 'twee bytes'}`;
  return `${done.fetching()}telde ${spell(left)}${added} op. ${outcome(done, left + right + carry, misfit)}`;
}

function subtract(done: Executed): string {
  const { left, right, spell } = terms(done);
  const carry = done.mnemonic === 'SBC' ? done.flagWas('carry') : 0;
  const taken = spell(right) + (done.mnemonic === 'SBC' ? ` en de carry (${carry})` : '');
  return `${done.fetching()}trok ${taken} af van ${spell(left)}. ${outcome(done, left - right - carry, 'lager dan 0 kan niet')}`;
}

function compare(done: Executed): string {
  const compared = `${done.fetching()}vergeleek A (${done.was('A')}) met ${done.valueBefore(0)}.`;
  if (done.flagNow('zero')) return `${compared} Ze zijn gelijk: de nulvlag staat aan en de carryvlag uit.`;
  if (done.flagNow('carry')) return `${compared} A is kleiner: de carryvlag staat aan en de nulvlag uit.`;
  return `${compared} A is groter: de nulvlag en de carryvlag staan uit.`;
}

function count(done: Executed): string {
  const isUp = done.mnemonic === 'INC';
  const [before, after] = [done.valueBefore(0), done.valueAfter(0)];
  const spell = done.isWord(0) && Math.min(before, after) >= SMALLEST_ADDRESS ? hexWord : String;
  const changed = `${isUp ? 'verhoogde' : 'verlaagde'} ${done.place(0)} van ${spell(before)} naar ${spell(after)}.`;
  const wrapped = isUp
    ? 'Hoger kan niet, dus het tellen begint opnieuw'
    : 'Lager dan 0 kan niet, dus het tellen gaat rond';
  const hasWrapped = isUp ? after === 0 : before === 0;
  if (done.isWord(0)) {
    if (hasWrapped) return `${changed} ${wrapped}. De vlaggen veranderen niet.`;
    return after === 0
      ? `${changed} De nulvlag merkt dat niet: bij een registerpaar veranderen de vlaggen niet.`
      : changed;
  }
  if (hasWrapped)
    return `${changed} ${wrapped}. ${isUp ? 'De nulvlag staat aan, maar de' : 'De'} carryvlag verandert niet.`;
  return after === 0 ? `${changed} De nulvlag staat nu aan.` : changed;
}

const LOGIC_RULES: Readonly<Record<string, string>> = {
  AND: 'hield de bits die in {a} én in {b} aan staan',
  OR: 'zette de bits aan die in {a} of in {b} aan staan',
  XOR: 'zette de bits aan waarin {a} en {b} verschillen',
};

function logic(done: Executed): string {
  const result = done.now('A');
  if (done.name(0) === 'A') {
    if (done.mnemonic === 'XOR')
      return 'maakte A 0, want geen bit verschilt van zichzelf. De nulvlag staat aan en de carryvlag uit.';
    const flags =
      result === 0
        ? 'A is 0, dus de nulvlag staat aan'
        : `A is ${result} en geen 0, dus de nulvlag staat uit`;
    return `liet A zoals het was en zette de carryvlag uit. ${flags}.`;
  }
  const rule = LOGIC_RULES[done.mnemonic]
    .replace('{a}', binary(done.was('A')))
    .replace('{b}', binary(done.valueBefore(0)));
  return `${done.fetching()}${rule}. A is nu ${binary(result)} (${result})${zeroNote(done)}.`;
}

function negate(done: Executed): string {
  const before = done.was('A');
  if (before === 0) return 'trok 0 af van 0. A blijft 0 en de nulvlag staat aan.';
  return `trok ${before} af van 0. Dat is -${before}, en in een byte is dat ${done.now('A')}. De carryvlag staat aan.`;
}

function adjust(done: Executed): string {
  const [before, after] = [done.was('A'), done.now('A')];
  const change =
    before === after ? `A bleef ${hexByte(after)}` : `A ging van ${hexByte(before)} naar ${hexByte(after)}`;
  return `maakte van A twee decimale cijfers (BCD). ${change}${done.flagNow('carry') ? ' en de carryvlag staat aan' : ''}.`;
}

export const ARITHMETIC = byMnemonic<Explainer>({
  'ADD ADC': add,
  'SUB SBC': subtract,
  CP: compare,
  'INC DEC': count,
  'AND OR XOR': logic,
  NEG: negate,
  DAA: adjust,
  CPL: (done) =>
    `keerde elke bit van A om: ${binary(done.was('A'))} werd ${binary(done.now('A'))}. A is nu ${done.now('A')}.`,
});
