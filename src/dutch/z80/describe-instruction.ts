import type { Instruction } from '../../../core/z80/instructions.ts';
import { wordFlagEffects } from './flag-effects.ts';
import {
  byMnemonic,
  CONDITION_FLAGS,
  hexByte,
  hexWord,
  INTERRUPT_MODES,
  onOrOff,
  SHIFTS,
  SHIFTS_OF_A,
} from './phrases.ts';

/** All four are text to show. */
interface InstructionDescription {
  /** `LD A,(adres)` */
  readonly form: string;
  readonly meaning: string;
  readonly flags: string;
  /** `7 klokpulsen` */
  readonly tstates: string;
}

type Describer = (operands: readonly string[], mnemonic: string) => string;

const isPair = (operand: string): boolean => /^(BC|DE|HL|SP|IX|IY)$/.test(operand);

function addressIn(operand: string): string {
  if (operand === '(nn)') return 'het adres';
  const register = operand.slice(1, 3);
  return operand.endsWith('+d)') ? `het adres ${register} plus de afstand` : `het adres in ${register}`;
}

function thing(operand: string): string {
  if (operand === 'n' || operand === 'nn') return 'het getal';
  return operand.startsWith('(') ? `de byte op ${addressIn(operand)}` : operand;
}

function load([to, from]: readonly string[]): string {
  if (to === '(nn)' && isPair(from))
    return `Schrijft ${from} naar het adres en het adres erna, de lage byte eerst.`;
  if (from === '(nn)' && isPair(to))
    return `Leest twee bytes vanaf het adres en zet ze in ${to}, de lage byte eerst.`;
  if (to.startsWith('(')) return `Schrijft ${thing(from)} naar ${addressIn(to)}.`;
  if (from.startsWith('(')) return `Leest ${thing(from)} en zet die in ${to}.`;
  return from.startsWith('n') ? `Zet het getal in ${to}.` : `Kopieert ${from} naar ${to}.`;
}

function exchange([first, second]: readonly string[]): string {
  if (first === 'AF') return 'Ruilt A en de vlaggen met hun schaduwregisters.';
  return first === 'DE' ? 'Ruilt DE en HL.' : `Ruilt ${second} met het bovenste getal op de stapel.`;
}

function when([first]: readonly string[]): string {
  const condition = CONDITION_FLAGS[first];
  return condition ? ` als ${condition.flag} ${onOrOff(condition.wantsOn)} staat` : '';
}

const alsoIn = (register: string | undefined): string =>
  register ? ` De uitkomst komt ook in ${register}.` : '';
const orFlags = (pair: string): string => (pair === 'AF' ? 'A en de vlaggen' : pair);
const port = (operand: string): string => (operand === '(C)' ? 'de poort die C aanwijst' : 'de poort');

function shift([operand = 'A', copy]: readonly string[], mnemonic: string): string {
  const { isLeft, enters } = SHIFTS[SHIFTS_OF_A[mnemonic] ?? mnemonic];
  const [towards, from] = isLeft ? ['links', 'rechts'] : ['rechts', 'links'];
  const shifts = `Schuift de bits van ${thing(operand)} één plaats naar ${towards}.`;
  return `${shifts} Bit ${isLeft ? 7 : 0} gaat naar de carryvlag en ${from} komt ${enters} erbij.${alsoIn(copy)}`;
}

/** LDI and its kin: what one round does, then the counting and the repeat. */
function block(round: string, pointers: string, counter: string, until = `${counter} 0 is`): Describer {
  return (_, mnemonic) => {
    const counts = mnemonic.includes('D', 2)
      ? `Verlaagt dan ${pointers.replace(' en', ',')} en ${counter}.`
      : `Verhoogt dan ${pointers} en verlaagt ${counter}.`;
    return `${round} ${counts}${mnemonic.endsWith('R') ? ` Herhaalt dat tot ${until}.` : ''}`;
  };
}

const MEANINGS = byMnemonic<Describer>({
  LD: load,
  EX: exchange,
  EXX: () => 'Ruilt BC, DE en HL met hun schaduwregisters.',
  PUSH: ([pair]) => `Legt ${orFlags(pair)} op de stapel. SP gaat 2 omlaag.`,
  POP: ([pair]) => `Haalt twee bytes van de stapel en zet ze in ${orFlags(pair)}. SP gaat 2 omhoog.`,
  ADD: ([to, from]) => `Telt ${thing(from)} op bij ${to}.`,
  ADC: ([to, from]) => `Telt ${thing(from)} en de carry op bij ${to}.`,
  SUB: ([from]) => `Trekt ${thing(from)} af van A.`,
  SBC: ([to, from]) => `Trekt ${thing(from)} en de carry af van ${to}.`,
  CP: ([other]) =>
    `Vergelijkt A met ${thing(other)}; A blijft zoals het is. Gelijk: de nulvlag gaat aan. A is kleiner: de carryvlag gaat aan.`,
  INC: ([operand]) => `Verhoogt ${thing(operand)} met 1.`,
  DEC: ([operand]) => `Verlaagt ${thing(operand)} met 1.`,
  NEG: () => 'Trekt A af van 0: plus wordt min en min wordt plus.',
  DAA: () => 'Maakt van A weer twee decimale cijfers (BCD), na optellen of aftrekken.',
  AND: ([other]) => `Laat in A alleen de bits aan die ook in ${thing(other)} aan staan.`,
  OR: ([other]) => `Zet in A ook de bits aan die in ${thing(other)} aan staan.`,
  XOR: ([other]) =>
    other === 'A' ? 'Maakt A 0.' : `Keert in A de bits om die in ${thing(other)} aan staan.`,
  CPL: () => 'Keert elke bit van A om.',
  SCF: () => 'Zet de carryvlag aan.',
  CCF: () => 'Keert de carryvlag om.',
  [Object.keys({ ...SHIFTS, ...SHIFTS_OF_A }).join(' ')]: shift,
  RLD: () => 'Schuift de hexcijfers op het adres in HL naar links, via het laatste cijfer van A.',
  RRD: () => 'Schuift de hexcijfers op het adres in HL naar rechts, via het laatste cijfer van A.',
  BIT: ([bit, operand]) => `Bekijkt bit ${bit} van ${thing(operand)}. Is die 0, dan gaat de nulvlag aan.`,
  SET: ([bit, operand, copy]) => `Zet bit ${bit} van ${thing(operand)} aan.${alsoIn(copy)}`,
  RES: ([bit, operand, copy]) => `Zet bit ${bit} van ${thing(operand)} uit.${alsoIn(copy)}`,
  JP: (operands) =>
    `Springt naar ${operands[0].startsWith('(') ? addressIn(operands[0]) : 'het label'}${when(operands)}.`,
  JR: (operands) =>
    `Springt naar het label${when(operands)}. Dat ligt hoogstens 128 bytes terug of 127 vooruit.`,
  DJNZ: () => 'Verlaagt B met 1 en springt naar het label als B dan geen 0 is.',
  CALL: (operands) =>
    `Roept de subroutine bij het label aan${when(operands)}. Het terugkeeradres gaat op de stapel.`,
  RST: ([address]) =>
    `Roept de subroutine op ${hexWord(Number(address))} aan, met een instructie van één byte.`,
  RET: (operands) => `Keert terug uit een subroutine${when(operands)}. Het adres komt van de stapel.`,
  RETI: () => 'Keert terug van een interrupt en meldt dat aan het apparaat. Zet de interrupts niet aan.',
  RETN: () => 'Keert terug van een interrupt die je niet kunt uitzetten (NMI).',
  IN: ([to, from]) =>
    `Leest een byte van ${port(from)} en ${to === 'F' ? 'zet alleen de vlaggen' : `zet die in ${to}`}.`,
  OUT: ([to, from]) => `Stuurt ${from} naar ${port(to)}.`,
  'LDI LDD LDIR LDDR': block('Kopieert de byte op het adres in HL naar het adres in DE.', 'HL en DE', 'BC'),
  'CPI CPD CPIR CPDR': block(
    'Vergelijkt A met de byte op het adres in HL.',
    'HL',
    'BC',
    'de byte gevonden is of BC 0 is',
  ),
  'INI IND INIR INDR': block('Leest een byte van de poort in C naar het adres in HL.', 'HL', 'B'),
  'OUTI OUTD OTIR OTDR': block('Stuurt de byte op het adres in HL naar de poort in C.', 'HL', 'B'),
  NOP: () => 'Doet niets.',
  HALT: () => 'Laat de processor wachten tot er een interrupt komt.',
  DI: () => 'Zet de interrupts uit.',
  EI: () => 'Zet de interrupts aan, vanaf het einde van de volgende instructie.',
  IM: ([mode]) => `Kiest interruptmodus ${mode}. Bij een interrupt ${INTERRUPT_MODES[Number(mode)]}.`,
});

const PLACEHOLDERS: Readonly<Record<string, string>> = {
  n: 'getal',
  nn: 'getal',
  e: 'label',
  '(nn)': '(adres)',
  '(n)': '(poort)',
};

function formOf({ mnemonic, operands }: Instruction): string {
  const worded = operands.map((operand) => {
    if (mnemonic === 'RST') return hexByte(Number(operand));
    if (operand === 'nn' && mnemonic !== 'LD') return 'label';
    return PLACEHOLDERS[operand] ?? operand.replace('+d', '+afstand');
  });
  return `${mnemonic} ${worded}`.trim();
}

function timeOf({ prefix, tstates, shortTstates }: Instruction): string {
  if (shortTstates === undefined) return `${tstates} klokpulsen`;
  if (prefix === 'ED') return `${tstates} klokpulsen per byte, ${shortTstates} voor de laatste`;
  return `${tstates} klokpulsen met sprong, ${shortTstates} zonder`;
}

/** What an instruction does, whatever the values: for the editor and the reference. */
export function describeInstruction(instruction: Instruction): InstructionDescription {
  return {
    form: formOf(instruction),
    meaning: MEANINGS[instruction.mnemonic](instruction.operands, instruction.mnemonic),
    flags: wordFlagEffects(instruction),
    tstates: timeOf(instruction),
  };
}
