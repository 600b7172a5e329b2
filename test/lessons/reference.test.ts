import { expect, test } from 'vitest';
import { Rehearsal } from '../../src/notebook/rehearsal.ts';
import { lessonsOf } from '../../src/site/course.ts';
import { readOwnCourse } from '../../src/site/own-course.ts';
import { readLesson } from '../../src/site/pages/notebook-html.ts';

const course = await readOwnCourse();
const generated = lessonsOf(course).filter(({ text }) => text !== undefined);

// What the examples do when they run is tested beside the wording that they come from.
test.each(generated.map((page) => [page.address, page]))(
  '%s reads, and its examples are sound programs',
  async (_, page) => {
    const { notebook, problems, html } = readLesson(course, page);
    const rehearsal = await Rehearsal.of(notebook);
    const examples = notebook.cells.filter(({ checked }) => !checked.fails);
    expect([...problems, ...examples.flatMap((cell) => rehearsal.compiled(cell).diagnostics)]).toEqual([]);
    expect(html.match(/.* undefined\b.*/g)).toBeNull();
  },
);
