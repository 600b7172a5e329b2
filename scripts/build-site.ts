import { rmSync } from 'node:fs';
import { buildCourse } from '../src/cli/build.ts';
import { readCourse } from '../src/site/course.ts';
import { WORKBENCHES } from '../src/site/pages/lesson-page.ts';

rmSync('dist/site', { recursive: true, force: true });
await buildCourse(readCourse('lessons', { [WORKBENCHES]: 'notebooks' }), 'dist/site');
