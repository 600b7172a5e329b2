import { binary, byMnemonic, hexByte, onOrOff, SHIFTS, SHIFTS_OF_A } from '../phrases.ts';
import type { Executed, Explainer } from './executed.ts';

/** The undocumented forms such as `RLC (IX+1),B` also leave the result in a register. */
function copyNote(done: Executed, position: number): string {
  return done.operands[position] ? `, en dat staat ook in ${done.operands[position]}` : '';
}

function shift(done: Executed): string {
  const onA = SHIFTS_OF_A[done.mnemonic];
  const { isLeft, enters } = SHIFTS[onA ?? done.mnemonic];
  const [before, after] = onA ? [done.was('A'), done.now('A')] : [done.valueBefore(0), done.valueAfter(0)];
  const [towards, from] = isLeft ? ['links', 'rechts'] : ['rechts', 'links'];
  const entered = done.mnemonic.match(/^R[LR]A?$/) ? `${enters} (${done.flagWas('carry')})` : enters;
  return (
    `schoof de bits van ${onA ? 'A' : done.place(0)} naar ${towards}: ` +
    `${binary(before)} (${before}) werd ${binary(after)} (${after})${copyNote(done, 1)}. ` +
    `Er viel ${towards} een ${done.flagNow('carry')} uit, in de carryvlag, en ${from} kwam ${entered} erbij.`
  );
}

function testBit(done: Executed): string {
  const isZero = done.flagNow('zero');
  const looked = `bekeek bit ${done.name(0)} van ${done.place(1)}.`;
  return `${looked} In ${binary(done.valueBefore(1))} is die bit ${1 - isZero}, dus de nulvlag staat ${onOrOff(isZero)}.`;
}

function changeBit(done: Executed): string {
  const state = onOrOff(done.mnemonic === 'SET');
  const [before, after] = [done.valueBefore(1), done.valueAfter(1)];
  const changed = `zette bit ${done.name(0)} van ${done.place(1)} ${state}`;
  const result = `${binary(after)} (${after})${copyNote(done, 2)}`;
  return before === after
    ? `${changed}. Die stond al ${state}: het blijft ${result}.`
    : `${changed}: ${binary(before)} werd ${result}.`;
}

function rotateDigits(done: Executed): string {
  const { reads, writes } = done.step;
  return (
    `schoof de hexcijfers op ${done.address(done.was('HL'))} naar ${done.mnemonic === 'RLD' ? 'links' : 'rechts'}, ` +
    `via het laatste cijfer van A. De byte ging van ${hexByte(reads[0].value)} naar ${hexByte(writes[0].value)} ` +
    `en A van ${hexByte(done.was('A'))} naar ${hexByte(done.now('A'))}.`
  );
}

export const BITS = byMnemonic<Explainer>({
  [Object.keys({ ...SHIFTS, ...SHIFTS_OF_A }).join(' ')]: shift,
  BIT: testBit,
  'SET RES': changeBit,
  'RLD RRD': rotateDigits,
  SCF: () => 'zette de carryvlag aan.',
  CCF: (done) => `keerde de carryvlag om. Die staat nu ${onOrOff(done.flagNow('carry'))}.`,
});
