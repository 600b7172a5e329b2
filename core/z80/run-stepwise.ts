import type { Z80 } from './cpu.ts';
import { stepWatched } from './generated/watched.ts';

function isAtTrap({ memory, pc }: Z80): boolean {
  return memory.peek(pc) === 0xed && memory.peek(pc + 1) === 0xed;
}

/** What `runFast` does, but slower: it counts each machine cycle, and so can be held up by contention. */
export function runStepwise(cpu: Z80, until: number): void {
  const { memory } = cpu;
  const { watcher } = memory;
  memory.watcher = undefined;
  do stepWatched(cpu);
  while (cpu.tstates < until && !cpu.yieldRequested && !isAtTrap(cpu));
  memory.watcher = watcher;
}
