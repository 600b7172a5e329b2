/** What Philips put around Microsoft's BASIC, at 1000-1FFF: the screen, the keys, the printer and the cassette. */
import { wordBytes } from '../../../words.ts';
import { CARTRIDGE, HOOK, PHILIPS, ROWS } from '../addresses.ts';
import { SWAPPED_BY_BASIC } from '../characters.ts';
import type { P2000T } from '../index.ts';
import { KEY_STATUS } from '../monitor/keyboard.ts';
import { bytesOf, jumpTo, OPCODE, subroutine, type Rom } from '../rom.ts';
import { installCassette } from './cassette.ts';
import { installEditor } from './editor.ts';
import { ENTRY } from './entries.ts';
import { installFunctionKeys } from './function-keys.ts';
import { CHARACTER, installKeys, KEY_TABLE } from './keys.ts';
import { installPrinter } from './printer.ts';
import { REDRAW } from './redraw.ts';
import { installScreen } from './screen.ts';

export { prepareHeader, setFileName } from './file-header.ts';
export { printAtOnce } from './printer.ts';

const CARTRIDGE_SIGNATURE = 0x5e;
const START_VALUES = 0x18a4;
const START_VALUES_SIZE = 0x5b;
const SWAP_TABLE = 0x1a21;
const PRINTER_BYTE_TABLE = 0x1f11;
const EMPTY_TABLE = 0x1f1d;
const RAISE_TYPE_MISMATCH = 0x247b;

/** What 6090-60EA start as, where that is not zero. */
const DEFAULTS: readonly (readonly [address: number, bytes: readonly number[]])[] = [
  [PHILIPS.screenTable, wordBytes(SWAP_TABLE)],
  [PHILIPS.printerTable, wordBytes(SWAP_TABLE)],
  [PHILIPS.keyCorrections, wordBytes(EMPTY_TABLE)],
  [PHILIPS.keyTable, wordBytes(KEY_TABLE)],
  [PHILIPS.hardCopyTable, wordBytes(SWAP_TABLE)],
  [PHILIPS.printerByteTable, wordBytes(PRINTER_BYTE_TABLE)],
  [PHILIPS.longestLine, [254]],
  [PHILIPS.printerMode, [0b11]],
  [PHILIPS.mosaicOffsets, [0x80, 0x60]],
  [PHILIPS.shiftDelay, [32]],
  [PHILIPS.soughtCharacter, bytesOf(':')],
  [PHILIPS.pageSkip, [6]],
  [PHILIPS.pageLength, [66]],
  [PHILIPS.printerWidth, [80]],
  [PHILIPS.lastRow, [ROWS - 1]],
  [PHILIPS.lastColumn, [39]],
  [PHILIPS.lowerCase, [1]],
  [PHILIPS.allowedControl, [CHARACTER.tab]],
  [HOOK.scroll, jumpTo(ENTRY.scroll)],
  [HOOK.screen, jumpTo(ENTRY.showCharacter)],
  [HOOK.printer, jumpTo(ENTRY.printCharacter)],
  [HOOK.printerByte, jumpTo(ENTRY.printByte)],
  [HOOK.load, jumpTo(ENTRY.load)],
  [HOOK.save, jumpTo(ENTRY.save)],
  [HOOK.keyStatus, jumpTo(KEY_STATUS)],
  [HOOK.readCharacter, jumpTo(ENTRY.readKey)],
  [HOOK.stringArray, jumpTo(RAISE_TYPE_MISMATCH)],
  [HOOK.editLine, jumpTo(ENTRY.editLine)],
  [HOOK.lineEntered, [OPCODE.return]],
  [HOOK.restart10, [OPCODE.return]],
  [HOOK.functionKey, [OPCODE.return]],
];

function startValues(): Uint8Array {
  const values = new Uint8Array(START_VALUES_SIZE);
  for (const [address, bytes] of DEFAULTS) values.set(bytes, address - PHILIPS.screenTable);
  return values;
}

const tableOf = (pairs: (readonly number[])[]): number[] => [pairs.length, ...pairs.flat()];

/** Puts the tables, the window and the hooks back as they start; 1056. */
export function initialiseLayer({ memory }: P2000T): void {
  memory.move(PHILIPS.screenTable, START_VALUES, START_VALUES_SIZE);
}

function installTables(rom: Rom): void {
  // The header has a length and a checksum of 0.
  rom.bytes(CARTRIDGE, [CARTRIDGE_SIGNATURE, 0, 0, 0, 0, ...bytesOf('Achtbit '), 0, 0, 0]);
  rom.bytes(START_VALUES, startValues());
  rom.bytes(SWAP_TABLE, tableOf([...SWAPPED_BY_BASIC]));
  rom.bytes(PRINTER_BYTE_TABLE, tableOf([bytesOf('_#'), bytesOf('#_'), bytesOf('\x7f ')]));
  rom.bytes(EMPTY_TABLE, tableOf([]));
}

export function installPhilipsLayer(rom: Rom): void {
  installTables(rom);
  rom.bytes(0x1013, jumpTo(HOOK.restart10));
  rom.bytes(0x1050, jumpTo(HOOK.afterStatement));
  rom.bytes(0x1068, [OPCODE.return]);
  subroutine(rom, 0x1056, 'initialiseLayer', initialiseLayer);
  installScreen(rom);
  installKeys(rom);
  installPrinter(rom);
  installEditor(rom);
  REDRAW.install(rom);
  installFunctionKeys(rom);
  installCassette(rom);
}
