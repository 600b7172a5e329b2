import { relative } from 'node:path';
import { COMMAND_MESSAGES as MESSAGES } from '../dutch/command-line.ts';
import { NOTEBOOK_MESSAGES } from '../dutch/notebook.ts';
import { lessonsOf, readCourse, type Course } from '../site/course.ts';
import { readLesson } from '../site/pages/notebook-html.ts';
import { writeSite } from '../site/site.ts';
import { builtFolder, CommandError, existingFolder, readArguments } from './command.ts';

/** What cannot be read, as `file:line: reason`. Whether the cells run is for `check` to say. */
function faultsOf(course: Course): string[] {
  const lessons = lessonsOf(course);
  return lessons.flatMap((lesson) => {
    const first = lessons.find(({ address }) => address === lesson.address) ?? lesson;
    const clash = first === lesson ? [] : [{ line: 1, message: NOTEBOOK_MESSAGES.sameAddress(first.file) }];
    const problems = [...clash, ...readLesson(course, lesson).problems];
    return problems.map(({ line, message }) => `${relative('', lesson.file)}:${line}: ${message}`);
  });
}

export async function buildCourse(course: Course, out: string): Promise<void> {
  const faults = faultsOf(course);
  if (faults.length > 0) throw new CommandError(faults.join('\n'));
  await writeSite(course, builtFolder('assets'), out);
}

export async function build(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { out: { type: 'string' } });
  const folder = existingFolder(positionals[0]);
  if (typeof values.out !== 'string') throw new CommandError(MESSAGES.missing('met --out een doelmap'));
  const course = readCourse(folder);
  if (lessonsOf(course).length === 0) throw new CommandError(MESSAGES.noLessons(folder));
  await buildCourse(course, values.out);
  console.log(MESSAGES.built(values.out));
  return 0;
}
