import { SavedWork, WORK_PREFIX, type WorkStorage } from '../../../notebook/saved-work.ts';

/** No cell can have this name. It holds the text, and says which version of the format that has. */
const TEXT_CELL = 'schrift-1';
const FOLDER = 'schrift/';

export interface Shelved {
  readonly id: string;
  readonly text: string;
  /** Milliseconds since 1970. */
  readonly changedAt: number;
}

/** Stands in where nothing may be stored. */
export function storageInMemory(): WorkStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** The reader's own notebooks. Each is a page of saved work; docs/formats.md describes it. */
export class Shelf {
  private readonly pages = new Map<string, SavedWork>();

  /** `storage` may throw, as `localStorage` does where it is blocked. */
  constructor(
    private readonly storage: () => Storage,
    private readonly onFailure?: () => void,
  ) {}

  /** The answers and input values in a notebook. */
  workOf(id: string): SavedWork {
    const work = this.pages.get(id) ?? new SavedWork(FOLDER + id, this.storage, this.onFailure);
    this.pages.set(id, work);
    return work;
  }

  read(id: string): Shelved | undefined {
    const { source, value } = this.workOf(id).of(TEXT_CELL);
    return source === undefined ? undefined : { id, text: source, changedAt: Number(value) || 0 };
  }

  write(id: string, text: string): void {
    this.workOf(id).save(TEXT_CELL, { source: text, value: Date.now() });
  }

  /** Gives the id of the new notebook. */
  add(text: string): string {
    const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
    this.write(id, text);
    return id;
  }

  /** The latest first, with those that storage would not take. */
  list(): Shelved[] {
    const stored = this.keys().map((key) => key.split('#', 1)[0]);
    return [...new Set([...stored, ...this.pages.keys()])]
      .flatMap((id) => this.read(id) ?? [])
      .sort((one, other) => other.changedAt - one.changedAt);
  }

  /** Gives the way to put it back. */
  remove(id: string): () => void {
    const work = this.workOf(id);
    const keys = this.keys().filter((key) => key.startsWith(`${id}#`));
    const cells = [TEXT_CELL, ...keys.map((key) => key.slice(id.length + 1))];
    const removed = new Map(cells.map((cell) => [cell, work.of(cell)]));
    for (const key of keys) this.storage().removeItem(WORK_PREFIX + FOLDER + key);
    this.pages.delete(id);
    return () => removed.forEach((each, cell) => this.workOf(id).save(cell, each));
  }

  /** As `ID#CELL`. */
  private keys(): string[] {
    try {
      const storage = this.storage();
      return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
        .filter((key) => key.startsWith(WORK_PREFIX + FOLDER))
        .map((key) => key.slice(WORK_PREFIX.length + FOLDER.length));
    } catch {
      return [];
    }
  }
}
