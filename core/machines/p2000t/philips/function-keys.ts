import { wordBytes } from '../../../words.ts';
import { HOOK, INTERPRETER } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { BEEP } from '../monitor/index.ts';
import type { Rom } from '../rom.ts';
import { ENTRY } from './entries.ts';
import { INTERPRETER_ENTRY, laterSteps } from './steps.ts';

const TABLE = 0x1dca;
/** For the characters 80 to 87. */
const FUNCTIONS = [
  ENTRY.listTape,
  ENTRY.wipeTape,
  INTERPRETER_ENTRY.editCurrentLine,
  INTERPRETER_ENTRY.run,
  INTERPRETER_ENTRY.editNextLine,
  INTERPRETER_ENTRY.listWithPaging,
  INTERPRETER_ENTRY.prompt,
  BEEP,
];

const STEP = laterSteps('functionKey', 0x1488, { afterHook });

export function isAtEmptyPrompt({ memory }: P2000T): boolean {
  const { inputLine, notAtPrompt, autoNumbering } = INTERPRETER;
  return [inputLine, notAtPrompt, autoNumbering].every((address) => memory.peek(address) === 0);
}

/** Leaves the editor for good, with an empty stack; A is the key's character. */
export function pressFunctionKey(machine: P2000T): void {
  const { cpu, memory } = machine;
  cpu.sp = memory.readWord(INTERPRETER.stackTop);
  cpu.push(0);
  memory.writeWord(INTERPRETER.statementStack, cpu.sp);
  cpu.hl = TABLE;
  machine.call(HOOK.functionKey, STEP.afterHook);
}

function afterHook(machine: P2000T): void {
  const { cpu, memory } = machine;
  machine.call(memory.readWord(cpu.hl + 2 * (cpu.a % FUNCTIONS.length)), INTERPRETER_ENTRY.prompt);
}

export function installFunctionKeys(rom: Rom): void {
  rom.bytes(TABLE, FUNCTIONS.flatMap(wordBytes));
  STEP.install(rom);
}
