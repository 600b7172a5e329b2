import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { proveExercise } from '../../../../src/notebook/exercises/prove.ts';
import { benchFor, exerciseFrom, TIMES_THREE } from './bench.ts';

function problemsOf(text, model = 'z80') {
  const exercise = exerciseFrom(text);
  return proveExercise(exercise, benchFor(exercise, model));
}

describe('proveExercise', () => {
  it('finds nothing wrong with the examples in the manual', () => {
    const manual = readFileSync(new URL('../../../../docs/exercises.md', import.meta.url), 'utf8');
    const examples = [...manual.matchAll(/^```oefening \w+(?: machine=(\w+))?\n(.*?)^```/gms)];
    expect(new Set(examples.map(([, , body]) => exerciseFrom(body).kind)).size).toBe(4);
    expect(examples.flatMap(([, model = 'p2000t', body]) => problemsOf(body, model))).toEqual([]);
  });

  it.each([
    ['budget: { bytes: 2 }', 5, 'De oplossing slaagt zelf niet'],
    ['na: jr $', 5, 'nog niet klaar'],
    ['begin: "ld a,b\\nadd a,a\\nadd a,b"', 14, 'De begintekst slaagt al'],
    ['fouten: [{ vervang: ["ld a,b", "ld a,b\\nnop"], antwoord: x }]', 14, 'Deze fout slaagt'],
    ['fouten:\n- { programma: xor a, antwoord: x }\n- { programma: sub a, antwoord: y }', 16, 'als de 1e'],
  ])('objects to %j', (extra, line, message) => {
    expect(problemsOf(TIMES_THREE + extra)).toEqual([{ line, message: expect.stringContaining(message) }]);
  });

  it('objects to trials that all expect the same', () => {
    const [{ line, message }] = problemsOf(TIMES_THREE.replace(/B: \S+/g, 'B: 1'));
    expect([line, message]).toEqual([9, expect.stringContaining('dezelfde uitkomst')]);
  });

  it('objects to a name that means nothing, in a trial or a comparison', () => {
    expect(problemsOf(TIMES_THREE.replace('[A]', '[som]'))[0].message).toContain('`som` bestaat hier niet');
    expect(problemsOf(TIMES_THREE.replace('B: 0', 'vram(0): 1'))[0].message).toContain('geen `vram`');
  });
});
