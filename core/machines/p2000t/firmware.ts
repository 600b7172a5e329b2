import { Firmware } from '../../z80/firmware.ts';
import { CARTRIDGE_ENTRY, VIDEO } from './addresses.ts';
import { installMonitor } from './monitor/index.ts';
import { WAIT_FOR_KEY } from './monitor/keyboard.ts';
import { initialiseLayer, installPhilipsLayer } from './philips/index.ts';
import type { Rom } from './rom.ts';

function buildFirmware(): Rom {
  const rom: Rom = new Firmware(VIDEO);
  installMonitor(rom);
  installPhilipsLayer(rom);
  rom.routine(CARTRIDGE_ENTRY, {
    name: 'waitForKey',
    run(machine) {
      initialiseLayer(machine);
      machine.call(WAIT_FOR_KEY, CARTRIDGE_ENTRY);
    },
  });
  return rom;
}

let built: Rom | undefined;

/** Our monitor and cartridge. */
export function ourFirmware(): Rom {
  return (built ??= buildFirmware());
}
