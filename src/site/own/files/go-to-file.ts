import { FILE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { MOST_BYTES } from '../../../notebook/format/decode-text.ts';
import { linkTo } from '../share/link.ts';
import { notebookOfFile } from './open-file.ts';

/** The notebook travels as a link, so it opens like one. Gives the reason if there is none. */
export async function goToFile(file: File): Promise<string | undefined> {
  const start = await file
    .slice(0, MOST_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  const opened = start
    ? await notebookOfFile(file.name, new Uint8Array(start))
    : { problem: MESSAGES.unreadable() };
  if (opened.problem !== undefined) return `${file.name}: ${opened.problem}`;
  location.assign(linkTo(opened.text));
  return undefined;
}
