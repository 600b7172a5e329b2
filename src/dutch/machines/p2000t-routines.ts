import { INTERPRETER_HELP } from './p2000t-interpreter-help.ts';
import { MONITOR_HELP } from './p2000t-monitor-help.ts';
import { PHILIPS_HELP } from './p2000t-philips-help.ts';
import { ROUTINE_TITLES } from './p2000t-routine-titles.ts';
import { routineHelp } from './routine-help.ts';

/** The routines of `wording` with their texts and examples, for a page that shows those. */
export const routineWording = routineHelp(ROUTINE_TITLES, {
  ...MONITOR_HELP,
  ...PHILIPS_HELP,
  ...INTERPRETER_HELP,
});
