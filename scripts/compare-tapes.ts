/**
 * Loads and runs every P2000T tape in a folder on the original ROM and on our firmware, and compares the first screens.
 * Only tapes count whose program, on the original, waits for a key on a screen that does not depend on timing.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { FileFault } from '../core/file-fault.ts';
import { hex } from '../core/hex.ts';
import { P2000T, type P2000TOptions } from '../core/machines/p2000t/index.ts';

const USAGE = `Usage: npx tsx scripts/compare-tapes.ts ROM FOLDER [--cache FILE] [--only TEXT]
  ROM      the original monitor with BASIC NL 1.1 behind it, in one file
  --cache  keeps the original's screens between runs
  --only   takes the tapes with this text in their path`;

const RUN_SECONDS = 20;
const LOAD_SECONDS = 20;
/** A second run that starts this much later shows whether the screen depends on the clock. */
const LATER_SECONDS = 0.74;

interface FirstScreen {
  rows: string[];
  waits: boolean;
  unansweredRom?: number;
}

/** `polls`: the program is still busy, watching the key buffer itself or moving something at its own speed. */
type Verdict = { kind: 'waits' | 'polls'; rows: string[] } | { kind: 'timing' | 'unreadable' };

function started(options: P2000TOptions): () => P2000T {
  const machine = new P2000T(options);
  machine.runUntilIdle(LOAD_SECONDS);
  const snapshot = machine.snapshot();
  return () => {
    machine.restore(snapshot);
    return machine;
  };
}

function firstScreen(machine: P2000T, tape: Uint8Array, delay = 0): FirstScreen {
  machine.insertTape(tape);
  machine.type('CLOAD\n');
  machine.runUntilIdle(LOAD_SECONDS);
  machine.run(delay);
  machine.type('PRINT CHR$(12);:RUN\n');
  machine.run(RUN_SECONDS);
  const rows = machine.screenText().map((row) => row.trimEnd());
  return { rows, waits: machine.runUntilIdle(0.5), unansweredRom: machine.fault?.address };
}

const firstDifference = (one: string[], other: string[]): number =>
  one.findIndex((row, index) => row !== other[index]);

function judge(original: () => P2000T, tape: Uint8Array): Verdict {
  try {
    const { rows, waits } = firstScreen(original(), tape);
    const later = firstScreen(original(), tape, LATER_SECONDS);
    return firstDifference(rows, later.rows) < 0
      ? { kind: waits ? 'waits' : 'polls', rows }
      : { kind: 'timing' };
  } catch (error) {
    if (error instanceof FileFault) return { kind: 'unreadable' };
    throw error;
  }
}

function complaint(expected: string[], { rows, unansweredRom }: FirstScreen): string | undefined {
  if (unansweredRom !== undefined) return `jumps to ${hex(unansweredRom, 4)}, which is not answered`;
  const row = firstDifference(expected, rows);
  return row < 0
    ? undefined
    : `row ${row} is ${JSON.stringify(rows[row])}, not ${JSON.stringify(expected[row])}`;
}

function compareFolder(rom: Uint8Array, folder: string, cacheFile: string | undefined, only: string): void {
  const [original, ours] = [started({ rom }), started({})];
  const isCached = cacheFile !== undefined && existsSync(cacheFile);
  const cache: Record<string, Verdict> = isCached ? JSON.parse(readFileSync(cacheFile, 'utf8')) : {};
  const totals = { waits: 0, polls: 0, timing: 0, unreadable: 0 };
  const same = { waits: 0, polls: 0 };
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  for (const name of names.filter((name) => /\.cas$/i.test(name) && name.includes(only))) {
    const tape = readFileSync(join(folder, name));
    const isNew = !(name in cache);
    const verdict = (cache[name] ??= judge(original, tape));
    if (isNew && cacheFile !== undefined) writeFileSync(cacheFile, JSON.stringify(cache));
    totals[verdict.kind]++;
    if (!('rows' in verdict)) continue;
    const difference = complaint(verdict.rows, firstScreen(ours(), tape));
    if (difference) console.log(`${verdict.kind} ${name}: ${difference}`);
    else same[verdict.kind]++;
  }
  console.log(`${same.waits} of ${totals.waits} tapes that wait for a key show the same first screen`);
  console.log(`${same.polls} of ${totals.polls} tapes that are still busy do too`);
  console.log(`left out: ${totals.timing} that depend on timing, ${totals.unreadable} that are no tape`);
}

const { values, positionals } = parseArgs({
  options: { cache: { type: 'string' }, only: { type: 'string', default: '' } },
  allowPositionals: true,
});
if (positionals.length === 2) {
  compareFolder(readFileSync(positionals[0]), positionals[1], values.cache, values.only);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
