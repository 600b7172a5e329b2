import { expect, test } from 'vitest';
import { peek, runCode, screenOf, startCode, started } from './driver.ts';

test('a restart clears the RAM and banks 0 and 1, but not the others', () => {
  const machine = started();
  const { banks } = machine.banking();
  for (const { physical } of banks) machine.write('physical', physical, [9]);
  machine.write('memory', 0xa000, [9]);
  machine.ejectTape();
  runCode('RST 0', machine);
  expect(banks.map(({ physical }) => machine.read('physical', physical, 1)[0])).toEqual([0, 0, 9, 9, 9, 9]);
  expect(peek(machine, 0xa000)).toEqual([0]);
});

test('0035 clears rows of 80 bytes and leaves HL behind them', () => {
  const machine = started();
  machine.write('memory', 0xa000, Array(200).fill(1));
  runCode('LD HL,&HA000\nLD A,2\nCALL &H35\nLD (&H9000),HL', machine);
  expect([peek(machine, 0xa09f, 2), peek(machine, 0x9000, 2)]).toEqual([
    [0, 1],
    [0xa0, 0xa0],
  ]);
});

test('0431 puts a list of texts in their places', () => {
  const source = `XOR A\nLD (&H6013),A\nLD HL,list\nJP &H431\nlist: DEFB 2,&H50,2,"he",&H50,&H50,3,"bit",255`;
  expect(screenOf(runCode(source))).toEqual(['  he', 'bit']);
});

test('01A5 and 01AB keep the registers around other work', () => {
  const source = 'LD HL,1\nLD DE,2\nCALL &H1A5\nLD HL,0\nLD DE,0\nCALL &H1AB\nADD HL,DE\nLD (&H9000),HL';
  expect(peek(runCode(source), 0x9000, 2)).toEqual([3, 0]);
});

test('0005 calls bank 1 and comes back in bank 0', () => {
  const machine = started();
  machine.write('physical', machine.banking().banks[1].physical, [0x3e, 42, 0xc9]);
  runCode('CALL 5\nLD (&HE000),A', machine);
  expect(machine.read('physical', machine.banking().banks[0].physical, 1)[0]).toBe(42);
});

test('a delay keeps its length in the fast setting', () => {
  const machine = runCode(
    'HALT\nXOR A\nLD (&H6010),A\nCALL &HAF2\nLD A,(&H6010)\nLD (&H9000),A',
    started({ fast: true }),
  );
  expect(peek(machine, 0x9000)).toEqual([25]);
});

test('a jump into ROM that is not answered stops the machine and names the address', () => {
  const machine = startCode(started(), 'JP &H0777');
  expect(machine.runUntilIdle(1)).toBe(false);
  expect(machine.fault).toEqual({ code: 'unansweredRom', address: 0x777 });
});
