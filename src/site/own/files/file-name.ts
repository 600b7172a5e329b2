export interface NamedFile {
  readonly name: string;
  /** The name without its extension. */
  readonly stem: string;
  /** In lower case. */
  readonly extension: string;
  readonly bytes: Uint8Array;
}

export type Opened = { readonly text: string; readonly problem?: undefined } | { readonly problem: string };

const LONGEST_STEM = 60;

export function nameParts(name: string): Omit<NamedFile, 'bytes'> {
  const [, stem = name, extension = ''] = /^(.+)\.(\w*)$/s.exec(name.trim()) ?? [];
  return { name, stem, extension: extension.toLowerCase() };
}

/** For a download: a name that every system takes. */
export function fileNameFor(title: string, extension: string): string {
  const stem = (title.match(/[\p{L}\d]+/gu) ?? ['schrift']).join('-').slice(0, LONGEST_STEM);
  return `${stem.toLowerCase()}.${extension}`;
}
