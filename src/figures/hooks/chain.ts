import type { PageTable } from '../../../core/chips/page-table.ts';
import type { NamedAddress } from '../../../core/machines/description.ts';
import { decode } from '../../../core/z80/decode.ts';

const MOST_LINKS = 4;
const MOST_INSTRUCTIONS = 64;
const POINTER_LENGTH = 2;

interface Chain {
  /** The routines that get the word one after another. */
  readonly links: readonly number[];
  /** Whether the last one is seen to end in RET. */
  readonly returns: boolean;
}

/** Follows a hook through the user's routines, each along its main path, up to the ROM or a RET. */
export function followHook(memory: PageTable, hook: NamedAddress): Chain {
  const links: number[] = [];
  let next = hook.length === POINTER_LENGTH ? memory.peekWord(hook.address) : exitOf(memory, hook.address);
  while (typeof next === 'number' && !links.includes(next) && links.length < MOST_LINKS) {
    links.push(next);
    next = memory.isWritable(next) ? exitOf(memory, next) : undefined;
  }
  return { links, returns: next === 'return' };
}

function exitOf(memory: PageTable, start: number): number | 'return' | undefined {
  let address = start;
  for (let count = 0; count < MOST_INSTRUCTIONS; count++) {
    const { instruction, values, length } = decode((at) => memory.peek(at), address);
    const { mnemonic, operands = [] } = instruction ?? {};
    if (mnemonic === 'RET' && operands.length === 0) return 'return';
    if (mnemonic === 'JP' && operands.length === 1) return values[0];
    if (mnemonic === 'CALL' && operands.length === 1 && count === 0 && memory.isWritable(values[0]!)) {
      return values[0];
    }
    address = mnemonic === 'JR' && operands.length === 1 ? values[0]! : (address + length) & 0xffff;
  }
  return undefined;
}
