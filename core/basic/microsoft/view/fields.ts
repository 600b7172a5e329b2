import { hex } from '../../../hex.ts';
import type { Field } from '../../system.ts';
import type { Interpreter } from '../interpreter.ts';
import { formatNumber } from '../numbers/printing.ts';
import { DOUBLE, INTEGER, SINGLE, type NumberType } from '../values.ts';

/** The keys of `numberParts`. */
export const FORMAT_NAMES = { [INTEGER]: 'integer', [SINGLE]: 'single', [DOUBLE]: 'double' } as const;

/** Text in the machine's codes as a person reads it; a code without a character becomes U+FFFD. */
export function readable({ dialect }: Interpreter, text: string): string {
  const { vocabulary } = dialect.lexicon;
  return Array.from(text, (character) => vocabulary.characterOf(character.charCodeAt(0)) ?? '\ufffd').join(
    '',
  );
}

export function byteField(basic: Interpreter, role: Field['role'], address: number): Field {
  return { role, address, length: 1, text: String(basic.peek(address)) };
}

export function wordField(basic: Interpreter, role: Field['role'], address: number): Field {
  return { role, address, length: 2, text: String(basic.memory.peekWord(address)) };
}

export function pointerField(basic: Interpreter, role: Field['role'], address: number): Field {
  const target = basic.memory.peekWord(address);
  return { role, address, length: 2, text: `&H${hex(target, 4)}`, target };
}

export function numberField(
  basic: Interpreter,
  role: Field['role'],
  address: number,
  type: NumberType,
): Field {
  const value = basic.arithmetic.fromBytes(basic.memory.peekBytes(address, type), type);
  const text = formatNumber(basic.dialect.numbers, value).trim();
  return { role, address, length: type, text, format: FORMAT_NAMES[type] };
}
