import type { StepRecord } from '../../../core/debug/records.ts';
import { decode, type Decoded } from '../../../core/z80/decode.ts';
import { instructionText } from '../../../core/z80/disassemble.ts';
import { counted, countOrAddress, hexByte, hexWord, listed, SMALLEST_ADDRESS } from './phrases.ts';
import { consequence, symbolAt, targetPhrase, type StepContext } from './places.ts';
import { ARITHMETIC } from './steps/arithmetic.ts';
import { BITS } from './steps/bits.ts';
import { BLOCKS } from './steps/blocks.ts';
import { CONTROL } from './steps/control.ts';
import { Executed, registerValue } from './steps/executed.ts';
import { MOVES } from './steps/moves.ts';

const EXPLAINERS = { ...MOVES, ...ARITHMETIC, ...BITS, ...CONTROL, ...BLOCKS };
const INDEX_PREFIXES = [0xdd, 0xfd];

/** Counts in decimal and addresses by name, as the reader most likely typed them. */
function spelled(done: Executed): string {
  const { decoded, context, mnemonic } = done;
  const value = decoded.values.at(-1) ?? 0;
  const isSmallWord = mnemonic === 'LD' && done.name(1) === 'nn' && value < SMALLEST_ADDRESS;
  const isCount = isSmallWord || (done.operands.at(-1) === 'n' && !['AND', 'OR', 'XOR'].includes(mnemonic));
  if (isCount) return instructionText(decoded).replace(/&H\w+$/, `${value}`);
  return instructionText(decoded, { nameOf: (address) => symbolAt(address, context) });
}

/** The processor takes an idle DD or FD along with the instruction behind it, unless that is another prefix. */
function decodeStep({ pc, bytes, after }: StepRecord, { machine }: StepContext): Decoded {
  const peek = (address: number): number => bytes[(address - pc) & 0xffff] ?? machine.memory.peek(address);
  const decoded = decode(peek, pc);
  const next = (pc + 1) & 0xffff;
  if (decoded.instruction || !INDEX_PREFIXES.includes(bytes[0])) return decoded;
  const stoodAlone = after.pc === next && [...INDEX_PREFIXES, 0xed].includes(bytes[1]);
  return stoodAlone ? decoded : decode(peek, next);
}

function explainInstruction(step: StepRecord, context: StepContext): string {
  const { instruction, ...decoded } = decodeStep(step, context);
  if (!instruction) {
    const [first, second] = [...step.bytes].map(hexByte);
    const what = INDEX_PREFIXES.includes(step.bytes[0])
      ? `De byte ${first} hoort hier bij`
      : `De bytes ${first} en ${second} vormen`;
    return `${what} geen instructie. De processor deed niets en ging verder.`;
  }
  const done = new Executed(step, context, { ...decoded, instruction });
  return `\`${spelled(done)}\` ${EXPLAINERS[done.mnemonic](done)}`;
}

function changedRegisters({ before, after }: StepRecord): string {
  const changed = ['A', 'BC', 'DE', 'HL'].filter(
    (name) => registerValue(before, name) !== registerValue(after, name),
  );
  const phrases = changed.map(
    (name, index) => `${name} is ${index === 0 ? 'nu ' : ''}${countOrAddress(registerValue(after, name))}`,
  );
  return changed.length > 0 ? ` ${listed(phrases)}.` : '';
}

function explainRoutine(step: StepRecord, { wording }: StepContext): string {
  const routine = wording.routines[step.routine ?? ''];
  const title = routine ? `: ${routine.title}` : '';
  const [firstSentence] = routine?.text?.split(/(?<=\.) (?=[A-Z`])/) ?? [];
  const ran = `De computer voerde de ingebouwde subroutine op ${hexWord(step.pc)} uit${title}.`;
  return ran + (firstSentence ? ` ${firstSentence}` : '') + changedRegisters(step);
}

function explainInterrupt({ before, after }: StepRecord, context: StepContext): string {
  return (
    `Een interrupt onderbrak het programma. De processor legde het terugkeeradres ${hexWord(before.pc)} op de stapel, ` +
    `zette de interrupts uit en sprong naar ${targetPhrase(after.pc, context)}.`
  );
}

function explainWait({ duration, after }: StepRecord, { machine }: StepContext): string {
  const time = counted(duration, 'klokpuls', 'klokpulsen');
  if (!machine.cpu.halted) return `De ingebouwde subroutine was nog bezig. Dat duurde ${time}.`;
  if (after.iff1) return `De processor wacht na \`HALT\` op een interrupt. Dat duurde nu ${time}.`;
  return 'De processor staat stil na `HALT`. De interrupts staan uit, dus hij gaat niet meer verder.';
}

const BY_KIND = {
  instruction: explainInstruction,
  routine: explainRoutine,
  interrupt: explainInterrupt,
  wait: explainWait,
};

/** A few short sentences on what one step did, with its real values and with code between backticks. */
export function explainStep(step: StepRecord, context: StepContext): string {
  const explanation = BY_KIND[step.kind](step, context);
  // Firmware may probe ROM on purpose; of its side effects only a bank switch is news.
  const isNews = step.kind !== 'routine' || step.switches.length > 0;
  const effect = isNews ? consequence(step, context) : undefined;
  return effect ? `${explanation} ${effect}` : explanation;
}
