/** The ring of codes that were typed and not yet asked for. Any MSX ROM keeps it like this. */
import type { PageTable } from '../../../chips/page-table.ts';
import { SYS } from '../work-area.ts';

const END = SYS.KEYBUF + 40;

/** Only low bytes are compared, as in the original. */
const following = (pointer: number): number =>
  ((pointer + 1) & 0xff) === (END & 0xff) ? SYS.KEYBUF : pointer + 1;

export function isKeyBufferSetUp(memory: PageTable): boolean {
  const pointer = memory.peekWord(SYS.PUTPNT);
  return pointer >= SYS.KEYBUF && pointer < END;
}

export function hasKey(memory: PageTable): boolean {
  return memory.peek(SYS.PUTPNT) !== memory.peek(SYS.GETPNT);
}

/** A code that does not fit is lost. */
export function putKey(memory: PageTable, code: number): void {
  const pointer = memory.peekWord(SYS.PUTPNT);
  memory.write(pointer, code);
  if ((following(pointer) & 0xff) !== memory.peek(SYS.GETPNT))
    memory.writeWord(SYS.PUTPNT, following(pointer));
}

export function takeKey(memory: PageTable): number {
  const pointer = memory.peekWord(SYS.GETPNT);
  memory.writeWord(SYS.GETPNT, following(pointer));
  return memory.read(pointer);
}

export function emptyKeyBuffer(memory: PageTable): void {
  memory.writeWord(SYS.GETPNT, memory.peekWord(SYS.PUTPNT));
}
