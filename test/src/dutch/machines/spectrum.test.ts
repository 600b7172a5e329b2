import { expect, test } from 'vitest';
import { basicWording } from '../../../../src/dutch/machines/spectrum-basic.ts';
import { routineWording } from '../../../../src/dutch/machines/spectrum-routines.ts';
import { wording } from '../../../../src/dutch/machines/spectrum.ts';
import { enter, load, shown, started } from '../../../core/machines/spectrum/driver.ts';
import { expectWorded, testRoutineExamples, testWhatEveryMachineHas, withExample } from './shared-checks.ts';

/** Answers whatever the program asks, until it is over. */
function finish(machine, command) {
  machine.type(command);
  machine.runUntilIdle(60);
  for (let turn = 0; turn < 3 && machine.basic.status().activity !== 'prompt'; turn++) {
    enter(machine, machine.runtime.isEditing ? '5\n' : 'y');
    machine.runUntilIdle(60);
  }
  expect(machine.basic.status().activity).toBe('prompt');
  return machine;
}

function afterRunning(example) {
  const machine = started();
  expect(machine.basic.enter(example)).toEqual([]);
  return finish(machine, 'RUN\n');
}

const errorOf = (example) => afterRunning(example).basic.status().error?.code;
const machines = [started({ model: '128' })];

testWhatEveryMachineHas({ wording, routineWording, basicWording, machines, errorOf });
testRoutineExamples(routineWording, started, 'k', 1.5);

test('regions and the fields on tape have words', () => {
  const machine = finish(started(), 'DIM a(1): SAVE "a": SAVE "b" DATA a(): SAVE "c" CODE 0,1\n');
  const fields = machine.tape().blocks.flatMap((block) => block.fields);
  expectWorded(wording.tapeFields, fields);
  load(machine, 'lus: JR lus', 0x9000);
  machine.type('10 CLEAR 32767: LET a=1: PRINT CHR$ 65+STR$ USR 36864\nRUN\n');
  machine.run(1);
  const regions = machine.regions();
  machine.write('memory', 0x5c53, [0, 0]);
  expectWorded(wording.regions, [...regions, ...machine.regions()]);
});

test.each(Object.entries(basicWording.keywords))(
  'the example of %s uses it and runs',
  (name, { example, text }) => {
    expect(example).toContain(name);
    expect(errorOf(example)).toBe(text.includes('melding O') ? 'O' : undefined);
  },
);

test.each(withExample(basicWording.errors))('the example of report %s ends in it', (code, { example }) => {
  const machine = afterRunning(example);
  expect(shown(machine).at(-1)).toContain(`${code} ${machine.basic.dialect.errors[code]}`);
});
