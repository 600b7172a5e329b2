import { MACHINE_FUNCTIONS } from './functions/machine.ts';
import { NUMERIC_FUNCTIONS } from './functions/numeric.ts';
import { STRING_FUNCTIONS } from './functions/strings.ts';
import { ASSIGNMENT_STATEMENTS } from './statements/assignment.ts';
import { COMMANDS } from './statements/commands.ts';
import { CONTROL_STATEMENTS } from './statements/control.ts';
import { HARDWARE_STATEMENTS } from './statements/hardware.ts';
import { INPUT_STATEMENTS } from './statements/input.ts';
import { LOOP_STATEMENTS } from './statements/loops.ts';
import { PRINT_STATEMENTS } from './statements/print.ts';
import { callFunction } from './translate/definition.ts';

/** What every dialect has. CLEAR is left to the dialect. */
export const STATEMENTS = {
  ...ASSIGNMENT_STATEMENTS,
  ...COMMANDS,
  ...CONTROL_STATEMENTS,
  ...HARDWARE_STATEMENTS,
  ...INPUT_STATEMENTS,
  ...LOOP_STATEMENTS,
  ...PRINT_STATEMENTS,
};

/** RND, POS and LPOS are left to the dialect. */
export const FUNCTIONS = {
  ...NUMERIC_FUNCTIONS,
  ...STRING_FUNCTIONS,
  ...MACHINE_FUNCTIONS,
  FN: callFunction,
};
