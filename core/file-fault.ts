/** A file that a machine cannot take. `src/dutch/files.ts` words it from `code` and `details`. */
export class FileFault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly details: Readonly<Record<string, string | number>> = {},
  ) {
    super(message);
    this.name = 'FileFault';
  }
}
