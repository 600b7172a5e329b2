/** From switch-on to BASIC: the slots, the work area, the chips and the cartridges. */
import { ENABLE, ENVELOPE_PERIOD, PORT_B } from '../../../chips/ay-3-8910.ts';
import { wordAt } from '../../../words.ts';
import { PAGE, hasHeader } from '../cartridge.ts';
import { KEY_ROWS } from '../keyboard/layout.ts';
import { PORT } from '../ports.ts';
import { HOOKS_END, HOOKS_START, SYS, WORK_AREA } from '../work-area.ts';
import { BASIC_ENTRY, ENTRY, FONT, INNER } from './addresses.ts';
import { allowInterrupts, continuation, subroutine, type Host, type Rom } from './host.ts';
import { callSlot, prepareInterSlotCalls, readSlotBytes } from './inter-slot.ts';
import { resetKeyTexts } from './key-row.ts';
import { silence, writePsg } from './music.ts';
import { clearSprites, enterMode } from './screen-modes.ts';
import { MODE, SCREEN_ROWS } from './text-screen.ts';

/** The ROM in pages 0 and 1, the RAM of slot 3 in pages 2 and 3. */
const BASIC_SLOTS = 0xf0;
/** Motor and CAPS lamp off. */
const SWITCHES_AT_REST = 0x50;
export const RAM_START = 0x8000;
const FIRST_STACK = 0xf0a0;
const RET = 0xc9;
/** For port B of the sound chip: the pins of the buttons are inputs, and the first joystick is read. */
const FIRST_JOYSTICK = 0x8f;

/** The words in a cartridge's header, by their offsets. */
export const HEADER = { start: 2, statement: 4, device: 6, text: 8, size: 10 } as const;
/** What SLTATR notes of a page whose header has these words. */
export const PAGE_HAS = { statement: 0x20, device: 0x40, text: 0x80 } as const;
export const slotAttributes = (slot: number, page: number): number => SYS.SLTATR + 16 * slot + page;

/** Names, colours, patterns, sprite attributes and sprite patterns, for each mode. */
const TABLE_BASES = [
  [0x0000, 0x0000, 0x0800, 0x0000, 0x0000],
  [0x1800, 0x2000, 0x0000, 0x1b00, 0x3800],
  [0x1800, 0x2000, 0x0000, 0x1b00, 0x3800],
  [0x0800, 0x0000, 0x0000, 0x1b00, 0x3800],
];

const FIRST_BYTES = [
  [SYS.LINL40, 37],
  [SYS.LINL32, 29],
  [SYS.CRTCNT, SCREEN_ROWS],
  [SYS.CLMLST, 14],
  [SYS.CLIKSW, 1],
  [SYS.RG0SAV + 1, 0xe0],
  [SYS.TRGFLG, 0xf1],
  [SYS.FORCLR, 15],
  [SYS.BAKCLR, 4],
  [SYS.BDRCLR, 4],
  [SYS.ATRBYT, 15],
  [SYS.SCNCNT, 1],
  [SYS.REPCNT, 50],
];

const FIRST_WORDS = [
  [SYS.QUEUES, SYS.QUETAB],
  [SYS.PUTPNT, SYS.KEYBUF],
  [SYS.GETPNT, SYS.KEYBUF],
  [SYS.CGPNT + 1, FONT],
  [SYS.BOTTOM, RAM_START],
  [SYS.HIMEM, WORK_AREA],
  [SYS.CURLIN, 0xffff],
];

function fillWorkArea(msx: Host): void {
  const { memory } = msx;
  memory.fill(WORK_AREA, HOOKS_START - WORK_AREA, 0);
  memory.fill(HOOKS_START, HOOKS_END - HOOKS_START, RET);
  memory.fill(SYS.OLDKEY, 2 * KEY_ROWS, 0xff);
  for (const [address, value] of FIRST_BYTES) memory.write(address, value);
  for (const [address, value] of FIRST_WORDS) memory.writeWord(address, value);
  TABLE_BASES.flat().forEach((base, index) => memory.writeWord(SYS.TXTNAM + 2 * index, base));
  resetKeyTexts(msx);
  prepareInterSlotCalls(msx);
}

function resetDevices(msx: Host): void {
  writePsg(msx, ENABLE, 0x80);
  writePsg(msx, PORT_B, FIRST_JOYSTICK);
  writePsg(msx, ENVELOPE_PERIOD, 11);
  msx.output(PORT.printerControl, 0xff);
  silence(msx);
}

/** Where a header may stand: pages 1 and 2 of each slot. */
const PLACES = 8;

function switchOn(msx: Host): void {
  const { cpu } = msx;
  msx.output(PORT.slots, BASIC_SLOTS);
  msx.output(PORT.switches, SWITCHES_AT_REST);
  cpu.sp = FIRST_STACK;
  cpu.im = 1;
  fillWorkArea(msx);
  resetDevices(msx);
  enterMode(msx, MODE.text32);
  clearSprites(msx);
  cpu.push(0);
  cpu.pc = INNER.startCartridges;
}

/** The number of the next place lies on the stack. A cartridge's start-up code may return, or keep the machine. */
function startCartridges(msx: Host): void {
  const { cpu, memory } = msx;
  for (let place = cpu.pop(); place < PLACES; place++) {
    const [slot, page] = [place >> 1, 1 + (place & 1)];
    const header = readSlotBytes(msx, slot, page * PAGE, HEADER.size);
    if (!hasHeader(header, 0)) continue;
    const word = (offset: number): number => wordAt(header, offset);
    const parts = (['statement', 'device', 'text'] as const).filter((part) => word(HEADER[part]) !== 0);
    memory.write(
      slotAttributes(slot, page),
      parts.reduce((flags, part) => flags | PAGE_HAS[part], 0),
    );
    if (word(HEADER.start) === 0) continue;
    cpu.push(place + 1);
    cpu.push(INNER.startCartridges);
    return callSlot(msx, slot, word(HEADER.start));
  }
  allowInterrupts(msx);
  cpu.pc = BASIC_ENTRY.coldStart;
}

export function installStartUp(rom: Rom): void {
  rom.routine(ENTRY.CHKRAM, { name: 'CHKRAM', run: switchOn });
  continuation(rom, INNER.startCartridges, 'startCartridges', startCartridges);
  subroutine(rom, 0x003b, 'INITIO', resetDevices);
}
