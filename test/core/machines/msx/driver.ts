import { expect } from 'vitest';
import { Msx } from '../../../../core/machines/msx/index.ts';
import { assemble } from '../../../../core/z80/assembler/index.ts';

export { CTRL_STOP } from '../../../../core/machines/msx/keyboard/typist.ts';

export function started(options = {}) {
  const machine = new Msx(options);
  expect(machine.runUntilIdle(10)).toBe(true);
  return machine;
}

export function enter(machine, text) {
  machine.type(text);
  expect(machine.runUntilIdle(120)).toBe(true);
}

/** The rows that hold something, without their margins. */
export const shown = (machine) =>
  machine
    .screenText()
    .map((row) => row.trim())
    .filter(Boolean);

/** What the lines print when they are typed on an empty screen, without their echo and Ok. */
export function output(text, machine = started()) {
  enter(machine, `KEY OFF:CLS\n${text}\n`);
  const typed = text.split('\n');
  return shown(machine).filter((row) => row !== 'Ok' && !typed.includes(row));
}

/** What a listing prints. */
export function run(listing, machine = started()) {
  expect(machine.basic.enter(listing)).toEqual([]);
  return output('RUN', machine);
}

export function bytesOf(source, origin) {
  const { bytes, errors } = assemble(`ORG ${origin}\n${source}`);
  expect(errors).toEqual([]);
  return bytes;
}

export function load(machine, source, origin = 0xc000) {
  machine.write('memory', origin, bytesOf(source, origin));
}
