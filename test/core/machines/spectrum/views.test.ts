import { expect, test } from 'vitest';
import { enter, run, started } from './driver.ts';

const isContiguous = (fields) =>
  fields.every(
    ({ address }, index) => index === 0 || address === fields[index - 1].address + fields[index - 1].length,
  );

test('the fields of a line cover its bytes and show the hidden number', () => {
  const { basic } = started();
  basic.enter('300 IF a THEN PRINT 1.5;"x"');
  const [{ number, fields }] = basic.lines();
  expect([number, fields[0].address, isContiguous(fields)]).toEqual([300, 0x5ccb, true]);
  expect(fields.map(({ text }) => text)).toEqual([
    '300',
    '18',
    ' IF ',
    'a',
    ' THEN ',
    'PRINT ',
    '1.5',
    '',
    '1.5',
    ';"x"',
    '',
  ]);
});

test('all six kinds of variable are shown with their bytes', () => {
  const machine = started();
  run('10 LET a=1: LET som=2.5: LET s$="hoi": DIM m(2): DIM t$(2,2): FOR i=3 TO 9', machine);
  const variables = machine.basic.variables();
  expect(variables.map(({ name, kind, value }) => `${name} ${kind} ${value}`)).toEqual([
    'a number 1',
    'som number 2.5',
    's$ string hoi',
    'm array 0, 0',
    't$ array "  ", "  "',
    'i loop 3',
  ]);
  expect(isContiguous(variables.flatMap(({ fields }) => fields))).toBe(true);
});

test('GO SUB frames come innermost first', () => {
  const machine = started();
  run('10 GO SUB 20\n20 CLS: GO SUB 30\n30 STOP', machine);
  expect(machine.basic.frames().map(({ fields }) => fields.map(({ text }) => text).join(':'))).toEqual([
    '20:3',
    '10:2',
  ]);
});

test('the status tells the error until the next command, and STOP is none', () => {
  const machine = started();
  run('10 PRINT 1/0\n20 STOP', machine);
  expect(machine.basic.status()).toEqual({ activity: 'prompt', error: { code: '6', line: 10 } });
  enter(machine, 'GO TO 20\n');
  expect(machine.basic.status()).toEqual({ activity: 'prompt' });
});

test('each statement starts in a step of its own, which makes its writes', () => {
  const machine = started();
  const { basic } = machine;
  const starts = [];
  let writer;
  basic.enter('10 LET a=1: IF a THEN POKE 40000,a\n20 REM a: b');
  machine.watch({
    beforeStep: () => basic.statement()?.starting && starts.push(basic.statement()),
    write: (address) => address === 40_000 && (writer = starts.at(-1)),
  });
  enter(machine, 'RUN\n');
  expect(starts.map(({ line, length }) => [line, length])).toEqual([
    [undefined, 1],
    [10, 10],
    [10, 3],
    [10, 14],
    [20, 5],
  ]);
  expect(writer).toBe(starts[3]);
});

test('a number is taken apart in either form', () => {
  const { basic } = started();
  const floating = basic.numberParts('sinclair', Uint8Array.of(0x82, 0xa0, 0, 0, 0));
  expect(floating).toMatchObject({
    negative: true,
    scale: { base: 2, exponent: 2, digits: '101'.padEnd(32, '0') },
  });
  expect(basic.numberParts('sinclair', Uint8Array.of(0, 0, 5, 0, 0)).scale).toBeUndefined();
});

test('a typed line is split as the tokeniser would', () => {
  const line = '10 goto a1+2.5e3: PRINT "TO";b$: REM x y';
  const pieces = started().basic.dialect.scan(line);
  expect(pieces.map(({ kind, from, to }) => `${kind} ${line.slice(from, to)}`).join('|')).toBe(
    'lineNumber 10|keyword goto|name a1|other +|number 2.5e3|other :|keyword PRINT|string "TO"|other ;|name b$|' +
      'other :|keyword REM|remark x y',
  );
});
