/** Changes to a notebook. Each leaves the text of all other blocks as it was. */
import type { Model } from '../../../../core/machines/description.ts';
import { OPTION_KEYS } from '../../../notebook/format/choices.ts';
import { splitBlocks, type Block, type Outline } from './blocks.ts';
import { fenced, fenceParts, yamlText } from './fences.ts';

const EMPTY_HEAD = '---\n---\n\n';

/** A block as it must be to stay apart from the next one. An open fence would swallow that. */
function before(block: Block, next: Block | undefined): Block {
  const parts = block.isFence ? fenceParts(block.text) : undefined;
  const text = parts && !parts.isClosed ? fenced(parts) : block.text;
  if (!next) return { ...block, text, gap: '\n' };
  const wouldJoin = !block.isFence && !next.isFence && !/^#{1,6} /.test(next.text);
  return { ...block, text, gap: wouldJoin ? '\n\n\n' : '\n\n' };
}

function splice({ head, blocks }: Outline, index: number, count: number, added: readonly Block[]): Outline {
  const spliced = blocks.toSpliced(index, count, ...added);
  const isTouched = (at: number): boolean => at >= index - 1 && at < index + added.length;
  return {
    head: index === 0 && head !== '' ? `${head.trimEnd()}\n\n` : head,
    blocks: spliced.map((block, at) => (isTouched(at) ? before(block, spliced[at + 1]) : block)),
  };
}

export function insertBlock(outline: Outline, index: number, text: string): Outline {
  return splice(outline, index, 0, splitBlocks(text).blocks);
}

/** An empty text removes the block. */
export function replaceBlock(outline: Outline, index: number, text: string): Outline {
  return splice(outline, index, 1, splitBlocks(text).blocks);
}

export function swapWithNext(outline: Outline, index: number): Outline {
  return splice(outline, index, 2, outline.blocks.slice(index, index + 2).reverse());
}

export function withBody({ head, blocks }: Outline, index: number, body: string): Outline {
  const block = blocks[index];
  const text = fenced({ info: fenceParts(block.text).info, body });
  return { head, blocks: blocks.with(index, { ...block, text }) };
}

/** Sets a key of the front matter and drops the `stale` ones, each with the lines that continue it. */
function withKey(outline: Outline, key: string, value: string, stale: readonly string[] = []): Outline {
  const lines = (outline.head.trim() === '' ? EMPTY_HEAD : outline.head).split('\n');
  const dropped = [key, ...stale].map((each) => each.toLowerCase());
  const kept: string[] = [];
  let place: number | undefined;
  let current = '';
  for (const line of lines) {
    if (/^\S/.test(line)) current = line.split(':', 1)[0].trim().toLowerCase();
    if (current === key) place ??= kept.length;
    if (!dropped.includes(current)) kept.push(line);
  }
  kept.splice(place ?? kept.findLastIndex((line) => line.startsWith('---')), 0, `${key}: ${value}`);
  return { ...outline, head: kept.join('\n') };
}

export const withTitle = (outline: Outline, title: string): Outline =>
  withKey(outline, 'titel', yamlText(title));

/** The options of the old machine go with it. */
export const withMachine = (outline: Outline, model: Model): Outline =>
  withKey(outline, 'machine', model, OPTION_KEYS);
