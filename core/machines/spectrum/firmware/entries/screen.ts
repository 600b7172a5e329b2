import { pixelOffset, ROWS } from '../../../../chips/ula-screen.ts';
import { lineNumberCodes, paddedLineNumber } from '../../basic/operations/listing.ts';
import { print } from '../../basic/operations/printing.ts';
import { FIRST_TOKEN, SPACE } from '../../characters.ts';
import { FLAG, SCREEN, SYS } from '../../system-variables.ts';
import { ROM } from '../addresses.ts';
import { openStream } from '../channels.ts';
import { setBorder, usePermanentColours } from '../colours.ts';
import { drawLine, pixelAddress, plot, pointAt, TOP_Y } from '../drawing.ts';
import { clearPrinterBuffer, flushPrinter } from '../printer.ts';
import type { Runtime } from '../runtime.ts';
import { clearAllRows, clearLowerScreen, clearRows, FIRST_PLACE, lineAddress, moveTo } from '../screen.ts';
import { printAddress, scrollRows } from '../screen.ts';
import { operation, subroutine, type Entry, type Work } from './entry.ts';

const LAST_OF_ENTRY = 0x80;
/** From this entry on a table is taken to hold statements, which get a space in front. */
const FIRST_SPACED_ENTRY = 0x20;

const printA: Work = (zx) => print(zx, [zx.cpu.a]);

function printOutFrom(entry: number): Work {
  return (zx) => zx.start([['show', zx.cpu.a, entry]]);
}

function printMessage(zx: Runtime): void {
  const { cpu } = zx;
  let at = cpu.de;
  for (let ends = 0; ends <= cpu.a && at <= 0xffff; at++) if (zx.peek(at) >= LAST_OF_ENTRY) ends++;
  const codes: number[] = [];
  do codes.push(zx.peek(at) & ~LAST_OF_ENTRY);
  while (zx.peek(at++) < LAST_OF_ENTRY && at <= 0xffff);
  const spaced = cpu.a >= FIRST_SPACED_ENTRY && codes[0] >= 0x41 && !zx.is(FLAG.afterSpace);
  zx.charge(30 * (at - cpu.de));
  print(zx, spaced ? [SPACE, ...codes] : codes);
}

function printString(zx: Runtime): void {
  const { cpu } = zx;
  const codes = zx.bytes(cpu.de, cpu.bc);
  cpu.de += cpu.bc;
  cpu.bc = 0xffff;
  print(zx, codes);
}

function afterClearing(work: Work): Work {
  return (zx) => {
    work(zx);
    zx.cpu.c = FIRST_PLACE;
  };
}

/** Y is in A, from the top. */
function addressFromTop({ cpu }: Runtime): void {
  cpu.b = cpu.a;
  cpu.hl = (SCREEN | pixelOffset(cpu.c >> 3, cpu.a)) & 0xffff;
  cpu.a = cpu.c & 7;
}

function drawFromRegisters(zx: Runtime): void {
  const { b, c, d, e } = zx.cpu;
  drawLine(zx, e & 0x80 ? -c : c, d & 0x80 ? -b : b);
}

export const SCREEN_ENTRIES: readonly Entry[] = [
  subroutine(0x0010, 'print', printA),
  subroutine(0x15f2, 'print', printA),
  subroutine(0x15ef, 'printDigit', (zx) => print(zx, [(zx.cpu.a + 0x30) & 0xff])),
  subroutine(ROM.printOut, 'printOut', printOutFrom(ROM.printOut)),
  subroutine(ROM.awaitsTwo, 'printParameter', printOutFrom(ROM.awaitsTwo)),
  subroutine(ROM.awaitsOne, 'printParameter', printOutFrom(ROM.awaitsOne)),
  subroutine(0x0c0a, 'printMessage', printMessage),
  subroutine(0x0c10, 'printKeyword', (zx) => print(zx, [(FIRST_TOKEN + zx.cpu.a) & 0xff])),
  subroutine(0x203c, 'printString', printString),
  subroutine(0x1a1b, 'printSmallNumber', (zx) => print(zx, lineNumberCodes(zx.cpu.b & 0x80 ? 0 : zx.cpu.bc))),
  subroutine(0x1a28, 'printLineNumber', (zx) => print(zx, paddedLineNumber(zx.lineNumber(zx.cpu.hl++)))),
  operation(0x2de3, 'printNumber', 'printNumber'),
  subroutine(0x1601, 'openStream', (zx) => openStream(zx, (zx.cpu.a << 24) >> 24)),
  subroutine(0x0d4d, 'permanentColours', usePermanentColours),
  operation(0x1cad, 'keepColours', 'keepColours'),
  operation(0x0d6b, 'clearScreen', 'cls'),
  subroutine(0x0d6e, 'clearLowerScreen', afterClearing(clearLowerScreen)),
  subroutine(0x0daf, 'clearAllRows', afterClearing(clearAllRows)),
  subroutine(0x0dd9, 'setPosition', (zx) => {
    moveTo(zx, { line: zx.cpu.b, place: zx.cpu.c });
    zx.cpu.hl = printAddress(zx);
  }),
  subroutine(
    0x0dfe,
    'scrollAll',
    afterClearing((zx) => scrollRows(zx, ROWS - 1)),
  ),
  subroutine(
    0x0e00,
    'scrollRows',
    afterClearing((zx) => scrollRows(zx, zx.cpu.b)),
  ),
  subroutine(
    0x0e44,
    'clearRows',
    afterClearing((zx) => clearRows(zx, zx.cpu.b)),
  ),
  subroutine(0x0e9b, 'rowAddress', ({ cpu }) => {
    cpu.hl = lineAddress(cpu.b);
    cpu.d = (ROWS - cpu.b) & 0xff;
    cpu.a = cpu.h;
  }),
  operation(0x0eac, 'copyScreen', 'copy'),
  subroutine(0x0ecd, 'flushPrinter', flushPrinter),
  subroutine(0x0edf, 'clearPrinterBuffer', clearPrinterBuffer),
  operation(0x2294, 'borderFromStack', 'border'),
  subroutine(0x229b, 'border', (zx) => {
    setBorder(zx, zx.cpu.a);
    zx.cpu.a = zx.peek(SYS.BORDCR);
  }),
  subroutine(0x22aa, 'pixelAddress', ({ cpu }) => {
    cpu.hl = pixelAddress(cpu.c, cpu.b);
    cpu.b = TOP_Y - cpu.b;
    cpu.a = cpu.c & 7;
  }),
  subroutine(0x22b0, 'pixelAddressFromTop', addressFromTop),
  subroutine(0x22b1, 'pixelAddressFromTop', addressFromTop),
  subroutine(0x22ce, 'point', (zx) => zx.stack.pushWhole(pointAt(zx, zx.cpu.c, zx.cpu.b))),
  subroutine(0x22dc, 'plotFromStack', (zx) => zx.start([['plot'], ['endDrawing']])),
  subroutine(0x22df, 'plot', (zx) => {
    plot(zx, zx.cpu.c, zx.cpu.b);
    usePermanentColours(zx);
  }),
  subroutine(0x22e5, 'plot', (zx) => plot(zx, zx.cpu.c, zx.cpu.b)),
  subroutine(0x232d, 'circle', (zx) => zx.start([['circle'], ['endDrawing']])),
  subroutine(0x2394, 'arc', (zx) => zx.start([['arc'], ['endDrawing']])),
  operation(0x24b7, 'drawFromStack', 'draw'),
  subroutine(0x24ba, 'draw', drawFromRegisters),
  subroutine(0x2538, 'screenCharacter', (zx) => {
    for (const coordinate of [zx.cpu.c, zx.cpu.b]) zx.stack.pushWhole(coordinate);
    zx.start([['screenCharacter']]);
  }),
  subroutine(0x2583, 'attribute', (zx) => {
    for (const coordinate of [zx.cpu.c, zx.cpu.b]) zx.stack.pushWhole(coordinate);
    zx.start([['attr']]);
  }),
];
