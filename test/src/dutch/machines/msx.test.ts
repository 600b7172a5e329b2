import { describe, expect, test } from 'vitest';
import { MAPPERS, Msx } from '../../../../core/machines/msx/index.ts';
import { basicWording } from '../../../../src/dutch/machines/msx-basic.ts';
import { routineWording } from '../../../../src/dutch/machines/msx-routines.ts';
import { wording } from '../../../../src/dutch/machines/msx.ts';
import { CTRL_STOP, enter, load, started } from '../../../core/machines/msx/driver.ts';

const { description, firmware, basic } = started();
const unique = (names) => [...new Set(names)].sort();
const idsOf = (things) => unique(things.map(({ id }) => id));
const keysOf = (words) => Object.keys(words).sort();

describe('nothing lacks wording', () => {
  test('ports, system variables and hooks', () => {
    for (const kind of ['ports', 'systemVariables', 'hooks'])
      expect(keysOf(wording[kind])).toEqual(idsOf(description[kind]));
  });

  test('banks and selectors', () => {
    const cartridge = new Uint8Array(0x8000);
    const machines = [new Msx(), ...MAPPERS.map((mapper) => new Msx({ cartridge, mapper, memoryMapper: 4 }))];
    const banks = machines.flatMap((machine) => machine.banking().banks);
    const selectors = machines.flatMap((machine) => machine.banking().selectors);
    expect(keysOf(wording.banks)).toEqual(unique(banks.map(({ group }) => group)));
    expect(keysOf(wording.selectors)).toEqual(
      idsOf([...selectors, ...selectors.flatMap(({ fields }) => fields)]),
    );
  });

  test('regions and the fields on tape', () => {
    const machine = started({ cartridge: new Uint8Array(0x4000) });
    enter(machine, 'CSAVE"A":BSAVE"B",1,2:SAVE"C"\nCLEAR 99,&HF000:DIM A(1):A$=CHR$(1)\n');
    expect(keysOf(wording.tapeFields)).toEqual(idsOf(machine.tape().blocks.flatMap(({ fields }) => fields)));
    const regions = machine.regions();
    machine.output(0xa8, 0b11_10_01_11);
    expect(keysOf(wording.regions)).toEqual(idsOf([...regions, ...machine.regions()]));
  });

  test('routines', () => {
    const routines = [...firmware.routines.values()];
    expect(keysOf(wording.routines)).toEqual(unique(routines.map(({ name }) => name)));
    expect(routines.filter(({ name, internal }) => !internal && !routineWording[name].text)).toEqual([]);
  });

  test('keywords and errors', () => {
    expect(keysOf(basicWording.keywords)).toEqual(unique(basic.dialect.keywords.map(({ name }) => name)));
    expect(keysOf(basicWording.errors)).toEqual(keysOf(basic.dialect.errors));
  });
});

describe('the examples', () => {
  /** Answers what the program asks, and gives the error that it ends in. */
  function errorOf(example) {
    const machine = started({ fast: true });
    expect(machine.basic.enter(example)).toEqual([]);
    enter(machine, 'RUN\n');
    if (machine.basic.status().activity === 'input') enter(machine, `5\n${CTRL_STOP}`);
    expect(machine.basic.status().activity).toBe('prompt');
    return machine.basic.status().error?.code;
  }

  test.each(Object.entries(basicWording.keywords))('of %s uses it and runs', (name, { example, text }) => {
    expect(example).toContain(name);
    expect(errorOf(example) !== undefined).toBe(
      /dus je krijgt een foutmelding|krijg je Syntax error/.test(text),
    );
  });

  const errors = Object.entries(basicWording.errors).filter(([, { example }]) => example);
  test.each(errors)('of error %s ends in it', (code, { example }) => {
    expect(errorOf(example)).toBe(code);
  });

  const routines = Object.entries(routineWording).filter(([, { example }]) => example);
  test.each(routines)('of routine %s reaches it and returns', (name, { example }) => {
    const machine = started({ fast: true });
    const reached = new Set();
    machine.prepareForCode();
    load(machine, example);
    load(machine, 'CALL &HC000\nDI\nHALT', 0xe000);
    machine.setRegisters({ pc: 0xe000, sp: description.code.stack, iff1: 0, iff2: 0 });
    machine.watch({ beforeStep: () => reached.add(machine.routineAt(machine.cpu.pc)?.name) });
    machine.type('k\n');
    machine.run(0.3);
    expect(machine.cpu.pc).toBe(0xe005);
    expect(reached).toContain(name);
  });
});
