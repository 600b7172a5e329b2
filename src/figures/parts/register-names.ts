/** Registers by the names that a programmer uses: `hl` for the pair, `hl_` for its shadow. */
import { FLAG, type RegisterName, type Registers } from '../../../core/z80/registers.ts';

export type FlagName = Exclude<keyof typeof FLAG, 'x' | 'y'>;

const PAIRS = ['af', 'bc', 'de', 'hl'];
const WORD_REGISTERS = [...PAIRS, ...PAIRS.map((pair) => `${pair}_`), 'ix', 'iy', 'sp', 'pc'];
const BYTE_REGISTERS = [...'afbcdehlir'];

export function isRegister(name: string): boolean {
  return isWord(name) || BYTE_REGISTERS.includes(name);
}

export function isWord(name: string): boolean {
  return WORD_REGISTERS.includes(name);
}

/** High, then low; nothing for a register that is not made of two others. */
export function halvesOf(name: string): RegisterName[] {
  return PAIRS.includes(name) ? ([...name] as RegisterName[]) : [];
}

export function shownName(name: string): string {
  return name.toUpperCase().replace('_', "'");
}

export function readRegister(registers: Partial<Registers>, name: string): number {
  const read = (part: string): number => registers[part as RegisterName] ?? 0;
  const [high, low] = halvesOf(name);
  return high ? (read(high) << 8) | read(low) : read(name);
}

export function registerChange(name: string, value: number): Partial<Registers> {
  const [high, low] = halvesOf(name);
  return high ? { [high]: value >> 8, [low]: value & 0xff } : { [name]: value };
}
