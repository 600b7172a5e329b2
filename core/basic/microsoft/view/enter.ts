import {
  faultIn,
  listingLines,
  MOST_FAULTS,
  unknownCharacterIn,
  type ListingLine,
} from '../../listing-text.ts';
import type { ListingFault } from '../../system.ts';
import { attempt } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { LINE_HEADER, lineBytes } from '../memory/program.ts';
import { HIGHEST_LINE, textOf } from '../text/lexicon.ts';
import { splitStatements } from '../text/split.ts';
import { tokenise } from '../text/tokenise.ts';

/** A line without `bytes` is removed. */
interface Entry {
  readonly number: number;
  readonly bytes: readonly number[] | undefined;
  readonly source?: ListingLine;
}

const START_UP_SECONDS = 10;
/** What stands in a remark for a character that the machine does not have. */
const STAND_IN = '?';

/** The statements of a line in the machine's codes. */
function encode(basic: Interpreter, source: ListingLine, start: number): string | ListingFault {
  const { vocabulary } = basic.dialect.lexicon;
  const pieces = splitStatements(vocabulary, source.text, start);
  let encoded = '';
  let from = start;
  for (const character of source.text.slice(start)) {
    const piece = pieces.find(({ to }) => from < to);
    const codes = vocabulary.codesOf(character);
    if (!codes && piece?.kind !== 'remark') return unknownCharacterIn(source, from);
    // Books print a blank between &H and its digits, which only a dialect that keeps numbers as text takes.
    const splitsNumber = character === ' ' && piece?.verbatim === false && /&[HOB]$/i.test(encoded);
    if (!(splitsNumber && vocabulary.packsNumbers)) encoded += codes ? textOf(codes) : STAND_IN;
    from += character.length;
  }
  return encoded;
}

function readEntry(basic: Interpreter, source: ListingLine): Entry | ListingFault {
  const { lexicon, longestLine } = basic.dialect;
  const [start, blanks, digits] = /^( *)(\d*) ?/.exec(source.text) ?? ['', '', ''];
  if (digits === '') return faultIn(source, 'noLineNumber', { from: blanks.length });
  const number = Number(digits);
  if (number > HIGHEST_LINE) {
    const columns = { from: blanks.length, to: blanks.length + digits.length };
    return faultIn(source, 'lineNumberRange', { ...columns, details: { highest: HIGHEST_LINE } });
  }
  if (source.text.length - blanks.length > longestLine) {
    return faultIn(source, 'lineTooLong', {
      from: blanks.length + longestLine,
      details: { longest: longestLine },
    });
  }
  const text = encode(basic, source, start.length);
  if (typeof text !== 'string') return text;
  if (text === '') return { number, bytes: undefined };
  const bytes = attempt(() => tokenise(lexicon, text));
  return bytes ? { number, bytes: lineBytes(number, bytes), source } : faultIn(source, 'numberRange');
}

/** The lines that are there, and the bytes from the closing link up to the variables. */
function storedProgram(basic: Interpreter): { entries: Entry[]; tail: number[] } {
  const { memory, program } = basic;
  const entries: Entry[] = [];
  const end = basic.word('variables');
  let next = basic.word('program');
  for (const line of program.lines()) {
    next = memory.peekWord(line);
    if (next <= line + LINE_HEADER || next > end) return { entries, tail: [0, 0] };
    entries.push({ number: program.numberAt(line), bytes: [...memory.peekBytes(line, next - line)] });
  }
  return { entries, tail: [0, 0, ...memory.peekBytes(next + 2, Math.max(0, end - next - 2))] };
}

function tooBig(entries: readonly Entry[], room: number): ListingFault | undefined {
  const sizeOf = ({ bytes }: Entry): number => bytes?.length ?? 0;
  let left = entries.reduce((rest, entry) => (entry.source ? rest : rest - sizeOf(entry)), room);
  for (const entry of entries) {
    if (entry.source && (left -= sizeOf(entry)) < 0) return faultIn(entry.source, 'programTooBig');
  }
  return undefined;
}

/** The line editor is left waiting, so only the frames under its stack are wiped; a running program is ended. */
function forgetRun(basic: Interpreter): void {
  basic.clearVariables();
  basic.failure = undefined;
  const frames = basic.waitingStack;
  if (basic.activity === 'prompt' && frames !== undefined) basic.memory.write(frames, 0);
  else basic.host.setRegisters({ pc: basic.dialect.entries.warmStart, iff1: 1, iff2: 1 });
}

export function enterListing(basic: Interpreter, listing: string): ListingFault[] {
  const faults: ListingFault[] = [];
  const typed: Entry[] = [];
  for (const source of listingLines(listing)) {
    const entry = readEntry(basic, source);
    if (!('code' in entry)) typed.push(entry);
    else if (faults.push(entry) === MOST_FAULTS) break;
  }
  if (faults.length > 0 || typed.length === 0) return faults;
  if (basic.activity === undefined) basic.host.runUntilIdle(START_UP_SECONDS);

  const { entries: stored, tail } = storedProgram(basic);
  const byNumber = new Map([...stored, ...typed].map((entry) => [entry.number, entry]));
  const entries = [...byNumber.values()].sort((one, other) => one.number - other.number);
  const start = basic.word('program');
  const stack = basic.activity === 'prompt' ? basic.cpu.sp : basic.word('stackTop');
  const fault = tooBig(entries, stack - basic.dialect.stackMargin - start - tail.length);
  if (fault) return [fault];

  const bytes = [...entries.flatMap((entry) => entry.bytes ?? []), ...tail];
  basic.memory.writeBytes(start, bytes);
  basic.setWord('variables', start + bytes.length);
  basic.setWord('dotLine', typed[typed.length - 1].number);
  basic.program.relink();
  forgetRun(basic);
  basic.host.noteInput();
  return [];
}
