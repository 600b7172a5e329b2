import { expect, test } from 'vitest';
import { basicWording } from '../../../../src/dutch/machines/p2000t-basic.ts';
import { routineWording } from '../../../../src/dutch/machines/p2000t-routines.ts';
import { wording } from '../../../../src/dutch/machines/p2000t.ts';
import { casOf, runCode, startCode, started, typeLines } from '../../../core/machines/p2000t/driver.ts';
import { expectWorded, testWhatEveryMachineHas, withExample } from './shared-checks.ts';

/** The error that the program ends in, when its questions are answered. */
function errorOf(example) {
  const machine = started({ fast: true });
  expect(machine.basic.enter(example)).toEqual([]);
  typeLines(machine, 'RUN\n');
  if (machine.basic.status().activity === 'input') typeLines(machine, '\n');
  expect(machine.basic.status().activity).toBe('prompt');
  return machine.basic.status().error?.code;
}

testWhatEveryMachineHas({ wording, routineWording, basicWording, machines: [started()], errorOf });

test('every region has words', () => {
  const busy = typeLines(started(), '1 REM\nCLEAR 50,&HD000:DIM A(1):B=1\n');
  const small = runCode('', started({ model: 'M', ram: 16 }));
  expectWorded(wording.regions, [...busy.regions(), ...small.regions()]);
});

test('the fields of both kinds of header have words', () => {
  const machine = started();
  machine.insertTape(Buffer.concat([casOf('Basic', [0]), casOf('Los', [0]).fill('P', 0x41, 0x42)]));
  const fields = machine.tape().blocks.flatMap((block) => block.fields);
  expectWorded(wording.tapeFields, fields);
});

test.each(Object.entries(basicWording.keywords))('the example of %s runs without an error', (name, help) => {
  expect(errorOf(help.example)).toBeUndefined();
  expect(help.example.includes(name)).toBe(!help.text.includes('altijd Syntax error'));
});

test.each(withExample(basicWording.errors))('the example of error %s ends in it', (code, { example }) => {
  expect(errorOf(example)).toBe(code);
});

// Some of these end at BASIC's prompt and never return.
test.each(withExample(routineWording))(
  'the example of routine %s reaches it and ends well',
  (name, { example }) => {
    const machine = startCode(started(), example);
    const reached = [];
    machine.watch({ beforeStep: () => reached.push(machine.routineAt(machine.cpu.pc)?.name) });
    typeLines(machine, '');
    expect(machine.basic.status().error !== undefined).toBe(name.startsWith('raise'));
    typeLines(machine, '\n');
    expect(reached).toContain(name);
  },
);
