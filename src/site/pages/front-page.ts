import { escapeHtml } from '../../notebook/format/prose.ts';
import { isTaught, type Course, type Lesson, type Track } from '../course.ts';
import { firstModules } from './first-modules.ts';
import type { PageContent } from './layout.ts';
import { notebookHtml, readLesson } from './notebook-html.ts';

/** It names the lesson's exercises, so that the page's script can count those that were passed. */
function lessonCard(course: Course, track: Track, lesson: Lesson): string {
  const cells = isTaught(track) ? readLesson(course, lesson).notebook.cells : [];
  const exercises = cells.filter(({ kind }) => kind === 'exercise').map(({ name }) => name);
  const text = `<strong>${escapeHtml(lesson.title)}</strong> <span>${escapeHtml(lesson.question)}</span>`;
  return `<li><a href="${lesson.address}" data-exercises="${escapeHtml(exercises.join(' '))}">${text}</a></li>`;
}

function trackHtml(course: Course, track: Track): string {
  const cards = track.lessons.map((lesson) => lessonCard(course, track, lesson)).join('');
  const heading = `<h2>${escapeHtml(track.title)}</h2><p>${escapeHtml(track.question)}</p>`;
  const list = isTaught(track) ? `<ol>${cards}</ol>` : `<ul>${cards}</ul>`;
  return `<section class="track" id="${track.id}">${heading}${list}</section>`;
}

/** The top README, if there is one, and the map of the course. */
export async function frontPage(course: Course): Promise<PageContent> {
  const { front, tracks } = course;
  const title = front?.title ?? 'Lessen';
  const read = front && readLesson(course, front);
  const text = read ? await notebookHtml(read) : '';
  const map = `<div class="course wide" id="cursus">${tracks.map((track) => trackHtml(course, track)).join('\n')}</div>`;
  return {
    address: 'index.html',
    kind: 'front',
    title,
    modules: read && firstModules(read.notebook),
    description: front?.question ?? '',
    main: `<h1>${escapeHtml(title)}</h1>\n${text}\n${map}`,
  };
}
