import { describe, expect, test } from 'vitest';
import { basicWording } from '../../../../src/dutch/machines/spectrum-basic.ts';
import { routineWording } from '../../../../src/dutch/machines/spectrum-routines.ts';
import { wording } from '../../../../src/dutch/machines/spectrum.ts';
import { enter, load, shown, started } from '../../../core/machines/spectrum/driver.ts';

const { description, firmware, basic } = started({ model: '128' });
const idsOf = (things) => [...new Set(things.map(({ id }) => id))].sort();
const keysOf = (words) => Object.keys(words).sort();

/** Answers whatever the program asks, until it is over. */
function finish(machine, command) {
  machine.type(command);
  machine.runUntilIdle(60);
  for (let turn = 0; turn < 3 && machine.basic.status().activity !== 'prompt'; turn++) {
    enter(machine, machine.runtime.isEditing ? '5\n' : 'y');
    machine.runUntilIdle(60);
  }
  expect(machine.basic.status().activity).toBe('prompt');
  return machine.basic.status().error?.code;
}

describe('nothing lacks wording', () => {
  test('ports, system variables, banks and selectors', () => {
    const { banks, selectors } = started({ model: '128' }).banking();
    expect(keysOf(wording.ports)).toEqual(idsOf(description.ports));
    expect(keysOf(wording.systemVariables)).toEqual(idsOf(description.systemVariables));
    expect(keysOf(wording.banks)).toEqual([...new Set(banks.map(({ group }) => group))].sort());
    expect(keysOf(wording.selectors)).toEqual(idsOf([...selectors, ...selectors[0].fields]));
  });

  test('regions and the fields on tape', () => {
    const machine = started();
    finish(machine, 'DIM a(1): SAVE "a": SAVE "b" DATA a(): SAVE "c" CODE 0,1\n');
    expect(keysOf(wording.tapeFields)).toEqual(idsOf(machine.tape().blocks.flatMap(({ fields }) => fields)));
    load(machine, 'lus: JR lus', 0x9000);
    machine.type('10 CLEAR 32767: LET a=1: PRINT CHR$ 65+STR$ USR 36864\nRUN\n');
    machine.run(1);
    const regions = machine.regions();
    machine.write('memory', 0x5c53, [0, 0]);
    expect(keysOf(wording.regions)).toEqual(idsOf([...regions, ...machine.regions()]));
  });

  test('routines', () => {
    const routines = [...firmware.routines.values()];
    expect(keysOf(wording.routines)).toEqual([...new Set(routines.map(({ name }) => name))].sort());
    expect(routines.filter(({ name, internal }) => !internal && !routineWording[name].text)).toEqual([]);
  });

  test('keywords and reports', () => {
    expect(keysOf(basicWording.keywords)).toEqual(basic.dialect.keywords.map(({ name }) => name).sort());
    expect(keysOf(basicWording.errors)).toEqual(keysOf(basic.dialect.errors));
  });
});

describe('the examples', () => {
  function runExample(example) {
    const machine = started();
    expect(machine.basic.enter(example)).toEqual([]);
    return { error: finish(machine, 'RUN\n'), lastRow: shown(machine).at(-1) };
  }

  test.each(Object.entries(basicWording.keywords))('of %s uses it and runs', (name, { example, text }) => {
    expect(example).toContain(name);
    expect(runExample(example).error).toBe(text.includes('melding O') ? 'O' : undefined);
  });

  const reports = Object.entries(basicWording.errors).filter(([, { example }]) => example);
  test.each(reports)('of report %s ends in it', (code, { example }) => {
    expect(runExample(example).lastRow).toContain(`${code} ${basic.dialect.errors[code]}`);
  });

  const routines = Object.entries(routineWording).filter(([, { example }]) => example);
  test.each(routines)('of routine %s reaches it and returns', (name, { example }) => {
    const machine = started();
    const reached = new Set();
    machine.prepareForCode();
    load(machine, example);
    load(machine, 'CALL &H8000\nDI\nHALT', 0x9000);
    machine.setRegisters({ pc: 0x9000, sp: description.code.stack, iff1: 0, iff2: 0 });
    machine.watch({ beforeStep: () => reached.add(machine.routineAt(machine.cpu.pc)?.name) });
    machine.type('k');
    machine.run(1.5);
    expect(machine.cpu.pc).toBe(0x9005);
    expect(reached).toContain(name);
  });
});
