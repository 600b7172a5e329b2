import type { Console, Messages } from '../../../basic/microsoft/dialect.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { HOOK, INTERPRETER } from '../addresses.ts';
import { KEY_STATUS, keyStatus } from '../monitor/keyboard.ts';
import { ENTRY } from '../philips/entries.ts';
import { printAtOnce } from '../philips/index.ts';
import { jumpsTo } from '../philips/steps.ts';
import { CHECK_STOP_KEY, machineOf, RESUME_PROMPT, VARIABLE } from './layout.ts';
import { OTHER_DEVICE_ERROR } from './vocabulary.ts';

const END_PRINTING = 0x19cb;
const ASK_AND_READ_LINE = 0x1900;
const PRINTER_WIDTH = 80;
const PRINTER_LAST_ZONE = 56;
const UNLIMITED = 0xff;

/** A new row, unless the cursor is at the start of one. */
export const FRESH_ROW = '\x1d';
export const YELLOW = '\x83';
export const CYAN = '\x86';
const MAGENTA = '\x85';
const LEFT_HALF_FRESH_ROW = '\x03';
export const OK = `${LEFT_HALF_FRESH_ROW}${CYAN}Ok${FRESH_ROW}`;

const isPrinting = (basic: Interpreter): boolean => basic.byte('toPrinter') !== 0;

function column(basic: Interpreter): number {
  return basic.peek(isPrinting(basic) ? INTERPRETER.printerColumn : INTERPRETER.column);
}

/** Whether running the hooks from `hook` on could make a difference: they are changed, or STOP waits. */
export function mustPoll(basic: Interpreter, hook: number): boolean {
  const machine = machineOf(basic);
  for (let address = hook; address < HOOK.keyStatus; address++) if (basic.peek(address) !== 0) return true;
  return !jumpsTo(machine, HOOK.keyStatus, KEY_STATUS) || keyStatus(machine) === 'stop';
}

export const CONSOLE: Console = {
  write(basic, code) {
    if (printAtOnce(machineOf(basic), code)) return;
    basic.cpu.a = code;
    basic.call(ENTRY.output);
  },
  release(basic) {
    if (basic.peek(INTERPRETER.printerColumn) !== 0) basic.call(END_PRINTING);
    else if (isPrinting(basic)) basic.setByte('toPrinter', 0);
  },
  readLine(basic, purpose) {
    if (purpose === 'command') basic.call(ENTRY.readLine, RESUME_PROMPT);
    else basic.call(purpose === 'input' ? ASK_AND_READ_LINE : ENTRY.readLine);
  },
  pollBreak(basic) {
    if (mustPoll(basic, HOOK.poll)) basic.call(CHECK_STOP_KEY);
  },
  column,
  fitsNumber(basic, length) {
    if (isPrinting(basic)) return column(basic) + length < PRINTER_WIDTH;
    const width = basic.peek(VARIABLE.numberWidth);
    return width === UNLIMITED || column(basic) + length <= width;
  },
  hasNextZone(basic) {
    if (isPrinting(basic)) return column(basic) < PRINTER_LAST_ZONE;
    return column(basic) === UNLIMITED || column(basic) < basic.peek(VARIABLE.lastZone);
  },
};

function error(_: Interpreter, text: string, line: number | undefined): string {
  const hasLetter = text.startsWith(OTHER_DEVICE_ERROR);
  const shown = hasLetter ? `${MAGENTA}${OTHER_DEVICE_ERROR}${YELLOW}${text.at(-1)}` : MAGENTA + text;
  return FRESH_ROW + shown + (line === undefined ? '' : ` in${YELLOW}${line}`);
}

export const MESSAGES: Messages = {
  ready: () => OK,
  error,
  stopped: (basic, line) => error(basic, 'Stop', line),
  redo: `${MAGENTA}Fout! opnieuw${FRESH_ROW}`,
  extraIgnored: `${MAGENTA}komma teveel${FRESH_ROW}`,
};
