import { expect } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { screenOf, typeLines } from '../../machines/p2000t/driver.ts';

export const MODELS = ['p2000t', 'msx'];

const CLEAR_SCREEN = { p2000t: 'PRINT CHR$(12);', msx: 'KEY OFF:CLS' };

export function withProgram(model, listing, options = {}) {
  const machine = createMachine(model, options);
  expect(machine.basic.enter(listing)).toEqual([]);
  return machine;
}

export const runCommand = (machine) => `${CLEAR_SCREEN[machine.description.model]}:RUN\n`;

export function ran(model, listing, options = {}) {
  const machine = withProgram(model, listing, options);
  return typeLines(machine, runCommand(machine));
}

/** The rows of the screen without their margins, and without the last Ok. */
export function outputOf(machine) {
  const rows = screenOf(machine).map((row) => row.trim());
  return rows.at(-1) === 'Ok' ? rows.slice(0, -1) : rows;
}

export const textAt = (machine, { address, length }) =>
  Buffer.from(machine.read('memory', address, length)).toString('latin1');
