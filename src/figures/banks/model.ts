/** What the bank figure shows, worked out from `banking()` and the page table alone. */
import type { PageTable } from '../../../core/chips/page-table.ts';
import type { Trace } from '../../../core/debug/records.ts';
import type { Bank, Banking, Selector } from '../../../core/machines/description.ts';
import { contains, type Stretch } from '../parts/places.ts';

export type SelectorField = Selector['fields'][number];
type Switch = ReturnType<Trace['switches']>[number];

export interface BankWindow extends Stretch {
  readonly switchable: boolean;
  /** Absent when there is no memory behind it. */
  readonly bank?: Bank;
}

/** A fixed stretch that shows no bank is plain memory, and no window. */
export function windowsOf({ windows, banks }: Banking, memory: PageTable): BankWindow[] {
  return windows
    .map(({ start, size, switchable }) => {
      const at = memory.physical(start);
      const bank = banks.find(({ physical, size: length }) => at >= physical && at < physical + length);
      return { start, end: start + size, switchable, bank };
    })
    .filter(({ switchable, bank }) => switchable || bank);
}

/** The lowest bit of the mask counts as 1. */
export function fieldValue(value: number, mask: number): number {
  return (value & mask) / (mask & -mask);
}

export interface BitRun {
  /** Absent for bits that do nothing. */
  readonly field?: SelectorField;
  readonly bits: number[];
}

/** The eight bits, 7 first, in runs that belong to one field. */
export function bitRuns({ fields }: Selector): BitRun[] {
  const runs: BitRun[] = [];
  for (let bit = 7; bit >= 0; bit--) {
    const field = fields.find(({ mask }) => mask & (1 << bit));
    const last = runs.at(-1);
    if (last && last.field === field) last.bits.push(bit);
    else runs.push({ field, bits: [bit] });
  }
  return runs;
}

export interface Choice {
  readonly selector: Selector;
  readonly field: SelectorField;
}

/** The field with the last word on what a window shows. A mapper has no say while its slot is not chosen. */
export function choiceFor({ start, bank }: BankWindow, selectors: readonly Selector[]): Choice | undefined {
  const choices = selectors.flatMap((selector) => selector.fields.map((field) => ({ selector, field })));
  const mapper = choices.find(({ field }) => field.window === start && field.group === bank?.group);
  const general = choices.filter(({ field }) => !field.group && (field.window ?? Infinity) <= start);
  // A field for 16K also rules the upper of two windows of 8K.
  return mapper ?? general.sort((one, other) => other.field.window! - one.field.window!)[0];
}

/** The window that the latest switch was about; before any, the highest that can switch. */
export function latestWindow(
  windows: readonly BankWindow[],
  selectors: readonly Selector[],
  switches: readonly Switch[],
): BankWindow | undefined {
  for (const { selector, value, previous } of [...switches].reverse()) {
    const fields = selectors.find(({ id }) => id === selector)?.fields ?? [];
    const changed = fields.filter(({ mask }) => (value ^ previous) & mask);
    const window = windows.findLast(({ start }) => changed.some((field) => field.window === start));
    if (window) return window;
  }
  return windows.findLast(({ switchable }) => switchable);
}

/** Whether a switch of this window would take the stack away: its top word, or the place for the next. */
export function holdsStack(window: Stretch, sp: number, stackBase: number | undefined): boolean {
  return contains(window, (sp - 1) & 0xffff) || (contains(window, sp) && sp !== stackBase);
}

/** At most `most` of a group: the first ones, of which the last make way for those that must be seen. */
export function shortlist(banks: readonly Bank[], most: number, mustShow: (bank: Bank) => boolean): Bank[] {
  let room = most - banks.filter(mustShow).length;
  return banks.filter((bank) => mustShow(bank) || room-- > 0);
}
