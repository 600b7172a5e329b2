import { lessonsOf, type Course } from '../course.ts';
import type { PageContent } from './layout.ts';
import { readLesson } from './notebook-html.ts';

/** The text under one heading. */
export interface Passage {
  /** Its address in the site. */
  readonly id: string;
  readonly page: string;
  readonly heading: string;
  readonly text: string;
}

export const SEARCH_PAGE: PageContent = {
  address: 'zoek.html',
  kind: 'search',
  title: 'Zoek',
  description: 'Zoek in alle lessen en in de naslag.',
  main: `<h1>Zoek</h1>
<div role="search"><input type="search" aria-label="Zoekwoorden" placeholder="stapel, LDIR, &amp;H94" autocomplete="off" autofocus></div>
<p class="count" role="status"></p>
<ol class="found"></ol>`,
};

const ENTITIES: Readonly<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

export function textOfHtml(html: string): string {
  return html
    .replace(/<\/(p|li|t[dh]|h\d|div|pre|summary)>/g, ' ')
    .replace(/<span class="value"[^>]*><\/span>/g, '…')
    .replace(/<[^>]*>/g, '')
    .replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity)
    .replace(/\s+/g, ' ')
    .trim();
}

export function searchIndex(course: Course): Passage[] {
  return lessonsOf(course).flatMap((lesson) => {
    const html = readLesson(course, lesson).html.replace(/<(pre|summary)\b.*?<\/\1>/gs, '');
    const [opening, ...rest] = html.split(/<h[23] id="([^"]*)">(.*?)<\/h[23]>/);
    const page = lesson.title;
    const passages = [
      { id: lesson.address, page, heading: '', text: `${lesson.question} ${textOfHtml(opening)}` },
    ];
    for (let at = 0; at < rest.length; at += 3) {
      const [anchor, heading, text] = rest.slice(at, at + 3);
      passages.push({
        id: `${lesson.address}#${anchor}`,
        page,
        heading: textOfHtml(heading),
        text: textOfHtml(text),
      });
    }
    return passages;
  });
}
