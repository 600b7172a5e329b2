import { MACHINES } from '../../machines/list.ts';
import { escapeHtml } from '../../notebook/format/prose.ts';
import type { Course, Lesson, Track } from '../course.ts';
import { linkFrom, type PageContent } from './layout.ts';
import { notebookHtml, readLesson } from './notebook-html.ts';

/** The folder of open workbenches, which are no lessons and have no order. */
export const WORKBENCHES = 'werkbanken';

function kicker(track: Track, lesson: Lesson): string {
  const parts = [
    `<a href="${linkFrom(lesson.address, `index.html#${track.id}`)}">${escapeHtml(track.title)}</a>`,
    track.id === WORKBENCHES ? '' : `les ${track.lessons.indexOf(lesson) + 1} van ${track.lessons.length}`,
    lesson.machine ? MACHINES[lesson.machine.model].title : '',
  ];
  return `<p class="kicker">${parts.filter(Boolean).join(' · ')}</p>`;
}

function neighbours(course: Course, lesson: Lesson): string {
  const lessons = course.tracks.filter(({ id }) => id !== WORKBENCHES).flatMap((track) => track.lessons);
  const index = lessons.indexOf(lesson);
  if (index < 0) return '';
  const link = (other: Lesson | undefined, rel: string, word: string): string => {
    if (!other) return '';
    const href = linkFrom(lesson.address, other.address);
    return `<a rel="${rel}" href="${href}"><small>${word}</small>${escapeHtml(other.title)}</a>`;
  };
  const links =
    link(lessons[index - 1], 'prev', 'Vorige les') + link(lessons[index + 1], 'next', 'Volgende les');
  return `<nav class="neighbours" aria-label="Lessen">${links}</nav>`;
}

export async function lessonPage(course: Course, track: Track, lesson: Lesson): Promise<PageContent> {
  const { address, title, question } = lesson;
  const text = await notebookHtml(readLesson(course, lesson));
  const main = `${kicker(track, lesson)}<h1>${escapeHtml(title)}</h1>\n${text}\n${neighbours(course, lesson)}`;
  return { address, title, description: question, main };
}
