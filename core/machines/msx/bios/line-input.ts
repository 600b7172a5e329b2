/** The screen editor: keys change the screen, and RETURN reads the line under the cursor into BUF. */
import { FLAG } from '../../../z80/registers.ts';
import { BLANK, CONTROL, codesOfAscii } from '../characters.ts';
import { HOOK, SYS } from '../work-area.ts';
import { ENTRY, INNER } from './addresses.ts';
import { blanksForTab, positionCodes } from './console.ts';
import {
  deleteLeft,
  deleteUnderCursor,
  eraseLine,
  eraseToEnd,
  insertBlank,
  lastRowOfLine,
  readLine,
  startOfLine,
  toEndOfLine,
  toNextWord,
  toPreviousWord,
} from './editing.ts';
import { isStopTrapped } from './events.ts';
import { continuation, type Host, type Rom } from './host.ts';
import { silence } from './music.ts';
import { printAndGoOn } from './output.ts';
import { cursorColumn, cursorRow, setRowContinues, withoutCursor } from './text-screen.ts';

/** The inside of QINLIN, where the original has it: hooks go on at these to leave out the question mark. */
const QUESTION = { start: 0x23cc, mark: 0x23cf, blank: 0x23d2, line: 0x23d5, afterHook: 0x23d8 } as const;
const KEY_TSTATES = 700;
const READ_CELL_TSTATES = 800;

function setInserting(msx: Host, inserting: boolean): void {
  msx.memory.write(SYS.INSFLG, inserting ? 0xff : 0);
  withoutCursor(msx, () => msx.memory.write(SYS.CSTYLE, Number(inserting)));
}

const isInserting = ({ memory }: Host): boolean => memory.peek(SYS.INSFLG) !== 0;

/** `row` is where the line starts behind a prompt, or 0. */
function startEditing(msx: Host, row: number): void {
  const { memory } = msx;
  memory.writeBytes(SYS.FSTPOS, [row, cursorColumn(msx)]);
  memory.write(SYS.INTFLG, 0);
  msx.call(ENTRY.CHGET, INNER.editKey);
}

function startBehindPrompt(msx: Host): void {
  const row = cursorRow(msx);
  if (row !== 1) setRowContinues(msx, row - 1, false);
  startEditing(msx, row);
}

/** Leaves the flags for the caller on the stack while the cursor goes to the row below the line. */
function finish(msx: Host, row: number, isBreak: boolean): void {
  setRowContinues(msx, row, false);
  setInserting(msx, false);
  msx.cpu.push(isBreak ? FLAG.carry : 0);
  const codes = [...positionCodes(1, row), CONTROL.lineFeed];
  printAndGoOn(msx, isBreak ? codes : [...codes, CONTROL.return], INNER.endLine);
}

function enter(msx: Host): void {
  const start = startOfLine(msx);
  const column = msx.memory.peek(SYS.AUTFLG) === 0 ? start.column : 1;
  let lastRead = start.row;
  withoutCursor(msx, () => {
    const { codes, row } = readLine(msx, { ...start, column });
    msx.memory.writeBytes(SYS.BUF, [...codes, 0]);
    lastRead = row;
  });
  msx.work(READ_CELL_TSTATES * 32 * (lastRead - start.row + 1));
  finish(msx, lastRead, false);
}

function giveUp(msx: Host): void {
  msx.memory.write(SYS.BUF, 0);
  silence(msx);
  finish(msx, lastRowOfLine(msx), !isStopTrapped(msx) && msx.memory.peek(SYS.BASROM) === 0);
}

const DELETIONS: Readonly<Partial<Record<number, (msx: Host) => void>>> = {
  [CONTROL.backspace]: deleteLeft,
  [CONTROL.delete]: deleteUnderCursor,
};

/** These end the insert mode. */
const COMMANDS: Readonly<Partial<Record<number, (msx: Host) => void>>> = {
  [CONTROL.wordBack]: toPreviousWord,
  [CONTROL.wordOn]: toNextWord,
  [CONTROL.endOfLine]: toEndOfLine,
  [CONTROL.eraseToEnd]: eraseToEnd,
  [CONTROL.eraseLine]: eraseLine,
};

/** Does what a key does to the screen itself, and gives what is left to print for it. */
function edit(msx: Host, code: number): number[] {
  const action = DELETIONS[code] ?? COMMANDS[code];
  if (action) withoutCursor(msx, () => action(msx));
  if (code in COMMANDS || code === CONTROL.insert)
    setInserting(msx, code === CONTROL.insert && !isInserting(msx));
  if (action || code === CONTROL.insert || code === CONTROL.escape) return [];
  if (code === CONTROL.graphicPrefix) return [code];
  if (code < BLANK && code !== CONTROL.tab) {
    setInserting(msx, false);
    return [code];
  }
  const codes = code === CONTROL.tab ? Array<number>(blanksForTab(msx)).fill(BLANK) : [code];
  if (isInserting(msx)) withoutCursor(msx, () => codes.forEach(() => insertBlank(msx)));
  return codes;
}

function editKey(msx: Host): void {
  const code = msx.cpu.a;
  msx.work(KEY_TSTATES);
  if (code === CONTROL.return) enter(msx);
  else if (code === CONTROL.break) giveUp(msx);
  else printAndGoOn(msx, edit(msx, code), INNER.editLine);
}

export function installLineInput(rom: Rom): void {
  const askQuestion = (msx: Host): void => msx.call(HOOK.QINL, QUESTION.mark);
  const readAnswer = (msx: Host): void => msx.call(HOOK.INLI, QUESTION.afterHook);
  rom.routine(ENTRY.PINLIN, { name: 'PINLIN', run: (msx) => msx.call(HOOK.PINL, INNER.afterPinl) });
  continuation(rom, INNER.afterPinl, 'editLine', (msx) => {
    if (msx.memory.peek(SYS.AUTFLG) === 0) startEditing(msx, 0);
    else readAnswer(msx);
  });
  for (const address of [ENTRY.QINLIN, QUESTION.start])
    rom.routine(address, { name: 'QINLIN', run: askQuestion });
  continuation(rom, QUESTION.mark, 'questionMark', (msx) =>
    printAndGoOn(msx, codesOfAscii('?'), QUESTION.blank),
  );
  rom.routine(QUESTION.blank, {
    name: 'blankAndLine',
    run: (msx) => printAndGoOn(msx, [BLANK], QUESTION.line),
  });
  for (const address of [ENTRY.INLIN, QUESTION.line])
    rom.routine(address, { name: 'INLIN', run: readAnswer });
  continuation(rom, QUESTION.afterHook, 'editLine', startBehindPrompt);
  continuation(rom, INNER.editLine, 'editLine', (msx) => msx.call(ENTRY.CHGET, INNER.editKey));
  continuation(rom, INNER.editKey, 'editKey', editKey);
  continuation(rom, INNER.endLine, 'endLine', (msx) => {
    const { cpu } = msx;
    cpu.f = cpu.pop() & FLAG.carry;
    cpu.hl = SYS.BUF - 1;
    msx.ret();
  });
}
