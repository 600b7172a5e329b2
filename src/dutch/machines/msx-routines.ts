import { DEVICE_HELP } from './msx-device-help.ts';
import { INTERPRETER_HELP } from './msx-interpreter-help.ts';
import { ROUTINE_TITLES } from './msx-routine-titles.ts';
import { VIDEO_HELP } from './msx-video-help.ts';
import { routineHelp } from './routine-help.ts';

/** The routines of `wording` with their texts and examples, for a page that shows those. */
export const routineWording = routineHelp(ROUTINE_TITLES, {
  ...VIDEO_HELP,
  ...DEVICE_HELP,
  ...INTERPRETER_HELP,
});
