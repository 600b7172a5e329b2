/** A number in a line is stored ready for use: a byte that tells its kind, and then its value. */
import { BCD } from '../../../basic/microsoft/numbers/bcd.ts';
import { scanLiteral, scanRadix } from '../../../basic/microsoft/numbers/literal.ts';
import { formatNumber } from '../../../basic/microsoft/numbers/printing.ts';
import { Cursor } from '../../../basic/microsoft/text/cursor.ts';
import { Lexicon, codesOf } from '../../../basic/microsoft/text/lexicon.ts';
import type { Constants } from '../../../basic/microsoft/text/vocabulary.ts';
import { DOUBLE, INTEGER, SINGLE, integer, type Numeric } from '../../../basic/microsoft/values.ts';
import { wordAt, wordBytes } from '../../../words.ts';
import { CONSTANT_SIZES } from '../tape/cas.ts';
import { VOCABULARY } from './vocabulary.ts';

export const KIND = {
  octal: 0x0b,
  hex: 0x0c,
  lineAddress: 0x0d,
  line: 0x0e,
  byte: 0x0f,
  zero: 0x11,
  nine: 0x1a,
  word: 0x1c,
  single: 0x1d,
  double: 0x1f,
} as const;

const withWord = (kind: number, word: number): number[] => [kind, ...wordBytes(word)];

function encodeValue(value: Numeric): number[] {
  if (value.type !== INTEGER)
    return [value.type === SINGLE ? KIND.single : KIND.double, ...Array.from(BCD.toBytes(value))];
  if (value.value <= 9) return [KIND.zero + value.value];
  return value.value <= 0xff ? [KIND.byte, value.value] : withWord(KIND.word, value.value);
}

function encode(text: string, isLineNumber: boolean): number[] {
  const cursor = Cursor.over(LEXICON, text);
  if (isLineNumber) {
    // The digits that would make it too high become another line number.
    const bytes: number[] = [];
    while (cursor.atDigit) bytes.push(...withWord(KIND.line, cursor.lineNumber()));
    return bytes;
  }
  if (text[0] !== '&') return encodeValue(BCD.fromLiteral(scanLiteral(cursor)));
  if (!/[HO]/.test(text)) return codesOf(text);
  return withWord(text.includes('H') ? KIND.hex : KIND.octal, scanRadix(cursor).value);
}

function valueOf(bytes: Uint8Array): Numeric {
  const [kind] = bytes;
  if (bytes.length === 1) return integer(kind - KIND.zero);
  if (kind === KIND.single || kind === KIND.double)
    return BCD.fromBytes(bytes.subarray(1), kind === KIND.single ? SINGLE : DOUBLE);
  return integer(kind === KIND.byte ? bytes[1] : wordAt(bytes, 1));
}

/** A sign is added where the digits alone would be read back as another type. */
function list(bytes: Uint8Array): string {
  const [kind] = bytes;
  if (kind === KIND.line) return String(wordAt(bytes, 1));
  if (kind === KIND.hex) return `&H${wordAt(bytes, 1).toString(16).toUpperCase()}`;
  if (kind === KIND.octal) return `&O${wordAt(bytes, 1).toString(8)}`;
  const text = formatNumber(BCD, valueOf(bytes)).trimStart();
  if (kind === KIND.single) return /[.E]/.test(text) ? text : `${text}!`;
  return kind === KIND.double && !text.includes('E') ? `${text}#` : text;
}

const CONSTANTS: Constants = {
  sizeOf: (first) => (first >= KIND.zero && first <= KIND.nine ? 1 : (CONSTANT_SIZES[first] ?? 0)),
  encode,
  valueOf,
  lineNumberOf: (bytes) => (bytes[0] === KIND.line ? wordAt(bytes, 1) : undefined),
  list,
};

export const LEXICON = new Lexicon(VOCABULARY, CONSTANTS);
