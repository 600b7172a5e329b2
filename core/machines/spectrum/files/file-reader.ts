import { FileFault } from '../../../file-fault.ts';

/** More than a cassette or a snapshot of any Spectrum holds. */
const LARGEST_FILE = 4 * 1024 * 1024;

/** Reads a file from front to back, and throws a FileFault where it ends too soon. */
export class FileReader {
  position = 0;

  constructor(
    private readonly file: Uint8Array,
    private readonly format: string,
  ) {
    if (file.length > LARGEST_FILE) {
      throw new FileFault('spectrumTooBig', 'The file is too big for a Spectrum', {
        megabytes: LARGEST_FILE >> 20,
      });
    }
  }

  get atEnd(): boolean {
    return this.position >= this.file.length;
  }

  bytes(count: number): Uint8Array {
    const missing = this.position + count - this.file.length;
    if (missing > 0) throw cutOff(this.format, missing);
    this.position += count;
    return Uint8Array.from(this.file.subarray(this.position - count, this.position));
  }

  /** Low byte first. */
  number(size: number): number {
    return this.bytes(size).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  byte(): number {
    return this.number(1);
  }

  word(): number {
    return this.number(2);
  }
}

export function cutOff(format: string, missing: number): FileFault {
  return new FileFault('spectrumCutOff', `The .${format} file is cut off`, { format, missing });
}

export function foreign(format: string): FileFault {
  return new FileFault('spectrumForeign', `This is no .${format} file of a Spectrum`, { format });
}
