/** LDIR and its kin. One step is one round. */
import { byMnemonic, countOrAddress } from '../phrases.ts';
import { portPhrase } from '../places.ts';
import type { Executed, Explainer } from './executed.ts';

function progress(done: Executed, pointers: string, counter: string, isFound = false): string {
  const direction = done.mnemonic.includes('D', 2) ? 'omlaag' : 'omhoog';
  const left = done.now(counter);
  const moved = `${pointers} 1 ${direction} en ${counter} is nu ${countOrAddress(left)}`;
  if (!done.mnemonic.endsWith('R') || isFound) return `${moved}.`;
  return `${moved}, dus de instructie ${left === 0 ? 'is klaar' : 'gaat nog een keer'}.`;
}

function copy(done: Executed): string {
  const [from, to] = [done.address(done.was('HL')), done.address(done.was('DE'))];
  return `kopieerde ${done.step.reads[0].value} van ${from} naar ${to}. ${progress(done, 'HL en DE gingen', 'BC')}`;
}

function search(done: Executed): string {
  const isFound = done.flagNow('zero') === 1;
  const compared = `vergeleek A (${done.was('A')}) met ${done.step.reads[0].value} van ${done.address(done.was('HL'))}.`;
  const verdict = isFound ? 'Gevonden: de nulvlag staat aan.' : 'Ze zijn niet gelijk.';
  return `${compared} ${verdict} ${progress(done, 'HL ging', 'BC', isFound)}`;
}

function transfer(done: Executed): string {
  const [access] = done.step.ports;
  const [port, address] = [portPhrase(access, done.context), done.address(done.was('HL'))];
  const moved =
    access.direction === 'in'
      ? `las ${access.value} van ${port} en schreef dat naar ${address}`
      : `stuurde ${access.value} van ${address} naar ${port}`;
  return `${moved}. ${progress(done, 'HL ging', 'B')}`;
}

export const BLOCKS = byMnemonic<Explainer>({
  'LDI LDD LDIR LDDR': copy,
  'CPI CPD CPIR CPDR': search,
  'INI IND INIR INDR OUTI OUTD OTIR OTDR': transfer,
});
