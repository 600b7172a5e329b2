import { LIMIT_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { MOST_BYTES, MOST_MEGABYTES } from '../../../notebook/format/decode-text.ts';
import type { Cell, Notebook } from '../../../notebook/notebook.ts';
import { lineCount, outlineOf, textOf } from './blocks.ts';

/** Past any of these a notebook is refused, so that a stranger's cannot keep the page busy. */
const LIMITS = {
  /** These two leave out the bytes of the files that it carries. */
  characters: 300_000,
  lines: 10_000,
  lineCharacters: 5_000,
  expressions: 2_000,
  blocks: 500,
  programs: 100,
  figures: 300,
} as const;

const FILE_FENCE = /^```bestand\s/i;

/** What can be told before the text is read. */
export function excessInText(text: string): string | undefined {
  if (text.length > MOST_BYTES || new TextEncoder().encode(text).length > MOST_BYTES)
    return MESSAGES.tooLarge(MOST_MEGABYTES);
  const lines = text.split('\n');
  if (lines.length > 2 * LIMITS.lines) return MESSAGES.tooMany(LIMITS.lines, 'regels');
  const longLine = lines.findIndex((line) => line.length > LIMITS.lineCharacters) + 1;
  if (longLine > 0) return MESSAGES.longLine(longLine, LIMITS.lineCharacters);
  if (text.split('{{').length - 1 > LIMITS.expressions)
    return MESSAGES.tooMany(LIMITS.expressions, 'waarden tussen accolades');
  const { head, blocks } = outlineOf(text);
  if (blocks.length > LIMITS.blocks) return MESSAGES.tooMany(LIMITS.blocks, 'cellen');
  const written = textOf({ head, blocks: blocks.filter((block) => !FILE_FENCE.test(block.text)) });
  if (lineCount(written) > LIMITS.lines) return MESSAGES.tooMany(LIMITS.lines, 'regels');
  return written.length > LIMITS.characters ? MESSAGES.tooMany(LIMITS.characters, 'tekens') : undefined;
}

export function excessInCells({ cells }: Notebook): string | undefined {
  const drawn = cells.map((cell): Cell => (cell.kind === 'exercise' ? cell.program : cell));
  const programs = drawn.filter(({ kind }) => kind === 'program').length;
  if (programs > LIMITS.programs) return MESSAGES.tooMany(LIMITS.programs, 'programma’s');
  const figures = drawn.reduce((sum, cell) => sum + ('figures' in cell ? cell.figures.length : 0), 0);
  return figures > LIMITS.figures ? MESSAGES.tooMany(LIMITS.figures, 'figuren') : undefined;
}
