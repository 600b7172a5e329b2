import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { typeLines } from '../../machines/p2000t/driver.ts';
import { MODELS, outputOf, ran, runCommand, withProgram } from './driver.ts';

const SAMPLE = `10 DEF FNT$(A$,N)=LEFT$(A$+A$,N):DIM W$(3),M%(2,2):ON ERROR GOTO 80
20 FOR I=1 TO 3:READ A$,X#:W$(I)=FNT$(A$,I)+STR$(X#/3):GOSUB 70:NEXT I
30 PRINT USING "##.## !";SQR(I);W$(1):SWAP W$(1),W$(2):MID$(W$(1),1)="z"
40 IF INSTR(W$(1),"z") THEN M%(1,2)=1/0 ELSE 10
50 ON M%(1,2)+1 GOTO 60:DATA a,1.5,"b,",&HF,c,1E3
60 PRINT FRE("");VAL("1.5");TAB(20);PEEK(VARPTR(I)),ERL:LIST 70:END
70 PRINT W$(I);:RETURN
80 RESUME NEXT`;

function lookAtEverything({ basic }) {
  return [basic.status(), basic.statement(), basic.list(), basic.lines(), basic.variables(), basic.frames()];
}

describe.each(MODELS)('the interpreter of the %s', (model) => {
  test('does what comes before an error in a statement first', () => {
    expect(outputOf(ran(model, '10 PRINT "a";1;)')).slice(0, 2)).toEqual(['a 1', 'Syntax error in 10']);
  });

  test('notices that a statement which has run was changed', () => {
    const machine = withProgram(model, '10 PRINT "a";:N=N+1:POKE P,97+N:IF N<3 THEN 10');
    const { address } = machine.basic.lines()[0].fields.find(({ text }) => text.includes('"a"'));
    typeLines(machine, runCommand(machine).replace('RUN', `P=${address + 2}:GOTO 10`));
    expect(outputOf(machine)).toEqual(['abc']);
  });

  test('runs out of memory in a function that calls itself', () => {
    expect(outputOf(ran(model, '10 DEF FNA(X)=FNA(X)+1:PRINT FNA(1)'))).toEqual(['Out of memory in 10']);
  });

  test('takes as many parentheses as fit on a line, and runs out of memory on thousands', () => {
    expect(outputOf(ran(model, `10 PRINT ${'('.repeat(120)}7${')'.repeat(120)}`))).toEqual(['7']);
    const machine = withProgram(model, '10 PRINT');
    const end = machine.basic.lines()[0].fields.at(-1).address;
    machine.write('memory', end, [...Buffer.from('('.repeat(9000)), 0, 0, 0]);
    machine.interpreter.setWord('variables', end + 9003);
    expect(outputOf(typeLines(machine, runCommand(machine)))).toEqual(['Out of memory in 10']);
  });

  test('lets time pass inside a statement that takes years', () => {
    const letters = [...'ABCDEGHIJKLMOPQSUVWXYZ'];
    const lines = letters.map((name, index) => {
      const call = index === 0 ? '1' : `FN${letters[index - 1]}`;
      return `${index + 1} DEF FN${name}=${call}-${call}+${call}`;
    });
    const machine = withProgram(model, `${lines.join('\n')}\n99 PRINT FNZ`);
    machine.type('RUN\n');
    expect(machine.runUntilIdle(2)).toBe(false);
    expect(machine.basic.status()).toEqual({ activity: 'running', line: 99 });
  });

  test('gives the same results in far less time with the option fast', () => {
    const [slow, fast] = [false, true].map((isFast) => {
      const machine = withProgram(model, '10 FOR I=1 TO 200:S=S+SQR(I):NEXT:PRINT S', { fast: isFast });
      typeLines(machine, runCommand(machine).trim());
      const start = machine.tstates;
      typeLines(machine, '\n');
      return { output: outputOf(machine), time: machine.tstates - start };
    });
    expect(fast.output).toEqual(slow.output);
    expect(fast.time).toBeLessThan(slow.time / 10);
  });

  test('survives a program with any bytes changed, and any system variable', () => {
    const machine = withProgram(model, SAMPLE, { fast: true });
    machine.type('RUN\n');
    while (machine.basic.status().activity === 'prompt') machine.step();
    const start = machine.snapshot();
    const { interpreter } = machine;
    const inProgram = fc.integer({
      min: interpreter.word('program'),
      max: interpreter.word('variables') + 60,
    });
    const variables = Object.values(interpreter.at).flatMap((address) => [address, address + 1]);
    const pokes = (address) => fc.array(fc.tuple(address, fc.nat(255)), { maxLength: 4 });
    fc.assert(
      fc.property(
        pokes(inProgram),
        pokes(fc.constantFrom(...variables)),
        fc.nat(60),
        (early, late, steps) => {
          machine.restore(start);
          for (const [address, byte] of early) machine.write('memory', address, [byte]);
          machine.type('RUN\n');
          while (machine.basic.status().activity === 'prompt' && machine.tstates < start.cpu.tstates + 1e6)
            machine.step();
          for (let step = 0; step < steps; step++) machine.step();
          for (const [address, byte] of late) machine.write('memory', address, [byte]);
          machine.run(0.03);
          expect(() => lookAtEverything(machine)).not.toThrow();
        },
      ),
      { seed: 2, numRuns: 60 },
    );
  });

  test('survives any sequence of keywords, names and signs as a command', () => {
    const machine = withProgram(model, SAMPLE, { fast: true });
    const start = machine.snapshot();
    const keyword = fc.constantFrom(...machine.basic.dialect.keywords.map(({ name }) => name));
    const other = fc.constantFrom(
      'A',
      'A$',
      '1',
      '20',
      '"a"',
      '(',
      ')',
      ',',
      ';',
      ':',
      '=',
      '-',
      '.',
      '1E30',
      '&H',
    );
    fc.assert(
      fc.property(keyword, fc.array(fc.oneof(keyword, other, other), { maxLength: 8 }), (first, rest) => {
        machine.restore(start);
        machine.type(`${[first, ...rest].join(' ')}\n`);
        machine.runUntilIdle(3);
        expect(() => lookAtEverything(machine)).not.toThrow();
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  test('carries on identically in a new machine from a snapshot taken at any step', () => {
    const machine = withProgram(model, `5 INPUT "n";N,N$:LINE INPUT L$\n${SAMPLE}`);
    machine.type(`${runCommand(machine)}x\n1\ntwee,3\nregel\n`);
    const snapshots = [];
    do {
      machine.step();
      const { values } = machine.interpreter.snapshot();
      if (values.length > 0 && machine.nextStep() === 'routine') snapshots.push(machine.snapshot());
    } while (machine.interpreter.word('dotLine') !== 70);
    const end = machine.tstates + machine.description.clockHz / 2;
    machine.runUntil(end);
    expect(outputOf(machine).at(-1)).toBe('70 PRINT W$(I);:RETURN');
    const final = machine.snapshot();
    fc.assert(
      fc.property(fc.constantFrom(...snapshots.keys()), (index) => {
        const copy = createMachine(model);
        copy.restore(structuredClone(snapshots[index]));
        copy.runUntil(end);
        expect(Buffer.compare(copy.memory.bytes, final.memory.bytes)).toBe(0);
        expect([copy.cpu.snapshot(), copy.interpreter.snapshot()]).toEqual([
          final.cpu,
          machine.interpreter.snapshot(),
        ]);
      }),
      { seed: 4, numRuns: 12 },
    );
  });
});
