import { FileFault } from '../../file-fault.ts';
import { wordAt } from '../../words.ts';

export const MAPPERS = ['plain', 'ascii8', 'ascii16', 'konami', 'konamiScc'] as const;
export type Mapper = (typeof MAPPERS)[number];

export const PAGE = 0x4000;
const LARGEST_CARTRIDGE = 0x200000;
/** Where a MegaROM shows its banks. */
export const FIRST_WINDOW = 0x4000;

/** A write to `size` bytes from `address` chooses the bank of the window with this index. */
interface Switch {
  readonly address: number;
  readonly size: number;
  readonly window: number;
}

interface MapperChip {
  readonly bankSize: number;
  readonly switches: readonly Switch[];
  readonly banksAtReset: readonly number[];
}

const switchesAt = (addresses: number[], size: number, firstWindow = 0): Switch[] =>
  addresses.map((address, index) => ({ address, size, window: firstWindow + index }));

export const MAPPER_CHIPS: Readonly<Record<Exclude<Mapper, 'plain'>, MapperChip>> = {
  ascii8: {
    bankSize: 0x2000,
    switches: switchesAt([0x6000, 0x6800, 0x7000, 0x7800], 0x800),
    banksAtReset: [0, 0, 0, 0],
  },
  ascii16: { bankSize: 0x4000, switches: switchesAt([0x6000, 0x7000], 0x800), banksAtReset: [0, 0] },
  konami: {
    bankSize: 0x2000,
    switches: switchesAt([0x6000, 0x8000, 0xa000], 0x2000, 1),
    banksAtReset: [0, 1, 2, 3],
  },
  konamiScc: {
    bankSize: 0x2000,
    switches: switchesAt([0x5000, 0x7000, 0x9000, 0xb000], 0x800),
    banksAtReset: [0, 1, 2, 3],
  },
};

/** A cartridge without its bytes. */
export interface CartridgeShape {
  readonly mapper: Mapper;
  /** A whole number of banks. */
  readonly size: number;
  /** Of a plain cartridge: its first address. */
  readonly start: number;
}

/** Whether the two letters that the BIOS looks for stand at this offset. */
export function hasHeader(image: Uint8Array, offset: number): boolean {
  return image[offset] === 0x41 && image[offset + 1] === 0x42;
}

export function shapeOf(image: Uint8Array, mapper: Mapper = guessMapper(image)): CartridgeShape {
  if (!MAPPERS.includes(mapper)) throw new RangeError(`There is no mapper called ${mapper}`);
  const largest = mapper === 'plain' ? 4 * PAGE : LARGEST_CARTRIDGE;
  if (image.length === 0) throw new FileFault('emptyFile', 'The cartridge is empty');
  if (image.length > largest) {
    throw new FileFault('msxCartridgeTooBig', 'The cartridge is too big', { kilobytes: largest / 1024 });
  }
  const bankSize = mapper === 'plain' ? PAGE : MAPPER_CHIPS[mapper].bankSize;
  const size = Math.ceil(image.length / bankSize) * bankSize;
  return { mapper, size, start: mapper === 'plain' ? startOf(image, size) : FIRST_WINDOW };
}

/** An image does not say where it belongs, but the addresses in its header do. */
function startOf(image: Uint8Array, size: number): number {
  if (size === 4 * PAGE || (!hasHeader(image, 0) && hasHeader(image, PAGE))) return 0;
  const highBytes = [image[3], image[5], image[7], image[9]].filter(Boolean);
  const isInPage2 = highBytes.length > 0 && highBytes.every((high) => high >> 6 === 2);
  return size === PAGE && isInPage2 ? 2 * PAGE : PAGE;
}

const STORE_A = 0x32;

/** The mapper whose switches the code writes to most with LD (nn),A; of equals, the one with the fewest. */
function guessMapper(image: Uint8Array): Mapper {
  if (image.length <= 2 * PAGE || (image.length <= 4 * PAGE && !hasHeader(image, 0))) return 'plain';
  const stores = new Map<number, number>();
  for (let at = image.indexOf(STORE_A); at >= 0; at = image.indexOf(STORE_A, at + 1)) {
    const address = wordAt(image, at + 1);
    stores.set(address, (stores.get(address) ?? 0) + 1);
  }
  const votes = (mapper: keyof typeof MAPPER_CHIPS): number =>
    MAPPER_CHIPS[mapper].switches.reduce((sum, { address }) => sum + (stores.get(address) ?? 0), 0);
  const [best] = (['ascii16', 'konami', 'ascii8', 'konamiScc'] as const).toSorted(
    (a, b) => votes(b) - votes(a),
  );
  return votes(best) === 0 && image.length <= 3 * PAGE ? 'plain' : best;
}
