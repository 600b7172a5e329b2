import { expect, test } from 'vitest';
import { P2000T } from '../../../../../core/machines/p2000t/index.ts';
import { outputOf, ran, runCommand, withProgram } from '../../../basic/microsoft/driver.ts';
import { bytesOf, typeLines } from '../driver.ts';

function withCode(source, listing) {
  const machine = withProgram('p2000t', `1 DEFUSR=&H6150\n${listing}`);
  machine.write('memory', 0x6150, bytesOf(`ORG &H6150\n${source}`));
  return machine;
}

function outputWithCode(source, listing) {
  const machine = withCode(source, listing);
  return outputOf(typeLines(machine, runCommand(machine)));
}

/** Runs, and moves to a new machine through a snapshot before each instruction of the code at 6150. */
function outputWhenMoved(first) {
  let machine = first;
  let moves = 0;
  machine.type(runCommand(machine));
  while (machine.basic.status().activity === 'prompt') machine.step();
  while (machine.basic.status().activity !== 'prompt') {
    if (machine.cpu.pc >> 8 === 0x61) {
      const snapshot = structuredClone(machine.snapshot());
      machine = new P2000T();
      machine.restore(snapshot);
      moves++;
    }
    machine.step();
  }
  expect(moves).toBeGreaterThan(3);
  return outputOf(machine);
}

test('a snapshot inside a USR that prints keeps the half-done expression and function around it', () => {
  const source = 'LD HL,text\nCALL &H3383\nLD HL,5\nJP &H3893\ntext: DEFB "in",0';
  const machine = withCode(source, '10 DEF FNA$(X)="b"+STR$(X+USR(0)):PRINT "a"+FNA$(1#/4)');
  expect(outputWhenMoved(machine)).toEqual(['inab 5.25']);
});

test('a snapshot inside the screen hook keeps the characters that have yet to go out', () => {
  const source = "CP 'e'\nJP NZ,&H1386\nLD A,'3'\nJP &H1386";
  const machine = withCode(source, '10 PRINT "negen";1');
  machine.write('memory', 0x60c0, [0xc3, 0x50, 0x61]);
  expect(outputWhenMoved(machine)).toEqual(['n3g3n 1']);
});

test('a snapshot holds the statement as it began, even if its USR has overwritten it', () => {
  const source = 'LD HL,(&H63F2)\nLD DE,13\nADD HL,DE\nLD (HL),&HBF\nNOP\nRET';
  const machine = withCode(source, '10 PRINT USR(2)+3+4:N=N+1:IF N<2 THEN 10');
  expect(outputWhenMoved(machine)).toEqual(['9', '14']);
});

test('a USR that moves the text pointer lets the statement go on from there', () => {
  const source = 'POP BC\nPOP HL\nINC HL\nINC HL\nPUSH HL\nPUSH BC\nRET';
  expect(outputWithCode(source, '10 PRINT USR(2)*9+1')).toEqual(['3']);
});

test('a bank switch under the stack restarts the machine, which loses the program', () => {
  const machine = ran('p2000t', '10 OUT &H94,1:PRINT "hier"');
  expect(outputOf(machine)[0]).toBe('ACHTBIT BASIC');
  expect(machine.basic.list()).toBe('');
});

test('a GOSUB frame in a bank that is switched away is lost until it comes back', () => {
  const lines = (bank) => `10 CLEAR 0,&HE007:GOSUB 20:PRINT "terug":END\n20 OUT 148,1:OUT 148,${bank}:RETURN`;
  expect(outputOf(ran('p2000t', lines(0)))).toEqual(['terug']);
  expect(outputOf(ran('p2000t', lines(2)))).toEqual(['RETURN without GOSUB in 20']);
});

test('the statement hook has its turn before a statement starts', () => {
  const machine = withCode('RET', '10 A=1:B=2');
  machine.write('memory', 0x60d0, [0xcd, 0x50, 0x61]);
  const events = [];
  machine.watch({
    beforeStep(kind) {
      const statement = machine.basic.statement();
      if (statement?.starting) events.push(statement.line ?? 'command');
      if (kind === 'instruction' && machine.cpu.pc === 0x6150) events.push('hook');
    },
  });
  typeLines(machine, 'GOTO 10\n');
  expect(events).toEqual(['command', 'hook', 10, 'hook', 10, 'hook']);
});

test('the power routine raises the pushed number to the accumulator', () => {
  const source = 'CALL &H3750\nLD HL,three\nCALL &H375D\nJP &H437C\nthree: DEFB 0,0,&H40,&H82';
  expect(outputWithCode(source, '10 PRINT USR(-2!)')).toEqual(['-8']);
});

test('a device error without a text of its own shows its letter', () => {
  const machine = withCode("LD A,'J'\nJP &H1053", '10 A=USR(0)');
  expect(outputOf(typeLines(machine, runCommand(machine)))).toEqual(['Cassette fout J in 10']);
  expect(machine.basic.status().error).toEqual({ code: '74', line: 10 });
});

test('a program can list the keywords and the error texts from the ROM', () => {
  const listing = `10 FOR A=&H201C TO &H2025:PRINT CHR$(PEEK(A) AND 127);:NEXT:PRINT
20 FOR A=&H2241 TO &H2250:PRINT CHR$(PEEK(A));:NEXT`;
  expect(outputOf(ran('p2000t', listing))).toEqual(['ENDFORNEXT', 'NEXT without FOR']);
});

test.each([
  [16, 14966],
  [32, 31350],
  [48, 39542],
])('with %iK of RAM, %i bytes are free', (ram, free) => {
  expect(outputOf(typeLines(new P2000T({ ram }), ''))).toContain(`${free} bytes vrij`);
});

test('a cassette that is in at switch-on runs by itself', () => {
  const saved = typeLines(withProgram('p2000t', '10 PRINT "vanzelf"'), 'CSAVE "v"\n');
  const machine = new P2000T();
  machine.insertTape(saved.exportTape().bytes);
  expect(outputOf(typeLines(machine, '')).at(-1)).toBe('vanzelf');
});
