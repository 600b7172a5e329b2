import { COLUMNS, pixelOffset } from '../../../chips/ula-screen.ts';
import { codeOf } from '../characters.ts';
import { shapeReader } from '../screen-text.ts';
import { FLAG, PRINTER_BUFFER, SCREEN, SYS } from '../system-variables.ts';
import type { Runtime } from './runtime.ts';
import { FIRST_PLACE } from './screen.ts';

/** The ZX Printer prints the dots in its buffer. Ours reads them as text and puts that on the paper. */

const BUFFER_SIZE = 256;
const COPIED_ROWS = 22;
const LINE_END = [0x0d, 0x0a];
const UNKNOWN = 0x3f;
/** What the original takes for a row when no printer is connected; reading the dots costs the host as much. */
const TSTATES_PER_ROW = 12_000;

/** `addressOf` gives the byte for a line of a cell. */
function printRows(zx: Runtime, rows: number, addressOf: (row: number, line: number) => number): void {
  const read = shapeReader(zx.memory);
  for (let row = 0; row < rows; row++) {
    const cells = Array.from({ length: COLUMNS }, (_, column) =>
      read((line) => zx.peek(addressOf(row, line) + column)),
    );
    const codes = [...cells.join('').trimEnd()].map((character) => codeOf(character) ?? UNKNOWN);
    for (const code of [...codes, ...LINE_END]) zx.host.printer.print(code);
    zx.charge(TSTATES_PER_ROW);
  }
}

export function clearPrinterBuffer(zx: Runtime): void {
  zx.memory.fill(PRINTER_BUFFER, BUFFER_SIZE, 0);
  zx.set(FLAG.printerBufferUsed, false);
  zx.poke(SYS.P_POSN, FIRST_PLACE);
  zx.setWord(SYS.PR_CC, PRINTER_BUFFER);
}

export function flushPrinter(zx: Runtime): void {
  printRows(zx, 1, (_, line) => PRINTER_BUFFER + COLUMNS * line);
  clearPrinterBuffer(zx);
}

export function copyScreen(zx: Runtime): void {
  printRows(zx, COPIED_ROWS, (row, line) => SCREEN + pixelOffset(0, 8 * row + line));
}
