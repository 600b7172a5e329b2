import { codesOf, isDigit, isLetter, lowerCase, QUOTE, SPACE } from '../../characters.ts';
import { KEYWORD_NAMES, TOKEN, type KeywordName } from './tokens.ts';

/** A line with tokens for its keywords. Each code came from the typed codes `from` up to `to`. */
export interface Tokenised {
  readonly codes: number[];
  readonly from: number[];
  readonly to: number[];
}

interface Spelling {
  readonly letters: readonly number[];
  readonly token: number;
  readonly official: boolean;
}

const OTHER_SPELLINGS: Readonly<Record<string, KeywordName>> = {
  GOTO: 'GO TO',
  GOSUB: 'GO SUB',
  DEFFN: 'DEF FN',
  'OPEN#': 'OPEN #',
  'CLOSE#': 'CLOSE #',
  RANDOMISE: 'RANDOMIZE',
  RAND: 'RANDOMIZE',
  CONT: 'CONTINUE',
};

/** Longest first. */
const SPELLINGS: readonly Spelling[] = [
  ...KEYWORD_NAMES.map((name) => ({ letters: codesOf(name), token: TOKEN[name], official: true })),
  ...Object.entries(OTHER_SPELLINGS).map(([text, name]) => ({
    letters: codesOf(text),
    token: TOKEN[name],
    official: false,
  })),
].sort((a, b) => b.letters.length - a.letters.length);

/**
 * Strictly, a keyword is in capitals and spelled as the machine lists it. Given the `names` of the variables, in
 * lower case, any other word is a keyword in either case and in its usual other spellings.
 */
export function tokenise(typed: readonly number[], names?: ReadonlySet<string>): Tokenised {
  const line: Tokenised = { codes: [], from: [], to: [] };
  let quoted = false;
  let remark = false;
  let at = 0;
  while (at < typed.length) {
    const spelling: Spelling | undefined = quoted || remark ? undefined : spellingAt(typed, at, names);
    const code: number = spelling?.token ?? typed[at];
    while (spelling && line.codes.at(-1) === SPACE) Object.values(line).forEach((list) => list.pop());
    line.codes.push(code);
    line.from.push(at);
    at += spelling?.letters.length ?? 1;
    line.to.push(at);
    if (code === QUOTE) quoted = !quoted;
    if (code === TOKEN.REM && !quoted) remark = true;
    if (spelling && typed[at] === SPACE) at++;
    while (spelling && !remark && typed[at] === SPACE) at++;
  }
  return line;
}

function spellingAt(typed: readonly number[], at: number, names?: ReadonlySet<string>): Spelling | undefined {
  const startsWord = isLetter(typed[at]);
  if (startsWord ? isLetter(typed[at - 1]) : typed[at] !== 0x3c && typed[at] !== 0x3e) return undefined;
  const lenient = names !== undefined && !names.has(wordAround(typed, at));
  return SPELLINGS.find(({ letters, official }) => {
    if (!official && !lenient) return false;
    const matches = letters.every(
      (letter, index) =>
        typed[at + index] === (lenient && isLetter(letter) ? asTyped(letter, index) : letter),
    );
    return matches && !(isLetter(letters[letters.length - 1]) && isLetter(typed[at + letters.length]));
  });

  function asTyped(capital: number, index: number): number {
    return capital | (typed[at + index] & 0x20);
  }
}

/** No variable that matters here has a longer name. */
const LONGEST_WORD = 32;

function wordAround(typed: readonly number[], at: number): string {
  const inWord = (index: number): boolean =>
    Math.abs(index - at) < LONGEST_WORD && (isLetter(typed[index]) || isDigit(typed[index]));
  let [start, end] = [at, at];
  while (inWord(start - 1)) start--;
  while (inWord(end)) end++;
  while (start < at && isDigit(typed[start])) start++;
  return String.fromCharCode(...typed.slice(start, end).map(lowerCase));
}

/** The words that a listing gives a value with LET, INPUT or READ. Those are variables, whatever they look like. */
export function assignedNames(listing: string): Set<string> {
  const text = listing.toLowerCase().replace(/"[^"\n]*"/g, '""');
  const names = [...text.matchAll(/(?<![a-z])let +([a-z][a-z0-9]*) *=/g)].map(([, name]) => name);
  for (const [, items] of text.matchAll(/(?<![a-z])(?:input|read)(?![a-z])([^:\n]*)/g)) {
    names.push(...items.split(/[,;']/).map((item) => item.trim()));
  }
  return new Set(names);
}
