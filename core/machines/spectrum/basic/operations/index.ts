import { CALCULATOR } from '../../firmware/calculator.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { FLOW } from './flow.ts';
import { GRAPHICS } from './graphics.ts';
import { INPUT } from './input.ts';
import { KEYS } from './keys.ts';
import { LISTING } from './listing.ts';
import { MACHINE } from './machine.ts';
import { NESTING } from './nesting.ts';
import { NUMBERS } from './numbers.ts';
import { PRINTING } from './printing.ts';
import { PROMPT } from './prompt.ts';
import { SOUND } from './sound.ts';
import { STRINGS } from './strings.ts';
import { TAPE } from './tape.ts';
import { VARIABLES } from './variables.ts';

/** All that the firmware can do in one go. Each takes the runtime and at most three arguments of plain data. */
export const OPERATIONS = {
  ...NUMBERS,
  ...STRINGS,
  ...VARIABLES,
  ...NESTING,
  ...FLOW,
  ...PRINTING,
  ...GRAPHICS,
  ...LISTING,
  ...KEYS,
  ...INPUT,
  ...PROMPT,
  ...MACHINE,
  ...SOUND,
  ...TAPE,
  ...CALCULATOR,
};

export type OperationName = keyof typeof OPERATIONS;

type ArgumentsOf<Name extends OperationName> = (typeof OPERATIONS)[Name] extends (
  zx: Runtime,
  ...rest: infer Arguments
) => void
  ? Arguments
  : never;

type AnyOperation = { [Name in OperationName]: [Name, ...ArgumentsOf<Name>] }[OperationName];

/** Those that find all they need on the calculator stack. */
export type PlainOperation = Extract<AnyOperation, [unknown]>[0];

/** The name of an operation, and its arguments. */
export type Operation = [PlainOperation] | Exclude<AnyOperation, [unknown]>;
