/** The entries for the video chip, the screen modes and the pixels. */
import { FLAG } from '../../../z80/registers.ts';
import { PORT } from '../ports.ts';
import { SYS } from '../work-area.ts';
import { subroutine, type Host, type Rom } from './host.ts';
import {
  HIGHEST_COLOUR,
  colourAt,
  currentPlace,
  dotsAcross,
  dotsDown,
  isOnScreen,
  nearestDot,
  placeOf,
  plot,
  plotRow,
  pointOf,
  putOnGraphicScreen,
  setCurrentPlace,
  signed,
} from './pixels.ts';
import {
  applyColours,
  backToText,
  clearScreen,
  clearSprites,
  enterMode,
  setVdpMode,
  showPicture,
  spriteAttributeAddress,
  spritePatternAddress,
  spritePatternSize,
} from './screen-modes.ts';
import { MODE, cellAddress, lastRow, showCursor } from './text-screen.ts';
import { fillVram, readVram, readVramBytes, seekVram, writeVdp, writeVram, writeVramBytes } from './vram.ts';

const ONE_BYTE_TSTATES = 130;

/** A count of 0 in BC is 65536. */
function takeCount({ cpu }: Host): number {
  const count = cpu.bc || 0x10000;
  cpu.bc = 0;
  return count;
}

/** From DE to HL in the video memory. */
function copyToVram(msx: Host): void {
  const { cpu } = msx;
  const count = takeCount(msx);
  writeVramBytes(msx, cpu.hl, msx.memory.peekBytes(cpu.de, count));
  cpu.de += count;
}

function installMemoryEntries(rom: Rom): void {
  subroutine(rom, 0x0047, 'WRTVDP', (msx) => writeVdp(msx, msx.cpu.c, msx.cpu.b));
  subroutine(rom, 0x004a, 'RDVRM', (msx) => {
    msx.cpu.a = readVram(msx, msx.cpu.hl);
    msx.work(ONE_BYTE_TSTATES);
  });
  subroutine(rom, 0x004d, 'WRTVRM', (msx) => {
    writeVram(msx, msx.cpu.hl, msx.cpu.a);
    msx.work(ONE_BYTE_TSTATES);
  });
  subroutine(rom, 0x0050, 'SETRD', (msx) => seekVram(msx, msx.cpu.hl, 'read'));
  subroutine(rom, 0x0053, 'SETWRT', (msx) => seekVram(msx, msx.cpu.hl, 'write'));
  subroutine(rom, 0x0056, 'FILVRM', (msx) => fillVram(msx, msx.cpu.hl, takeCount(msx), msx.cpu.a));
  subroutine(rom, 0x0059, 'LDIRMV', (msx) => {
    const { cpu } = msx;
    const count = takeCount(msx);
    msx.memory.writeBytes(cpu.de, readVramBytes(msx, cpu.hl, count));
    cpu.de += count;
  });
  subroutine(rom, 0x005c, 'LDIRVM', (msx) => {
    const { cpu } = msx;
    [cpu.hl, cpu.de] = [cpu.de, cpu.hl];
    copyToVram(msx);
  });
  subroutine(rom, 0x013e, 'RDVDP', (msx) => (msx.cpu.a = msx.input(PORT.videoControl)));
  subroutine(rom, 0x0745, 'copyToVram', copyToVram);
  subroutine(rom, 0x0ba5, 'readPattern', (msx) => {
    msx.memory.writeBytes(SYS.LINWRK, readVramBytes(msx, msx.cpu.hl, 8));
    [msx.cpu.bc, msx.cpu.de] = [0, SYS.LINWRK + 8];
  });
}

function installModeEntries(rom: Rom): void {
  subroutine(rom, 0x0041, 'DISSCR', (msx) => showPicture(msx, false));
  subroutine(rom, 0x0044, 'ENASCR', (msx) => showPicture(msx, true));
  subroutine(rom, 0x005f, 'CHGMOD', (msx) => enterMode(msx, Math.min(MODE.blocks, msx.cpu.a)));
  subroutine(rom, 0x0062, 'CHGCLR', applyColours);
  subroutine(rom, 0x0069, 'CLRSPR', clearSprites);
  ['INITXT', 'INIT32', 'INIGRP', 'INIMLT'].forEach((name, mode) => {
    subroutine(rom, 0x006c + 3 * mode, name, (msx) => enterMode(msx, mode));
  });
  ['SETTXT', 'SETT32', 'SETGRP', 'SETMLT'].forEach((name, mode) => {
    subroutine(rom, 0x0078 + 3 * mode, name, (msx) => setVdpMode(msx, mode));
  });
  subroutine(rom, 0x0084, 'CALPAT', (msx) => (msx.cpu.hl = spritePatternAddress(msx, msx.cpu.a)));
  subroutine(rom, 0x0087, 'CALATR', (msx) => (msx.cpu.hl = spriteAttributeAddress(msx, msx.cpu.a)));
  subroutine(rom, 0x008a, 'GSPSIZ', (msx) => {
    msx.cpu.a = spritePatternSize(msx);
    msx.cpu.setFlag(FLAG.carry, msx.cpu.a > 8);
  });
  subroutine(rom, 0x00c3, 'CLS', (msx) => msx.cpu.f & FLAG.zero && clearScreen(msx));
  subroutine(rom, 0x00d2, 'TOTEXT', backToText);
  subroutine(rom, 0x09ed, 'showCursor', showCursor);
  subroutine(rom, 0x0bf2, 'cellAddress', (msx) => (msx.cpu.hl = cellAddress(msx, msx.cpu.h, msx.cpu.l)));
  subroutine(rom, 0x0c32, 'textRows', (msx) => (msx.cpu.a = lastRow(msx)));
}

/** Past the side of the screen a step comes out a row of cells higher or lower, as the addresses run. */
function stepPixel(msx: Host, across: number, down: number): void {
  const { x, y } = pointOf(msx, currentPlace(msx));
  const wraps = Math.floor((x + across) / dotsAcross(msx));
  setCurrentPlace(msx, placeOf(msx, { x: x + across - wraps * dotsAcross(msx), y: y + down + 8 * wraps }));
  msx.work(150);
}

function stepPixelOnScreen(msx: Host, down: number): void {
  const y = pointOf(msx, currentPlace(msx)).y + down;
  const isOutside = y < 0 || y >= dotsDown(msx);
  if (!isOutside) stepPixel(msx, 0, down);
  msx.cpu.setFlag(FLAG.carry, isOutside);
}

function installPixelEntries(rom: Rom): void {
  subroutine(rom, 0x008d, 'GRPPRT', (msx) => putOnGraphicScreen(msx, msx.cpu.a));
  subroutine(rom, 0x00fc, 'RIGHTC', (msx) => stepPixel(msx, 1, 0));
  subroutine(rom, 0x00ff, 'LEFTC', (msx) => stepPixel(msx, -1, 0));
  subroutine(rom, 0x0102, 'UPC', (msx) => stepPixel(msx, 0, -1));
  subroutine(rom, 0x0105, 'TUPC', (msx) => stepPixelOnScreen(msx, -1));
  subroutine(rom, 0x0108, 'DOWNC', (msx) => stepPixel(msx, 0, 1));
  subroutine(rom, 0x010b, 'TDOWNC', (msx) => stepPixelOnScreen(msx, 1));
  subroutine(rom, 0x010e, 'SCALXY', (msx) => {
    const { cpu } = msx;
    const point = { x: signed(cpu.bc), y: signed(cpu.de) };
    ({ x: cpu.bc, y: cpu.de } = nearestDot(msx, point));
    cpu.setFlag(FLAG.carry, isOnScreen(point));
  });
  subroutine(rom, 0x0111, 'MAPXYC', (msx) =>
    setCurrentPlace(msx, placeOf(msx, { x: msx.cpu.c, y: msx.cpu.e })),
  );
  subroutine(rom, 0x0114, 'FETCHC', (msx) => ({ address: msx.cpu.hl, mask: msx.cpu.a } = currentPlace(msx)));
  subroutine(rom, 0x0117, 'STOREC', (msx) => setCurrentPlace(msx, { address: msx.cpu.hl, mask: msx.cpu.a }));
  subroutine(rom, 0x011a, 'SETATR', ({ cpu, memory }) => {
    if (cpu.a <= HIGHEST_COLOUR) memory.write(SYS.ATRBYT, cpu.a);
    cpu.setFlag(FLAG.carry, cpu.a > HIGHEST_COLOUR);
  });
  subroutine(rom, 0x011d, 'READC', (msx) => (msx.cpu.a = colourAt(msx, currentPlace(msx))));
  subroutine(rom, 0x0120, 'SETC', (msx) => plot(msx, currentPlace(msx)));
  subroutine(rom, 0x0123, 'NSETCX', (msx) =>
    plotRow(msx, pointOf(msx, currentPlace(msx)), msx.cpu.hl & 0x1ff),
  );
}

export function installVideo(rom: Rom): void {
  installMemoryEntries(rom);
  installModeEntries(rom);
  installPixelEntries(rom);
}
