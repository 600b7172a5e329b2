import {
  faultIn,
  listingLines,
  MOST_FAULTS,
  unknownCharacterIn,
  type ListingLine,
} from '../../../basic/listing-text.ts';
import type { ListingFault } from '../../../basic/system.ts';
import { codeOf } from '../characters.ts';
import type { Ram } from '../firmware/ram.ts';
import { SPARE_BYTES } from '../firmware/room.ts';
import { SYS } from '../system-variables.ts';
import { LINE_HEADER, lineAddresses, lineAfter, storeLine } from './program.ts';
import { checkLine, HIGHEST_LINE, listingFault, type CheckedLine } from './text/check-line.ts';
import { assignedNames } from './text/tokenise.ts';

/** More than fits the memory of a Spectrum. */
const LONGEST_LINE = 42_000;

function readLine(source: ListingLine, names: ReadonlySet<string>): CheckedLine | ListingFault {
  const { line, text } = source;
  if (text.length > LONGEST_LINE) {
    return faultIn(source, 'lineTooLong', { from: LONGEST_LINE, details: { longest: LONGEST_LINE } });
  }
  const [start, digits] = /^ *(\d*)/.exec(text)!;
  if (digits === '') return faultIn(source, 'noLineNumber', { from: start.length, details: {} });
  const columns = { from: start.length - digits.length, to: start.length };
  if (Number(digits) === 0) return faultIn(source, 'lineNumberZero', { ...columns, details: {} });
  if (Number(digits) > HIGHEST_LINE) {
    return faultIn(source, 'lineNumberRange', { ...columns, details: { highest: HIGHEST_LINE } });
  }
  const typed = text.split('').map(codeOf);
  if (typed.includes(undefined)) return unknownCharacterIn(source, typed.indexOf(undefined));
  const codes = typed as number[];
  const checked = checkLine(codes, [names, undefined]);
  return checked.fault ? { ...listingFault(checked.fault, checked.tokenised, codes), line } : checked;
}

/** Stores all the lines of a listing, or none. */
export function enterListing(ram: Ram, listing: string): ListingFault[] {
  const lines = listingLines(listing);
  const names = assignedNames(lines.map(({ text }) => text.slice(0, LONGEST_LINE)).join('\n'));
  const sizes = new Map(lineAddresses(ram).map((at) => [ram.lineNumber(at), lineAfter(ram, at) - at]));
  let room = ram.word(SYS.ERR_SP) - ram.word(SYS.STKEND) - 2 * SPARE_BYTES;
  const accepted: CheckedLine[] = [];
  const faults: ListingFault[] = [];
  for (const line of lines) {
    if (faults.length === MOST_FAULTS) break;
    const result = readLine(line, names);
    if ('code' in result) {
      faults.push(result);
      continue;
    }
    const size = result.text.length === 0 ? 0 : LINE_HEADER + result.text.length + 1;
    room += (sizes.get(result.number) ?? 0) - size;
    if (room < 0) return [...faults, faultIn(line, 'programTooBig')];
    sizes.set(result.number, size);
    accepted.push(result);
  }
  if (faults.length > 0) return faults;
  for (const { number, text } of accepted) {
    storeLine(ram, number, text);
    ram.setWord(SYS.E_PPC, number);
  }
  return [];
}
