/** Makes YAML of what a teacher writes without a thought, and YAML would take for syntax. Lines keep their numbers. */

/** In and under these keys stand sentences. Elsewhere, as in a trial, `tekst` or `antwoord` is a label. */
const KEYS_WITH_SENTENCES = ['titel', 'vraag', 'label', 'opties', 'antwoord', 'anders', 'fouten', 'uitleg'];
const SENTENCE = /^( *(?:- )?(?:titel|vraag|label|tekst|antwoord|anders|uitleg): +)(.+)$/i;
const LIST_ITEM = /^( *- +)(.+)$/;
const IS_YAML_ALREADY = /^(?:[|>]-?\s*$|["'])/;
const NEEDS_QUOTES = /^[`*&[{%@!|>-]|: | #|:$/;
const KEY = /^( *)(\w+):/;
const BLOCK_HEADER = /^([ -]*)\w+: +\|(?=[+-]?\s*$)/;
const WIDEST_MARGIN = 9;

/**
 * YAML takes `&H41` for an anchor, and splits `[bytes(a, 4)]` at the comma. Both signs are hidden from it behind
 * characters for private use, and brought back in every text.
 */
const HIDDEN_AMPERSAND = '\ue000';
const HIDDEN_COMMA = '\ue001';
const QUOTED = /(?<=[:[{,] ?)(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*')/;
const ARGUMENTS = /(?<=\w)\((?:(?!: )[^()\n]|\([^()\n]*\)){0,200}\)/;
/** A bracket in a quoted text opens no arguments. */
const QUOTED_OR_ARGUMENTS = new RegExp(`${QUOTED.source}|${ARGUMENTS.source}`, 'g');

function hideSigns(text: string): string {
  return text
    .replaceAll('&', HIDDEN_AMPERSAND)
    .replace(QUOTED_OR_ARGUMENTS, (piece) => piece.replaceAll(',', HIDDEN_COMMA));
}

export function revealSigns(text: string): string {
  return text.replaceAll(HIDDEN_AMPERSAND, '&').replaceAll(HIDDEN_COMMA, ',');
}

const indentOf = (line: string): number => line.search(/[^ ]/);

/** A sentence may hold a colon, or start with code or bold text. */
function quoteSentence(line: string, form: RegExp): string {
  const [, lead, sentence = ''] = form.exec(line) ?? [];
  const needsQuotes = NEEDS_QUOTES.test(sentence) && !IS_YAML_ALREADY.test(sentence);
  return needsQuotes ? lead + JSON.stringify(sentence.trimEnd()) : line;
}

function withQuotes(line: string, topKey: string, isContinued: boolean): string {
  if (KEYS_WITH_SENTENCES.includes(topKey)) return quoteSentence(line, SENTENCE);
  return topKey === 'hints' && !isContinued ? quoteSentence(line, LIST_ITEM) : line;
}

/** The lines behind `index` that are indented more than `indent`. */
function linesUnder(lines: readonly string[], index: number, indent: number): string[] {
  let end = index + 1;
  while (end < lines.length && (lines[end].trim() === '' || indentOf(lines[end]) > indent)) end++;
  return lines.slice(index + 1, end);
}

/**
 * YAML takes the margin of a block from its first line, but assembly often starts indented and has a label further
 * left. This writes the real margin into the header, as `|2`.
 */
function withMargin(header: string, keyIndent: number, block: readonly string[]): string {
  const margin = Math.min(...block.filter((line) => line.trim() !== '').map(indentOf)) - keyIndent;
  return margin <= WIDEST_MARGIN ? header.replace('|', `|${margin}`) : header;
}

/** Each text that is read from the result must go through `revealSigns`. */
export function strictYaml(text: string): string {
  const plain = text.replace(/^\ufeff/, '').replaceAll('\u00a0', ' ');
  const lines = plain.split(/\r\n|\r|\n/);
  let top = { key: '', indent: Infinity };
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const [, margin = '', key] = KEY.exec(line) ?? [];
    if (key && margin.length <= top.indent) top = { key: key.toLowerCase(), indent: margin.length };
    const keyIndent = BLOCK_HEADER.exec(line)?.[1].length;
    if (keyIndent === undefined) {
      lines[index] = withQuotes(line, top.key, indentOf(lines[index + 1] ?? '') > indentOf(line));
    } else {
      const block = linesUnder(lines, index, keyIndent);
      lines[index] = withMargin(line, keyIndent, block);
      index += block.length;
    }
  }
  return hideSigns(lines.join('\n'));
}
