import { pack, unpack } from './packing.ts';

export interface Keyframe {
  readonly tstates: number;
  /** Something from outside led to this state, so a replay does not arrive at it by itself. */
  readonly isInput: boolean;
  readonly packed: unknown;
  /** The bytes that it does not share with the keyframe before it. */
  readonly cost: number;
}

/** The index of the last item at or before `tstates` in a list that is in order of time; -1 if there is none. */
export function indexAt(items: readonly { readonly tstates: number }[], tstates: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].tstates <= tstates) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Whole states in order of time, at most one for a T-state. */
export class Keyframes<State> {
  private readonly list: Keyframe[] = [];
  /** An estimate of the memory that they take together. */
  bytes = 0;

  get first(): Keyframe {
    return this.list[0];
  }

  atOrBefore(tstates: number): Keyframe {
    return this.list[Math.max(0, indexAt(this.list, tstates))];
  }

  after(tstates: number): Keyframe | undefined {
    return this.list[indexAt(this.list, tstates) + 1];
  }

  stateOf(keyframe: Keyframe): State {
    return unpack(keyframe.packed) as State;
  }

  /** Takes the place of a keyframe at the same T-state. */
  add(tstates: number, state: State, isInput: boolean): void {
    const index = indexAt(this.list, tstates - 1) + 1;
    const replaced = this.list[index]?.tstates === tstates ? this.list[index] : undefined;
    const { packed, cost } = pack(state, this.list[index - 1]?.packed);
    const keyframe = { tstates, isInput: isInput || (replaced?.isInput ?? false), packed, cost };
    this.list.splice(index, replaced ? 1 : 0, keyframe);
    this.bytes += cost - (replaced?.cost ?? 0);
  }

  dropAfter(tstates: number): void {
    for (const { cost } of this.list.splice(indexAt(this.list, tstates) + 1)) this.bytes -= cost;
  }

  /** What the second keyframe replaced is freed; it carries the cost of the whole state from then on. */
  dropFirst(): void {
    const [first, second] = this.list;
    this.list.splice(0, 2, { ...second, cost: first.cost });
    this.bytes -= second.cost;
  }
}
