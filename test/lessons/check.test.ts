import { expect, test } from 'vitest';
import { problemsInFile } from '../../src/cli/check.ts';
import { notebookFilesIn } from '../../src/site/course.ts';
import { GUIDE_LESSON } from './guide.ts';

test.each(['lessons', 'notebooks'].flatMap(notebookFilesIn))(
  'every cell of %s does what its text says',
  async (file) => {
    expect(await problemsInFile(file)).toEqual([]);
  },
);

test('the lesson in the guide for teachers passes, and a slip in its script is found on its line', async () => {
  expect(await problemsInFile('les.md', GUIDE_LESSON)).toEqual([]);
  const line = GUIDE_LESSON.split('\n').indexOf('return svg;') + 1;
  const slip = GUIDE_LESSON.replace('return svg;', 'return svg svg;');
  expect(await problemsInFile('les.md', slip)).toEqual([
    { line, message: expect.stringContaining('JavaScript') },
  ]);
});
