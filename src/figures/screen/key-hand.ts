import type { Machine } from '../../../core/machines/machine.ts';

/** A machine scans its keys once a frame, and may read its shift key a frame late. */
const SHIFT_LEAD_MS = 30;
const SHORTEST_PRESS_MS = 70;

interface Press {
  readonly keys: readonly number[];
  readonly landed: Promise<void>;
}

const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Holds keys of the matrix for as long as the reader does, and never too briefly for the machine to notice. */
export class KeyHand {
  private readonly presses = new Map<string, Press>();

  constructor(private readonly change: (action: (machine: Machine) => void) => void) {}

  /** `keys` has its shift keys first. `id` names the finger or PC key that will let go. */
  press(id: string, keys: readonly number[]): void {
    if (!this.presses.has(id)) this.presses.set(id, { keys, landed: this.land(keys) });
  }

  release(id: string): void {
    const press = this.presses.get(id);
    this.presses.delete(id);
    void press?.landed.then(() => {
      const stillHeld = [...this.presses.values()].flatMap(({ keys }) => keys);
      for (const key of press.keys.filter((each) => !stillHeld.includes(each))) this.set(key, false);
    });
  }

  releaseAll(): void {
    for (const id of [...this.presses.keys()]) this.release(id);
  }

  private async land(keys: readonly number[]): Promise<void> {
    for (const [index, key] of keys.entries()) {
      this.set(key, true);
      await delay(index < keys.length - 1 ? SHIFT_LEAD_MS : SHORTEST_PRESS_MS);
    }
  }

  private set(key: number, down: boolean): void {
    this.change((machine) => machine.setKey(key, down));
  }
}
