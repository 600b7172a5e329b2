import { Firmware } from '../../z80/firmware.ts';
import { VIDEO } from './addresses.ts';
import { installBasic } from './basic/index.ts';
import { installMonitor } from './monitor/index.ts';
import { installPhilipsLayer } from './philips/index.ts';
import type { Rom } from './rom.ts';

function buildFirmware(): Rom {
  const rom: Rom = new Firmware(VIDEO);
  installMonitor(rom);
  installPhilipsLayer(rom);
  installBasic(rom);
  return rom;
}

let built: Rom | undefined;

/** Our monitor and cartridge. */
export function ourFirmware(): Rom {
  return (built ??= buildFirmware());
}
