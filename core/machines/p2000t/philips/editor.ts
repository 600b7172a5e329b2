/**
 * The line editor, for the prompt, INPUT and EDIT alike. All that it shows goes through the hook 60C0, so it works in
 * steps. Between them DE is the cursor's address in the line and IX the mode; a step that ends a key's work goes to
 * `accepted` or `refused`, which read the next key.
 */
import { HOOK, INTERPRETER, PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { bytesOf, hasCarry, hasZero, setResult, type Rom } from '../rom.ts';
import { SCREEN_CODE } from './control-codes.ts';
import { ENTRY } from './entries.ts';
import { isAtEmptyPrompt, pressFunctionKey } from './function-keys.ts';
import { InputLine } from './input-line.ts';
import { capital, CHARACTER } from './keys.ts';
import { redraw } from './redraw.ts';
import { ECHO } from './screen.ts';
import { laterSteps } from './steps.ts';
import { DISPLAY, TextWindow } from './text-window.ts';

const MODE = { insert: 0, overwrite: 1, command: 2 } as const;
/** The prompt is known by the high byte of the address that the editor returns to. */
const PROMPT_PAGE = 0x25;
const FIRST_PRINTABLE = 0x20;

const STEP = laterSteps('editLine', 0x1460, {
  begin,
  showWholeLine,
  accepted,
  refused,
  readKey,
  afterKey,
  obeyKey,
  passCharacter,
  afterHardCopy,
  afterWipeScreen,
  append,
  seek,
  kill,
  afterLastRedraw,
  afterNewLine,
  leave,
});

const lineOf = ({ cpu, memory }: P2000T): InputLine => new InputLine(memory, cpu.de);

/** Moves the screen's cursor to where the line's has gone. */
function follow(machine: P2000T, line: InputLine, succeeded = true): void {
  machine.cpu.de = line.cursor;
  ECHO.send(machine, line.echo, succeeded ? STEP.accepted : STEP.refused);
}

function editLine(machine: P2000T): void {
  const { cpu, memory } = machine;
  cpu.ix = hasZero(cpu) ? MODE.insert : MODE.command;
  memory.write(INTERPRETER.editingProgramLine, cpu.a);
  memory.write(INTERPRETER.notAtPrompt, memory.peek(cpu.sp + 1) - PROMPT_PAGE);
  memory.write(INTERPRETER.inputLine - 1, 0);
  // A zero ends a tune that was left open.
  ECHO.send(machine, [0, SCREEN_CODE.cursorOff], STEP.begin);
}

function begin(machine: P2000T): void {
  const window = new TextWindow(machine);
  window.rowsUntilPause = window.row;
  window.switch(DISPLAY.editing, true);
  machine.cpu.push(STEP.accepted);
  showWholeLine(machine);
}

/** Like a subroutine. */
function showWholeLine(machine: P2000T): void {
  const { cpu, memory } = machine;
  memory.writeWord(PHILIPS.lineEnd, new TextWindow(machine).position);
  redraw(machine, new InputLine(memory, INTERPRETER.inputLine), cpu.pop());
}

function accepted(machine: P2000T): void {
  ECHO.send(machine, [SCREEN_CODE.cursorOn], STEP.readKey);
}

function refused(machine: P2000T): void {
  ECHO.send(machine, [SCREEN_CODE.beep, SCREEN_CODE.cursorOn], STEP.readKey);
}

function readKey(machine: P2000T): void {
  new TextWindow(machine).switch(DISPLAY.editing, false);
  machine.call(ENTRY.readCharacter, STEP.afterKey);
}

/** C keeps the character. */
function afterKey(machine: P2000T): void {
  const { cpu } = machine;
  const isFunctionKey = cpu.a >= CHARACTER.firstFunction;
  if (isFunctionKey && isAtEmptyPrompt(machine)) return pressFunctionKey(machine);
  cpu.c = isFunctionKey ? CHARACTER.nothing : cpu.a;
  ECHO.send(machine, [SCREEN_CODE.cursorOff], STEP.obeyKey);
}

type Command = (machine: P2000T, line: InputLine) => void;

const goTo = ({ cpu }: P2000T, step: number): void => void (cpu.pc = step);

function switchMode(machine: P2000T, mode: number): void {
  machine.cpu.ix = mode;
  accepted(machine);
}

function cutOff(machine: P2000T, line: InputLine, resumeAt = STEP.accepted): void {
  machine.cpu.ix = MODE.insert;
  line.cutOff();
  redraw(machine, line, resumeAt);
}

function moveByRow(move: 'left' | 'right'): Command {
  return (machine, line) => {
    const { lastColumn } = new TextWindow(machine);
    follow(
      machine,
      line,
      line.moveUntil(move, (cells) => cells > lastColumn),
    );
  };
}

function moveToEdge(move: 'left' | 'right'): Command {
  return (machine, line) => {
    line.toEdge(move);
    follow(machine, line);
  };
}

function eraseLeft(machine: P2000T, line: InputLine): void {
  if (line.left()) redraw(machine, line, STEP.accepted, line.cursor + 1);
  else refused(machine);
}

/** The keys that work in every mode. */
const KEYS: Readonly<Partial<Record<number, Command>>> = {
  [CHARACTER.left]: (machine, line) => follow(machine, line, line.left()),
  [CHARACTER.right]: (machine, line) => follow(machine, line, line.right()),
  [CHARACTER.up]: moveByRow('left'),
  [CHARACTER.down]: moveByRow('right'),
  [CHARACTER.lineStart]: moveToEdge('left'),
  [CHARACTER.lineEnd]: moveToEdge('right'),
  [CHARACTER.rowStart](machine, line) {
    const { column, lastColumn } = new TextWindow(machine);
    line.moveUntil('left', (cells) => (cells - column) % (lastColumn + 1) === 0);
    follow(machine, line);
  },
  [CHARACTER.seekAgain]: seekAgain,
  [CHARACTER.eraseHere]: (machine, line) => (line.right() ? eraseLeft(machine, line) : refused(machine)),
  [CHARACTER.eraseLeft]: eraseLeft,
  [CHARACTER.wipeLine](machine, line) {
    line.toEdge('left');
    cutOff(machine, line);
  },
  [CHARACTER.wipeScreen](machine) {
    if (machine.memory.peek(INTERPRETER.autoNumbering)) refused(machine);
    else ECHO.send(machine, [SCREEN_CODE.clear], STEP.afterWipeScreen);
  },
  [CHARACTER.capitals](machine) {
    machine.memory.write(PHILIPS.lowerCase, machine.memory.peek(PHILIPS.lowerCase) + 1);
    accepted(machine);
  },
  [CHARACTER.paging]: (machine) => ECHO.send(machine, [SCREEN_CODE.pagingOn], STEP.accepted),
  [CHARACTER.hardCopy]: (machine) => machine.call(ENTRY.hardCopy, STEP.afterHardCopy),
  [CHARACTER.code](machine) {
    if (machine.memory.peek(INTERPRETER.editingProgramLine)) switchMode(machine, MODE.command);
    else refused(machine);
  },
  [CHARACTER.enter]: finishLine,
  [CHARACTER.stop]: finishLine,
};

/** The letters of EDIT's command mode. */
const COMMANDS: Readonly<Partial<Record<string, Command>>> = {
  I: (machine) => switchMode(machine, MODE.insert),
  C: (machine) => switchMode(machine, MODE.overwrite),
  X: append,
  H: cutOff,
  S: (machine) => machine.call(ENTRY.readCharacter, STEP.seek),
  K: (machine) => machine.call(ENTRY.readCharacter, STEP.kill),
  N(machine, line) {
    machine.memory.write(PHILIPS.pendingCharacter, CHARACTER.editNextLine);
    finishLine(machine, line);
  },
};

function obeyKey(machine: P2000T): void {
  const { c: character, ix: mode } = machine.cpu;
  const inMode = mode === MODE.command ? COMMANDS[String.fromCharCode(capital(character))] : typeCharacter;
  new TextWindow(machine).switch(DISPLAY.editing, true);
  machine.work(600);
  (KEYS[character] ?? inMode ?? refused)(machine, lineOf(machine));
}

function typeCharacter(machine: P2000T, line: InputLine): void {
  const { c: character, ix: mode } = machine.cpu;
  const isText = character >= FIRST_PRINTABLE || character === machine.memory.peek(PHILIPS.allowedControl);
  const isTyped = isText && (mode === MODE.overwrite ? line.overwrite(character) : line.insert(character));
  if (isTyped) redraw(machine, line, STEP.passCharacter);
  else refused(machine);
}

function passCharacter(machine: P2000T): void {
  const line = lineOf(machine);
  follow(machine, line, line.right());
}

function afterHardCopy(machine: P2000T): void {
  goTo(machine, hasCarry(machine.cpu) ? STEP.refused : STEP.accepted);
}

function afterWipeScreen(machine: P2000T): void {
  machine.call(STEP.showWholeLine, STEP.append);
}

function append(machine: P2000T): void {
  const line = lineOf(machine);
  line.toEdge('right');
  cutOff(machine, line);
}

/** False if the character in A cannot be sought. */
function rememberSought({ cpu, memory }: P2000T): boolean {
  const isText = cpu.a >= FIRST_PRINTABLE || cpu.a === CHARACTER.tab;
  if (isText) memory.write(PHILIPS.soughtCharacter, cpu.a);
  return isText;
}

function seekAgain(machine: P2000T, line: InputLine): void {
  const found = line.find(machine.memory.peek(PHILIPS.soughtCharacter));
  line.moveUntil('right', () => line.cursor === found);
  follow(machine, line, !line.isAtEnd);
}

function seek(machine: P2000T): void {
  if (rememberSought(machine)) seekAgain(machine, lineOf(machine));
  else refused(machine);
}

function kill(machine: P2000T): void {
  if (!rememberSought(machine)) return refused(machine);
  const line = lineOf(machine);
  const found = line.find(machine.cpu.a);
  redraw(machine, line, machine.memory.peek(found) === 0 ? STEP.refused : STEP.accepted, found);
}

/** STOP wipes the line; any other key leaves it whole. */
function finishLine(machine: P2000T, line: InputLine): void {
  line.toEdge(machine.cpu.c === CHARACTER.stop ? 'left' : 'right');
  cutOff(machine, line, STEP.afterLastRedraw);
}

function afterLastRedraw(machine: P2000T): void {
  machine.call(ENTRY.newLine, STEP.afterNewLine);
}

function afterNewLine(machine: P2000T): void {
  lineOf(machine).restoreTabs();
  ECHO.send(machine, [SCREEN_CODE.cursorOn], STEP.leave);
}

function leave(machine: P2000T): void {
  const { cpu } = machine;
  new TextWindow(machine).switch(DISPLAY.editing, false);
  cpu.a = cpu.c;
  cpu.hl = INTERPRETER.inputLine - 1;
  setResult(cpu, { carry: cpu.c === CHARACTER.stop });
  goTo(machine, HOOK.lineEntered);
}

function readLine(machine: P2000T): void {
  machine.memory.write(INTERPRETER.inputLine, 0);
  machine.cpu.a = 0;
  setResult(machine.cpu, { zero: true });
  goTo(machine, HOOK.editLine);
}

export function installEditor(rom: Rom): void {
  STEP.install(rom);
  rom.routine(0x1900, {
    name: 'askLine',
    run: (machine) => ECHO.send(machine, bytesOf('? '), ENTRY.readLine),
  });
  rom.routine(ENTRY.readLine, { name: 'readLine', run: readLine });
  rom.routine(ENTRY.editLine, { name: 'editLine', run: editLine });
}
