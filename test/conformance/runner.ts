/**
 * Plays recorded cases: what an original machine showed after some typing. The cases of a model lie in a folder of
 * that name, one JSON Lines file a topic. A step types text (and then runs until the machine waits for a key, or for
 * `seconds`) or pokes bytes; `expect` has the screen and stretches of any space.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../core/index.ts';

const LONGEST_WAIT_SECONDS = 120;
const PACKED = 'z:';

function bytesOf(text) {
  if (!text.startsWith(PACKED)) return Buffer.from(text, 'hex');
  return inflateRawSync(Buffer.from(text.slice(PACKED.length), 'base64'));
}

const folderOf = (model) => new URL(`./${model}/`, import.meta.url);

function topicsOf(model) {
  return readdirSync(folderOf(model)).map((file) => file.replace('.jsonl', ''));
}

function casesOf(model, topic) {
  const text = readFileSync(new URL(`${topic}.jsonl`, folderOf(model)), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function waitForKey(machine, after) {
  expect(machine.runUntilIdle(LONGEST_WAIT_SECONDS), `waits for a key after ${after}`).toBe(true);
}

function takeStep(machine, { type, seconds, poke, bytes }) {
  if (poke !== undefined) return machine.write('memory', parseInt(poke, 16), bytesOf(bytes));
  const lines = type.match(/[^\n]*\n|[^\n]+/g) ?? [''];
  while (lines.length > 0) {
    const line = lines.shift();
    machine.type(line);
    if (lines.length === 0 && seconds !== undefined) machine.run(seconds);
    else waitForKey(machine, JSON.stringify(line));
  }
}

function playCase(model, { steps, expect: { screen, ...spaces } }) {
  const machine = createMachine(model);
  waitForKey(machine, 'switching on');
  for (const step of steps) takeStep(machine, step);
  if (screen) {
    const rows = machine.screenText().map((row) => row.trimEnd());
    expect(rows.slice(0, rows.findLastIndex((row) => row !== '') + 1)).toEqual(screen);
  }
  for (const [space, stretches] of Object.entries(spaces)) {
    for (const [address, text] of Object.entries(stretches)) {
      const expected = bytesOf(text);
      const actual = Buffer.from(machine.read(space, parseInt(address, 16), expected.length));
      expect(actual.toString('hex'), `${space} at ${address}`).toBe(expected.toString('hex'));
    }
  }
}

/** Makes a test of each case of these topics. Default: every topic in the model's folder. */
export function testCases(model, topics = topicsOf(model)) {
  describe.each(topics)(`${model} %s`, (topic) => {
    for (const recorded of casesOf(model, topic)) {
      test(`${recorded.id}: ${recorded.about}`, () => playCase(model, recorded));
    }
  });
}
