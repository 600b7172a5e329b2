/** Makes YAML of an exercise as a teacher writes it. Lines keep their numbers. */

import { quoteSentences } from '../format/lenient-yaml.ts';

const WIDEST_MARGIN = 9;
const BLOCK_HEADER = /^([ -]*)\w+: +\|(?=[+-]?\s*$)/;
const TOP_KEY = /^(\w+):/;
const LIST_ITEM = /^( *- +)(.+)$/;
const SENTENCE_KEY = 'uitleg: ';

const indentOf = (line: string): number => line.search(/[^ ]/);

/** Only where a sentence belongs: in a trial, `tekst` or `antwoord` is a label. */
function withQuotes(line: string, topKey: string, isContinued: boolean): string {
  if (['vraag', 'uitleg', 'fouten'].includes(topKey)) return quoteSentences(line);
  const hint = topKey === 'hints' && !isContinued ? LIST_ITEM.exec(line) : null;
  return hint ? hint[1] + quoteSentences(SENTENCE_KEY + hint[2]).slice(SENTENCE_KEY.length) : line;
}

/** The lines behind `index` that are indented more than `indent`. */
function linesUnder(lines: readonly string[], index: number, indent: number): string[] {
  let end = index + 1;
  while (end < lines.length && (lines[end].trim() === '' || indentOf(lines[end]) > indent)) end++;
  return lines.slice(index + 1, end);
}

/**
 * YAML takes the margin of a block from its first line, but assembly often starts indented and has a label further
 * left. This writes the real margin into the header, as `|2`, and leaves the block itself alone.
 */
export function lenientBody(text: string): string {
  const plain = text.replace(/^\ufeff/, '').replaceAll('\u00a0', ' ');
  const lines = plain.split(/\r\n|\r|\n/);
  let topKey = '';
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    topKey = TOP_KEY.exec(line)?.[1].toLowerCase() ?? topKey;
    const keyIndent = BLOCK_HEADER.exec(line)?.[1].length;
    if (keyIndent === undefined) {
      lines[index] = withQuotes(line, topKey, indentOf(lines[index + 1] ?? '') > indentOf(line));
      continue;
    }
    const block = linesUnder(lines, index, keyIndent);
    const margin = Math.min(...block.filter((each) => each.trim() !== '').map(indentOf)) - keyIndent;
    if (margin <= WIDEST_MARGIN) lines[index] = line.replace('|', `|${margin}`);
    index += block.length;
  }
  return lines.join('\n');
}
