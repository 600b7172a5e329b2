import { expect, test } from 'vitest';
import { wordFileFault } from '../../../../src/dutch/files.ts';
import { bytesOf, casOf, peek, runCode, started } from './driver.ts';

const describeFile = (address, length) =>
  `LD HL,${address}\nLD (&H6030),HL\nLD HL,${length}\nLD (&H6032),HL\nLD (&H6034),HL\n`;
const cassette = (number) => `LD A,${number}\nRST &H18\n`;
const errorOf = (source, machine = started()) =>
  String.fromCharCode(runCode(`${source}LD (&H9000),A`, machine).memory.peek(0x9000));

test('a started machine has a blank tape, and what is written on it survives as a .cas file', () => {
  const machine = started();
  expect(machine.tape()).toEqual({ blocks: [], position: 0, capacity: 42, writeProtected: false });
  machine.write(
    'memory',
    0xa000,
    Array.from({ length: 1500 }, (_, index) => index % 251),
  );
  runCode(describeFile(0xa000, 1500) + cassette(5), machine);
  const { bytes, extension } = machine.exportTape();
  expect([bytes.length, extension]).toEqual([2560, 'cas']);

  const other = started();
  other.insertTape(bytes);
  runCode(describeFile(0xb000, 1500) + cassette(6), other);
  expect(peek(other, 0xb000, 1501)).toEqual(peek(machine, 0xa000, 1501));
  expect(other.tape().position).toBe(2);
});

test('the view names each file and the fields of its header', () => {
  const machine = started();
  machine.insertTape(Buffer.concat([casOf('Appel', [1, 2, 3]), casOf('Peer', [4])]));
  const { blocks } = machine.tape();
  expect(blocks.map(({ file, name }) => [file, name])).toEqual([
    [0, 'Appel'],
    [1, 'Peer'],
  ]);
  const values = Object.fromEntries(blocks[0].fields.map(({ id, value }) => [id, value]));
  expect(values).toMatchObject({
    address: 0x6547,
    dataLength: 3,
    extension: 'BAS',
    type: 'B',
    blocksToGo: 1,
  });
  expect(blocks[0].fields.reduce((sum, { length }) => sum + length, 0)).toBe(32);
});

test('a count of blocks that the file leaves out is worked out from its length', () => {
  const record = casOf('Lang', [0]);
  record.writeUInt16LE(2000, 0x32);
  record[0x4f] = 0;
  const machine = started();
  machine.insertTape(Buffer.concat([record, record]));
  expect(machine.tape().blocks.map(({ file, header }) => [file, header[31]])).toEqual([
    [0, 2],
    [0, 1],
  ]);
});

test('a tape of type P is loaded at its own address and started', () => {
  const file = casOf('Los', bytesOf('HALT\nLD A,"P"\nLD (&H5000),A\nJP &H26'));
  file.write('P', 0x41);
  file.set([0x01, 0xa0, 0x00, 0xa0], 0x43);
  const machine = started();
  machine.openFile('los.cas', file);
  expect([machine.runUntilIdle(1), peek(machine, 0xa000), peek(machine, 0x5000)]).toEqual([
    true,
    [0x76],
    [0x50],
  ]);
});

test('each mishap has its letter', () => {
  const [ejected, protectedTape] = [started(), started()];
  ejected.ejectTape();
  protectedTape.protectTape(true);
  expect(ejected.tape()).toBeUndefined();
  expect(errorOf(cassette(1), ejected)).toBe('A');
  expect(errorOf(`LD A,1\nLD (&H604F),A\n${cassette(3)}`)).toBe('B');
  expect(errorOf(describeFile(0, 43 * 1024) + cassette(5))).toBe('E');
  expect(errorOf(describeFile(0, 1) + cassette(5), protectedTape)).toBe('G');
  expect(errorOf(cassette(8))).toBe('K');
  expect(errorOf(describeFile(0xa000, 1) + cassette(6))).toBe('M');
});

test('an end of tape loses what follows, and the motor bit of port 10 rewinds', () => {
  const machine = started();
  machine.insertTape(Buffer.concat([casOf('Een', [1]), casOf('Twee', [2])]));
  runCode(describeFile(0xa000, 1) + cassette(6) + cassette(4) + 'LD A,68\nOUT (16),A', machine);
  expect(machine.tape()).toMatchObject({ blocks: [{ name: 'Een' }], position: 0 });
});

test.each([
  ['cut off', casOf('Kort', [1]).subarray(0, 700), 'niet compleet'],
  ['empty', new Uint8Array(0), 'geen cassette van de P2000T'],
  ['a listing', Buffer.from('10 PRINT "HALLO"\n'.repeat(99).slice(0, 1280)), 'geen cassette van de P2000T'],
  ['all zeros', new Uint8Array(2560), 'geen cassette van de P2000T'],
  ['too big', Buffer.concat(Array(257).fill(casOf('Veel', [1]))), 'te groot'],
])('a file that is %s is refused in Dutch, and the old tape stays in', (_, bytes, words) => {
  const machine = started();
  machine.insertTape(casOf('Oud', [1]));
  let message = '';
  try {
    machine.insertTape(bytes);
  } catch (fault) {
    message = wordFileFault(fault);
  }
  expect(message).toContain(words);
  expect(machine.tape().blocks[0].name).toBe('Oud');
});

test('an open lid gives error A, and closing it brings the tape back where it stood', () => {
  const machine = runCode(describeFile(0xa000, 1) + cassette(5), started());
  const before = machine.tape();
  machine.setLid(true);
  machine.setLid(true);
  const whileOpen = machine.snapshot();
  expect([machine.isLidOpen(), errorOf(cassette(1), machine)]).toEqual([true, 'A']);
  machine.setLid(false);
  expect([machine.isLidOpen(), machine.tape()]).toEqual([false, before]);

  machine.restore(whileOpen);
  expect(machine.isLidOpen()).toBe(true);
  machine.insertTape(casOf('Een', [1]));
  expect(machine.isLidOpen()).toBe(false);
});
