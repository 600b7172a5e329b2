import { routineHelp } from './routine-help.ts';
import { DEVICE_HELP } from './spectrum-device-help.ts';
import { INTERPRETER_HELP } from './spectrum-interpreter-help.ts';
import { ROUTINE_TITLES } from './spectrum-routine-titles.ts';

/** The routines of `wording` with their texts and examples, for a page that shows those. */
export const routineWording = routineHelp(ROUTINE_TITLES, { ...DEVICE_HELP, ...INTERPRETER_HELP });
