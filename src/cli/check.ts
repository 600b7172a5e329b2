import { existsSync } from 'node:fs';
import { COMMAND_MESSAGES as MESSAGES } from '../dutch/command-line.ts';
import { checkNotebook } from '../notebook/check.ts';
import type { Problem } from '../notebook/notebook.ts';
import { Rehearsal } from '../notebook/rehearsal.ts';
import { notebookFilesIn } from '../site/course.ts';
import { readLessonFile } from '../site/pages/notebook-html.ts';
import { CommandError, existing, readArguments } from './command.ts';

export async function problemsInFile(file: string, text?: string): Promise<Problem[]> {
  const { notebook, problems } = readLessonFile({ file, text }, (linked) =>
    existsSync(linked) ? linked : undefined,
  );
  return [...problems, ...checkNotebook(await Rehearsal.of(notebook))].sort(
    (one, other) => one.line - other.line,
  );
}

export async function check(args: string[]): Promise<number> {
  const { positionals } = readArguments(args, {});
  if (positionals.length === 0) throw new CommandError(MESSAGES.missing('een les of een map'));
  const files = positionals.flatMap((path) => notebookFilesIn(existing(path, 'een les')));
  if (files.length === 0) throw new CommandError(MESSAGES.noLessons(positionals.join(', ')));
  let count = 0;
  for (const file of files) {
    for (const { line, message } of await problemsInFile(file)) {
      console.log(`${file}:${line}: ${message}`);
      count++;
    }
  }
  console.log(MESSAGES.checked(files.length, count));
  return count === 0 ? 0 : 1;
}
