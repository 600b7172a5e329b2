import { expect } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { assemble } from '../../../../core/z80/assembler/index.ts';

export function started(options = {}) {
  const machine = createMachine('spectrum', options);
  expect(machine.runUntilIdle(10)).toBe(true);
  return machine;
}

/** The rows that show something. */
export function shown(machine) {
  return machine
    .screenText()
    .map((row) => row.trimEnd())
    .filter((row) => row !== '');
}

/** Types the text, waits, and gives what is on the screen. */
export function enter(machine, text) {
  machine.type(text);
  expect(machine.runUntilIdle(120)).toBe(true);
  return shown(machine);
}

export function run(listing, machine = started()) {
  expect(machine.basic.enter(listing)).toEqual([]);
  return enter(machine, 'RUN\n');
}

export function load(machine, source, origin = 0x8000) {
  const { bytes, errors } = assemble(source, { origin });
  expect(errors).toEqual([]);
  machine.write('memory', origin, bytes);
}

export function press(machine, keys) {
  for (const down of [true, false]) {
    for (const key of keys) machine.setKey(key, down);
    machine.run(down ? 0.06 : 0.14);
  }
}
