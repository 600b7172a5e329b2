import { plainText } from '../../../basic/listing-text.ts';
import type { DialectDescription, NumberParts, TextPiece } from '../../../basic/system.ts';
import { codeOf, isDigit, isLetter, QUOTE, SPACE } from '../characters.ts';
import { REPORT_TEXTS, reportCode } from '../firmware/reports.ts';
import { decode, EXPONENT_BIAS, mantissaOf } from './numbers/five-bytes.ts';
import { assignedNames, tokenise } from './text/tokenise.ts';
import { keywordOf, KEYWORDS, TOKEN } from './text/tokens.ts';

const UNKNOWN = 0x3f;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;

function scan(line: string): TextPiece[] {
  const text = plainText(line);
  const { codes, from, to } = tokenise(
    text.split('').map((character) => codeOf(character) ?? UNKNOWN),
    assignedNames(text),
  );
  const pieces: TextPiece[] = [];
  for (let first = 0; first < codes.length;) {
    const [kind, end] = pieceAt(first);
    const keyword = kind === 'keyword' ? { keyword: keywordOf(codes[first]) } : {};
    if (codes[first] !== SPACE || kind === 'remark')
      pieces.push({ kind, from: from[first], to: to[end - 1], ...keyword });
    first = end;
  }
  return pieces;

  function pieceAt(first: number): [TextPiece['kind'], number] {
    const code = codes[first];
    const runOf = (belongs: (code: number) => boolean): number => {
      let end = first + 1;
      while (end < codes.length && belongs(codes[end])) end++;
      return end;
    };
    if (codes[first - 1] === TOKEN.REM) return ['remark', codes.length];
    if (keywordOf(code)) return ['keyword', first + 1];
    if (code === QUOTE) return ['string', Math.min(codes.length, runOf((next) => next !== QUOTE) + 1)];
    if (isDigit(code) && pieces.length === 0) return ['lineNumber', runOf(isDigit)];
    if (isLetter(code)) return ['name', runOf((next) => isLetter(next) || isDigit(next) || next === 0x24)];
    const digits = NUMBER.exec(text.slice(from[first]))?.[0];
    return digits ? ['number', Math.min(codes.length, first + digits.length)] : ['other', first + 1];
  }
}

export const SINCLAIR_BASIC: DialectDescription = {
  name: 'Sinclair BASIC',
  keywords: KEYWORDS,
  errors: Object.fromEntries(REPORT_TEXTS.map((text, number) => [reportCode(number), text])),
  scan,
  writeAddress: String,
};

export function numberParts(bytes: Uint8Array): NumberParts {
  const { value, small } = decode(bytes);
  const negative = value < 0;
  const [unused, mantissa] = ['--------', 'mmmmmmmm'];
  if (small) return { negative, layout: [unused, 'ssssssss', mantissa, mantissa, unused] };
  const exponent = bytes[0] - EXPONENT_BIAS;
  return {
    negative,
    scale: { base: 2, exponent, digits: mantissaOf(value, exponent).toString(2) },
    layout: ['eeeeeeee', 'smmmmmmm', mantissa, mantissa, mantissa],
  };
}
