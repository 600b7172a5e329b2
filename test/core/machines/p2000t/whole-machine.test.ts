import { expect, test } from 'vitest';
import { P2000T } from '../../../../core/machines/p2000t/index.ts';
import { screenOf, started, typeLines } from './driver.ts';

function savedTape() {
  return typeLines(started(), '10 PRINT CHR$(12);"van de band"\nCSAVE "Band"\n').exportTape().bytes;
}

test('openFile loads and runs the first program of a tape', () => {
  const machine = started();
  machine.openFile('band.cas', savedTape());
  expect(screenOf(typeLines(machine, ''))).toEqual(['van de band', ' Ok']);
});

test('a tape that is in at switch-on runs by itself', () => {
  const machine = new P2000T();
  machine.insertTape(savedTape());
  expect(screenOf(typeLines(machine, ''))).toEqual(['van de band', ' Ok']);
});

test.each([
  ['no cassette', (machine) => machine.ejectTape(), 'CSAVE "a"', ' Geen cassette'],
  ['a protected cassette', (machine) => machine.protectTape(true), 'CSAVE "a"', ' Geen stopje'],
  ['a printer that is off', (machine) => machine.switchPrinter(false), 'LPRINT 1', ' Geen printer'],
])('BASIC reports %s', (_, prepare, command, message) => {
  const machine = started();
  prepare(machine);
  expect(screenOf(typeLines(machine, `${command}\n`)).slice(-2)).toEqual([message, ' Ok']);
});

test('a snapshot carries on the same from inside INPUT, a question, a tune, a page and the printer', () => {
  const machine = started();
  const program = [
    '10 INPUT N$:CSAVE N$:POKE &H60AC,128:CSAVE N$',
    '20 LPRINT N$;TAB(9);1:PRINT CHR$(23);CHR$(1);"ab";CHR$(0);CHR$(14)',
    '30 FOR I=1 TO 30:PRINT I:NEXT',
  ];
  expect(machine.basic.enter(program.join('\n'))).toEqual([]);
  machine.type('RUN\nnaam\nj\n');
  const snapshots = Array.from({ length: 40 }, () => {
    machine.run(0.0217);
    return structuredClone(machine.snapshot());
  });
  const end = machine.tstates + 3_000_000;
  machine.runUntil(end);
  expect([screenOf(machine).slice(-2), machine.paper().lines]).toEqual([[' 30', ' Ok'], ['naam      1 ']]);
  const stateOf = (any) =>
    JSON.stringify([any.registers, any.tstates, any.printerSignal(), any.tape().position]);
  for (const snapshot of snapshots) {
    const copy = new P2000T();
    copy.restore(snapshot);
    copy.runUntil(end);
    expect(stateOf(copy)).toBe(stateOf(machine));
    expect(Buffer.compare(copy.memory.bytes, machine.memory.bytes)).toBe(0);
  }
});
