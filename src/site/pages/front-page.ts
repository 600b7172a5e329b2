import { escapeHtml } from '../../notebook/format/prose.ts';
import type { Course, Track } from '../course.ts';
import type { PageContent } from './layout.ts';
import { notebookHtml, readLesson } from './notebook-html.ts';

function trackHtml({ id, title, question, lessons }: Track): string {
  const items = lessons.map(
    (lesson) =>
      `<li><a href="${lesson.address}"><strong>${escapeHtml(lesson.title)}</strong> ` +
      `<span>${escapeHtml(lesson.question)}</span></a></li>`,
  );
  const heading = `<h2>${escapeHtml(title)}</h2><p>${escapeHtml(question)}</p>`;
  return `<section class="track" id="${id}">${heading}<ol>${items.join('')}</ol></section>`;
}

/** The top README, if there is one, and the map of the course. */
export async function frontPage(course: Course): Promise<PageContent> {
  const { front, tracks } = course;
  const title = front?.title ?? 'Lessen';
  const text = front ? await notebookHtml(readLesson(course, front)) : '';
  const map = `<div class="course wide" id="cursus">${tracks.map(trackHtml).join('\n')}</div>`;
  return {
    address: 'index.html',
    title,
    description: front?.question ?? '',
    main: `<h1>${escapeHtml(title)}</h1>\n${text}\n${map}`,
  };
}
