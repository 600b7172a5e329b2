import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { typeLines } from '../../machines/p2000t/driver.ts';
import { MODELS, ran, runCommand, textAt, withProgram } from './driver.ts';

const textsOf = (fields, ...roles) =>
  fields.filter(({ role }) => roles.includes(role)).map(({ text }) => text);

describe.each(MODELS)('BASIC on the %s', (model) => {
  test('shows nothing before it has started', () => {
    const { basic } = createMachine(model);
    expect([basic.list(), basic.lines(), basic.variables(), basic.frames()]).toEqual(['', [], [], []]);
  });

  test('says whether it runs, waits for input or is at the prompt, and which error ended the run', () => {
    const machine = ran(model, '10 INPUT A\n20 IF A THEN 20\n30 PRINT 1/A');
    expect(machine.basic.status()).toEqual({ activity: 'input', line: 10 });
    const looping = createMachine(model);
    looping.restore(machine.snapshot());
    looping.type('1\n');
    looping.run(1);
    expect(looping.basic.status()).toEqual({ activity: 'running', line: 20 });
    typeLines(machine, '0\n');
    expect(machine.basic.status()).toEqual({ activity: 'prompt', error: { code: '11', line: 30 } });
    expect(typeLines(machine, 'A=1\n').basic.status()).toEqual({ activity: 'prompt' });
  });

  test('counts neither STOP nor a trapped error as an error', () => {
    expect(ran(model, '10 STOP').basic.status()).toEqual({ activity: 'prompt' });
    expect(ran(model, '10 ON ERROR GOTO 20:ERROR 5\n20 END').basic.status()).toEqual({ activity: 'prompt' });
  });

  test('starts each statement in a step of its own', () => {
    const machine = withProgram(model, '10 A=B: IF A=B THEN C=A ELSE D=A\n20 E=A');
    machine.type('RUN\n');
    const started = [];
    machine.watch({
      beforeStep() {
        const statement = machine.basic.statement();
        if (statement?.starting && statement.line) started.push([statement.line, textAt(machine, statement)]);
      },
    });
    machine.runUntilIdle(5);
    const withoutTokens = started.map(([line, text]) => `${line} ${text.replace(/[^A-Z]/g, '')}`);
    expect(withoutTokens).toEqual(['10 AB', '10 AB', '10 CA', '10 DA', '20 EA']);
  });

  test('cuts a line into fields that follow each other and join to its listing', () => {
    const [{ number, fields }, next] = withProgram(
      model,
      '10 IF A THEN PRINT"a";300 ELSE 10\n20 END',
    ).basic.lines();
    expect(number).toBe(10);
    expect(textsOf(fields, 'token', 'text', 'number').join('')).toBe('IF A THEN PRINT"a";300 ELSE 10');
    expect(fields.map(({ address, length }) => address + length)).toEqual(
      [...fields.slice(1), next.fields[0]].map(({ address }) => address),
    );
    expect(fields[0]).toMatchObject({ role: 'link', target: next.fields[0].address });
  });

  test('shows variables, functions and arrays from their bytes', () => {
    const machine = ran(model, '10 A%=-2:B=1.5:N$="a"+"b":DEF FNK(B)=B*B:DIM M%(1,2),L%(99):M%(1,0)=7');
    const variables = machine.basic.variables();
    expect(variables.slice(0, 5).map(({ name, kind, value }) => [name, kind, value])).toEqual([
      ['A%', 'number', '-2'],
      ['B', 'number', '1.5'],
      ['N$', 'string', '"ab"'],
      ['FNK', 'function', '(B)=B*B'],
      ['M%(1,2)', 'array', '0, 7, 0, 0, 0, 0'],
    ]);
    expect(textAt(machine, variables[2].fields.at(-1))).toBe('ab');
    expect(textsOf(variables[5].fields, 'value')).toHaveLength(64);
    machine.write('memory', variables[0].fields.at(-1).address, [1, 1]);
    expect(machine.basic.variables()[0].value).toBe('257');
  });

  test('shows loops and subroutines from the stack, innermost first', () => {
    const machine = ran(model, '10 FOR I=1 TO 9 STEP .5\n20 GOSUB 30\n30 FOR J%=3 TO 1 STEP -1:INPUT A');
    const frames = machine.basic.frames();
    expect(
      frames.map(({ kind, line, variable, fields }) => [
        kind,
        line,
        variable,
        ...textsOf(fields, 'step', 'limit'),
      ]),
    ).toEqual([
      ['for', 30, 'J%', '-1', '1'],
      ['gosub', 20, undefined],
      ['for', 10, 'I', '.5', '9'],
    ]);
    expect(typeLines(machine, '1\n', 'CLEAR\n').basic.frames()).toEqual([]);
  });

  test('takes a number apart into sign, digits and exponent', () => {
    const machine = withProgram(model, '10 A!=-6.5:B%=-1');
    typeLines(machine, runCommand(machine));
    const [real, whole] = machine.basic.variables().map(({ fields }) => {
      const { format, address, length } = fields.at(-1);
      return machine.basic.numberParts(format, machine.read('memory', address, length));
    });
    const { base, digits, exponent } = real.scale;
    expect([real.negative, parseInt(digits, base) / base ** (digits.length - exponent)]).toEqual([true, 6.5]);
    expect(real.layout.join('')).toHaveLength(32);
    expect(whole).toEqual({ negative: true, layout: ['mmmmmmmm', 'smmmmmmm'] });
  });

  test('scans a line as the tokeniser reads it', () => {
    const line = '10 if score>1.5 then 20:?"to" \'zo';
    const pieces = createMachine(model).basic.dialect.scan(line);
    const named = pieces.filter(({ kind }) => kind !== 'other');
    expect(named.map(({ kind, from, to, keyword }) => keyword ?? `${kind} ${line.slice(from, to)}`)).toEqual([
      ...['lineNumber 10', 'IF', 'name sc', 'OR', 'name e', '>', 'number 1.5', 'THEN', 'lineNumber 20'],
      ...['PRINT', 'string "to"', "'", 'remark zo'],
    ]);
  });

  test('writes an address so that a listing reads it back', () => {
    const { dialect } = createMachine(model).basic;
    const written = [0x6150, 0xdef0, 0x9def].map(dialect.writeAddress);
    const machine = ran(model, `10 A$=HEX$(${written.join(')+HEX$(')})`);
    expect(machine.basic.variables()[0].value).toBe('"6150DEF09DEF"');
  });
});
