import { Firmware } from '../../../z80/firmware.ts';
import { KEYWORD_NAMES } from '../basic/text/tokens.ts';
import { codesOf, fontBytes } from '../characters.ts';
import { keyNumber } from './key-scan.ts';
import { CAPS_SHIFT, KEYBOARD, mainCode } from '../keyboard/layout.ts';
import { BANK_SIZE } from '../paging.ts';
import { FONT } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { BASIC_ENTRIES } from './entries/basic.ts';
import { DEVICE_ENTRIES } from './entries/devices.ts';
import { SCREEN_ENTRIES } from './entries/screen.ts';
import { REPORT_TEXTS } from './reports.ts';
import type { SpectrumHost } from './runtime.ts';

const [RET, JP_HL] = [0xc9, 0xe9];
/** Single instructions that programs jump to because they know where the original has them. */
const KNOWN_INSTRUCTIONS = [
  [0x0052, RET],
  [0x006f, JP_HL],
  [0x007c, RET],
  [0x162c, JP_HL],
] as const;
const KEY_TABLE = 0x0205;
/** The original has FF from here to the font, and programs use that as a table of interrupt vectors. */
const UNUSED_FROM = 0x386e;

/** Bit 7 ends each entry, and one such byte comes first. */
function messageTable(messages: readonly string[]): number[] {
  return ['?', ...messages].flatMap((message) =>
    codesOf(message).map((code, index) => (index === message.length - 1 ? code | 0x80 : code)),
  );
}

/** The main code of each key, by the number that the key scan gives. */
function keyTable(): number[] {
  const keys = KEYBOARD.rows.flat().map(({ key }) => key);
  return keys
    .filter((key) => key !== CAPS_SHIFT)
    .sort((a, b) => keyNumber(a) - keyNumber(b))
    .map(mainCode);
}

function build(): Firmware<SpectrumHost> {
  const firmware = new Firmware<SpectrumHost>(BANK_SIZE);
  for (const [address, routine] of [...BASIC_ENTRIES, ...SCREEN_ENTRIES, ...DEVICE_ENTRIES]) {
    firmware.routine(address, routine);
  }
  for (const [address, opcode] of KNOWN_INSTRUCTIONS) firmware.bytes(address, [opcode]);
  firmware.bytes(ROM.keywords, messageTable(KEYWORD_NAMES));
  firmware.bytes(KEY_TABLE, keyTable());
  firmware.bytes(ROM.reportTexts, messageTable(REPORT_TEXTS));
  firmware.bytes(UNUSED_FROM, new Uint8Array(FONT - UNUSED_FROM).fill(0xff));
  firmware.bytes(FONT, fontBytes());
  return firmware;
}

let built: Firmware<SpectrumHost> | undefined;

export function spectrumFirmware(): Firmware<SpectrumHost> {
  return (built ??= build());
}
