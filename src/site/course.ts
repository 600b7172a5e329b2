import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { decodeText } from '../notebook/format/decode-text.ts';
import { slugOf } from '../notebook/format/prose.ts';
import { readHeading, type Heading } from '../notebook/format/read-heading.ts';

export interface Lesson extends Heading {
  /** From the top of the site: `z80/registers.html`. */
  readonly address: string;
  readonly file: string;
  /** The Markdown of a page that is generated; its `file` does not exist. */
  readonly text?: string;
  /** A quick look, so that a site need not read every lesson to list its files. */
  readonly mayHaveScript?: boolean;
}

export interface Track {
  /** Its anchor in the course map. */
  readonly id: string;
  readonly title: string;
  readonly question: string;
  /** Its README.md. */
  readonly file?: string;
  readonly lessons: readonly Lesson[];
}

/** A folder of lessons as a site. Only the headings are read; a lesson's text is read when its page is made. */
export interface Course {
  readonly front: Lesson | undefined;
  readonly tracks: readonly Track[];
  /** Other files that lessons may link to, by their address. */
  readonly attachments: ReadonlyMap<string, string>;
}

/** The tracks that hold no lessons, and so have no order. */
export const WORKBENCHES = 'werkbanken';
export const REFERENCE = 'naslag';
export const isTaught = ({ id }: Track): boolean => id !== WORKBENCHES && id !== REFERENCE;

const MOST_DEPTH = 4;
const ATTACHMENT = /\.(png|jpe?g|gif|webp|pdf|asm|bas|cas|tap|tzx|txt)$/i;

const isNotebookFile = (name: string): boolean => /\.(md|markdown)$/i.test(name);
const isReadme = (file: string): boolean => /^readme\./i.test(basename(file));
/** Without the number in front, so that an address survives a new order. */
const addressPart = (name: string): string => slugOf(name.replace(/^\d+[a-z]?[-_. ]+(?=.)/, '')) || 'les';

export function readText(file: string): ReturnType<typeof decodeText> {
  return decodeText(readFileSync(file));
}

function lessonAt(file: string, address: string): Lesson {
  const decoded = readText(file);
  const text = decoded.problem === undefined ? decoded.text : '';
  const heading = readHeading(text);
  const mayHaveScript = /(```|~~~)\s*js\b/i.test(text);
  return { ...heading, title: heading.title || basename(file), file, address, mayHaveScript };
}

/** Hidden entries and links are left out: a link could lead outside the folder. */
function entriesOf(folder: string): { files: string[]; folders: string[] } {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((one, other) => one.name.localeCompare(other.name, 'nl', { numeric: true }));
  return {
    files: entries.filter((entry) => entry.isFile()).map(({ name }) => name),
    folders: entries.filter((entry) => entry.isDirectory()).map(({ name }) => name),
  };
}

function readTracks(folder: string, path: string, attachments: Map<string, string>): Track[] {
  const { files, folders } = entriesOf(folder);
  for (const name of files.filter((each) => ATTACHMENT.test(each))) {
    attachments.set(posix.join(path, name), join(folder, name));
  }
  const pages = files
    .filter(isNotebookFile)
    .map((name) =>
      lessonAt(join(folder, name), posix.join(path, `${addressPart(name.replace(/\.\w+$/, ''))}.html`)),
    );
  const readme = pages.find(({ file }) => isReadme(file));
  const own: Track = {
    id: slugOf(path) || 'lessen',
    title: (path && (readme?.title ?? basename(folder))) || 'Lessen',
    question: (path && readme?.question) || '',
    file: path ? readme?.file : undefined,
    lessons: pages.filter((page) => page !== readme),
  };
  const below = path.split('/').length < MOST_DEPTH ? folders : [];
  return [
    own,
    ...below.flatMap((name) =>
      readTracks(join(folder, name), posix.join(path, addressPart(name)), attachments),
    ),
  ];
}

/** `extras` are further folders, by the address under which they join the site. */
export function readCourse(folder: string, extras: Readonly<Record<string, string>> = {}): Course {
  const attachments = new Map<string, string>();
  const tracks = Object.entries({ '': folder, ...extras })
    .flatMap(([path, each]) => readTracks(resolve(each), path, attachments))
    .filter(({ lessons }) => lessons.length > 0);
  const readme = entriesOf(folder).files.find((name) => isReadme(name) && isNotebookFile(name));
  const front = readme === undefined ? undefined : lessonAt(resolve(folder, readme), 'index.html');
  return { front, tracks, attachments };
}

export function lessonsOf({ front, tracks }: Course): Lesson[] {
  return [...(front ? [front] : []), ...tracks.flatMap(({ lessons }) => lessons)];
}

/** Every notebook in a folder, or the one file. */
export function notebookFilesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const { files, folders } = entriesOf(path);
  const own = files.filter(isNotebookFile).map((name) => join(path, name));
  return [...own, ...folders.flatMap((name) => notebookFilesIn(join(path, name)))];
}

/** Where a file of the course ends up in the site. */
export function addressOfFile(course: Course, file: string): string | undefined {
  const track = course.tracks.find((each) => each.file === file);
  if (track) return `index.html#${track.id}`;
  const attachment = [...course.attachments].find(([, source]) => source === file);
  return attachment?.[0] ?? lessonsOf(course).find((lesson) => lesson.file === file)?.address;
}
