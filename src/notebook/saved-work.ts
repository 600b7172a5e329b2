/** What a reader did in one cell. docs/formats.md describes how it is stored. */
export interface CellWork {
  /** The text of a program, if it differs from the lesson's. */
  readonly source?: string;
  readonly value?: number | string | readonly number[];
  /** The answers given to a prediction, by their text or value. */
  readonly answers?: readonly string[];
  readonly hints?: number;
  readonly passed?: boolean;
  /** The answer that passed, so that a teacher can check it again whatever the learner tried afterwards. */
  readonly passedWith?: string;
}

/** Where the cells of a page keep what the reader does. */
export type Work = Pick<SavedWork, 'of' | 'save'>;
export type WorkStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export const WORK_PREFIX = 'achtbit:1:';

const isBytes = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((byte) => Number.isInteger(byte) && byte >= 0 && byte <= 0xff);

/** Keeps of anything only what is work. */
export function cleanWork(stored: unknown): CellWork {
  const { source, value, answers, hints, passed, passedWith } = Object(stored);
  return {
    source: typeof source === 'string' ? source : undefined,
    value: typeof value === 'string' || typeof value === 'number' || isBytes(value) ? value : undefined,
    answers: Array.isArray(answers) ? answers.map(String) : undefined,
    hints: typeof hints === 'number' ? hints : undefined,
    passed: passed === true ? true : undefined,
    passedWith: typeof passedWith === 'string' ? passedWith : undefined,
  };
}

/** The work on one page. Each cell has a key of its own, so two tabs overwrite only what both changed. */
export class SavedWork {
  /** What could not be stored lives here until the page closes. */
  private readonly unsaved = new Map<string, CellWork>();

  /** `storage` may throw, as `localStorage` does where it is blocked. */
  constructor(
    private readonly page: string,
    private readonly storage: () => WorkStorage,
    private readonly onFailure: () => void = () => {},
  ) {}

  of(cell: string): CellWork {
    try {
      return (
        this.unsaved.get(cell) ?? cleanWork(JSON.parse(this.storage().getItem(this.keyOf(cell)) ?? '{}'))
      );
    } catch {
      return {};
    }
  }

  save(cell: string, change: CellWork): void {
    const work = { ...this.of(cell), ...change };
    const text = JSON.stringify(work);
    try {
      if (text === '{}') this.storage().removeItem(this.keyOf(cell));
      else this.storage().setItem(this.keyOf(cell), text);
      this.unsaved.delete(cell);
    } catch {
      this.unsaved.set(cell, work);
      this.onFailure();
    }
  }

  private keyOf(cell: string): string {
    return `${WORK_PREFIX}${this.page}#${cell}`;
  }
}
