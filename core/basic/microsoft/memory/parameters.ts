import type { Workspace } from './workspace.ts';

/**
 * The parameters of DEF FN are laid out like variables, in blocks: the address of the block before, a length, and the
 * entries. One block is that of the running function, a second is filled for the next call, and those of the callers
 * wait on the stack.
 */
const BLOCK_HEADER = 4;
export const PARAMETER_ROOM = 100;
/** More than fit on the stack: a chain that leads further goes round in a circle. */
const MOST_BLOCKS = 0x1000;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export function parameterBlock({ memory }: Workspace, block: number): Span {
  const start = block + BLOCK_HEADER;
  return { start, end: start + Math.min(memory.peekWord(block + 2), PARAMETER_ROOM) };
}

export function nextBlock({ at }: Workspace): number {
  return at.parameters + BLOCK_HEADER + PARAMETER_ROOM;
}

export function allParameterBlocks(space: Workspace): Span[] {
  const blocks = [parameterBlock(space, nextBlock(space))];
  for (
    let block = space.at.parameters;
    block && blocks.length < MOST_BLOCKS;
    block = space.memory.peekWord(block)
  ) {
    blocks.push(parameterBlock(space, block));
  }
  return blocks;
}

export function resetParameters(space: Workspace): void {
  space.memory.fill(space.at.parameters, BLOCK_HEADER, 0);
  space.memory.writeWord(nextBlock(space), space.at.parameters);
  space.memory.writeWord(nextBlock(space) + 2, 0);
}

/** Puts the running block on the stack, and makes the next one the running one. */
export function enterParameters(space: Workspace): void {
  const { memory, cpu, at } = space;
  const saved = parameterBlock(space, at.parameters).end - at.parameters;
  space.checkStack(saved);
  cpu.sp = (cpu.sp - saved) & 0xffff;
  memory.move(cpu.sp, at.parameters, saved);
  const { start, end } = parameterBlock(space, nextBlock(space));
  memory.writeWord(at.parameters, cpu.sp);
  memory.move(at.parameters + 2, start - 2, end - start + 2);
  memory.writeWord(start - 2, 0);
}

export function leaveParameters(space: Workspace): void {
  const { memory, cpu, at } = space;
  const saved = memory.peekWord(at.parameters);
  const { end } = parameterBlock(space, saved);
  memory.move(at.parameters, saved, end - saved);
  cpu.sp = end & 0xffff;
}
