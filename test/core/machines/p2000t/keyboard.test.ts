import { expect, test } from 'vitest';
import { KEY_CHARACTERS } from '../../../../core/machines/p2000t/keyboard/layout.ts';
import { peek, runCode, startCode, started } from './driver.ts';

const [A, Q, LOCK, SHIFT, POINT, DOUBLE_ZERO] = [34, 3, 24, 72, 16, 18];

const busy = () => startCode(started(), 'loop: JR loop');
const waitingKeys = (machine) => peek(machine, 0x6000, peek(machine, 0x600c)[0]);

function press(machine, keys, frames = 3) {
  for (const key of keys) machine.setKey(key, true);
  machine.run(frames / 50);
  const held = waitingKeys(machine);
  for (const key of keys) machine.setKey(key, false);
  machine.run(2 / 50);
  return held;
}

test('keys of the matrix enter the buffer as codes, 72 higher with Shift', () => {
  const machine = busy();
  for (const chord of [[A], [SHIFT, Q], [DOUBLE_ZERO]]) press(machine, chord);
  expect(waitingKeys(machine)).toEqual([A, Q + 72, DOUBLE_ZERO, DOUBLE_ZERO]);
});

test('a chord that is pressed and released in one instant still counts', () => {
  const machine = busy();
  for (const down of [true, false]) for (const key of [SHIFT, Q]) machine.setKey(key, down);
  machine.run(0.1);
  expect([waitingKeys(machine), machine.pressedKeys()]).toEqual([[Q + 72], []]);
});

test('STOP replaces all that waits, and a thirteenth key replaces the twelfth', () => {
  const machine = busy();
  for (let count = 0; count < 12; count++) press(machine, [A]);
  expect(press(machine, [Q])).toEqual([...Array(11).fill(A), Q]);
  expect(press(machine, [SHIFT, POINT])).toEqual([88]);
});

test('a held key repeats after a second, and letting go then empties the buffer', () => {
  const machine = busy();
  expect(press(machine, [A], 55)).toEqual([A, A, A, A]);
  expect(waitingKeys(machine)).toEqual([]);
});

test('the lock holds Shift until Shift is pressed', () => {
  const machine = busy();
  for (const chord of [[LOCK], [A], [SHIFT], [A]]) press(machine, chord);
  expect(waitingKeys(machine)).toEqual([A + 72, A]);
});

test('a row can only be read alone while the keyboard interrupt is off', () => {
  const machine = busy();
  machine.setKey(A, true);
  machine.output(0x10, 0x40);
  expect([machine.input(0), machine.input(4)]).toEqual([0xfb, 0xfb]);
  machine.output(0x10, 0);
  expect([machine.input(0), machine.input(4)]).toEqual([0xff, 0xfb]);
});

test('text is typed as people save it: CRLF, curly quotes, accents and the machine’s own signs', () => {
  const machine = runCode('LD HL,&H9000\nloop: CALL &H104D\nLD (HL),A\nINC HL\nJR loop');
  machine.type('\ufeff“é”\u00a0£÷😀\r\n');
  machine.runUntilIdle(1);
  expect(String.fromCharCode(...peek(machine, 0x9000, 8))).toBe('"e" _\\\r\0');
});

test('the drawn keyboard has each of the 74 keys once, and its characters lead back to their keys', () => {
  const { rows, keypad, keysFor, namedKeys } = started().description.keyboard;
  const keys = [...rows, ...keypad].flat();
  expect(new Set(keys.map(({ key }) => key)).size).toBe(74);
  expect(keys).toHaveLength(74);
  for (const { key, character } of rows.flat().filter(({ character }) => character)) {
    expect(keysFor(character)).toEqual([key]);
  }
  expect(KEY_CHARACTERS[namedKeys.Enter[0]]).toBe(13);
  expect(namedKeys.Escape).toEqual([SHIFT, POINT]);
});
