import { benchFor } from '../../notebook/exercises/answer.ts';
import { Examiner } from '../../notebook/exercises/judge.ts';
import { inSlices } from '../../notebook/live/in-slices.ts';
import type { ExerciseCell, Notebook } from '../../notebook/notebook.ts';
import { Rehearsal } from '../../notebook/rehearsal.ts';
import type { WorkFile } from './work-file.ts';

export type Result = 'passed' | 'failed' | 'untried';

export interface LessonResults {
  readonly title: string;
  /** For each exercise, a result for each pupil. */
  readonly exercises: readonly { readonly name: string; readonly results: readonly Result[] }[];
}

/** What a file says was passed counts for nothing: each answer is put to the lesson's trials again. */
async function recheckLesson(
  address: string,
  notebook: Notebook,
  pupils: readonly WorkFile[],
): Promise<LessonResults['exercises']> {
  const rehearsal = await Rehearsal.of(notebook);
  const recheck = async ({ name, exercise, program }: ExerciseCell): Promise<Result[]> => {
    const examiner = new Examiner(
      exercise,
      benchFor(program, rehearsal.sourcesOf(program), rehearsal.kitOf(program)),
    );
    const results: Result[] = [];
    for (const { cells } of pupils) {
      const { source, passedWith } = cells[`${address}#${name}`] ?? {};
      let result: Result = 'untried';
      for (const answer of [passedWith, source]) {
        if (answer === undefined || result === 'passed') continue;
        result = (await inSlices(examiner.judge(answer))).kind === 'passed' ? 'passed' : 'failed';
      }
      results.push(result);
    }
    return results;
  };
  const exercises = [];
  for (const cell of notebook.cells) {
    if (cell.kind === 'exercise') exercises.push({ name: cell.name, results: await recheck(cell) });
  }
  return exercises;
}

async function fetchPage(address: string): Promise<Document> {
  return new DOMParser().parseFromString(await (await fetch(address)).text(), 'text/html');
}

/** The lessons of this site in which any pupil has worked, in the order of the course. */
export async function* recheckClass(pupils: readonly WorkFile[]): AsyncGenerator<LessonResults> {
  const visited = new Set(pupils.flatMap(({ cells }) => Object.keys(cells).map((key) => key.split('#')[0])));
  for (const card of (await fetchPage('index.html')).querySelectorAll<HTMLElement>('a[data-exercises]')) {
    const address = card.getAttribute('href') ?? '';
    if (!card.dataset.exercises || !visited.has(address)) continue;
    const notebook = JSON.parse((await fetchPage(address)).querySelector('#notebook')?.textContent ?? '');
    yield {
      title: card.querySelector('strong')?.textContent ?? '',
      exercises: await recheckLesson(address, notebook, pupils),
    };
  }
}
