/** How the engine reaches the screen, the printer and the editor. */
import type { Console, Messages, Operation } from '../../../basic/microsoft/dialect.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { NEW_LINE } from '../../../basic/microsoft/statements/print.ts';
import { ENTRY } from '../bios/addresses.ts';
import { CHANNEL } from '../bios/channels.ts';
import { wasStopPressed } from '../bios/key-entries.ts';
import { printAtOnce } from '../bios/output.ts';
import { lineLength } from '../bios/text-screen.ts';
import { CONTROL } from '../characters.ts';
import { SYS } from '../work-area.ts';
import { msxOf } from './operations.ts';

const PRINTER_WIDTH = 255;
const LAST_PRINTER_ZONE = 238;
const LINE_READERS = { command: ENTRY.PINLIN, input: ENTRY.QINLIN, lineInput: ENTRY.INLIN };

function deviceOf({ memory }: Interpreter): 'file' | 'printer' | 'screen' {
  if (memory.peekWord(SYS.PTRFIL) !== 0) return 'file';
  return memory.peek(SYS.PRTFLG) === 0 ? 'screen' : 'printer';
}

function column(basic: Interpreter): number {
  const { memory } = basic;
  const device = deviceOf(basic);
  if (device === 'file') return memory.peek(memory.peekWord(SYS.PTRFIL) + CHANNEL.column);
  return memory.peek(device === 'printer' ? SYS.LPTPOS : SYS.TTYPOS);
}

export const startLine: Operation = (basic) => {
  if (basic.memory.peek(SYS.TTYPOS) !== 0) basic.print(NEW_LINE);
};

const toPrinter =
  (code: number): Operation =>
  (basic) => {
    basic.cpu.a = code;
    basic.call(ENTRY.LPTOUT);
  };

export const END_PRINTER_LINE: readonly Operation[] = [
  ({ memory }) => memory.write(SYS.LPTPOS, 0),
  toPrinter(CONTROL.return),
  toPrinter(CONTROL.lineFeed),
];

export const CONSOLE: Console = {
  write(basic, code) {
    // A graphic screen shows nothing, and does not keep the column either.
    if (code === CONTROL.return && deviceOf(basic) === 'screen') basic.memory.write(SYS.TTYPOS, 0);
    if (printAtOnce(msxOf(basic), code)) return;
    basic.cpu.a = code;
    basic.call(ENTRY.OUTDO);
  },
  release(basic) {
    const { memory } = basic;
    memory.write(SYS.PRTFLG, 0);
    memory.writeWord(SYS.PTRFIL, 0);
    if (memory.peek(SYS.LPTPOS) !== 0) basic.invoke('endPrinterLine');
  },
  readLine: (basic, purpose) => basic.call(LINE_READERS[purpose]),
  pollBreak(basic) {
    if (deviceOf(basic) !== 'file' && wasStopPressed(msxOf(basic))) basic.call(ENTRY.ISCNTC);
  },
  column,
  fitsNumber(basic, length) {
    const device = deviceOf(basic);
    return (
      device === 'file' ||
      column(basic) + length <= (device === 'printer' ? PRINTER_WIDTH : lineLength(basic) + 1)
    );
  },
  hasNextZone(basic) {
    const device = deviceOf(basic);
    return (
      device === 'file' ||
      column(basic) < (device === 'printer' ? LAST_PRINTER_ZONE : basic.memory.peek(SYS.CLMLST))
    );
  },
};

const complaint = (text: string, line: number | undefined): string =>
  `\x07${text}${line === undefined ? '' : ` in ${line}`}`;

export const MESSAGES: Messages = {
  ready: () => `Ok${NEW_LINE}`,
  error: (_, text, line) => complaint(text, line),
  stopped: (_, line) => complaint('Break', line),
  redo: `?Redo from start${NEW_LINE}`,
  extraIgnored: `?Extra ignored${NEW_LINE}`,
};
