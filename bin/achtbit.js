#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/cli/main.js', import.meta.url);
if (existsSync(main)) {
  await import(main.href);
} else {
  console.error(
    'Achtbit is nog niet gebouwd. Voer `npm run build` uit, of installeer zonder --ignore-scripts.',
  );
  process.exitCode = 1;
}
