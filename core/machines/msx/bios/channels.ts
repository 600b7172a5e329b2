/** An open file is nine bytes of bookkeeping and a buffer, between the strings and HIMEM. */
import { TEXT_BLOCK_SIZE } from '../tape/cas.ts';
import { writeBlock } from './cassette.ts';
import type { Host } from './host.ts';

/** Offsets. */
export const CHANNEL = { mode: 0, device: 4, position: 6, column: 8, buffer: 9 } as const;
export const DEVICE = { CAS: 0xff, LPT: 0xfe, CRT: 0xfd, GRP: 0xfc } as const;

/** A full buffer goes to the tape. False if that takes no recording. */
export function putOnTape(msx: Host, channel: number, code: number): boolean {
  const { memory } = msx;
  const position = memory.peek(channel + CHANNEL.position);
  memory.write(channel + CHANNEL.buffer + position, code);
  memory.write(channel + CHANNEL.position, position + 1);
  return (
    position < TEXT_BLOCK_SIZE - 1 ||
    writeBlock(msx, memory.peekBytes(channel + CHANNEL.buffer, TEXT_BLOCK_SIZE))
  );
}
