import type { ListingFault } from '../../../../basic/system.ts';
import { characterOf, COLON, ENTER, isDigit, SPACE } from '../../characters.ts';
import { Cursor, SyntaxFault, type HiddenNumber } from './cursor.ts';
import { statement } from './statements.ts';
import { tokenise, type Tokenised } from './tokenise.ts';
import { NUMBER_MARK } from './tokens.ts';
import { faultOf } from './translation.ts';

export const HIGHEST_LINE = 9999;
const MOST_STATEMENTS = 127;

export interface CheckedLine {
  readonly tokenised: Tokenised;
  /** 0 for a command. */
  readonly number: number;
  /** What follows the line number, with hidden numbers and without ENTER. */
  readonly text: number[];
  readonly fault?: SyntaxFault;
}

/**
 * Tokenises a line in each of the given ways (see `tokenise`) and takes the first that gives BASIC. If none does,
 * the fault is that of the way that got furthest.
 */
export function checkLine(
  typed: readonly number[],
  ways: readonly (ReadonlySet<string> | undefined)[],
): CheckedLine {
  let best: CheckedLine | undefined;
  for (const names of ways) {
    const line = check(tokenise(typed, names));
    if (!line.fault) return line;
    if (!best || progress(line) > progress(best)) best = line;
  }
  return best!;
}

function progress({ tokenised, fault }: CheckedLine): number {
  return tokenised.from[fault!.at] ?? Infinity;
}

function check(tokenised: Tokenised): CheckedLine {
  const { codes } = tokenised;
  const cursor = new Cursor((offset) => codes[offset] ?? ENTER, true);
  let number = 0;
  for (cursor.look(); isDigit(codes[cursor.position]);) number = 10 * number + (cursor.take() & 0x0f);
  const start = number > 0 ? cursor.position : 0;
  const fault = faultOf(() => {
    if (number > HIGHEST_LINE) cursor.failSince(0, 'lineNumberRange', { highest: HIGHEST_LINE });
    statements(cursor);
  });
  return { tokenised, number, text: fault ? [] : withHidden(codes, start, cursor.hidden), fault };
}

function statements(cursor: Cursor): void {
  for (let count = 1; ; count++) {
    if (count > MOST_STATEMENTS) cursor.fail('tooManyStatements', { most: MOST_STATEMENTS });
    const keyword = cursor.atEnd() ? undefined : statement(cursor);
    if (keyword === 'IF') continue;
    if (keyword === 'REM' || cursor.sees(ENTER)) return;
    if (!cursor.accept(COLON)) cursor.fail(cursor.sees(')') ? 'extraBracket' : 'expectedEnd');
  }
}

function withHidden(codes: readonly number[], start: number, hidden: readonly HiddenNumber[]): number[] {
  const pieces = hidden.map(({ at, bytes }, index) => [
    ...codes.slice(hidden[index - 1]?.at ?? start, at),
    NUMBER_MARK,
    ...bytes,
  ]);
  return [...pieces, codes.slice(hidden.at(-1)?.at ?? start)].flat();
}

/** Words of other BASICs, for which the message can say what the Spectrum has instead. */
const FOREIGN_WORDS =
  /(?<![a-z])(left\$|right\$|mid\$|(?:else|end|locate|color|while|on|asc|mod)(?![a-z]))/gi;

/** The fault in columns of the text as it was typed. */
export function listingFault(
  fault: SyntaxFault,
  { from, to }: Tokenised,
  typed: readonly number[],
): ListingFault {
  const lastColumn = Math.max(0, typed.length - 1);
  const start = from[fault.from] ?? lastColumn;
  let end = Math.max(start + 1, to[fault.to - 1] ?? typed.length);
  while (end > start + 1 && typed[end - 1] === SPACE) end--;
  const text = typed.map((code) => characterOf(code) ?? ' ').join('');
  for (const { 0: word, index } of fault.code === 'unclosedString' ? [] : text.matchAll(FOREIGN_WORDS)) {
    const near = index < end && text.slice(index + word.length, start).trim().length === 0;
    if (!near || fault.code === 'missingLet') continue;
    return {
      code: 'foreignWord',
      line: 1,
      from: index,
      to: index + word.length,
      details: { word: word.toUpperCase() },
    };
  }
  return { code: fault.code, line: 1, from: start, to: end, details: fault.details };
}
