import { FLAGS } from '../../dutch/figures/common.ts';
import { isRegister, type FlagName } from '../parts/register-names.ts';

const USUAL_REGISTERS = ['a', 'bc', 'de', 'hl', 'sp', 'pc'];
const ALL_REGISTERS = 'a f bc de hl ix iy sp pc af_ bc_ de_ hl_ i r'.split(' ');
const USUAL_FLAGS: readonly FlagName[] = ['zero', 'carry', 'sign'];
const ALL_FLAGS = Object.keys(FLAGS) as FlagName[];

interface RegisterChoice {
  readonly registers: readonly string[];
  readonly flags: readonly FlagName[];
  readonly interrupts: boolean;
}

/** What the words of `registers(A HL nul)` ask for, in their order. */
export function chooseRegisters(words: readonly string[]): RegisterChoice {
  if (words.includes('alles')) return { registers: ALL_REGISTERS, flags: ALL_FLAGS, interrupts: true };
  const registers = words.map((word) => word.replace(/['’′]/, '_')).filter(isRegister);
  const flags = words.flatMap((word) =>
    ALL_FLAGS.filter((flag) => word === 'vlaggen' || word === FLAGS[flag].name),
  );
  const interrupts = words.includes('interrupts');
  if (registers.length + flags.length === 0 && !interrupts) {
    return { registers: USUAL_REGISTERS, flags: USUAL_FLAGS, interrupts };
  }
  return { registers: [...new Set(registers)], flags: [...new Set(flags)], interrupts };
}
