import { FILE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { NOTEBOOKS_ADDRESS, SHARED, urlOf } from '../addresses.ts';
import { packLink } from '../share/link.ts';
import { MOST_FILE_BYTES, notebookOfFile } from './open-file.ts';

/** The notebook travels as a link, so it opens like one. Gives the reason if there is none. */
export async function goToFile(file: File): Promise<string | undefined> {
  const start = await file
    .slice(0, MOST_FILE_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  const opened = start
    ? await notebookOfFile(file.name, new Uint8Array(start))
    : { problem: MESSAGES.unreadable() };
  if (opened.problem !== undefined) return `${file.name}: ${opened.problem}`;
  location.assign(urlOf(NOTEBOOKS_ADDRESS) + SHARED + packLink(opened.text));
  return undefined;
}
