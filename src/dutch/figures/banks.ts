/** The words of the bank figure. */
import { hex } from '../../../core/hex.ts';
import type { Bank, Selector } from '../../../core/machines/description.ts';
import { capitalised, inHex } from './common.ts';
import type { MachineWording } from '../machine-wording.ts';

export function bankName(wording: MachineWording, { group, number }: Bank): string {
  return wording.banks[group]?.(number) ?? `bank ${number}`;
}

interface Whereabouts {
  /** Of the windows that show the bank. */
  readonly starts: readonly number[];
  readonly isOnlyWindow: boolean;
  readonly isShort: boolean;
  readonly isRom: boolean;
  readonly isEmpty: boolean;
}

const digitsOf = ({ address }: Selector): number => (address > 0xff ? 4 : 2);
/** A byte that is one number reads best in decimal; a byte of several fields in hex. */
const selectorValue = (value: number, isOneNumber: boolean): string =>
  isOneNumber ? String(value) : inHex(value, 2);

export const BANKS = {
  none: 'Deze machine heeft geen banken: de Z80 ziet altijd hetzelfde geheugen.',
  seen: 'Wat de Z80 ziet',
  inside: 'Wat er in de computer zit',
  insideShort: 'Wat erin zit',
  unusedBits: 'tellen niet mee',
  firstByte: 'eerste byte:',
  onScreen: 'beeld',
  othersKeep: 'Wat de Z80 niet ziet, houdt zijn inhoud.',
  strip: 'De wissels in de tijd',
  now: 'nu',
  earlier: 'Vorige',
  later: 'Volgende',
  selectorValue,
  previousValue: (value: number, isOneNumber: boolean) => `was ${selectorValue(value, isOneNumber)}`,
  selector: (selector: Selector) =>
    `${selector.via === 'port' ? 'Poort' : 'Adres'} ${inHex(selector.address, digitsOf(selector))}`,
  more: (count: number) => `Toon nog ${count}`,
  bytesOf: (name: string) => `De bytes van ${name}`,
  byteOf: (name: string, address: number, isAddress: boolean) =>
    `${capitalised(name)}, ${isAddress ? 'adres' : 'byte'} ${inHex(address)}`,
  windowLabel: (name: string | undefined, switchable: boolean) =>
    `${switchable ? 'venster' : 'altijd'}\n${name ?? 'leeg'}`,
  shows: (start: number, name: string | undefined) =>
    name
      ? `Op ${inHex(start)} ziet de Z80 nu ${name}. `
      : `Op ${inHex(start)} zit nu geen geheugen: de Z80 leest daar &HFF. `,
  periodFrom: (text: string, step: number) => `${text}, vanaf stap ${step}`,

  period(selector: Selector, value: number, isOneOfMany: boolean): string {
    if (isOneOfMany) return `${hex(selector.address, digitsOf(selector))}:${hex(value, 2)}`;
    return selectorValue(value, selector.fields.length === 1);
  },

  whereabouts({ starts, isOnlyWindow, isShort, isRom, isEmpty }: Whereabouts): string {
    if (starts.length > 1) return isShort ? `${starts.length} keer` : `op ${starts.length} plekken`;
    if (starts.length === 1) return isOnlyWindow && !isShort ? 'in het venster' : `op ${hex(starts[0], 4)}`;
    if (isRom) return 'ROM';
    return isEmpty ? 'leeg' : 'bewaard';
  },

  danger(holdsPc: boolean, holdsStack: boolean): string | undefined {
    if (holdsPc && holdsStack) return 'PC en SP staan in dit venster: een wissel haalt code en stapel weg.';
    if (holdsPc) return 'PC staat in dit venster: een wissel haalt de lopende code weg.';
    return holdsStack ? 'SP staat in dit venster: een wissel haalt de stapel weg.' : undefined;
  },
};
