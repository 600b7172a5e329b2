import { describe, expect, test } from 'vitest';
import { Session } from '../../../../core/debug/session.ts';
import { assemble, createMachine } from '../../../../core/index.ts';
import { FILLER, TextField } from '../../../../src/figures/screen/text-field.ts';
import { Typist } from '../../../../src/figures/screen/typist.ts';

const basic = (listing) => ({ language: 'basic', listing });

/** A machine that runs a program frame by frame, with a reader at its keys. */
function desk(model, program = basic('10 REM')) {
  const machine = createMachine(model);
  const session = new Session(machine, program, { fresh: true, record: false });
  const typist = new Typist(
    (action) => action(machine),
    () => {},
  );
  const wait = (frames, pace = 'flowing') => {
    for (let frame = 0; frame < frames; frame++) {
      session.run(0.02);
      typist.follow({ machine, pace, waiting: session.waiting });
    }
  };
  const event = (key, { altGraph = false, ...rest } = {}) => ({
    key,
    code: key,
    getModifierState: () => altGraph,
    ...rest,
  });
  const down = (key, rest) => typist.keyDown(event(key === '\n' ? 'Enter' : key, rest));
  const up = (key) => typist.keyUp(event(key === '\n' ? 'Enter' : key));
  /** With an overlap, each key is still down when the next one lands. */
  const type = (text, { hold = 3, overlap = false } = {}) => {
    [...text].forEach((key, at) => {
      if (key === text[at - 1]) up(key);
      down(key);
      wait(overlap ? 1 : 0);
      if (overlap && at > 0 && key !== text[at - 1]) up(text[at - 1]);
      wait(hold);
      if (!overlap) up(key);
    });
    up(text.at(-1));
    wait(12 * text.length + 30);
  };
  wait(40);
  return {
    machine,
    typist,
    wait,
    down,
    up,
    type,
    screen: () => machine.screenText().join('\n').toUpperCase(),
  };
}

describe.each(['p2000t', 'spectrum', 'msx'])('on the %s', (model) => {
  const echo = basic('10 INPUT A$\n20 PRINT "<";A$;">"');

  test.each([{ hold: 0 }, { hold: 2 }, { hold: 6 }, { hold: 3, overlap: true }])(
    'typing like %o loses and doubles nothing, at the prompt or in INPUT',
    (style) => {
      const prompt = desk(model);
      prompt.type('print "a=bb(1)*zaaa";1100+11\n', style);
      expect(prompt.screen()).toMatch(/^ *A=BB\(1\)\*ZAAA ?1111/m);
      const asked = desk(model, echo);
      asked.type('hello=2200+qw$\n', style);
      expect(asked.screen()).toContain('<HELLO=2200+QW$>');
    },
  );

  test('a word that the phone corrects is corrected on the machine, with plain quotes', () => {
    const { typist, wait, screen } = desk(model);
    const field = { value: FILLER, setSelectionRange() {} };
    const reader = new TextField((text) => typist.tap(text));
    const show = (text, isComposing) => {
      field.value = text;
      reader.read(field, isComposing);
      wait(2);
    };
    for (const word of ['p', 'pr', 'pri', 'prit', 'pritn']) show(FILLER + word, true);
    for (const text of ['print ', '“', 'a', '…', 'x']) show(FILLER + text, false);
    show('', false);
    for (const text of ['”', '\n']) show(FILLER + text, false);
    wait(200);
    expect(screen()).toMatch(/^ *A\.\.\. *$/m);
  });

  test('a long paste goes in whole, and a key typed meanwhile comes after it', () => {
    const { typist, machine, wait, down, up } = desk(model);
    const lines = Array.from(
      { length: 40 },
      (_, at) => `${at + 1}0 IF a<${at} THEN PRINT “[${at}]”: GOTO 10`,
    );
    typist.paste(`\ufeff${lines.join('\r\n')}`);
    for (const key of ['0', '\n']) {
      down(key);
      up(key);
    }
    wait(2500);
    const listed = machine.basic.lines().map(({ fields }) => fields.map(({ text }) => text ?? '').join(''));
    expect(listed).toHaveLength(40);
    expect(listed[39]).toMatch(/IF.*39.*PRINT.*39.*GO ?TO ?100/);
  });

  test('a program that polls sees each tap of a phone', () => {
    const look = model === 'p2000t' ? 'K=PEEK(&H600D): IF K=255' : 'LET K=CODE (INKEY$+CHR$ 255): IF K=255';
    const source = model === 'msx' ? 'K=ASC(INKEY$+CHR$(255)): IF K=255' : look;
    const { typist, wait, screen } = desk(model, basic(`10 ${source} THEN GOTO 10\n20 PRINT "K";K`));
    typist.tap('a');
    wait(40);
    expect(screen()).toMatch(model === 'p2000t' ? /K 34/ : /K ?97/);
  });

  test('keys are held together for a game, until each is let go', () => {
    const { machine, wait, down, up } = desk(model, basic('10 GOTO 10'));
    const keyOf = (character) => machine.description.keyboard.keysFor(character)[0];
    down('q');
    down('p');
    wait(60);
    expect(machine.pressedKeys().toSorted()).toEqual([keyOf('q'), keyOf('p')].toSorted());
    up('q');
    wait(2);
    expect(machine.pressedKeys()).toEqual([keyOf('p')]);
  });

  test('the first special key breaks into a program', () => {
    const { machine, typist, wait, screen } = desk(model, basic('10 GOTO 10'));
    // A P2000T only pauses at the first.
    for (let time = model === 'p2000t' ? 2 : 1; time > 0; time--) {
      typist.press('finger', machine.description.keyboard.specialKeys[0].keys);
      typist.release('finger');
      wait(30);
    }
    expect(machine.basic.status().activity).toBe('prompt');
    expect(screen()).toMatch(/IN +10|10:1/);
  });

  test('AltGr and accents type, shortcuts do not, and a missing character is named', () => {
    const { typist, down, up, type, screen } = desk(model, echo);
    expect([down('r', { ctrlKey: true }), down('Tab'), down('Dead')]).toEqual([false, false, false]);
    down('@', { ctrlKey: true, altKey: true, altGraph: true });
    up('@');
    typist.paste('ab€');
    expect(typist.notice).toContain('‘€’');
    type('ê\n');
    expect(screen()).toMatch(model === 'msx' ? /<@Ê>/ : /<@E>/);
  });

  test('what is typed while stepping waits for the machine', () => {
    const { typist, machine, down, up, wait, screen } = desk(model, echo);
    typist.follow({ machine, pace: 'stepwise', waiting: true });
    for (const key of 'ok\n') {
      down(key);
      up(key);
      typist.follow({ machine, pace: 'stepwise', waiting: false });
    }
    wait(50);
    expect(screen()).toContain('<OK>');
  });
});

test('a P2000T program that waits in INP("") finds the key still down', () => {
  const { typist, wait, screen } = desk('p2000t', basic('10 A=INP(""): PRINT "K";A;PEEK(&H600D)'));
  typist.tap('a');
  wait(30);
  expect(screen()).toMatch(/K \d+ +34/);
});

test('machine code that waits for a key with interrupts off gets it', () => {
  const assembly = assemble('org &H8000\ncall &H26\nld b,a\ncall &H26\nret');
  const { machine, type } = desk('p2000t', { language: 'z80', assembly });
  type('aq');
  expect([machine.registers.b, machine.registers.a]).toEqual([34, 3]);
});

test('the arrows and the space bar play the joystick of an MSX', () => {
  const { down, wait, screen } = desk(
    'msx',
    basic('10 IF STRIG(1)=0 THEN 10\n20 PRINT "S";STICK(0);STICK(1)'),
  );
  for (const key of ['ArrowUp', 'ArrowRight', ' ']) down(key);
  wait(30);
  expect(screen()).toContain('S 2  2');
});

test('an arrow and the space bar do not make BREAK on a Spectrum', () => {
  const { machine, down, wait } = desk('spectrum', basic('10 GOTO 10'));
  down('ArrowLeft');
  down(' ');
  wait(30);
  expect(machine.basic.status().activity).toBe('running');
});

test('a line that the Spectrum refuses can be mended', () => {
  const { type, screen } = desk('spectrum');
  type('print "a\n');
  type('[b]"\n');
  expect(screen()).toMatch(/^A\[B\]/m);
});

test('a latched shift key applies to the next character from a phone', () => {
  const { machine, typist, wait, screen } = desk('msx');
  typist.toggleLatch(machine.description.keyboard.specialKeys.find(({ label }) => label === 'CODE').keys[0]);
  typist.tap('aa');
  wait(40);
  expect(screen()).toMatch(/^ *ÄA/m);
});
