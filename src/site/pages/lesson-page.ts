import { MACHINES } from '../../machines/list.ts';
import { escapeHtml } from '../../notebook/format/prose.ts';
import { isTaught, type Course, type Lesson, type Track } from '../course.ts';
import { firstModules } from './first-modules.ts';
import { withGlossary } from './glossary-marks.ts';
import { linkFrom, type PageContent } from './layout.ts';
import { notebookHtml, readLesson } from './notebook-html.ts';

function kicker(track: Track, lesson: Lesson): string {
  const machine = lesson.machine ? MACHINES[lesson.machine.model].title : '';
  const parts = [
    `<a href="${linkFrom(lesson.address, `index.html#${track.id}`)}">${escapeHtml(track.title)}</a>`,
    isTaught(track) ? `les ${track.lessons.indexOf(lesson) + 1} van ${track.lessons.length}` : '',
    track.title.includes(machine) ? '' : machine,
  ];
  return `<p class="kicker">${parts.filter(Boolean).join(' · ')}</p>`;
}

function neighbours(course: Course, lesson: Lesson): string {
  const lessons = course.tracks.filter(isTaught).flatMap((track) => track.lessons);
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
  const read = readLesson(course, lesson);
  const text = await notebookHtml({ ...read, html: isTaught(track) ? withGlossary(read.html) : read.html });
  const main = `${kicker(track, lesson)}<h1>${escapeHtml(title)}</h1>\n${text}\n${neighbours(course, lesson)}`;
  return {
    address,
    title,
    description: question,
    main,
    modules: firstModules(read.notebook),
    kind: isTaught(track) ? 'lesson' : track.id,
  };
}
