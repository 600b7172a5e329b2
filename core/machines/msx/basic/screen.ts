/** The statements and functions for the text screen, the modes and the video chip. */
import type { Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import { unary } from '../../../basic/microsoft/functions/numeric.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { alone } from '../../../basic/microsoft/statements/control.ts';
import { textOf } from '../../../basic/microsoft/text/lexicon.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { integer } from '../../../basic/microsoft/values.ts';
import { VDP_REGISTER_COUNT, VRAM_SIZE } from '../../../chips/tms9918.ts';
import { positionCodes } from '../bios/console.ts';
import { HIGHEST_COLOUR } from '../bios/pixels.ts';
import {
  TABLES_OF_A_MODE,
  applyColours,
  clearScreen,
  clearSprites,
  enterMode,
  setVdpMode,
} from '../bios/screen-modes.ts';
import { MODE, cursorColumn, cursorRow, lineLength, screenMode } from '../bios/text-screen.ts';
import { readVram, vdpCopy, writeVdp, writeVram } from '../bios/vram.ts';
import { SYS } from '../work-area.ts';
import { indexUpTo, msxOf, optionalArguments, withByte } from './operations.ts';

const ZONE_WIDTH = 14;
const CLEAR_SCREEN = '\x0c';
const SPRITE_SIZE_BITS = 3;
const HIGHEST_BASE = 19;
/** The sizes to which the five tables are aligned. In SCREEN 2 the colours and patterns take half the memory each. */
const ALIGNMENTS = [0x400, 0x40, 0x800, 0x80, 0x800];
const BITMAP_ALIGNMENTS = [0x400, 0x2000, 0x2000, 0x80, 0x800];

function setLastZone(basic: Interpreter): void {
  basic.memory.write(SYS.CLMLST, ZONE_WIDTH * (Math.floor(lineLength(basic) / ZONE_WIDTH) - 1));
}

function width(t: Translator): void {
  t.byte();
  t.emit((basic) => {
    const columns = basic.popByte();
    if (columns === 0 || columns > (basic.memory.peek(SYS.OLDSCR) === MODE.text40 ? 40 : 32))
      fail('illegalCall');
    if (columns === lineLength(basic)) return basic.skip();
    basic.keep(columns);
    basic.print(CLEAR_SCREEN);
  });
  t.emit((basic) => {
    const { memory } = basic;
    const columns = basic.take<number>();
    memory.write(SYS.LINLEN, columns);
    memory.write(memory.peek(SYS.OLDSCR) === MODE.text32 ? SYS.LINL32 : SYS.LINL40, columns);
    setLastZone(basic);
    basic.print(CLEAR_SCREEN);
  });
}

/** Replaces one of the numbers that lie together on the value stack. */
const amend = (index: number, highest: number, offset = 0): Rule =>
  withByte(highest, (basic, value) => basic.keep(basic.take<number[]>().with(index, value + offset)));

function locate(t: Translator): void {
  t.emit((basic) => basic.keep([cursorColumn(basic), cursorRow(basic)]));
  const cursor = withByte(0xff, (basic, isShown) => basic.print(isShown ? '\x1by5' : '\x1bx5'));
  optionalArguments(t, amend(0, 0xff, 1), amend(1, 0xff, 1), cursor);
  t.emit((basic) => basic.print(textOf(positionCodes(...basic.take<[number, number]>()))));
}

function colour(t: Translator): void {
  t.emit((basic) => basic.keep([...basic.memory.peekBytes(SYS.FORCLR, 3)]));
  const background: Rule = () => t.atEnd || amend(1, HIGHEST_COLOUR)(t);
  optionalArguments(t, amend(0, HIGHEST_COLOUR), background, amend(2, HIGHEST_COLOUR));
  t.emit((basic) => {
    const colours = basic.take<number[]>();
    basic.memory.writeBytes(SYS.FORCLR, colours);
    basic.memory.write(SYS.ATRBYT, colours[0]);
    applyColours(msxOf(basic));
  });
}

/** 1 or 2. The recorder takes either speed, so it is only checked. */
export const tapeSpeed = withByte(2, (_, speed) => speed > 0 || fail('illegalCall'));

function screen(t: Translator): void {
  optionalArguments(
    t,
    withByte(MODE.blocks, (basic, mode) => {
      enterMode(msxOf(basic), mode);
      setLastZone(basic);
    }),
    withByte(SPRITE_SIZE_BITS, (basic, size) => {
      const msx = msxOf(basic);
      writeVdp(msx, 1, (vdpCopy(msx, 1) & ~SPRITE_SIZE_BITS) | size);
      clearSprites(msx);
    }),
    withByte(0xff, ({ memory }, click) => memory.write(SYS.CLIKSW, click)),
    tapeSpeed,
    withByte(0xff, ({ memory }, printer) => memory.write(SYS.NTMSXP, printer)),
  );
}

function popVramAddress(basic: Interpreter): number {
  const address = basic.popInteger();
  return address >= 0 && address < VRAM_SIZE ? address : fail('illegalCall');
}

function vpoke(t: Translator): void {
  t.expression();
  t.emit((basic) => basic.keep(popVramAddress(basic)));
  t.expect(',');
  withByte(0xff, (basic, value) => writeVram(msxOf(basic), basic.take<number>(), value))(t);
}

function setVdp(t: Translator): void {
  indexUpTo(t, VDP_REGISTER_COUNT - 1);
  t.expect('=');
  withByte(0xff, (basic, value) => writeVdp(msxOf(basic), basic.popByte(), value))(t);
}

/** In SCREEN 1 and 2 the original loads the registers of the next mode, which programs have had to live with. */
function setBase(t: Translator): void {
  indexUpTo(t, HIGHEST_BASE);
  t.expect('=');
  t.expression(2);
  t.emit((basic) => {
    const address = popVramAddress(basic);
    const index = basic.popByte();
    const mode = Math.floor(index / TABLES_OF_A_MODE);
    if (address % (mode === MODE.bitmap ? BITMAP_ALIGNMENTS : ALIGNMENTS)[index % TABLES_OF_A_MODE])
      fail('illegalCall');
    basic.memory.writeWord(SYS.TXTNAM + 2 * index, address);
    if (mode === screenMode(basic)) setVdpMode(msxOf(basic), mode && Math.min(MODE.blocks, mode + 1));
  });
}

export const SCREEN_STATEMENTS = {
  CLS: alone((basic) => clearScreen(msxOf(basic))),
  WIDTH: width,
  LOCATE: locate,
  COLOR: colour,
  SCREEN: screen,
  VPOKE: vpoke,
  VDP: setVdp,
  BASE: setBase,
} satisfies Record<string, Rule>;

/** Its argument is worked out and ignored. */
const byteAt = (address: number): Rule =>
  unary((basic) => {
    basic.pop();
    return integer(basic.memory.read(address));
  });

export const SCREEN_FUNCTIONS = {
  POS: byteAt(SYS.TTYPOS),
  LPOS: byteAt(SYS.LPTPOS),
  CSRLIN: (t) => t.emit((basic) => basic.push(integer(cursorRow(basic) - 1))),
  VPEEK: unary((basic) => integer(readVram(msxOf(basic), popVramAddress(basic)))),
  VDP(t) {
    indexUpTo(t, VDP_REGISTER_COUNT);
    t.emit((basic) => basic.push(integer(vdpCopy(msxOf(basic), basic.popByte()))));
  },
  BASE(t) {
    indexUpTo(t, HIGHEST_BASE);
    t.emit((basic) =>
      basic.push(basic.dialect.numbers.fromWhole(basic.memory.readWord(SYS.TXTNAM + 2 * basic.popByte()))),
    );
  },
} satisfies Record<string, Rule>;
