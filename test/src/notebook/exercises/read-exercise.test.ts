import { describe, expect, it } from 'vitest';
import { arrange, fillGaps } from '../../../../src/notebook/exercises/exercise.ts';
import { readExercise } from '../../../../src/notebook/exercises/read-exercise.ts';
import { exerciseFrom, TIMES_THREE } from './bench.ts';

describe('readExercise', () => {
  it('gives plain data with the defaults filled in', () => {
    const exercise = exerciseFrom(
      'soort: Schrijf\ntaal: basic\nvraag: A & B\noplossing: 10 END\nvergelijk: uitvoer',
    );
    expect(JSON.parse(JSON.stringify(exercise))).toStrictEqual(exercise);
    expect(exercise).toMatchObject({ question: 'A & B', start: '', seconds: 30, trials: [{ inputs: [] }] });
  });

  it('reads a text with a byte order mark, CRLF and hard spaces like a clean one', () => {
    const saved = `\ufeff${TIMES_THREE.replaceAll('\n', '\r\n').replaceAll('  ', '\u00a0\u00a0')}`;
    expect(exerciseFrom(saved)).toEqual(exerciseFrom(TIMES_THREE));
  });

  it('takes hex and the commas of a reading without quotes', () => {
    const { trials, comparisons } = exerciseFrom(
      TIMES_THREE.replace('{ B: 2 }', '{ &H7100: [&H41, "7", 7], bank(1, &HE000): HOI }').replace(
        '[A]',
        '[bytes(1, 2), A]',
      ),
    );
    expect(trials[0].inputs).toEqual([
      { kind: 'memory', place: '&H7100', values: [65, '7', 7] },
      { kind: 'memory', place: 'bank(1, &HE000)', values: ['HOI'] },
    ]);
    expect(comparisons).toEqual([{ expression: 'bytes(1, 2)' }, { expression: 'A' }]);
  });

  it('takes a program whose first line is indented more than a later one', () => {
    const { mistakes } = exerciseFrom(
      `${TIMES_THREE}fouten:\n  - programma: |\n          nop\n      lus: ret\n    antwoord: x`,
    );
    expect(mistakes[0].source).toBe('    nop\nlus: ret');
  });

  it('takes sentences without quotes, and leaves a label called tekst alone', () => {
    const exercise = exerciseFrom(
      `${TIMES_THREE.replace('{ B: 2 }', 'tekst: [1, 2]')}uitleg: Kijk: zo.
na: |\n  tekst: defm "a: b"\nhints:\n  - \`ADD\` telt op: A erbij.\n  - twee\n    regels`,
    );
    expect(exercise).toMatchObject({
      explanation: 'Kijk: zo.',
      after: 'tekst: defm "a: b"',
      hints: ['`ADD` telt op: A erbij.', 'twee regels'],
    });
    expect(exercise.trials[0].inputs[0].values).toEqual([1, 2]);
  });

  it('cuts the gaps out of the solution', () => {
    const exercise = exerciseFrom(
      TIMES_THREE.replace('schrijf', 'gaten').replace('ld a,b', '[[ld]] a,[[b]]'),
    );
    expect(exercise).toMatchObject({ answers: ['ld', 'b'], start: ' a,\nadd a,b\nadd a,b' });
    expect(fillGaps(exercise, exercise.answers)).toBe(exercise.solution);
  });

  it('shuffles lines the same way each time, and numbers those of BASIC by their place', () => {
    const text = `soort: volgorde\ntaal: basic\nvraag: x\nvergelijk: uitvoer\nafleiders: [END]
oplossing: "10 A=1\\n15 PRINT A\\n30 GOTO 15"`;
    const exercise = exerciseFrom(text);
    expect(exercise.shuffled).toEqual(exerciseFrom(text).shuffled);
    expect(exercise.shuffled.toSorted()).toEqual(['A=1', 'END', 'GOTO 15', 'PRINT A']);
    expect(exercise.shuffled[0]).not.toBe('A=1');
    expect(arrange(exercise, ['a', 'b', 'c', 'd'])).toBe('10 a\n15 b\n30 c\n40 d');
  });

  it.each([
    ['tijd: 0.1', 'tyd: 1', 4, '`tyd` kan hier niet'],
    ['tijd: 0.1', 'tijd: lang', 4, 'hoort een getal'],
    ['taal: z80', 'taal: c', 2, 'Kies voor `taal`'],
    ['vergelijk: [A]', '', 0, 'ontbreekt `vergelijk`'],
    ['vergelijk: [A]', 'vergelijk: A +', 13, 'niet af'],
    ['schrijf', 'gaten', 5, 'geen gaten'],
    ['schrijf', 'herstel', 1, 'onder `begin`'],
    ['B: 0', 'B: 256', 11, 'tot en met 255'],
    ['B: 0', 'getal: 256', 11, 'woord(getal)'],
    ['B: 0', 'regels: 10 END', 11, 'alleen bij `taal: basic`'],
    ['tijd: 0.1', 'fouten: [{ vervang: [add, sub], antwoord: x }]', 4, 'niet 2 keer'],
    ['tijd: 0.1', 'fouten: [{ antwoord: x }]', 4, 'óf `vervang`'],
    ['tijd: 0.1', 'uitleg: "a" b', 4, 'niet te lezen'],
    ['tijd: 0.1', `hints: ${'['.repeat(5000)}`, undefined, 'niet te lezen'],
  ])('says what is wrong, and where (%#)', (old, wrong, line, message) => {
    const { exercise, problems } = readExercise(TIMES_THREE.replace(old, wrong));
    expect(exercise).toBeUndefined();
    expect(problems).toEqual([
      { line: line ?? expect.any(Number), message: expect.stringContaining(message) },
    ]);
  });
});
