import { resolve } from 'node:path';
import { GLOSSARY } from '../dutch/glossary.ts';
import { MODELS } from '../notebook/format/choices.ts';
import { readHeading } from '../notebook/format/read-heading.ts';
import { readCourse, REFERENCE, WORKBENCHES, type Course, type Lesson } from './course.ts';
import { machinePages } from './reference/machine-pages.ts';
import type { ReferencePage } from './reference/markdown.ts';
import { z80Page } from './reference/z80-page.ts';

const GLOSSARY_PAGE: ReferencePage = {
  name: 'begrippen',
  title: 'Begrippen',
  question: 'De vakwoorden van de cursus, van accumulator tot vlag.',
  model: 'z80',
  blocks: [
    'In een les staat er een stippellijn onder deze woorden. Klik erop en je krijgt dezelfde uitleg.',
    '## Op alfabet',
    ...GLOSSARY.flatMap(({ name, text }) => [`### ${name}`, text]),
  ],
};

function lessonOf({ name, title, question, model, blocks }: ReferencePage): Lesson {
  const text = `---\ntitel: ${title}\nvraag: ${question}\nmachine: ${model}\n---\n\n${blocks.join('\n\n')}\n`;
  return {
    ...readHeading(text),
    machine: undefined,
    text,
    address: `${REFERENCE}/${name}.html`,
    file: resolve(REFERENCE, name),
  };
}

/** Achtbit's own course, from the top of the project: the lessons, the workbenches and the generated reference. */
export async function readOwnCourse(): Promise<Course> {
  const course = readCourse('lessons', { [WORKBENCHES]: 'notebooks' });
  const ofMachines = await Promise.all(MODELS.map(machinePages));
  const generated = [GLOSSARY_PAGE, z80Page(), ...ofMachines.flat()].map(lessonOf);
  const others = course.tracks.filter(({ id }) => id !== REFERENCE);
  const reference = course.tracks
    .filter(({ id }) => id === REFERENCE)
    .map((track) => ({ ...track, lessons: [...generated, ...track.lessons] }));
  return { ...course, tracks: [...others, ...reference] };
}
