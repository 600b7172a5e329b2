/** Small pieces of Dutch that the explanations and the descriptions share. */
import { hex } from '../../../core/hex.ts';
import { FLAG } from '../../../core/z80/registers.ts';

/** Below this a word is more likely a count than an address. */
export const SMALLEST_ADDRESS = 0x1000;

export const hexWord = (value: number): string => `&H${hex(value, 4)}`;
export const hexByte = (value: number): string => `&H${hex(value, 2)}`;
export const binary = (value: number): string => `%${value.toString(2).padStart(8, '0')}`;
export const countOrAddress = (value: number): string =>
  value < SMALLEST_ADDRESS ? `${value}` : hexWord(value);
export const onOrOff = (isOn: boolean | number): string => (isOn ? 'aan' : 'uit');
export const counted = (count: number, one: string, more: string): string =>
  `${count} ${count === 1 ? one : more}`;

/** `a, b en c` */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} en ${items.at(-1)}`;
}

const ZERO = { flag: 'de nulvlag', mask: FLAG.zero };
const CARRY = { flag: 'de carryvlag', mask: FLAG.carry };
const PARITY = { flag: 'de pariteitsvlag', mask: FLAG.parity };
const SIGN = { flag: 'de tekenvlag', mask: FLAG.sign };

export const CONDITION_FLAGS: Readonly<Record<string, { flag: string; mask: number; wantsOn: boolean }>> = {
  NZ: { ...ZERO, wantsOn: false },
  Z: { ...ZERO, wantsOn: true },
  NC: { ...CARRY, wantsOn: false },
  C: { ...CARRY, wantsOn: true },
  PO: { ...PARITY, wantsOn: false },
  PE: { ...PARITY, wantsOn: true },
  P: { ...SIGN, wantsOn: false },
  M: { ...SIGN, wantsOn: true },
};

/** Which way each shift moves the bits, and what comes in at the end that falls free. */
export const SHIFTS: Readonly<Record<string, { isLeft: boolean; enters: string }>> = {
  RLC: { isLeft: true, enters: 'diezelfde bit' },
  RRC: { isLeft: false, enters: 'diezelfde bit' },
  RL: { isLeft: true, enters: 'de oude carry' },
  RR: { isLeft: false, enters: 'de oude carry' },
  SLA: { isLeft: true, enters: 'een 0' },
  SRA: { isLeft: false, enters: 'een kopie van bit 7' },
  SLL: { isLeft: true, enters: 'een 1' },
  SRL: { isLeft: false, enters: 'een 0' },
};

/** `RLCA` shifts as `RLC A` does. */
export const SHIFTS_OF_A: Readonly<Record<string, string>> = {
  RLCA: 'RLC',
  RRCA: 'RRC',
  RLA: 'RL',
  RRA: 'RR',
};

/** What follows "Bij een interrupt", by mode. */
export const INTERRUPT_MODES: readonly string[] = [
  'voert de processor de instructie uit die het apparaat aanbiedt',
  'springt de processor naar &H0038',
  'haalt de processor het sprongadres uit een tabel, die register I aanwijst',
];

/** A table with keys such as `'ADD ADC'`, as one entry for each mnemonic. */
export function byMnemonic<Value>(table: Readonly<Record<string, Value>>): Readonly<Record<string, Value>> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([mnemonics, value]) =>
      mnemonics.split(' ').map((mnemonic) => [mnemonic, value]),
    ),
  );
}
