import { serveKeyboard } from '../../firmware/key-scan.ts';
import { BREAK_KEYS } from '../../keyboard/layout.ts';
import { codesOf, ENTER } from '../../characters.ts';
import { ROM } from '../../firmware/addresses.ts';
import { attachStream, openStream, STREAM } from '../../firmware/channels.ts';
import { edit, lineCodes, lineStart, refuseForRoom, replaceLine, showLine } from '../../firmware/editor.ts';
import { printAtOnce } from '../../firmware/print-out.ts';
import { flushPrinter } from '../../firmware/printer.ts';
import { REPORT, REPORT_TEXTS, reportCode, reportOf } from '../../firmware/reports.ts';
import { clearEditLine, needRoom } from '../../firmware/room.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { allowScrolls, clearAllRows, clearLowerScreen, LOWER_ROWS } from '../../firmware/screen.ts';
import { startBasic } from '../../firmware/start.ts';
import { COMMAND_LINE, FLAG, SYS } from '../../system-variables.ts';
import { LINE_HEADER, skipBlanksAt, storeLine } from '../program.ts';
import { checkLine, listingFault, type CheckedLine } from '../text/check-line.ts';
import { assignedNames } from '../text/tokenise.ts';
import { TSTATES_PER_TYPED_BYTE } from '../timing.ts';
import { variableNames } from '../views/variables.ts';
import { enterCommand, NO_JUMP } from './flow.ts';
import { lineNumberCodes, listAutomatically } from './listing.ts';

const NO_ERROR = 0xff;
/** As programs find them in the original: running, a number as the last result, and keys that give letters. */
const FLAGS_OF_A_COMMAND = 0xcc;
const NOT_ERRORS: readonly number[] = [
  REPORT.ok,
  REPORT.stop,
  REPORT.breakRepeats,
  REPORT.stopInInput,
  REPORT.break,
];

/** The work of the trap that every command ends in, with ERR_NR one below the report. */
export function finishCommand(zx: Runtime): void {
  zx.cpu.push(ROM.report);
  showReport(zx, (zx.peek(SYS.ERR_NR) + 1) & 0xff);
}

function showReport(zx: Runtime, number: number): void {
  const line = zx.word(SYS.PPC) === COMMAND_LINE ? undefined : zx.word(SYS.PPC);
  const code = reportCode(number);
  zx.state.error = NOT_ERRORS.includes(number) ? undefined : { code, line };
  if (zx.is(FLAG.printerBufferUsed)) flushPrinter(zx);
  zx.poke(SYS.FLAGX, 0);
  zx.poke(SYS.X_PTR + 1, 0);
  zx.setWord(SYS.DEFADD, 0);
  attachStream(zx, STREAM.command, 'K');
  clearEditLine(zx);
  clearLowerScreen(zx);
  zx.set(FLAG.automaticListing, false);
  zx.set(FLAG.clearLowerAtKey, true);
  const place = [...lineNumberCodes(line ?? 0), ...codesOf(`:${zx.peek(SYS.SUBPPC)}`)];
  printAtOnce(zx, [...codesOf(`${code} ${REPORT_TEXTS[number] ?? '?'}, `), ...place]);
  if (number !== REPORT.ok) rememberPlace(zx, number === REPORT.stop || number === REPORT.break);
  zx.poke(SYS.NSPPC, NO_JUMP);
  // The original waits for an interrupt first, so the key that broke in is no new key to wipe the report with.
  if (zx.host.keyboard.matrix.isDown(BREAK_KEYS[1])) serveKeyboard(zx);
  startPrompt(zx);
}

/** For CONTINUE. A jump that was about to be made goes first. */
function rememberPlace(zx: Runtime, statementIsDone: boolean): void {
  if (statementIsDone) zx.poke(SYS.SUBPPC, zx.peek(SYS.SUBPPC) + 1);
  zx.memory.move(SYS.OLDPPC, zx.peek(SYS.NSPPC) & 0x80 ? SYS.PPC : SYS.NEWPPC, 3);
}

export function startPrompt(zx: Runtime): void {
  zx.state.tasks = [];
  zx.state.running = false;
  zx.state.emptyPolls = 0;
  openStream(zx, STREAM.command);
  zx.set(FLAG.lineChanged, !zx.is(FLAG.clearLowerAtKey));
  zx.start([['editCommand']]);
  zx.goTo(ROM.editing);
}

export function listAndPrompt(zx: Runtime): void {
  zx.poke(SYS.DF_SZ, LOWER_ROWS);
  listAutomatically(zx);
  clearEditLine(zx);
  startPrompt(zx);
}

function addLine(zx: Runtime, { number, text }: CheckedLine): void {
  zx.setWord(SYS.E_PPC, number);
  if (reportOf(() => needRoom(zx, LINE_HEADER + text.length + 1)))
    return showReport(zx, REPORT.noRoomForLine);
  storeLine(zx, number, text);
  listAndPrompt(zx);
}

function runCommand(zx: Runtime): void {
  if (zx.is(FLAG.listingOnScreen)) clearAllRows(zx);
  clearLowerScreen(zx);
  allowScrolls(zx);
  zx.set([SYS.FLAGS, FLAGS_OF_A_COMMAND], true);
  zx.set(FLAG.lineChanged, false);
  zx.state.running = true;
  enterCommand(zx, 1);
}

/** Other spellings of keywords count only where the line is not BASIC as it stands. */
function checkTypedLine(zx: Runtime, typed: readonly number[]): CheckedLine {
  const strict = checkLine(typed, [undefined]);
  if (!strict.fault) return strict;
  const assigned = assignedNames(typed.map((code) => String.fromCharCode(code)).join(''));
  return checkLine(typed, [undefined, new Set([...assigned, ...variableNames(zx)])]);
}

export const PROMPT = {
  editCommand(zx: Runtime): void {
    if (!edit(zx)) return;
    const typed = lineCodes(zx);
    const line = checkTypedLine(zx, typed);
    zx.charge(TSTATES_PER_TYPED_BYTE * typed.length);
    zx.poke(SYS.ERR_NR, NO_ERROR);
    zx.state.error = undefined;
    replaceLine(zx, line.tokenised.codes);
    if (line.fault) {
      zx.setWord(SYS.X_PTR, lineStart(zx) + line.fault.at);
      zx.state.refused = listingFault(line.fault, line.tokenised, typed);
      return zx.repeatAt(ROM.editing);
    }
    showLine(zx, true);
    if (line.number > 0) return addLine(zx, line);
    if (zx.peek(skipBlanksAt(zx, lineStart(zx))) === ENTER) return listAndPrompt(zx);
    if (replaceLine(zx, line.text)) return runCommand(zx);
    refuseForRoom(zx);
    zx.repeatAt(ROM.editing);
  },

  new(zx: Runtime): void {
    startBasic(zx, false);
  },
};
