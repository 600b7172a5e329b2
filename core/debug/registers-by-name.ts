import type { Z80 } from '../z80/cpu.ts';
import type { RegisterName } from '../z80/registers.ts';

/** A register, a pair, or a half of IX or IY, in any letter case; `HL'` and `hl_` are the same. */
export function registerValue(cpu: Z80, name: string): number {
  const value = cpu[name as RegisterName] as number | undefined;
  if (value !== undefined) return value;
  const plain = name.toLowerCase().replace("'", '_');
  if (plain !== name) return registerValue(cpu, plain);
  const half = /^(ix|iy)([hl])$/.exec(name);
  if (!half) throw new Error(`The Z80 has no register called ${name}`);
  return (registerValue(cpu, half[1]) >> (half[2] === 'h' ? 8 : 0)) & 0xff;
}
