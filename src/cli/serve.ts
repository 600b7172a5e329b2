import { watch } from 'node:fs';
import { COMMAND_MESSAGES as MESSAGES } from '../dutch/command-line.ts';
import { readCourse } from '../site/course.ts';
import { siteInFolder, siteOf, type Site } from '../site/site.ts';
import { builtFolder, CommandError, existingFolder, numberOption, readArguments } from './command.ts';
import { SiteServer } from './server.ts';

const USUAL_PORT = 8000;
/** An editor saves a file in several moves. */
const SETTLE_MS = 100;

function reloadOnChange(folder: string, server: SiteServer, read: () => Site): void {
  let timer: NodeJS.Timeout | undefined;
  const reload = (): void => {
    try {
      server.replace(read());
    } catch (error) {
      const { path = folder, code = '' } = error as NodeJS.ErrnoException;
      console.error(MESSAGES.cannotOpen(path, code));
    }
  };
  const onChange = (): void => {
    clearTimeout(timer);
    timer = setTimeout(reload, SETTLE_MS);
  };
  watch(folder, { recursive: true }, onChange).on('error', onChange);
}

export async function serve(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { port: { type: 'string' } });
  const asked = values.port ?? (process.env.PORT || undefined);
  const port = Math.floor(numberOption('--port', String(asked ?? USUAL_PORT), 0xffff));
  const folder = positionals.length > 0 ? existingFolder(positionals[0]) : undefined;
  const read = (): Site =>
    folder ? siteOf(readCourse(folder), builtFolder('assets')) : siteInFolder(builtFolder('site'));
  const server = new SiteServer(read(), folder !== undefined);
  const address = await server.listen(port).catch(() => {
    if (asked === undefined) return server.listen(0);
    throw new CommandError(MESSAGES.portTaken(port));
  });
  if (folder) reloadOnChange(folder, server, read);
  console.log(MESSAGES.serving(address));
  return 0;
}
