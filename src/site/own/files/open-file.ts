import { LIMIT_MESSAGES } from '../../../dutch/own-notebooks.ts';
import { FILE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { MOST_BYTES } from '../../../notebook/format/decode-text.ts';
import { readOwn } from '../document/read-own.ts';
import { nameParts, type Opened } from './file-name.ts';
import { openMachineFile } from './machine-file.ts';
import { openTextFile } from './text-file.ts';

/** The text of the notebook that shows a file of any supported kind, or in Dutch why there is none. */
export async function notebookOfFile(name: string, bytes: Uint8Array): Promise<Opened> {
  if (bytes.length === 0) return { problem: MESSAGES.empty() };
  if (bytes.length > MOST_BYTES) return { problem: LIMIT_MESSAGES.largeFile(MOST_BYTES / 1024) };
  const file = { ...nameParts(name), bytes };
  const opened = (await openTextFile(file)) ?? (await openMachineFile(file));
  if (opened.problem !== undefined) return opened;
  const { problem } = readOwn(opened.text);
  return problem === undefined ? opened : { problem };
}
