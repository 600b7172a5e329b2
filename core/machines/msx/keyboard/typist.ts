import { typedText } from '../../../basic/listing-text.ts';
import type { KeyMatrix } from '../../../chips/key-matrix.ts';
import type { PageTable } from '../../../chips/page-table.ts';
import { BLANK, CONTROL, codeOf, printedCodes } from '../characters.ts';
import { hasKey, isKeyBufferSetUp, putKey } from './key-buffer.ts';
import { KEY, KEY_ROWS } from './layout.ts';

export const TYPING_PACE = { lead: 0, hold: 5, gap: 5 };

/** U+E000 + 16 × row + bit stands for a key of the matrix; these are added for a shift key. */
const MATRIX_KEY = 0xe000;
const WITH_CONTROL = 0x100;
const WITH_SHIFT = 0x200;
export const CTRL_STOP = '\ue174';

function isMatrixKey(point: number): boolean {
  const key = point & ~(WITH_CONTROL | WITH_SHIFT);
  return key >= MATRIX_KEY && key < MATRIX_KEY + 16 * KEY_ROWS && key % 16 < 8;
}

/** None for a character that an MSX does not have. */
function strokesOf(character: string): number[] {
  const point = character.codePointAt(0) ?? 0;
  if (character === '\n') return [CONTROL.return];
  if (point < 0x80 || isMatrixKey(point)) return [point];
  const code = codeOf(character);
  if (code === undefined) return character.trim() === '' ? [BLANK] : [];
  return printedCodes(code);
}

/** Hands queued text to the machine no faster than it is taken: codes by the key buffer, other keys by the matrix. */
export class Typist {
  /** The next stroke is the last. */
  private strokes: number[] = [];

  constructor(
    private readonly memory: PageTable,
    private readonly keys: KeyMatrix,
  ) {}

  queue(text: string): void {
    this.strokes = [...typedText(text).normalize()].flatMap(strokesOf).reverse().concat(this.strokes);
  }

  get isDone(): boolean {
    return this.strokes.length === 0 && !this.keys.isTyping;
  }

  offer(): void {
    const stroke = this.strokes.at(-1);
    if (stroke === undefined || this.keys.isTyping) return;
    if (stroke >= MATRIX_KEY) this.press(stroke);
    else if (isKeyBufferSetUp(this.memory) && !hasKey(this.memory)) putKey(this.memory, stroke);
    else return;
    this.strokes.pop();
  }

  private press(stroke: number): void {
    const shifts = [
      ...(stroke & WITH_CONTROL ? [KEY.control] : []),
      ...(stroke & WITH_SHIFT ? [KEY.shift] : []),
    ];
    this.keys.queue([...shifts, 8 * ((stroke >> 4) & 0x0f) + (stroke & 7)]);
    this.keys.tick();
  }

  snapshot(): number[] {
    return [...this.strokes];
  }

  restore(strokes: readonly number[]): void {
    this.strokes = [...strokes];
  }
}
