import { describe, expect, test } from 'vitest';
import { basicWording } from '../../../../src/dutch/machines/p2000t-basic.ts';
import { routineWording } from '../../../../src/dutch/machines/p2000t-routines.ts';
import { wording } from '../../../../src/dutch/machines/p2000t.ts';
import { casOf, runCode, startCode, started, typeLines } from '../../../core/machines/p2000t/driver.ts';

const { description, firmware, basic } = started();

function expectWorded(words, things, field = 'id') {
  expect(new Set(Object.keys(words))).toEqual(new Set(things.map((thing) => thing[field])));
}

describe('the P2000T has Dutch for', () => {
  test('its description and its banks', () => {
    const { banks, selectors } = started().banking();
    for (const part of ['ports', 'systemVariables', 'hooks']) expectWorded(wording[part], description[part]);
    expectWorded(wording.banks, banks, 'group');
    expectWorded(wording.selectors, [selectors[0], ...selectors[0].fields]);
  });

  test('every region', () => {
    const busy = typeLines(started(), '1 REM\nCLEAR 50,&HD000:DIM A(1):B=1\n');
    const machines = [busy, runCode('', started({ model: 'M', ram: 16 }))];
    expectWorded(
      wording.regions,
      machines.flatMap((machine) => machine.regions()),
    );
  });

  test('the fields of both kinds of header', () => {
    const machine = started();
    machine.insertTape(Buffer.concat([casOf('Basic', [0]), casOf('Los', [0]).fill('P', 0x41, 0x42)]));
    expectWorded(
      wording.tapeFields,
      machine.tape().blocks.flatMap(({ fields }) => fields),
    );
  });

  test('every routine, with a text for those that a program may call', () => {
    const routines = [...firmware.routines.values()];
    expectWorded(wording.routines, routines, 'name');
    for (const { name, internal } of routines)
      if (!internal) expect(routineWording[name].text, name).toBeTruthy();
  });

  test('every keyword and error', () => {
    expectWorded(basicWording.keywords, basic.dialect.keywords, 'name');
    expect(Object.keys(basicWording.errors)).toEqual(Object.keys(basic.dialect.errors));
  });
});

describe('the example', () => {
  /** The error that the program ends in, when its questions are answered. */
  function errorOf(example) {
    const machine = started({ fast: true });
    expect(machine.basic.enter(example)).toEqual([]);
    typeLines(machine, 'RUN\n');
    if (machine.basic.status().activity === 'input') typeLines(machine, '\n');
    expect(machine.basic.status().activity).toBe('prompt');
    return machine.basic.status().error?.code;
  }

  test.each(Object.entries(basicWording.keywords))(
    'of the keyword %s runs without an error',
    (name, help) => {
      expect(errorOf(help.example)).toBeUndefined();
      expect(help.example.includes(name)).toBe(!help.text.includes('altijd Syntax error'));
    },
  );

  const withExample = (words) => Object.entries(words).filter(([, { example }]) => example);

  test.each(withExample(basicWording.errors))('of error %s ends in that error', (code, { example }) => {
    expect(errorOf(example)).toBe(code);
  });

  test.each(withExample(routineWording))(
    'of the routine %s reaches it and ends well',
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
});
