import MarkdownIt from 'markdown-it';
import { FRONT_MATTER } from '../../../notebook/format/read-heading.ts';

/** What the reader adds, moves and deletes as one: a fenced cell or a stretch of text. */
export interface Block {
  readonly isFence: boolean;
  readonly text: string;
  /** The line ends and empty lines behind it. */
  readonly gap: string;
}

/** A notebook cut into pieces that join to exactly the same text. */
export interface Outline {
  /** The front matter, and the empty lines behind it. */
  readonly head: string;
  readonly blocks: readonly Block[];
}

/** Only the structure matters here, and a table is part of a text anyway. */
const structure = new MarkdownIt().disable(['inline', 'text_join', 'table', 'reference']);

export const lineCount = (text: string): number => text.split('\n').length - 1;

function blockOf(lines: readonly string[], isFence: boolean): Block {
  const whole = lines.join('');
  const textLines = lines.slice(0, lines.findLastIndex((line) => line.trim() !== '') + 1);
  const text = textLines.join('').replace(/\n$/, '');
  return { isFence, text, gap: whole.slice(text.length) };
}

/** A new text starts at a heading, or behind two empty lines. */
export function splitBlocks(body: string): { lead: string; blocks: Block[] } {
  const lines = body.split(/(?<=\n)/);
  const isEmpty = (index: number): boolean => lines[index]?.trim() === '';
  const starts: { line: number; isFence: boolean }[] = [];
  for (const { type, map, level } of structure.parse(body, {})) {
    if (!map || level > 0) continue;
    const [line] = map;
    const isFence = type === 'fence';
    const followsText = starts.at(-1)?.isFence === false;
    if (isFence || !followsText || type === 'heading_open' || (isEmpty(line - 1) && isEmpty(line - 2)))
      starts.push({ line, isFence });
  }
  return {
    lead: lines.slice(0, starts[0]?.line).join(''),
    blocks: starts.map(({ line, isFence }, at) => blockOf(lines.slice(line, starts[at + 1]?.line), isFence)),
  };
}

export function outlineOf(text: string): Outline {
  const matter = FRONT_MATTER.exec(text)?.[0] ?? '';
  const { lead, blocks } = splitBlocks(text.slice(matter.length));
  return { head: matter + lead, blocks };
}

export function textOf({ head, blocks }: Outline): string {
  return head + blocks.map(({ text, gap }) => text + gap).join('');
}

/** For each block the number of its first line, from 1. */
export function firstLines({ head, blocks }: Outline): number[] {
  let next = lineCount(head) + 1;
  return blocks.map(({ text, gap }) => {
    const first = next;
    next += lineCount(text + gap);
    return first;
  });
}
