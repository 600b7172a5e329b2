import { dirname, resolve } from 'node:path';
import { showValue } from '../../notebook/expressions/value.ts';
import { escapeHtml, valueSlot } from '../../notebook/format/prose.ts';
import { readNotebook, type ReadNotebook } from '../../notebook/format/read-notebook.ts';
import type { Problem } from '../../notebook/notebook.ts';
import { Rehearsal } from '../../notebook/rehearsal.ts';
import { addressOfFile, readText, type Course, type Lesson } from '../course.ts';
import { linkFrom } from './layout.ts';
import { scriptProblems, withScriptModules } from './scripts.ts';

/** `addressOf` gives the address for a file that the lesson links to. */
export function readLessonFile(
  { file, text }: Pick<Lesson, 'file' | 'text'>,
  addressOf: (linked: string) => string | undefined,
): ReadNotebook {
  const decoded = text === undefined ? readText(file) : { text, problem: undefined };
  const resolveLink = (target: string): string | undefined => {
    const [path, anchor] = target.split('#');
    const address = addressOf(resolve(dirname(file), path));
    return address === undefined || anchor === undefined ? address : `${address}#${anchor}`;
  };
  if (decoded.problem !== undefined) {
    return { ...readNotebook('', { resolveLink }), problems: [{ line: 1, message: decoded.problem }] };
  }
  const read = readNotebook(decoded.text, { resolveLink });
  return { ...read, problems: [...read.problems, ...scriptProblems(read.notebook)] };
}

export function readLesson(course: Course, lesson: Lesson): ReadNotebook {
  const read = readLessonFile(lesson, (linked) => {
    const target = addressOfFile(course, linked);
    return target && linkFrom(lesson.address, target);
  });
  return { ...read, notebook: withScriptModules(read.notebook, lesson.address) };
}

function problemsHtml(problems: readonly Problem[]): string {
  if (problems.length === 0) return '';
  const items = problems.map(({ line, message }) => {
    return `<li>Regel ${line}: ${escapeHtml(message).replace(/`(.*?)`/g, '<code>$1</code>')}</li>`;
  });
  return `<div class="problems"><strong>In deze les klopt iets niet.</strong><ul>${items.join('')}</ul></div>`;
}

/** A notebook's text with its values filled in, and its cells as data for the page's script. */
export async function notebookHtml({ notebook, html, problems }: ReadNotebook): Promise<string> {
  const rehearsal = await Rehearsal.of(notebook);
  const filled = notebook.values.reduce((text, value, index) => {
    const shown = showValue(rehearsal.evaluate(value.text, 'page').value ?? '?');
    return text.replace(valueSlot(index), () => valueSlot(index, escapeHtml(shown)));
  }, html);
  const shown = { ...notebook, cells: notebook.cells.filter(({ kind }) => kind !== 'assertions') };
  const data = JSON.stringify(shown).replaceAll('<', '\\u003c');
  return `${problemsHtml(problems)}${filled}<script type="application/json" id="notebook">${data}</script>`;
}
