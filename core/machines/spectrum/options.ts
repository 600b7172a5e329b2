import { FileFault } from '../../file-fault.ts';
import { BANK_SIZE, type SpectrumModel } from './paging.ts';

export interface SpectrumOptions {
  /** Default: `'48'`, or `'128'` with a ROM of 32K. Front matter may give it as a number. */
  readonly model?: SpectrumModel | 48 | 128;
  /** Our firmware works twenty times as fast; sound and PAUSE keep their time. Default false. */
  readonly fast?: boolean;
  /** The user's own ROM: 16K, or for the 128 its two ROMs in a row. Default: our firmware. */
  readonly rom?: Uint8Array;
}

export interface Settings {
  readonly model: SpectrumModel;
  readonly fast: boolean;
  /** 0 for our firmware. */
  readonly romSize: number;
}

export function settingsOf({ model = '48', fast = false, rom }: SpectrumOptions): Settings {
  if (rom && rom.length !== BANK_SIZE && rom.length !== 2 * BANK_SIZE) {
    throw new FileFault('spectrumRomSize', 'A Spectrum ROM has 16K or 32K', { size: rom.length });
  }
  const romSize = rom?.length ?? 0;
  return { model: String(model) === '128' || romSize > BANK_SIZE ? '128' : '48', fast, romSize };
}
