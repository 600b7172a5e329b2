import type { InterpreterHost } from '../../basic/microsoft/routines.ts';
import { wordBytes } from '../../words.ts';
import { Firmware } from '../../z80/firmware.ts';
import { FLAG } from '../../z80/registers.ts';
import { installBasic } from './basic/dialect.ts';
import { FONT, KEY_TABLE } from './bios/addresses.ts';
import { installCassette } from './bios/cassette.ts';
import { font } from './bios/font.ts';
import { answer, subroutine, type Host, type Rom } from './bios/host.ts';
import { installInterSlot } from './bios/inter-slot.ts';
import { installInterrupt } from './bios/interrupt.ts';
import { installKeyboard } from './bios/key-entries.ts';
import { installLineInput } from './bios/line-input.ts';
import { installSound } from './bios/music.ts';
import { installOutput } from './bios/output.ts';
import { installStartUp } from './bios/start-up.ts';
import { installVideo } from './bios/video-entries.ts';
import { keyTable } from './keyboard/layout.ts';
import { PORT } from './ports.ts';
import { ROM_SIZE } from './slots.ts';
import { SYS } from './work-area.ts';

/** International characters, keyboard and BASIC at 50 Hz, on an MSX1. */
const IDENTITY = [0x91, 0x11, 0x00, 0x00, 0x00];
const RETN = [0xed, 0x45];

function installTables(rom: Rom): void {
  rom.bytes(0x0004, [...wordBytes(FONT), PORT.videoData, PORT.videoData]);
  rom.bytes(0x002b, IDENTITY);
  rom.bytes(0x0066, RETN);
  rom.bytes(KEY_TABLE, keyTable());
  rom.bytes(FONT, font());
}

function installSmallEntries(rom: Rom): void {
  subroutine(rom, 0x0020, 'DCOMPR', ({ cpu }) => {
    cpu.a = (cpu.h === cpu.d ? cpu.l - cpu.e : cpu.h - cpu.d) & 0xff;
    cpu.f = (cpu.a & FLAG.sign) | (cpu.hl === cpu.de ? FLAG.zero : 0) | (cpu.hl < cpu.de ? FLAG.carry : 0);
  });
  subroutine(rom, 0x014a, 'ISFLIO', (msx) => answer(msx, Number(msx.memory.peekWord(SYS.PTRFIL) !== 0)));
}

export type MsxFirmware = Firmware<Host & InterpreterHost>;

let built: MsxFirmware | undefined;

/** Our own BIOS and BASIC, at the addresses of the original. */
export function msxFirmware(): MsxFirmware {
  if (built) return built;
  const rom: MsxFirmware = new Firmware(ROM_SIZE);
  const parts = [
    installTables,
    installSmallEntries,
    installStartUp,
    installInterSlot,
    installInterrupt,
    installVideo,
    installSound,
    installKeyboard,
    installOutput,
    installLineInput,
    installCassette,
    installBasic,
  ];
  for (const install of parts) install(rom);
  return (built = rom);
}
