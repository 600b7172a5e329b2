import { expect, test } from 'vitest';
import { benchFor, compileForFirstTrial } from '../../../../src/notebook/exercises/answer.ts';
import { readNotebook } from '../../../../src/notebook/format/read-notebook.ts';
import { loadKit } from '../../../../src/notebook/translators/translator.ts';
import { fence, lesson } from '../lesson-text.ts';

test('while its gaps are empty, an exercise shows the first trial without the solution', async () => {
  const body =
    'soort: gaten\ntaal: z80\nvraag: x\noplossing: ld a,[[b]]\nproeven: [{ B: 7 }, { B: 0 }]\nvergelijk: A';
  const [{ exercise, program }] = readNotebook(lesson(fence('oefening o', body)), {}).notebook.cells;
  const { blank } = compileForFirstTrial(
    exercise,
    exercise.start,
    benchFor(program, new Map(), await loadKit(program)),
  );
  expect([blank.registers.b ?? blank.registers.bc >> 8, blank.assembly.bytes.length]).toEqual([7, 0]);
});
