import { PHILIPS, PORT, ROWS } from '../addresses.ts';
import { beep } from '../monitor/index.ts';
import { enableInterrupts } from '../rom.ts';
import { DISPLAY, type TextWindow } from './text-window.ts';

/** What the codes below 20 mean on their way to the screen. */
export const SCREEN_CODE = {
  cursorOn: 1,
  cursorOff: 2,
  resetRow: 3,
  goTo: 4,
  hardCopy: 5,
  setMark: 6,
  beep: 7,
  back: 8,
  tab: 9,
  lineFeed: 10,
  rubOut: 11,
  clear: 12,
  return: 13,
  pagingOn: 14,
  eraseToMark: 15,
  left: 16,
  up: 17,
  down: 18,
  right: 19,
  toColumn: 20,
  eraseRow: 21,
  eraseToEnd: 22,
  tones: 23,
  skip: 24,
  wholeScreen: 28,
  freshRow: 29,
  pagingOff: 30,
  toMark: 31,
} as const;

/** A code works in two halves, because a hook or a key may be needed for a new row in between. */
interface Control {
  /** True if the cursor has to go a row down next. */
  readonly begin?: (window: TextWindow) => boolean;
  readonly end?: (window: TextWindow) => void;
}

/** The values of 60BC: what the next code is an argument for. */
const AWAITS = { nothing: 0, column: 0x03, row: 0x0d, pitch: 0x07, duration: 0x1d } as const;
const TAB_STOP = 8;
const SCREEN_COLUMNS = 40;
/** One round of the loop that makes a tone; half a period takes as many rounds as its pitch. */
const TONE_ROUND_TSTATES = 36;
const REST = 1;

function awaitArgument({ machine }: TextWindow, argument: number): void {
  machine.memory.write(PHILIPS.awaitedArguments, argument);
}

function tab(window: TextWindow): boolean {
  let wraps;
  do {
    window.countCharacter();
    wraps = window.put(0);
  } while (window.column % TAB_STOP !== 0);
  return wraps;
}

function leaveRow(window: TextWindow): boolean {
  const isInRow = window.column > 0;
  window.column = 0;
  return isInRow;
}

export function allowNextPage(window: TextWindow): void {
  window.rowsUntilPause = window.lastRow - 1;
}

const setMark = (window: TextWindow): void => void (window.mark = window.position);

export const CONTROLS: Readonly<Partial<Record<number, Control>>> = {
  [SCREEN_CODE.cursorOn]: { end: (window) => window.switch(DISPLAY.cursorOff, false) },
  [SCREEN_CODE.cursorOff]: { end: (window) => window.switch(DISPLAY.cursorOff, true) },
  [SCREEN_CODE.resetRow]: {
    begin: leaveRow,
    end(window) {
      window.startLine();
      window.machine.output(PORT.scroll, 0);
      allowNextPage(window);
    },
  },
  [SCREEN_CODE.goTo]: { end: (window) => awaitArgument(window, AWAITS.row) },
  [SCREEN_CODE.setMark]: { end: setMark },
  [SCREEN_CODE.beep]: { end: (window) => beep(window.machine) },
  [SCREEN_CODE.back]: { end: (window) => window.stepBack() },
  [SCREEN_CODE.tab]: { begin: tab },
  [SCREEN_CODE.lineFeed]: { begin: () => true, end: setMark },
  [SCREEN_CODE.rubOut]: {
    end(window) {
      if (window.stepBack()) window.machine.memory.write(window.address(), 0);
    },
  },
  [SCREEN_CODE.clear]: { end: (window) => window.clear() },
  [SCREEN_CODE.return]: {
    end(window) {
      window.column = 0;
      window.startLine();
    },
  },
  [SCREEN_CODE.pagingOn]: {
    end(window) {
      window.switch(DISPLAY.paging, true);
      window.rowsUntilPause = window.row;
    },
  },
  [SCREEN_CODE.eraseToMark]: { end: (window) => window.eraseToMark() },
  [SCREEN_CODE.left]: { end: (window) => (window.column -= Number(window.column > 0)) },
  [SCREEN_CODE.up]: { end: (window) => (window.row -= Number(window.row > 0)) },
  [SCREEN_CODE.down]: { end: (window) => (window.row += Number(window.row < window.lastRow)) },
  [SCREEN_CODE.right]: { end: (window) => (window.column += Number(window.column < window.lastColumn)) },
  [SCREEN_CODE.toColumn]: {
    end(window) {
      window.machine.memory.write(PHILIPS.firstArgument, window.row + 1);
      awaitArgument(window, AWAITS.column);
    },
  },
  [SCREEN_CODE.eraseRow]: { end: (window) => window.eraseRow() },
  [SCREEN_CODE.eraseToEnd]: { end: (window) => window.eraseToEnd() },
  [SCREEN_CODE.tones]: { end: (window) => awaitArgument(window, AWAITS.duration) },
  [SCREEN_CODE.skip]: { begin: (window) => window.advance(), end: (window) => window.countCharacter() },
  [SCREEN_CODE.wholeScreen]: {
    end(window) {
      window.machine.memory.writeBytes(PHILIPS.windowLeft, [0, 0, ROWS - 1, SCREEN_COLUMNS - 1]);
      window.clear();
    },
  },
  [SCREEN_CODE.freshRow]: { begin: leaveRow, end: (window) => window.startLine() },
  [SCREEN_CODE.pagingOff]: { end: (window) => window.switch(DISPLAY.paging, false) },
  [SCREEN_CODE.toMark]: { end: (window) => (window.position = window.mark) },
};

const awaited = ({ machine }: TextWindow): number => machine.memory.peek(PHILIPS.awaitedArguments);
export const awaitsPitch = (window: TextWindow): boolean => awaited(window) === AWAITS.pitch;

/** The cursor stays hidden from the code until its position has come. */
export const awaitsPosition = (window: TextWindow): boolean =>
  awaited(window) === AWAITS.row || awaited(window) === AWAITS.column;

/** Both count from 1. Outside the window the original also forgets to show the cursor again. */
function goTo(window: TextWindow, row: number, column: number): void {
  if (row < 1 || row > window.lastRow + 1 || column < 1 || column > window.lastColumn + 1) return;
  window.position = ((row - 1) << 8) | (column - 1);
  window.count = column - 1;
  window.flipCursor();
}

function playTone(window: TextWindow, duration: number, pitch: number): void {
  const { machine } = window;
  const rounds = 256 * (duration + 1);
  if (pitch === REST) machine.chargeUninterrupted(rounds * TONE_ROUND_TSTATES);
  else machine.sound(pitch * TONE_ROUND_TSTATES, (rounds * TONE_ROUND_TSTATES * pitch) / (pitch - 1));
  enableInterrupts(machine.cpu);
  awaitArgument(window, AWAITS.pitch);
}

/** False if no code is waiting for an argument. */
export function takeArgument(window: TextWindow, value: number): boolean {
  const { memory } = window.machine;
  const argument = awaited(window);
  if (argument === AWAITS.nothing) return false;
  awaitArgument(window, AWAITS.nothing);
  if (argument === AWAITS.row || argument === AWAITS.duration) {
    memory.write(PHILIPS.firstArgument, value);
    awaitArgument(window, argument === AWAITS.row ? AWAITS.column : AWAITS.pitch);
  } else if (argument === AWAITS.column) {
    goTo(window, memory.peek(PHILIPS.firstArgument), value);
  } else if (argument === AWAITS.pitch && value !== 0) {
    playTone(window, memory.peek(PHILIPS.firstArgument), value);
  }
  return true;
}
