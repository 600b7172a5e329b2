/** Jumps, calls and the instructions that steer the processor. */
import { byMnemonic, CONDITION_FLAGS, hexWord, INTERRUPT_MODES, onOrOff } from '../phrases.ts';
import { targetPhrase } from '../places.ts';
import type { Executed, Explainer } from './executed.ts';

const GOES_ON = 'Het programma gaat door met de volgende instructie.';

const target = (done: Executed): string => targetPhrase(done.now('PC'), done.context);

/** `because` is empty without a condition. */
function decision(done: Executed): { isTaken: boolean; because: string } {
  const condition = CONDITION_FLAGS[done.operands[0]];
  if (!condition) return { isTaken: true, because: '' };
  const isOn = (done.step.before.f & condition.mask) !== 0;
  return { isTaken: isOn === condition.wantsOn, because: `, want ${condition.flag} staat ${onOrOff(isOn)}` };
}

function jump(done: Executed): string {
  if (done.isMemory(0)) return `sprong naar het adres in ${done.name(0).slice(1, 3)}: ${target(done)}.`;
  const { isTaken, because } = decision(done);
  if (!isTaken) return `sprong niet${because}. ${GOES_ON}`;
  if (done.now('PC') !== done.step.pc) return `sprong naar ${target(done)}${because}.`;
  return `sprong naar zichzelf${because}. Het programma blijft hier dus rondgaan.`;
}

function loop(done: Executed): string {
  const lowered = `verlaagde B van ${done.was('B')} naar ${done.now('B')}.`;
  if (done.now('B') === 0) return `${lowered} B is 0, dus de lus is klaar en het programma gaat door.`;
  return `${lowered} Dat is geen 0, dus het programma sprong naar ${target(done)}.`;
}

function call(done: Executed): string {
  const { isTaken, because } = decision(done);
  if (!isTaken) return `riep niets aan${because}. ${GOES_ON}`;
  const { address, length } = done.decoded;
  const back = hexWord((address + length) & 0xffff);
  return `riep de subroutine ${symbolOrAt(target(done))} aan${because}. Het terugkeeradres ${back} ligt nu op de stapel.`;
}

function symbolOrAt(place: string): string {
  return place.startsWith('`') ? place : `op ${place}`;
}

function comeBack(done: Executed): string {
  const { isTaken, because } = decision(done);
  if (!isTaken) return `keerde niet terug${because}. ${GOES_ON}`;
  const from = done.mnemonic === 'RET' ? '' : 'van een interrupt ';
  return `keerde ${from}terug naar ${target(done)}${because}. Dat adres kwam van de stapel.`;
}

function halt(done: Executed): string {
  if (done.step.after.iff1) return 'laat de processor wachten tot er een interrupt komt.';
  return 'zette de processor stil. De interrupts staan uit, dus hij gaat niet meer verder.';
}

export const CONTROL = byMnemonic<Explainer>({
  'JP JR': jump,
  DJNZ: loop,
  'CALL RST': call,
  'RET RETI RETN': comeBack,
  HALT: halt,
  NOP: () => 'deed niets. Alleen de programmateller ging verder.',
  DI: () => 'zette de interrupts uit. Het programma wordt nu niet onderbroken.',
  EI: () => 'zette de interrupts aan. Na de volgende instructie kan het programma onderbroken worden.',
  IM: (done) =>
    `koos interruptmodus ${done.name(0)}. Bij een interrupt ${INTERRUPT_MODES[done.step.after.im]}.`,
});
