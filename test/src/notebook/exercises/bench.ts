import { createMachine } from '../../../../core/index.ts';
import { compile } from '../../../../src/notebook/compile.ts';
import { judge } from '../../../../src/notebook/exercises/judge.ts';
import { readExercise } from '../../../../src/notebook/exercises/read-exercise.ts';
import { translateBasic } from '../../../../src/notebook/translators/basic.ts';
import { translateCode } from '../../../../src/notebook/translators/z80.ts';

export function benchFor({ language }, model) {
  const cell = {
    language,
    machine: { model, options: {} },
    uses: [],
    cartridge: [],
    interrupts: false,
    typed: '',
  };
  const kit = {
    create: () => createMachine(model),
    translate: language === 'z80' ? translateCode : translateBasic,
  };
  return { createMachine: kit.create, compile: (source) => compile(cell, source, new Map(), kit) };
}

export function exerciseFrom(text) {
  const { exercise, problems } = readExercise(text);
  if (!exercise) throw new Error(JSON.stringify(problems));
  return exercise;
}

/** ` / ` in `source` starts a new line. */
export function verdictOn(text, source, model = 'z80') {
  const exercise = exerciseFrom(text);
  const work = judge(exercise, source.replaceAll(' / ', '\n'), benchFor(exercise, model));
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

export const TIMES_THREE = `soort: schrijf
taal: z80
vraag: Zet drie keer B in A.
tijd: 0.1
oplossing: |
  ld a,b
  add a,b
  add a,b
proeven:
  - { B: 2 }
  - { B: 0 }
  - { B: &H10 }
vergelijk: [A]
`;
