import type { Addresses, Entries } from '../../../basic/microsoft/dialect.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { INTERPRETER } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { INTERPRETER_ENTRY } from '../philips/steps.ts';

export const ADDRESSES: Addresses = {
  program: INTERPRETER.programStart,
  variables: INTERPRETER.variablesStart,
  arrays: INTERPRETER.arraysStart,
  free: INTERPRETER.freeStart,
  stackTop: INTERPRETER.stackTop,
  stringsFree: 0x63dd,
  stringsTop: INTERPRETER.stringsTop,
  temporaries: 0x63ba,
  parameters: 0x6427,
  defaultTypes: 0x640d,
  line: INTERPRETER.currentLine,
  dotLine: 0x63f8,
  statementText: 0x63f2,
  statementStack: INTERPRETER.statementStack,
  stoppedLine: 0x6401,
  stoppedText: 0x6403,
  errorNumber: INTERPRETER.errorNumber,
  errorLine: 0x63f6,
  errorText: 0x63fa,
  handler: 0x63fc,
  inHandler: 0x63fe,
  data: 0x640b,
  dataLine: 0x63e5,
  auto: INTERPRETER.autoNumbering,
  autoLine: 0x63ee,
  autoStep: 0x63f0,
  trace: 0x6507,
  toPrinter: INTERPRETER.toPrinter,
  valueType: INTERPRETER.valueType,
  usr: 0x623e,
  command: 0x625f,
  buffer: INTERPRETER.inputLine,
  emptyDescriptor: 0x1f1d,
};

/** The system variables that the engine does not know. */
export const VARIABLE = {
  /** The line that follows the one last edited, or 0. */
  nextEditLine: 0x60f5,
  numberWidth: 0x6255,
  lastZone: 0x6256,
  doubleAccumulator: 0x6509,
  numberText: 0x651c,
} as const;

export const ENTRIES: Entries = {
  nextStatement: 0x27d0,
  beginStatement: 0x27dc,
  innerStatement: 0x2813,
  resume: 0x281a,
  usrReturn: 0x361e,
  warmStart: INTERPRETER_ENTRY.prompt,
};

/** The line editor knows the prompt by a return address in 25xx. */
export const RESUME_PROMPT = 0x2576;
export const CHECK_STOP_KEY = 0x1918;
export const ILLEGAL_CALL = 0x289c;

export const machineOf = (basic: Interpreter): P2000T => basic.host as P2000T;
