/** An exercise once it has been read: plain data with every default filled in, which travels in the page as JSON. */
export interface Exercise {
  readonly kind: 'write' | 'mend' | 'gaps' | 'order';
  readonly language: 'z80' | 'basic';
  /** Markdown, like the hints, the explanation and the replies to mistakes. */
  readonly question: string;
  /** Whole programs, whatever the kind: the gaps are empty in the one and filled in the other. */
  readonly start: string;
  readonly solution: string;
  /** The text before, between and behind the gaps, and what the solution has in them. See `fillGaps`. */
  readonly pieces: readonly string[];
  readonly answers: readonly string[];
  /** The solution's lines and the distractors, out of order. For other kinds than `order`, a last hint. */
  readonly shuffled: readonly string[];
  readonly trials: readonly Trial[];
  readonly comparisons: readonly Comparison[];
  /** Fixed source around the learner's. */
  readonly before: string;
  readonly after: string;
  /** The names of the `z80` cells that are loaded first. */
  readonly uses: readonly string[];
  readonly budget: { readonly bytes?: number; readonly tstates?: number };
  /** Emulated, for one trial. */
  readonly seconds: number;
  readonly mistakes: readonly Mistake[];
  readonly hints: readonly string[];
  readonly figures?: string;
  readonly explanation?: string;
  /** Every `line` counts from 1 in the body of the fence. */
  readonly lineOf: { readonly start: number; readonly solution: number; readonly trials: number };
}

export interface Trial {
  /** Reads well after "Met". */
  readonly name?: string;
  readonly inputs: readonly Input[];
  readonly typed: string;
  /** BASIC lines that are merged into the program. */
  readonly lines: string;
}

export type Input =
  /** A register, pair or flag in lower case, and an expression. */
  | { readonly kind: 'register'; readonly name: string; readonly value: string }
  /** An expression for the place, and the numbers and texts that follow each other there. */
  | { readonly kind: 'memory'; readonly place: string; readonly values: readonly (number | string)[] };

export interface Comparison {
  readonly expression: string;
  readonly name?: string;
}

export interface Mistake {
  readonly source: string;
  readonly reply: string;
  readonly line: number;
}

export const BYTE_REGISTERS: readonly string[] = ['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'i'];
export const PAIRS: readonly string[] = ['bc', 'de', 'hl', 'ix', 'iy'];

const LINE_NUMBER = /^\s*(\d+)\s*/;
const LINE_STEP = 10;

export function fillGaps({ pieces }: Pick<Exercise, 'pieces'>, answers: readonly string[]): string {
  return pieces.map((piece, index) => (index === 0 ? '' : (answers[index - 1] ?? '')) + piece).join('');
}

/** The texts in the gaps of a program, if it still has the exercise's pieces around them. */
export function answersIn({ pieces }: Exercise, source: string): string[] {
  const literal = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${pieces.map(literal).join('(.*?)')}$`).exec(source)?.slice(1) ?? [];
}

/** The lines that hold something. Those of BASIC lose their numbers, which would give the order away. */
export function looseLines(language: Exercise['language'], source: string): string[] {
  const lines = source.split('\n').filter((line) => line.trim() !== '');
  return language === 'basic' ? lines.map((line) => line.replace(LINE_NUMBER, '')) : lines;
}

/** The program that these lines make in this order. In BASIC the nth gets the number of the solution's nth. */
export function arrange(exercise: Pick<Exercise, 'language' | 'solution'>, lines: readonly string[]): string {
  if (exercise.language === 'z80') return lines.join('\n');
  const numbers = looseLines('z80', exercise.solution).map((line) => LINE_NUMBER.exec(line)?.[1]);
  let number = 0;
  return lines
    .map((line, index) => {
      number = Number(numbers[index] ?? number + LINE_STEP);
      return `${number} ${line}`;
    })
    .join('\n');
}
