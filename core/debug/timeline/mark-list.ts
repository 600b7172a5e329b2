import type { Mark } from '../records.ts';
import { indexAt } from './keyframes.ts';

/** A loop can write a port 300,000 times a second. Of each kind a burst is kept whole, and then a few a frame. */
const BURST = 64;
const MARKS_PER_FRAME = 4;
const MARK_BYTES = 96;

/** What happened when, for the slider. */
export class MarkList {
  private readonly marks: Mark[] = [];
  /** For each kind, the T-state up to which its allowance is spent. */
  private spentUntil: Partial<Record<Mark['kind'], number>> = {};
  private readonly spacing: number;

  constructor(tstatesPerFrame: number) {
    this.spacing = tstatesPerFrame / MARKS_PER_FRAME;
  }

  get bytes(): number {
    return this.marks.length * MARK_BYTES;
  }

  add(mark: Mark): void {
    const spent = Math.max(this.spentUntil[mark.kind] ?? 0, mark.tstates);
    if (spent - mark.tstates >= BURST * this.spacing) return;
    const last = this.marks.at(-1);
    if (mark.kind === 'input' && last?.kind === 'input' && last.tstates === mark.tstates) return;
    this.spentUntil[mark.kind] = spent + this.spacing;
    this.marks.push(mark);
  }

  /** An interrupt is marked at the start of its step, so one at this T-state has not happened yet. */
  dropAfter(tstates: number): void {
    const later = this.marks.splice(indexAt(this.marks, tstates - 1) + 1);
    this.marks.push(...later.filter((mark) => mark.kind !== 'interrupt' && mark.tstates === tstates));
    this.spentUntil = {};
  }

  dropBefore(tstates: number): void {
    this.marks.splice(0, indexAt(this.marks, tstates - 1) + 1);
  }

  /** If there are too many, the rare kinds stay whole and the others are thinned evenly. */
  between(from: number, to: number, most: number): Mark[] {
    const marks = this.marks.slice(indexAt(this.marks, from - 1) + 1, indexAt(this.marks, to) + 1);
    if (marks.length <= most) return marks;
    const groups = [...new Set(marks.map((mark) => mark.kind))]
      .map((kind) => marks.filter((mark) => mark.kind === kind))
      .sort((one, other) => one.length - other.length);
    const chosen: Mark[] = [];
    groups.forEach((group, done) => {
      const share = Math.min(group.length, Math.ceil((most - chosen.length) / (groups.length - done)));
      for (let index = 0; index < share; index++) {
        chosen.push(group[Math.floor((index * group.length) / share)]);
      }
    });
    return chosen.sort((one, other) => one.tstates - other.tstates);
  }
}
