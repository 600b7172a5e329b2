import type { BasicStatus, BasicSystem } from '../../../basic/system.ts';
import { ROM } from '../firmware/addresses.ts';
import type { Runtime } from '../firmware/runtime.ts';
import { COMMAND_LINE, SYS } from '../system-variables.ts';
import { numberParts, SINCLAIR_BASIC } from './dialect.ts';
import { enterListing } from './enter.ts';
import { POLLS_UNTIL_IDLE } from './operations/keys.ts';
import { findLine, LINE_HEADER, lineAfter, skipBlanksAt, statementEnd, statementStart } from './program.ts';
import { TOKEN } from './text/tokens.ts';
import { listProgram, viewLines } from './views/lines.ts';
import { viewFrames, viewVariables } from './views/variables.ts';

function currentLine(zx: Runtime): number | undefined {
  return zx.word(SYS.PPC) === COMMAND_LINE ? undefined : zx.word(SYS.PPC);
}

function status(zx: Runtime): BasicStatus {
  const { running, waiting, emptyPolls, error, refused } = zx.state;
  const refusal = refused ? { refused } : {};
  if (!running) return { activity: 'prompt', ...(error ? { error } : {}), ...refusal };
  const activity = waiting || emptyPolls >= POLLS_UNTIL_IDLE ? 'input' : 'running';
  return { activity, line: currentLine(zx), ...refusal };
}

/** CH_ADD wanders through the statement and beyond, so only at its start does it tell which one runs. */
function statement(zx: Runtime): ReturnType<BasicSystem['statement']> {
  if (!zx.state.running || zx.cpu.pc === ROM.report) return undefined;
  const line = currentLine(zx);
  const isNext = zx.cpu.pc === ROM.statement;
  const lineText = (): number =>
    line === undefined ? zx.word(SYS.E_LINE) : findLine(zx, line).address + LINE_HEADER;
  const start = isNext ? zx.word(SYS.CH_ADD) : statementStart(zx, lineText(), zx.peek(SYS.SUBPPC));
  if (start === undefined) return undefined;
  const address = skipBlanksAt(zx, start);
  let end = statementEnd(zx, address);
  if (zx.peek(end) === TOKEN.THEN) end++;
  if (zx.peek(address) === TOKEN.REM && line !== undefined) end = lineAfter(zx, lineText() - LINE_HEADER) - 1;
  return {
    line,
    address,
    length: Math.max(0, end - address),
    starting: isNext && zx.host.nextStep() === 'routine',
  };
}

export function sinclairBasic(zx: Runtime): BasicSystem {
  return {
    dialect: SINCLAIR_BASIC,
    enter(listing) {
      if (zx.host.tstates === 0) zx.host.runUntilIdle(1);
      const faults = enterListing(zx, listing);
      zx.host.noteInput();
      return faults;
    },
    list: () => listProgram(zx),
    status: () => status(zx),
    statement: () => statement(zx),
    lines: () => viewLines(zx),
    variables: () => viewVariables(zx),
    frames: () => viewFrames(zx),
    numberParts: (_, bytes) => numberParts(bytes),
  };
}
