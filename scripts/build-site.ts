import { rmSync } from 'node:fs';
import { buildCourse } from '../src/cli/build.ts';
import { readOwnCourse } from '../src/site/own-course.ts';

rmSync('dist/site', { recursive: true, force: true });
await buildCourse(await readOwnCourse(), 'dist/site');
