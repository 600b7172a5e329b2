import { PAGE_SHIFT, PAGE_SIZE } from '../../chips/page-table.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Watcher } from '../../machines/watcher.ts';

const NEVER = -1;

/**
 * For each physical byte, a T-state after which it was never written, so that a search can skip to there.
 * A stamp from a future that was dropped stays: it only makes the search start later than it could.
 */
export class WriteStamps implements Watcher {
  bytes = 0;
  private readonly pages: Float64Array[] = [];

  constructor(private readonly machine: Machine) {}

  latest(physical: number): number {
    return this.pages[physical >> PAGE_SHIFT]?.[physical % PAGE_SIZE] ?? NEVER;
  }

  write(_address: number, physical: number): void {
    if (physical < 0) return;
    const page = (this.pages[physical >> PAGE_SHIFT] ??= this.newPage());
    page[physical % PAGE_SIZE] = Math.max(page[physical % PAGE_SIZE], this.machine.tstates);
  }

  private newPage(): Float64Array {
    const page = new Float64Array(PAGE_SIZE).fill(NEVER);
    this.bytes += page.byteLength;
    return page;
  }
}
