import { listingLines } from '../../../../core/basic/listing-text.ts';
import type { Model } from '../../../../core/machines/description.ts';
import { assemble } from '../../../../core/z80/assembler/index.ts';
import { FILE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { FILE_SUPPORT } from '../../../machines/files/list.ts';
import { BARE_MODEL, MACHINES } from '../../../machines/list.ts';
import { decodeText } from '../../../notebook/format/decode-text.ts';
import { FRONT_MATTER } from '../../../notebook/format/read-heading.ts';
import type { Language } from '../../../notebook/notebook.ts';
import { fenced, notebookText } from '../document/fences.ts';
import { excessInText } from '../document/limits.ts';
import type { NamedFile, Opened } from './file-name.ts';

type Kind = Language | 'notebook';

const KIND_BY_EXTENSION: ReadonlyMap<string, Kind> = new Map([
  ...['md', 'markdown'].map((extension) => [extension, 'notebook'] as const),
  ...['asm', 's', 'z80', 'z8a', 'a80', 'inc'].map((extension) => [extension, 'z80'] as const),
  ['bas', 'basic'],
]);
/** Any control code but tab, line feed and form feed. */
const BINARY = /[^\t\n\f -\uffff]/;
/** The first lines say enough about a text. */
const SAMPLE_LINES = 200;
const POINTS = { sign: 4, fault: -8 };

function kindOf(text: string, sample: readonly string[], extension: string): Kind | undefined {
  const named = KIND_BY_EXTENSION.get(extension);
  if (FRONT_MATTER.test(text) || named === 'notebook') return 'notebook';
  if (sample.filter((line) => /^\s*\d+\s*[a-z?']/i.test(line)).length > sample.length / 2)
    return named ?? 'basic';
  const { lines, errors } = assemble(sample.join('\n'));
  return lines.length > 0 && errors.length === 0 ? 'z80' : named;
}

/** How much of a listing a dialect knows: the letters that it takes for keywords, less the lines that it refuses. */
async function dialectPoints(model: Model, sample: readonly string[]): Promise<number> {
  const machine = (await MACHINES[model].load()).create({});
  const pieces = sample.flatMap((line) => machine.basic?.dialect.scan(line) ?? []);
  const letters = pieces.reduce((sum, { kind, from, to }) => sum + (kind === 'keyword' ? to - from : 0), 0);
  const faults = machine.basic?.enter(sample.filter((line) => /^\s*\d/.test(line)).join('\n')) ?? [];
  return letters + POINTS.fault * faults.length;
}

async function guessModel(language: Language, name: string, sample: readonly string[]): Promise<Model> {
  let best = { model: BARE_MODEL, points: language === 'z80' ? 0 : -Infinity };
  for (const [model, { signs }] of FILE_SUPPORT) {
    const found = [name, ...sample].join('\n').match(signs)?.length ?? 0;
    const points = POINTS.sign * found + (language === 'basic' ? await dialectPoints(model, sample) : 0);
    if (points > best.points) best = { model, points };
  }
  return best.model;
}

/** Undefined if the file is no notebook or program in text. */
export async function openTextFile({ name, stem, extension, bytes }: NamedFile): Promise<Opened | undefined> {
  const decoded = decodeText(bytes);
  if (decoded.problem !== undefined || BINARY.test(decoded.text)) return undefined;
  const { text } = decoded;
  if (text.includes('"achtbit-werk"') && text.startsWith('{')) return { problem: MESSAGES.workFile() };
  const sample = listingLines(text)
    .slice(0, SAMPLE_LINES)
    .map((line) => line.text);
  const kind = kindOf(text, sample, extension);
  if (kind === undefined) return undefined;
  const problem = sample.length === 0 ? MESSAGES.empty() : excessInText(text);
  if (problem) return { problem };
  if (kind === 'notebook')
    return { text: FRONT_MATTER.test(text) ? text : notebookText(stem, BARE_MODEL, [text.trimEnd()]) };
  const model = await guessModel(kind, name, sample);
  const program = fenced({ info: `${kind} programma`, body: text.trimEnd() });
  return { text: notebookText(stem, model, [MESSAGES.guessed(), program]) };
}
