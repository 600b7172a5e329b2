/** Loads, exchanges, the stack and ports. */
import { byMnemonic, countOrAddress, hexWord, onOrOff, SMALLEST_ADDRESS } from '../phrases.ts';
import { portPhrase, symbolAt } from '../places.ts';
import type { Executed, Explainer } from './executed.ts';

function loadWord(done: Executed): string {
  const [to, from] = done.operands;
  const value = done.valueBefore(1);
  const shown = countOrAddress(value);
  const [low, high] = [value & 0xff, value >> 8];
  if (done.isMemory(0)) {
    return `schreef ${shown} uit ${from} naar ${done.addressOf(0)}. Daar staat de lage byte, ${low}, en erna de hoge, ${high}.`;
  }
  if (done.isMemory(1)) {
    return `las de lage byte, ${low}, van ${done.addressOf(1)} en de hoge, ${high}, van het adres erna. ${to} is nu ${shown}.`;
  }
  if (to === 'SP')
    return `zette de stapelwijzer op ${hexWord(value)}. De stapel groeit vanaf daar naar beneden.`;
  if (value < SMALLEST_ADDRESS) return `zette ${value} in ${to}.`;
  const address = done.address(value);
  const isKnown = address.endsWith(')') && (to !== 'BC' || symbolAt(value, done.context));
  return isKnown ? `zette ${address} in ${to}.` : `zette ${shown} in ${to}. Dat is ${value} in decimaal.`;
}

function load(done: Executed): string {
  const [to, from] = done.operands;
  if (done.isWord(0) || done.isWord(1)) return loadWord(done);
  const value = done.valueAfter(0);
  if (done.isMemory(0))
    return `schreef ${value}${from === 'n' ? '' : ` uit ${from}`} naar ${done.addressOf(0)}.`;
  if (done.isMemory(1)) return `las de byte op ${done.addressOf(1)}. ${to} is nu ${value}.`;
  if (from === 'n') return `zette ${value} in ${to}.`;
  if (from === to) return `kopieerde ${to} naar zichzelf. ${to} blijft dus ${value}.`;
  if (from === 'R') return `las R, de teller die bij elke instructie oploopt. A is nu ${value}.`;
  return `kopieerde ${from} naar ${to}. Ze zijn nu allebei ${value}.`;
}

function exchange(done: Executed): string {
  const [first, second] = done.operands;
  const now = (pair: string): string => countOrAddress(done.now(pair));
  if (first === 'AF') {
    return `ruilde A en de vlaggen met hun schaduwregisters. A was ${done.was('A')} en is nu ${done.now('A')}.`;
  }
  if (first === 'DE') return `ruilde DE en HL. DE is nu ${now('DE')} en HL is ${now('HL')}.`;
  const old = countOrAddress(done.was(second));
  return `ruilde ${second} met het bovenste getal op de stapel. ${second} is nu ${now(second)} en op de stapel ligt ${old}.`;
}

function exchangeAll(done: Executed): string {
  const [bc, de, hl] = ['BC', 'DE', 'HL'].map((pair) => countOrAddress(done.now(pair)));
  return `ruilde BC, DE en HL met hun schaduwregisters. BC is nu ${bc}, DE is ${de} en HL is ${hl}.`;
}

function push(done: Executed): string {
  const pair = done.name(0);
  const what =
    pair === 'AF' ? `A (${done.was('A')}) en de vlaggen` : `${countOrAddress(done.was(pair))} uit ${pair}`;
  return `legde ${what} op de stapel. SP ging 2 omlaag, naar ${hexWord(done.now('SP'))}.`;
}

function pop(done: Executed): string {
  const pair = done.name(0);
  const what =
    pair === 'AF'
      ? `A (${done.now('A')}) en de vlaggen van de stapel`
      : `${countOrAddress(done.now(pair))} van de stapel en zette dat in ${pair}`;
  return `haalde ${what}. SP ging 2 omhoog, naar ${hexWord(done.now('SP'))}.`;
}

function input(done: Executed): string {
  const [access] = done.step.ports;
  const read = `las ${access.value} van ${portPhrase(access, done.context)}`;
  if (done.name(0) !== 'F') return `${read} en zette dat in ${done.name(0)}.`;
  return `${read} en bewaarde de byte niet. Alleen de vlaggen tellen: de nulvlag staat ${onOrOff(done.flagNow('zero'))}.`;
}

function output(done: Executed): string {
  const [access] = done.step.ports;
  return `stuurde ${access.value} naar ${portPhrase(access, done.context)}.`;
}

export const MOVES = byMnemonic<Explainer>({
  LD: load,
  EX: exchange,
  EXX: exchangeAll,
  PUSH: push,
  POP: pop,
  IN: input,
  OUT: output,
});
