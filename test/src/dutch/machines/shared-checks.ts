import { expect, test } from 'vitest';
import { assemble } from '../../../../core/index.ts';

const OVERFLOW = '6';
/** Above the example, in RAM on every machine. */
const CALLER = 0xe000;

/** There are words for exactly these things. */
export function expectWorded(words, things, field = 'id') {
  expect(new Set(Object.keys(words))).toEqual(new Set(things.map((thing) => thing[field])));
}

export const withExample = (words) => Object.entries(words).filter(([, { example }]) => example);

/** `machines` have every bank and selector between them. `errorOf` runs a listing and gives the code of its error. */
export function testWhatEveryMachineHas({ wording, routineWording, basicWording, machines, errorOf }) {
  const [{ description, firmware, basic }] = machines;

  test('ports, system variables and hooks have words', () => {
    for (const part of ['ports', 'systemVariables', 'hooks']) expectWorded(wording[part], description[part]);
  });

  test('banks and selectors have words', () => {
    const banks = machines.flatMap((machine) => machine.banking().banks);
    const selectors = machines.flatMap((machine) => machine.banking().selectors);
    expectWorded(wording.banks, banks, 'group');
    expectWorded(wording.selectors, [...selectors, ...selectors.flatMap(({ fields }) => fields)]);
  });

  test('every routine has a title, and a text if a program may call it', () => {
    const routines = [...firmware.routines.values()];
    expectWorded(wording.routines, routines, 'name');
    expect(routines.filter(({ name, internal }) => !internal && !routineWording[name].text)).toEqual([]);
  });

  test('every keyword and error has help', () => {
    expectWorded(basicWording.keywords, basic.dialect.keywords, 'name');
    expect(Object.keys(basicWording.errors).sort()).toEqual(Object.keys(basic.dialect.errors).sort());
  });

  test('the help for an overflow names the largest number', () => {
    const [, digits, exponent] = /ongeveer ([\d.]+)E(\d+)/.exec(basicWording.errors[OVERFLOW].text);
    const twice = (tenths) => {
      const number = `${(digits * tenths).toFixed(1)}E${exponent - 1}`;
      return errorOf(`10 PRINT ${number}+${number}`);
    };
    expect([twice(4.5), twice(5.5)]).toEqual([undefined, OVERFLOW]);
  });
}

/** Calls each example on a machine from `start`, with `typed` waiting. It must be back within `seconds`. */
export function testRoutineExamples(routineWording, start, typed, seconds) {
  test.each(withExample(routineWording))(
    'the example of routine %s reaches it and returns',
    (name, { example }) => {
      const machine = start();
      const { origin, stack } = machine.description.code;
      const { bytes, errors } = assemble(example, { origin });
      const caller = assemble(`CALL ${origin}\nDI\nHALT`).bytes;
      const reached = new Set();
      expect(errors).toEqual([]);
      machine.prepareForCode();
      machine.write('memory', origin, bytes);
      machine.write('memory', CALLER, caller);
      machine.setRegisters({ pc: CALLER, sp: stack, iff1: 0, iff2: 0 });
      machine.watch({ beforeStep: () => reached.add(machine.routineAt(machine.cpu.pc)?.name) });
      machine.type(typed);
      machine.run(seconds);
      expect(machine.cpu.pc).toBe(CALLER + caller.length);
      expect(reached).toContain(name);
    },
  );
}
