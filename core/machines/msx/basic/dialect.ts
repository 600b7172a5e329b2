/** MSX BASIC 1.0, as a dialect of the Microsoft engine. */
import type { Addresses, Dialect, Entries } from '../../../basic/microsoft/dialect.ts';
import { BCD } from '../../../basic/microsoft/numbers/bcd.ts';
import { engineRoutines, type InterpreterHost } from '../../../basic/microsoft/routines.ts';
import { FUNCTIONS, STATEMENTS } from '../../../basic/microsoft/rules.ts';
import { SCRIPTS } from '../../../basic/microsoft/scripts.ts';
import { DOUBLE, INTEGER, SINGLE } from '../../../basic/microsoft/values.ts';
import type { Firmware } from '../../../z80/firmware.ts';
import { BASIC_ENTRY } from '../bios/addresses.ts';
import { LONGEST_LINE } from '../bios/editing.ts';
import { SYS } from '../work-area.ts';
import { closeAll } from './channels.ts';
import { CONSOLE, MESSAGES } from './console.ts';
import { LEXICON } from './constants.ts';
import { COSTS } from './costs.ts';
import { DRAWING_STATEMENTS, pointColour } from './drawing.ts';
import { EVENT_STATEMENTS, forgetEvents, needsAttention } from './events.ts';
import { FILE_FUNCTIONS, FILE_STATEMENTS } from './files.ts';
import { KEY_FUNCTIONS, key } from './keys.ts';
import { LOADING_STATEMENTS } from './loading.ts';
import { MACRO_STATEMENTS, isPlaying } from './macros.ts';
import { PROMPT_SCRIPTS } from './prompt.ts';
import { renumber } from './renumber.ts';
import { BASIC_ROUTINES, EVALUATING_SCRIPTS } from './routines.ts';
import { SCREEN_FUNCTIONS, SCREEN_STATEMENTS } from './screen.ts';
import { spritePattern } from './sprites.ts';
import { SYSTEM_FUNCTIONS, SYSTEM_STATEMENTS, resetRandom } from './system.ts';
import { ERROR, VOCABULARY } from './vocabulary.ts';

const ADDRESSES: Addresses = {
  program: SYS.TXTTAB,
  variables: SYS.VARTAB,
  arrays: SYS.ARYTAB,
  free: SYS.STREND,
  stackTop: SYS.STKTOP,
  stringsFree: SYS.FRETOP,
  stringsTop: SYS.MEMSIZ,
  temporaries: SYS.TEMPPT,
  parameters: SYS.PRMSTK,
  defaultTypes: SYS.DEFTBL,
  line: SYS.CURLIN,
  dotLine: SYS.DOT,
  statementText: SYS.SAVTXT,
  statementStack: SYS.SAVSTK,
  stoppedLine: SYS.OLDLIN,
  stoppedText: SYS.OLDTXT,
  errorNumber: SYS.ERRFLG,
  errorLine: SYS.ERRLIN,
  errorText: SYS.ERRTXT,
  handler: SYS.ONELIN,
  inHandler: SYS.ONEFLG,
  data: SYS.DATPTR,
  dataLine: SYS.DATLIN,
  auto: SYS.AUTFLG,
  autoLine: SYS.AUTLIN,
  autoStep: SYS.AUTINC,
  trace: SYS.TRCFLG,
  toPrinter: SYS.PRTFLG,
  valueType: SYS.VALTYP,
  usr: SYS.USRTAB,
  command: SYS.KBUF,
  buffer: SYS.BUF,
  emptyDescriptor: 0x3fd6,
};

/** All but the way back from USR lie in page 1, so BASIC stops as it did when that is switched away. */
const ENTRIES: Entries = {
  nextStatement: 0x4601,
  beginStatement: 0x4612,
  innerStatement: 0x4640,
  resume: 0x7ff0,
  usrReturn: 0x3297,
  warmStart: BASIC_ENTRY.warmStart,
};

export const MSX_BASIC: Dialect = {
  lexicon: LEXICON,
  numbers: BCD,
  addresses: ADDRESSES,
  entries: ENTRIES,
  console: CONSOLE,
  messages: MESSAGES,
  costs: COSTS,
  errorNumbers: ERROR,
  unprintable: (number) => (number in VOCABULARY.errors ? undefined : ERROR.unprintable),
  defaultType: DOUBLE,
  accumulator: { [INTEGER]: SYS.DAC + 2, [SINGLE]: SYS.DAC, [DOUBLE]: SYS.DAC },
  loopType: DOUBLE,
  signOfNoStep: 2,
  gosubExtra: 2,
  stackMargin: 124,
  longestLine: LONGEST_LINE,
  allowsInputInCommand: true,
  hasWholeStringField: true,
  statements: {
    ...STATEMENTS,
    ...SCREEN_STATEMENTS,
    ...DRAWING_STATEMENTS,
    ...MACRO_STATEMENTS,
    ...EVENT_STATEMENTS,
    ...FILE_STATEMENTS,
    ...LOADING_STATEMENTS,
    ...SYSTEM_STATEMENTS,
    KEY: key,
    RENUM: renumber,
  },
  functions: {
    ...FUNCTIONS,
    ...SCREEN_FUNCTIONS,
    ...KEY_FUNCTIONS,
    ...FILE_FUNCTIONS,
    ...SYSTEM_FUNCTIONS,
    POINT: pointColour,
    SPRITE: spritePattern,
    PLAY: isPlaying,
  },
  scripts: { ...SCRIPTS, ...PROMPT_SCRIPTS, ...EVALUATING_SCRIPTS },
  needsAttention,
  onClear(basic) {
    forgetEvents(basic);
    resetRandom(basic);
    closeAll(basic);
  },
};

export function installBasic(rom: Firmware<InterpreterHost>): void {
  rom.bytes(ADDRESSES.emptyDescriptor, [0, 0, 0]);
  for (const [address, routine] of [...engineRoutines(ENTRIES), ...BASIC_ROUTINES])
    rom.routine(address, routine);
}
