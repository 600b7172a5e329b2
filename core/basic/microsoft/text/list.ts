import { Cursor } from './cursor.ts';
import { COLON, QUOTE, type Lexicon, type Reader } from './lexicon.ts';

export interface ListedPiece {
  readonly role: 'token' | 'text' | 'number';
  readonly address: number;
  readonly length: number;
  /** In the machine's own codes. */
  readonly text: string;
}

/** No listing shows more of one line. */
const LONGEST_STORED_LINE = 1024;

/** The statements of a stored line as LIST shows them, up to the closing zero. */
export function listPieces(lexicon: Lexicon, read: Reader, address: number): ListedPiece[] {
  const cursor = new Cursor(lexicon, read, address, LONGEST_STORED_LINE);
  const pieces: ListedPiece[] = [];
  let inQuotes = false;
  let inData = false;
  let inRemark = false;
  while (cursor.code !== 0) {
    const { code, position } = cursor;
    if (code === COLON && !inQuotes) inData = false;
    const inText: boolean = inQuotes || inData || inRemark;
    const piece: ListedPiece | undefined =
      inText && !lexicon.vocabulary.listsTokensInText ? undefined : packedPiece(cursor);
    if (code === QUOTE) inQuotes = !inQuotes;
    if (piece && !inText) {
      inData = piece.text === 'DATA';
      inRemark = piece.text === 'REM' || piece.text === "'";
    }
    if (piece) pieces.push(piece);
    else appendCharacter(pieces, position, code);
    cursor.position = position + (piece?.length ?? 1);
  }
  return pieces;
}

export function listText(lexicon: Lexicon, read: Reader, address: number): string {
  return listPieces(lexicon, read, address)
    .map(({ text }) => text)
    .join('');
}

function packedPiece({ lexicon, read, position: address, code, constant }: Cursor): ListedPiece | undefined {
  const nameAt = (offset: number): string | undefined => lexicon.keywordAt(read, address + offset)?.name;
  if (code === COLON && nameAt(1) === 'ELSE') return { role: 'token', address, length: 2, text: 'ELSE' };
  if (code === COLON && nameAt(1) === 'REM' && nameAt(2) === "'") {
    return { role: 'token', address, length: 3, text: "'" };
  }
  if (constant && lexicon.constants) {
    return { role: 'number', address, length: constant.length, text: lexicon.constants.list(constant) };
  }
  const text = nameAt(0);
  return text === undefined ? undefined : { role: 'token', address, length: lexicon.sizeOf(code), text };
}

function appendCharacter(pieces: ListedPiece[], address: number, code: number): void {
  const character = String.fromCharCode(code);
  const last = pieces.at(-1);
  if (last?.role !== 'text') pieces.push({ role: 'text', address, length: 1, text: character });
  else pieces[pieces.length - 1] = { ...last, length: last.length + 1, text: last.text + character };
}
