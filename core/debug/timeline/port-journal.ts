import type { OutsideWorld } from '../../machines/watcher.ts';

const CHUNK_SIZE = 0x4000;

/** Keeps the answers of port handlers from outside, and gives them in their stead during a replay. */
export class PortJournal implements OutsideWorld {
  /** The number of answers that the machine has had. */
  cursor = 0;
  /** A handler is running, in the middle of an instruction. */
  busy = false;
  private readonly chunks = new Map<number, Uint8Array>();

  constructor(private readonly isReplaying: () => boolean) {}

  get bytes(): number {
    return this.chunks.size * CHUNK_SIZE;
  }

  ask(handler: () => number): number {
    const number = Math.floor(this.cursor / CHUNK_SIZE);
    const chunk = this.chunks.get(number) ?? new Uint8Array(CHUNK_SIZE);
    const index = this.cursor++ % CHUNK_SIZE;
    this.chunks.set(number, chunk);
    this.tell(() => (chunk[index] = handler()));
    return chunk[index];
  }

  tell(handler: () => void): void {
    if (this.isReplaying()) return;
    this.busy = true;
    try {
      handler();
    } finally {
      this.busy = false;
    }
  }

  dropBefore(cursor: number): void {
    for (const number of this.chunks.keys()) {
      if ((number + 1) * CHUNK_SIZE <= cursor) this.chunks.delete(number);
    }
  }
}
