import { WORK_MESSAGES as MESSAGES } from '../../dutch/work.ts';
import { decodeText } from '../../notebook/format/decode-text.ts';
import { cleanWork, WORK_PREFIX, type CellWork } from '../../notebook/saved-work.ts';

/** All of one reader's work, as it goes out and comes back in. docs/formats.md describes it. */
export interface WorkFile {
  readonly name: string;
  /** By `PAGE#CELL`. */
  readonly cells: Readonly<Record<string, CellWork>>;
}

const FORMAT = 'achtbit-werk';
const VERSION = 1;
const MOST_MEGABYTES = 10;

function workKeys(storage: Storage): string[] {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
  return keys.filter((key) => key.startsWith(WORK_PREFIX) && key.includes('#')).sort();
}

function parseJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

export function storedCells(storage: Storage): WorkFile['cells'] {
  const cellOf = (key: string): [string, CellWork] => [
    key.slice(WORK_PREFIX.length),
    cleanWork(parseJson(storage.getItem(key))),
  ];
  return Object.fromEntries(workKeys(storage).map(cellOf));
}

/** Leaves exactly these cells in storage, or throws and leaves it as it was. */
export function replaceCells(storage: Storage, cells: WorkFile['cells']): void {
  const before = storedCells(storage);
  const put = (wanted: WorkFile['cells']): void => {
    for (const key of workKeys(storage)) storage.removeItem(key);
    for (const [key, work] of Object.entries(wanted))
      storage.setItem(WORK_PREFIX + key, JSON.stringify(work));
  };
  try {
    put(cells);
  } catch (error) {
    put(before);
    throw error;
  }
}

export function writeWorkFile({ name, cells }: WorkFile): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, name, cells }, undefined, 1);
}

export function readWorkFile(
  bytes: Uint8Array,
): { work: WorkFile; problem?: undefined } | { problem: string } {
  const decoded = decodeText(bytes, MOST_MEGABYTES);
  if (decoded.problem !== undefined) return decoded;
  const { format, version, name, cells } = Object(parseJson(decoded.text));
  if (format !== FORMAT)
    return { problem: decoded.text.includes(FORMAT) ? MESSAGES.damaged() : MESSAGES.foreign() };
  if (version !== VERSION) return { problem: MESSAGES.newer() };
  if (typeof name !== 'string' || typeof cells !== 'object' || cells === null)
    return { problem: MESSAGES.damaged() };
  const entries = Object.entries(cells).filter(([key]) => key.includes('#'));
  return { work: { name, cells: Object.fromEntries(entries.map(([key, work]) => [key, cleanWork(work)])) } };
}

/** A file that is too large is refused without being read whole. */
export async function openWorkFile(file: Blob): Promise<ReturnType<typeof readWorkFile>> {
  return readWorkFile(new Uint8Array(await file.slice(0, MOST_MEGABYTES * 2 ** 20 + 1).arrayBuffer()));
}
