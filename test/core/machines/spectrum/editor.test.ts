import { describe, expect, test } from 'vitest';
import { KEYBOARD, keyOf } from '../../../../core/machines/spectrum/keyboard/layout.ts';
import { wordListingFault } from '../../../../src/dutch/listing.ts';
import { enter, press, run, shown, started } from './driver.ts';

const { namedKeys, keysFor } = KEYBOARD;

function pressAll(machine, text) {
  for (const character of text) press(machine, keysFor(character));
}

describe('typing at the prompt', () => {
  test('text may come a character at a time, with mistakes deleted', () => {
    const machine = started();
    for (const character of 'PRINT 6*8\b7') enter(machine, character);
    expect(shown(machine)).toEqual(['PRINT 6*7']);
    expect(enter(machine, '\n')).toEqual(['42', '0 OK, 0:1']);
  });

  test('real keys spell keywords in lower case, and the arrows and delete mend the line', () => {
    const machine = started();
    pressAll(machine, 'print 133');
    for (const name of ['ArrowLeft', 'Backspace']) press(machine, namedKeys[name]);
    pressAll(machine, '2');
    press(machine, namedKeys.ArrowRight);
    pressAll(machine, '4\n');
    expect(shown(machine)).toEqual(['1234', '0 OK, 0:1']);
  });

  test('a key that is held repeats', () => {
    const machine = started();
    machine.setKey(keyOf('a'), true);
    machine.run(1.05);
    expect(shown(machine)).toEqual(['aaaaa']);
  });

  test('extended mode and graphics mode give the keywords and signs of the original keys', () => {
    const machine = started();
    pressAll(machine, 'PRINT ');
    press(machine, [keyOf('^'), keyOf('$')]);
    pressAll(machine, 'm;"');
    for (const keys of ['^9', '^8', '9']) press(machine, [...keys].map(keyOf));
    pressAll(machine, '"\n');
    expect(shown(machine)[0]).toBe('3.1415927█');
  });

  test('the arrows choose a line and EDIT brings it down', () => {
    const machine = started();
    enter(machine, '10 PRINT 1\n20 PRINT 2\n');
    for (const name of ['ArrowUp', 'F2']) press(machine, namedKeys[name]);
    pressAll(machine, '0\n');
    expect(machine.basic.list()).toBe('10 PRINT 1\n20 PRINT 2\n100 PRINT 1\n');
  });

  test('a refused line stays with its fault marked and explained, and can be mended', () => {
    const machine = started();
    expect(enter(machine, 'PRINT (1+2\n')).toEqual(['PRINT (1+2?']);
    expect(machine.basic.status().refused.code).toBe('missingBracket');
    pressAll(machine, ')\n');
    expect(shown(machine)).toEqual(['3', '0 OK, 0:1']);
    expect(machine.basic.status()).toEqual({ activity: 'prompt' });
  });

  test('a line that is too long for memory is dropped whole', () => {
    const machine = started();
    enter(machine, `10 REM ${'x'.repeat(50_000)}\n`);
    expect([machine.basic.list(), machine.basic.status().refused.code]).toEqual(['', 'programTooBig']);
  });

  test('a key that a program took does not reach the editor', () => {
    const machine = started();
    run('10 IF INKEY$="" THEN GO TO 10', machine);
    expect(machine.basic.status()).toEqual({ activity: 'input', line: 10 });
    expect(enter(machine, 'q')).toEqual(['0 OK, 10:1']);
  });
});

describe('entering a listing', () => {
  function listed(listing) {
    const { basic } = started();
    expect(basic.enter(listing)).toEqual([]);
    return basic.list();
  }

  test('gives the same bytes as typing it', () => {
    const listing =
      '20 DEF FN f(x,a$)=x+LEN a$\n10 FOR i=1 TO 2.5E1 STEP BIN 11: PRINT "TO": NEXT i: REM  TO 5\n';
    const [typed, entered] = [started(), started()];
    enter(typed, listing);
    entered.basic.enter(listing);
    const program = (machine) => machine.read('memory', 0x5ccb, machine.memory.peekWord(0x5c59) - 0x5ccb);
    expect(program(entered)).toEqual(program(typed));
  });

  test('takes text as people paste it', () => {
    expect(listed('\ufeff10 print “hoi”;int (rnd*6)\r\n\r\n20\u00a0If a<>1 then goto 10: GOSUB 5\r\n')).toBe(
      '10 PRINT "hoi";INT (RND*6)\n20 IF a<>1 THEN GO TO 10: GO SUB 5\n',
    );
  });

  test('leaves a word alone that the listing uses as a variable', () => {
    expect(listed('10 let code=1: input line\n20 print code+line;pi')).toBe(
      '10 LET code=1: INPUT line\n20 PRINT code+line;PI\n',
    );
  });

  test.each([
    ['10 a=1', 'a', 'Hier hoort LET voor'],
    ['10 PRNT 1', 'PRNT 1', 'begint met een BASIC-woord'],
    ['10 PRINT (1+2: STOP', ':', 'haakje sluiten'],
    ['10 PRINT 1+2)', ')', 'geen haakje openen'],
    ['10 let a="x"+b$', '"x"+b$', 'hier hoort een getal'],
    ['10 LET a$=12', '12', 'hier hoort tekst'],
    ['10 PRINT "hoi', '"hoi', 'niet afgesloten'],
    ['10 LET naam$="x"', 'naam', 'één letter'],
    ['10 FOR i=1 STEP 2', 'STEP', 'Hier hoort TO'],
    ['10 POKE 1;2', ';', 'komma'],
    ['10 PRINT "a" "b"', '"', 'puntkomma'],
    ['10 PRINT 1+*2', '*', 'Hier hoort een getal'],
    ['10 PRINT 1E99', '1E99', 'te groot'],
    ['10 PRINT LEFT$(a$,2)', 'LEFT$', 'a$( TO 3)'],
    ['10 IF a THEN PRINT 1 ELSE PRINT 2', 'ELSE', 'omgekeerde voorwaarde'],
    ['10 END', 'END', 'Gebruik STOP'],
    ['10 PRINT "€"', '€', 'kent het teken'],
    ['PRINT 1', 'PRINT 1', 'geen regelnummer'],
    ['10000 STOP', '10000', '9999'],
    [`10 PRINT ${'('.repeat(5000)}1`, '(', 'Splits'],
    [`10 ${'CLS:'.repeat(127)}STOP`, 'STOP', '127 opdrachten'],
  ])('refuses mistake %# at its place and stores nothing', (line, marked, advice) => {
    const { basic } = started();
    const [fault, ...others] = basic.enter(`1 CLS\n\n${line}`);
    expect([fault.line, line.slice(fault.from, fault.to), others]).toEqual([3, marked, []]);
    expect(wordListingFault(fault)).toContain(advice);
    expect(basic.list()).toBe('');
  });

  test('refuses a program that does not fit', () => {
    const listing = Array.from({ length: 50 }, (_, line) => `${line + 1} REM ${'x'.repeat(1000)}`).join('\n');
    expect(started().basic.enter(listing)).toMatchObject([{ code: 'programTooBig', line: 42 }]);
  });
});

describe('the room behind a parameter of DEF FN', () => {
  const PROGRAM_TEXT = 0x5ccb + 4;

  // The bytes are those that the original ROM stores.
  test.each([
    ['f(x)=x', 'ce6628780e3d780d8078293d780d'],
    ['f(x,y)=x+y', 'ce6628780e79293d78782c790e3d782b7979293d782b790d'],
    ['f(a$ )=1', 'ce662861240e293d310d2420293d310e00000100000d'],
  ])('holds what the original leaves there in %s, typed or entered', (definition, stored) => {
    const [typed, entered] = [started(), started()];
    enter(typed, `10 DEF FN ${definition}\n`);
    entered.basic.enter(`10 DEF FN ${definition}`);
    for (const machine of [typed, entered]) {
      const bytes = machine.read('memory', PROGRAM_TEXT, stored.length / 2);
      expect(Buffer.from(bytes).toString('hex')).toBe(stored);
    }
  });

  test('may hold a quote, a colon, an ENTER or a token without harm to RUN, LIST or EDIT', () => {
    const listing = '10 DEF FN a$(x)=":": DEF FN b(y)=PI: READ n: PRINT FN c(n): DATA 7: DEF FN c(z)=z';
    const machine = started();
    expect(machine.basic.enter(listing)).toEqual([]);
    press(machine, namedKeys.F2);
    enter(machine, '');
    press(machine, namedKeys.Enter);
    expect(machine.basic.list()).toBe(`${listing}\n`);
    expect(run('', machine)).toEqual(['7', '0 OK, 10:6']);
  });
});
