import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { typeLines } from '../../machines/p2000t/driver.ts';
import { MODELS, outputOf, ran, runCommand, withProgram } from './driver.ts';

const bytesOfProgram = ({ interpreter, memory }) =>
  memory.peekBytes(interpreter.word('program'), interpreter.word('variables') - interpreter.word('program'));

describe.each(MODELS)('a listing for the %s', (model) => {
  const faultsOf = (listing) => createMachine(model).basic.enter(listing);

  test('is stored as the same bytes as when it is typed', () => {
    const lines = ['20 if a$="Ja" then 10 else ?1.5;&h1f\n', "10  data a, b:rem zo 'n\n", '30 go to 10\n'];
    const typed = typeLines(createMachine(model), '', ...lines);
    expect(bytesOfProgram(withProgram(model, lines.join('')))).toEqual(bytesOfProgram(typed));
  });

  test('may have small letters, curly quotes, hard spaces and a blank behind &H', () => {
    const machine = ran(model, '\ufeff10\u00a0print “Dag”;&H 6547;"&H 1"\r\n\r\n');
    expect(outputOf(machine)).toEqual(['Dag 25927 &H 1']);
  });

  test('joins the program that is there, and a bare number removes a line', () => {
    const machine = withProgram(model, '10 A=1\n20 B=2\n30 C=3');
    expect(machine.basic.enter('25 D=4\n10\n30 C=5\n99')).toEqual([]);
    expect(machine.basic.list()).toBe('20 B=2\n25 D=4\n30 C=5');
  });

  test('stores nothing if one line is at fault, and names each fault with its place', () => {
    const machine = withProgram(model, '10 END');
    const listing = ['20 A=1', '  PRINT', '70000 END', '30 PRINT "a😀"', `40 REM ${'x'.repeat(300)}`].join(
      '\n',
    );
    expect(machine.basic.enter(listing)).toEqual([
      { code: 'noLineNumber', line: 2, from: 2, to: 7 },
      { code: 'lineNumberRange', line: 3, from: 0, to: 5, details: { highest: 65529 } },
      { code: 'unknownCharacter', line: 4, from: 11, to: 13, details: { character: '😀' } },
      { code: 'lineTooLong', line: 5, from: 254, to: 307, details: { longest: 254 } },
    ]);
    expect(machine.basic.list()).toBe('10 END');
  });

  test('may have any character in a remark', () => {
    expect(withProgram(model, "10 REM π😀\n20 END'ж").basic.list()).toMatch(/^10 REM .\?\n20 END'\?$/);
  });

  test('that does not fit is refused from the line that is too much, and the lines before it run', () => {
    const lines = Array.from({ length: 400 }, (_, index) => `${index + 2} REM ${'x'.repeat(200)}`);
    const [{ code, line }] = faultsOf(lines.join('\n'));
    expect(code).toBe('programTooBig');
    const machine = withProgram(model, lines.slice(0, line - 1).join('\n'));
    expect(machine.basic.lines()).toHaveLength(line - 1);
    expect(outputOf(typeLines(machine, runCommand(machine)))).toEqual([]);
  });

  test('ends a program that is running', () => {
    const machine = withProgram(model, '10 GOTO 10');
    machine.type('RUN\n');
    machine.run(1);
    machine.basic.enter('10 PRINT 7');
    expect(outputOf(typeLines(machine, '', runCommand(machine)))).toEqual(['7']);
  });

  test('lists as it was written, and scans into pieces that cover it', () => {
    const machine = withProgram(model, '1 END');
    const words = machine.basic.dialect.keywords
      .map(({ name }) => name)
      .filter((name) => !['REM', "'", 'DATA', 'CALL'].includes(name));
    const piece = fc.constantFrom(
      ...words,
      '"tekst: ELSE"',
      'Q$',
      'Z9',
      '7,',
      '255;',
      '1234)',
      '(',
      ',',
      ':',
      ';',
    );
    const ending = fc.constantFrom('', ' REM print "', " ' to", ' DATA to,"a:b"');
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1, maxLength: 12 }), ending, (pieces, end) => {
        const line = `1 ${pieces.join(' ')}${end}`;
        expect(machine.basic.enter(line)).toEqual([]);
        expect(machine.basic.list()).toBe(line);
        const scanned = machine.basic.dialect.scan(line);
        expect(scanned.map(({ from, to }) => line.slice(from, to)).join('')).toBe(line);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

test('a number that the MSX cannot pack is a fault of its line', () => {
  expect(createMachine('msx').basic.enter('10 A=1E99')).toMatchObject([{ code: 'numberRange', line: 1 }]);
});

test('bytes behind the text of a program move along with it', () => {
  const machine = withProgram('p2000t', '10 END');
  const end = machine.interpreter.word('variables');
  machine.write('memory', end, [1, 2, 3]);
  machine.interpreter.setWord('variables', end + 3);
  machine.basic.enter('5 REM');
  expect([...bytesOfProgram(machine).slice(-5)]).toEqual([0, 0, 1, 2, 3]);
});
