import type { Problem } from '../notebook.ts';
import { Settings } from './settings.ts';

/** A fenced block: ` ```kind name flag key=value key="two words" `. */
export interface Fence {
  readonly kind: string;
  readonly name?: string;
  readonly settings: Settings;
  readonly body: string;
  readonly line: number;
}

const FLAGS = [
  'wacht',
  'ingeklapt',
  'blijft',
  'interrupts',
  'eindeloos',
  'fout',
  'fast',
  'naast',
  'onderdeel',
];
const WORD = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|(\S*)))?/g;

export function readFence(info: string, body: string, line: number, problems: Problem[]): Fence {
  const [first, ...words] = info.replace(/[“”„]/g, '"').matchAll(WORD);
  const settings = words.map(([, key, quoted, bare]): [string, string | undefined] => [key, quoted ?? bare]);
  const [key, value] = settings[0] ?? [];
  const isNamed = key !== undefined && value === undefined && !FLAGS.includes(key.toLowerCase());
  const entries = settings
    .slice(isNamed ? 1 : 0)
    .map(([each, given]): [string, string] => [each, given ?? 'true']);
  return {
    kind: first?.[0].toLowerCase() ?? 'tekst',
    name: isNamed ? key.toLowerCase() : undefined,
    settings: Settings.fromTexts(entries, line, problems),
    body: body.replace(/\n$/, ''),
    line,
  };
}
