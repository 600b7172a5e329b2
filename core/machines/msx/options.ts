import type { Mapper } from './cartridge.ts';

export interface MsxOptions {
  /** The image of a cartridge in slot 1. Default: none. */
  readonly cartridge?: Uint8Array;
  /** Default: guessed from the image. */
  readonly mapper?: Mapper;
  /** Makes slot 3 a memory mapper with this many segments of 16K, from 4 to 256. Default: 64K without one. */
  readonly memoryMapper?: number;
  /** BASIC and the BIOS take far less time than the originals. Default false. */
  readonly fast?: boolean;
  /** The user's own 32K of BIOS and BASIC. Default: our firmware. */
  readonly rom?: Uint8Array;
}

export function checkSegmentCount(count: number): void {
  if (!Number.isInteger(count) || count < 4 || count > 256) {
    throw new RangeError(`A memory mapper has 4 to 256 segments, not ${count}`);
  }
}
