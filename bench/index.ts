/** Runs the files in `subjects/` in turn, each in a process of its own: all of them, or those that are named. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('subjects/', import.meta.url));

const subjects = readdirSync(FOLDER).map((file) => basename(file, '.ts'));
const named = process.argv.slice(2);
const unknown = named.find((name) => !subjects.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark called ${unknown}. Choose from: ${subjects.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model ?? process.arch}`);
for (const subject of named.length > 0 ? named : subjects) {
  console.log(`\n${subject}`);
  const file = join(FOLDER, `${subject}.ts`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, file], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
