import { expect, test } from 'vitest';
import { MAPPERS, Msx } from '../../../../core/machines/msx/index.ts';
import { basicWording } from '../../../../src/dutch/machines/msx-basic.ts';
import { routineWording } from '../../../../src/dutch/machines/msx-routines.ts';
import { wording } from '../../../../src/dutch/machines/msx.ts';
import { CTRL_STOP, enter, started } from '../../../core/machines/msx/driver.ts';
import { expectWorded, testRoutineExamples, testWhatEveryMachineHas, withExample } from './shared-checks.ts';

/** Answers what the program asks, and gives the error that it ends in. */
function errorOf(example) {
  const machine = started({ fast: true });
  expect(machine.basic.enter(example)).toEqual([]);
  enter(machine, 'RUN\n');
  if (machine.basic.status().activity === 'input') enter(machine, `5\n${CTRL_STOP}`);
  expect(machine.basic.status().activity).toBe('prompt');
  return machine.basic.status().error?.code;
}

const cartridge = new Uint8Array(0x8000);
const machines = [started(), ...MAPPERS.map((mapper) => new Msx({ cartridge, mapper, memoryMapper: 4 }))];

testWhatEveryMachineHas({ wording, routineWording, basicWording, machines, errorOf });
testRoutineExamples(routineWording, () => started({ fast: true }), 'k\n', 0.3);

test('regions and the fields on tape have words', () => {
  const machine = started({ cartridge: new Uint8Array(0x4000) });
  enter(machine, 'CSAVE"A":BSAVE"B",1,2:SAVE"C"\nCLEAR 99,&HF000:DIM A(1):A$=CHR$(1)\n');
  const fields = machine.tape().blocks.flatMap((block) => block.fields);
  expectWorded(wording.tapeFields, fields);
  const regions = machine.regions();
  machine.output(0xa8, 0b11_10_01_11);
  expectWorded(wording.regions, [...regions, ...machine.regions()]);
});

test.each(Object.entries(basicWording.keywords))(
  'the example of %s uses it and runs',
  (name, { example, text }) => {
    expect(example).toContain(name);
    expect(errorOf(example) !== undefined).toBe(
      /dus je krijgt een foutmelding|krijg je Syntax error/.test(text),
    );
  },
);

test.each(withExample(basicWording.errors))('the example of error %s ends in it', (code, { example }) => {
  expect(errorOf(example)).toBe(code);
});
