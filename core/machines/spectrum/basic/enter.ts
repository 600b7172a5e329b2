import { listingLines, type ListingLine } from '../../../basic/listing-text.ts';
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
const MOST_FAULTS = 100;

function readLine({ line, text }: ListingLine, names: ReadonlySet<string>): CheckedLine | ListingFault {
  const fault = (code: string, from: number, to: number, details = {}): ListingFault => ({
    code,
    line,
    from,
    to,
    details,
  });
  if (text.length > LONGEST_LINE)
    return fault('lineTooLong', LONGEST_LINE, text.length, { longest: LONGEST_LINE });
  const [start, digits] = /^ *(\d*)/.exec(text)!;
  if (digits === '') return fault('noLineNumber', start.length, text.length);
  const span = [start.length - digits.length, start.length] as const;
  if (Number(digits) === 0) return fault('lineNumberZero', ...span);
  if (Number(digits) > HIGHEST_LINE) return fault('lineNumberRange', ...span, { highest: HIGHEST_LINE });
  const typed = text.split('').map(codeOf);
  const unknown = typed.indexOf(undefined);
  if (unknown >= 0) {
    const character = String.fromCodePoint(text.codePointAt(unknown)!);
    return fault('unknownCharacter', unknown, unknown + character.length, { character });
  }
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
    if (room < 0)
      return [...faults, { code: 'programTooBig', line: line.line, from: 0, to: line.text.length }];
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
