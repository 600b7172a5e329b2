import fc from 'fast-check';
import { expect, test } from 'vitest';
import { P2000T } from '../../../../core/machines/p2000t/index.ts';
import { printAtOnce } from '../../../../core/machines/p2000t/philips/index.ts';
import { bytesOf, peek, runCode, screenOf, startCode, started, typeLines } from './driver.ts';

const show = (codes) =>
  `LD HL,text\nLD B,${codes.length}\nloop: LD A,(HL)\nCALL &H104A\nINC HL\nDJNZ loop\nRET\ntext: DEFB ${codes}`;
const codesOf = (text) => [...Buffer.from(text, 'latin1')];

function withWindow(left, top, lastRow, lastColumn) {
  const machine = started();
  machine.write('memory', 0x60ad, [left, top, lastRow, lastColumn]);
  return machine;
}

function lineAfter(keys) {
  const machine = typeLines(runCode('CALL &H1911'), keys);
  return [String.fromCharCode(...peek(machine, 0x6261, 40)).split('\0')[0], screenOf(machine)];
}

test('text wraps and scrolls inside its window', () => {
  expect(screenOf(runCode(show(codesOf('abcdefghij')), withWindow(2, 1, 1, 3)))).toEqual([
    '',
    '  efgh',
    '  ij',
  ]);
});

test('the fast path leaves the same memory as a call of 104A', () => {
  const start = runCode('', withWindow(3, 2, 4, 10)).snapshot();
  const [slow, fast] = [new P2000T(), new P2000T()];
  const code = fc.oneof(fc.nat(31), fc.nat(255)).filter((code) => ![5, 7, 14, 23].includes(code));
  const isSame = (codes) => {
    for (const machine of [slow, fast]) machine.restore(start);
    runCode(show(codes), slow);
    for (const code of codes) expect(printAtOnce(fast, code)).toBe(true);
    expect(peek(fast, 0x5000, 0x300)).toEqual(peek(slow, 0x5000, 0x300));
    expect(peek(fast, 0x6090, 0x70)).toEqual(peek(slow, 0x6090, 0x70));
  };
  fc.assert(fc.property(fc.array(code, { minLength: 1, maxLength: 80, size: 'max' }), isSame), {
    seed: 1,
    numRuns: 30,
  });
});

test('paging waits at a full window: a key gives a row, and CODE ends it', () => {
  const machine = runCode(show(codesOf('\x0e1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7\r\n')), withWindow(0, 0, 2, 39));
  expect(screenOf(machine)).toEqual(['1', '2', '   meer']);
  expect(screenOf(typeLines(machine, ' '))).toEqual(['2', '3', '   meer']);
  expect(screenOf(typeLines(machine, '\x1b'))).toEqual(['6', '7']);
});

test.each([
  ['inserts at the cursor', 'ac\x10b\n', 'abc', ['abc']],
  ['erases on either side', 'abcd\x10\x10\b\v\n', 'ad', ['ad']],
  ['goes to both ends', 'b\x1fa\x1ac\n', 'abc', ['abc']],
  ['keeps a tab as one character', 'a\tb\x10\x10c\n', 'ac\tb', ['ac      b']],
  ['wipes the line', 'weg\x0fx\n', 'x', ['x']],
  ['gives up on STOP', 'weg\x03', '', []],
])('the line editor %s', (_, keys, line, screen) => {
  expect(lineAfter(keys)).toEqual([line, screen]);
});

test('a snapshot taken at any step of an edit, with a hook on the screen, carries on the same', () => {
  const machine = startCode(started(), 'CALL &H1900');
  machine.write(
    'memory',
    0x9000,
    bytesOf('PUSH AF\nCP "a"\nJR NZ,same\nLD A,"4"\nsame: CALL &H1386\nPOP AF\nRET'),
  );
  machine.write('memory', 0x60c1, [0x00, 0x90]);
  machine.type('hak\x10a\n');
  const snapshots = Array.from({ length: 12 }, () => {
    for (let step = 0; step < 37; step++) machine.step();
    return structuredClone(machine.snapshot());
  });
  const end = machine.tstates + 200_000;
  machine.runUntil(end);
  expect(screenOf(machine)).toEqual(['? h44k']);
  for (const snapshot of snapshots) {
    const copy = new P2000T();
    copy.restore(snapshot);
    copy.runUntil(end);
    expect(copy.registers).toEqual(machine.registers);
    expect(Buffer.compare(copy.memory.bytes, machine.memory.bytes)).toBe(0);
  }
});

test('code 5 prints the window', () => {
  expect(runCode(show(codesOf('#1\r\n\x83geel\x05')), withWindow(0, 0, 2, 39)).paper().lines).toEqual([
    '#1',
    ' geel',
    '',
  ]);
});
