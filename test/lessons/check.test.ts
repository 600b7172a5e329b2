import { expect, test } from 'vitest';
import { problemsInFile } from '../../src/cli/check.ts';
import { notebookFilesIn } from '../../src/site/course.ts';

test.each(['lessons', 'notebooks'].flatMap(notebookFilesIn))(
  'every cell of %s does what its text says',
  async (file) => {
    expect(await problemsInFile(file)).toEqual([]);
  },
);
