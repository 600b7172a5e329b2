import { readFileSync } from 'node:fs';

/** The lesson that the guide for teachers has its reader type, with the script that it adds later. */
export const GUIDE_LESSON = [
  ...readFileSync('lessons/9-naslag/voor-docenten.md', 'utf8').matchAll(/^````tekst\n(.*?)^````/gms),
]
  .map(([, text]) => text)
  .join('\n');
