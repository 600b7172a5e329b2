import { expect, test } from 'vitest';
import { peek, runCode, startCode, started } from './driver.ts';

const toBasicPrinter = (bytes) =>
  `LD HL,text\nloop: LD A,(HL)\nOR A\nRET Z\nCALL &H60C3\nINC HL\nJR loop\ntext: DEFB ${bytes},0`;

test('a byte goes out as ten bits at the speed in 6016, and can be heard', () => {
  const machine = startCode(started(), 'LD A,7\nLD (&H6016),A\nLD C,"A"\nCALL &HE5D');
  machine.takeSound(8000);
  machine.run(0.1);
  const { baud, edges, bytes } = machine.printerSignal();
  const bitOf = ({ tstates }) => Math.round(((tstates - bytes[0].tstates) * baud) / 2_500_000);
  expect([baud, bytes[0].value]).toEqual([300, 65]);
  expect(edges.map(bitOf)).toEqual([0, 1, 2, 7, 8, 9]);
  expect(Math.max(...machine.takeSound(8000))).toBeGreaterThan(0.1);
});

test('the printer reads bits that a program times itself', () => {
  const source = `DI\nLD HL,2*"Z"+512\nLD D,10\nnext: SRL H\nRR L\nSBC A,A\nCPL\nAND &H80\nOUT (&H10),A
    LD B,156\nwait: DJNZ wait\nDEC D\nJR NZ,next\nRST &H20`;
  const machine = runCode(source);
  machine.run(0.04);
  expect(machine.paper().lines).toEqual(['Z']);
});

test('a byte is on the paper at the next write to the port, even if that leaves the line as it is', () => {
  const machine = started();
  // The end of a frame would finish the byte too.
  machine.runUntil((machine.frame + 1) * 50_000 + 100);
  startCode(
    machine,
    'DI\nLD A,&H80\nOUT (&H10),A\nCALL pause\nLD D,10\nagain: XOR A\nOUT (&H10),A\nCALL pause\nDEC D\nJR NZ,again' +
      '\nstay: JR stay\npause: LD B,156\nwait: DJNZ wait\nRET',
  );
  machine.runUntil(machine.tstates + 25_000);
  expect(machine.printer.line.bytes.map(({ value }) => value)).toEqual([0xff]);
});

test('BASIC’s printer expands tabs, wraps at its width and turns colours into spaces', () => {
  const machine = started();
  machine.write('memory', 0x60ab, [12]);
  expect(runCode(toBasicPrinter('"a",9,"b",131,"cdef#",13,10'), machine).paper().lines).toEqual([
    'a       b cd',
    'ef#',
  ]);
});

test('a full page is followed by the lines that are skipped', () => {
  const machine = started();
  machine.write('memory', 0x60a9, [1, 2]);
  expect(runCode(toBasicPrinter('"a",13,10,"b",13,10,"c"'), machine).paper().lines).toEqual([
    'a',
    'b',
    '',
    'c',
  ]);
});

test('RST 8 prints rows of the screen without their mosaics', () => {
  const source = 'LD HL,rows\nLD A,1\nLD C,8\nRST 8\nRET\nrows: DEFB "a",&H12,"kB",2,"k",0,0';
  expect(runCode(source).paper().lines).toEqual(['a  B k']);
});

test('a printer that is off is not ready, and sending gives a carry', () => {
  const machine = started();
  machine.switchPrinter(false);
  runCode('LD C,65\nCALL &HE5D\nSBC A,A\nLD (&H9000),A', machine);
  expect([machine.input(0x20) & 2, peek(machine, 0x9000)[0], machine.paper().lines]).toEqual([2, 0xff, []]);
});
