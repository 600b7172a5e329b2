/** A program as text: saved by an MSX in its own codes, or by an editor of today in Unicode. */
import { listingLines } from '../../../basic/listing-text.ts';
import { HIGHEST_LINE } from '../../../basic/microsoft/text/lexicon.ts';
import { FileFault } from '../../../file-fault.ts';
import { hex } from '../../../hex.ts';
import { wordAt } from '../../../words.ts';
import { LONGEST_LINE } from '../bios/editing.ts';
import { BLANK, CONTROL, characterOf, codesFor } from '../characters.ts';

const LONGEST_LISTING = 0x20000;
/** The first byte of a byte order mark. */
const UTF8_MARK = 0xef;
const TEXT_CONTROLS: readonly number[] = [
  CONTROL.graphicPrefix,
  CONTROL.tab,
  CONTROL.lineFeed,
  CONTROL.return,
];

/** A tokenised program may start with FF FE too, but then a link to RAM follows. */
const isUtf16 = (bytes: Uint8Array): boolean => bytes[0] === 0xff && bytes[1] === 0xfe && bytes[2] < 0x80;

function untilEndOfFile(bytes: Uint8Array): Uint8Array {
  return bytes.includes(CONTROL.endOfFile) ? bytes.subarray(0, bytes.indexOf(CONTROL.endOfFile)) : bytes;
}

export function isText(bytes: Uint8Array): boolean {
  const start = untilEndOfFile(bytes.subarray(0, 256));
  return (
    isUtf16(bytes) ||
    ((bytes[0] < 0x80 || bytes[0] === UTF8_MARK) &&
      start.every((byte) => byte >= BLANK || TEXT_CONTROLS.includes(byte)))
  );
}

function decode(bytes: Uint8Array): string {
  if (isUtf16(bytes)) {
    const unit = (_: unknown, index: number): string => String.fromCharCode(wordAt(bytes, 2 * index));
    return Array.from({ length: bytes.length >> 1 }, unit).join('');
  }
  const content = untilEndOfFile(bytes);
  try {
    return decodeURIComponent(Array.from(content, (byte) => `%${hex(byte, 2)}`).join(''));
  } catch {
    return Array.from(content, (code) => (code < 0x80 ? String.fromCharCode(code) : characterOf(code))).join(
      '',
    );
  }
}

function lineCodes(text: string, line: number): number[] {
  if (!(Number(/^\d+/.exec(text)?.[0]) <= HIGHEST_LINE)) {
    throw new FileFault('msxListingWithoutNumber', 'A line has no number', { line });
  }
  const codes = [...text.normalize()].flatMap((character) => {
    const found = character < ' ' ? [character.charCodeAt(0)] : codesFor(character);
    if (!found) throw new FileFault('msxListingCharacter', 'The MSX lacks a character', { line, character });
    return found;
  });
  if (codes.length > LONGEST_LINE + 1) {
    throw new FileFault('msxListingLineTooLong', 'A line is too long', { line, longest: LONGEST_LINE + 1 });
  }
  return [...codes, CONTROL.return, CONTROL.lineFeed];
}

/** As SAVE would have written them. */
export function listingCodes(bytes: Uint8Array): number[] {
  if (bytes.length > LONGEST_LISTING) throw new FileFault('msxProgramTooBig', 'The listing is too long');
  const lines = listingLines(decode(bytes));
  if (lines.length === 0) throw new FileFault('emptyFile', 'The listing is empty');
  return lines.flatMap(({ text, line }) => lineCodes(text.trimStart(), line));
}
