import { codesOf, COLON, type Lexicon } from './lexicon.ts';
import { capitals, splitStatements, type Piece } from './split.ts';

/** The bytes for the statements of a line, without the closing zero. May `fail` on a number that cannot be packed. */
export function tokenise(lexicon: Lexicon, text: string): number[] {
  return splitStatements(lexicon.vocabulary, text).flatMap((piece) =>
    bytesOf(lexicon, piece, text.slice(piece.from, piece.to)),
  );
}

function bytesOf(lexicon: Lexicon, { kind, keyword, verbatim }: Piece, text: string): readonly number[] {
  if (keyword === 'ELSE') return [COLON, ...lexicon.token(keyword)];
  if (keyword === "'") return [COLON, ...lexicon.token('REM'), ...lexicon.token(keyword)];
  if (keyword) return lexicon.token(keyword);
  if (verbatim) return codesOf(text);
  if (lexicon.constants && (kind === 'number' || kind === 'lineNumber')) {
    return lexicon.constants.encode(capitals(text), kind === 'lineNumber');
  }
  const kept = kind === 'other' ? lexicon.vocabulary.keptOfSigns?.(text) : undefined;
  return codesOf(capitals(kept ?? text));
}
