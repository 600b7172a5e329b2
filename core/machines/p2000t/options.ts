import { FileFault } from '../../file-fault.ts';
import { CARTRIDGE, VIDEO } from './addresses.ts';

const RAM_SIZES = [16, 32, 48, 80] as const;

export interface P2000TOptions {
  /** In kilobytes. Default 80: 32K, and six banks of 8K at E000. */
  readonly ram?: (typeof RAM_SIZES)[number];
  /** The M has 80 columns without colour, and attributes at 5800. Default T. */
  readonly model?: 'T' | 'M';
  /** BASIC takes far less time than the original did; tones and delays keep theirs. Default false. */
  readonly fast?: boolean;
  /** The user's own monitor, with the cartridge behind it. Default: our firmware. */
  readonly rom?: Uint8Array;
}

/** The options with their defaults. An own ROM lies in the machine's memory. */
export interface Settings extends Required<Omit<P2000TOptions, 'rom'>> {
  readonly ownRom: boolean;
}

export function settingsOf({ ram = 80, model = 'T', fast = false, rom }: P2000TOptions): Settings {
  if (!RAM_SIZES.includes(ram)) throw new Error(`A P2000T has ${RAM_SIZES.join(', ')} kB of RAM, not ${ram}`);
  if (model !== 'T' && model !== 'M') throw new Error(`A P2000 is a model T or M, not ${model}`);
  if (rom) checkRom(rom);
  return { ram, model, fast, ownRom: rom !== undefined };
}

const DISABLE_INTERRUPTS = 0xf3;
/** The monitor enters a service cartridge before it tests anything. */
const SERVICE_SIGNATURE = 0x58;

const isCartridge = (bytes: Uint8Array): boolean =>
  (bytes[0] & 0xf5) === 0x54 || bytes[0] === SERVICE_SIGNATURE;
const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === bytes[0]);

function checkRom(rom: Uint8Array): void {
  const expected =
    'Expected a P2000T monitor of 4096 bytes with a cartridge of at most 16384 bytes behind it';
  if (rom.length < CARTRIDGE || rom.length > VIDEO || rom.length % 256 !== 0) {
    throw new FileFault('p2000RomSize', `${expected}, not ${rom.length} bytes`, { size: rom.length });
  }
  const [monitor, cartridge] = [rom.subarray(0, CARTRIDGE), rom.subarray(CARTRIDGE)];
  if (isCartridge(monitor)) {
    throw new FileFault('p2000RomStartsWithCartridge', `${expected}; this starts with a cartridge`);
  }
  const fits =
    cartridge.length === 0 ? monitor[0] === DISABLE_INTERRUPTS : isCartridge(cartridge) || isBlank(cartridge);
  if (!fits || isBlank(monitor))
    throw new FileFault('p2000RomForeign', `${expected}; this is something else`);
}
