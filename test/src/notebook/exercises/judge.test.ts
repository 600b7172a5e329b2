import { describe, expect, it } from 'vitest';
import { Session } from '../../../../core/index.ts';
import { judge } from '../../../../src/notebook/exercises/judge.ts';
import { benchFor, exerciseFrom, TIMES_THREE, verdictOn } from './bench.ts';

const z80 = (rest) => `soort: schrijf\ntaal: z80\nvraag: x\n${rest}`;
const basic = (solution) =>
  `soort: schrijf\ntaal: basic\nvraag: x\noplossing: ${solution}\nvergelijk: var("S")`;

describe('a program in machine code', () => {
  it.each([
    'ld a,b / add a,a / add a,b / ret',
    'ld c,3 / xor a / lus: add a,b / dec c / jr nz,lus / halt',
    'org &H9000 / ld hl,verder / push hl / ret / verder: ld a,b / rlca / add a,b / ret',
    'ld sp,&H7000 / call drie / halt / drie: ld a,b / add a,a / add a,b / ret',
  ])('passes however it is written: %s', (source) => {
    expect(verdictOn(TIMES_THREE, source)).toEqual({
      kind: 'passed',
      message: 'Je programma doorstaat alle 3 proeven.',
    });
  });

  it('fails when it knows one answer by heart, with the trial ready for the debugger', () => {
    const { message, program } = verdictOn(TIMES_THREE, 'ld a,6');
    expect(message).toBe('Met B = 0 hoort A 0 te zijn. Nu is A 6.');
    const machine = benchFor({ language: 'z80' }, 'z80').createMachine();
    expect(new Session(machine, program, { fresh: true }).machine.cpu.b).toBe(0);
  });

  it.each(['add a,b / add a,b / add a,b', 'ld a,b / adc a,b / adc a,b'])(
    'does not pass by luck: %s',
    (source) => {
      expect(verdictOn(TIMES_THREE, source).message).toContain('toevallig');
    },
  );

  it.each([
    ['lus: jr lus', 'Met B = 2 is je programma na 0,1 seconden nog niet klaar.'],
    ['push bc / ld a,6 / ret', 'laat je programma iets op de stapel achter'],
    ['push bc / ld a,6', 'laat je programma iets op de stapel achter'],
    ['pop de / ld a,6 / ret', 'haalt je programma meer van de stapel'],
    ['call zes / ret / zes: ld a,6', 'keert je programma niet terug'],
  ])('is told what keeps it from a result: %s', (source, message) => {
    expect(verdictOn(TIMES_THREE, source).message).toContain(message);
  });

  it('is told about unanswered ROM and about waiting for a key', () => {
    expect(verdictOn(TIMES_THREE, 'call &H0F03', 'p2000t').message).toContain('naar &H0F03 in de ROM');
    expect(verdictOn(TIMES_THREE, 'ei / call &H26', 'p2000t').message).toContain('meer invoer');
  });

  it.each([
    ['ld a, / add a,b', 'Er is nog een gat leeg'],
    ['ld a,b / add a,', 'Er is nog een gat leeg'],
    ['ld a,0 / add a,b', 'hoort A 4 te zijn'],
  ])('is told about an empty gap before anything else: %s', (source, message) => {
    const gaps =
      'soort: gaten\ntaal: z80\nvraag: x\noplossing: |\n  ld a,[[b]]\n  add a,[[b]]\nproeven: [{ B: 2 }, { B: 0 }]\nvergelijk: A';
    expect(verdictOn(gaps, source).message).toContain(message);
  });

  it('gets faults in its own line numbers, behind fixed source', () => {
    const verdict = verdictOn(`${TIMES_THREE}voor: |\n  nop\n  nop`, 'nop / ld a,300');
    expect([verdict.kind, verdict.diagnostics.map(({ line }) => line)]).toEqual(['source', [2]]);
  });

  it('must keep to a budget of its own bytes, and of T-states', () => {
    const exercise = `${TIMES_THREE}budget: { bytes: 4, klokpulsen: 30 }\nna: "ret\\ndefs 9"`;
    expect(verdictOn(exercise, 'ld a,b / add a,a / add a,b').message).toContain('3 bytes en 22 klokpulsen');
    expect(verdictOn(exercise, 'ld a,0 / add a,b / add a,a / add a,b').kind).toBe('bytes');
    expect(verdictOn(exercise, 'ld a,b / add a,a / add a,b / add hl,hl').message).toContain('33 klokpulsen');
  });

  it('is judged in slices', () => {
    const exercise = { ...exerciseFrom(TIMES_THREE), seconds: 1 };
    expect([...judge(exercise, 'lus: jr lus', benchFor(exercise, 'z80'))].length).toBeGreaterThan(19);
  });
});

describe('labels', () => {
  const exercise = z80(`oplossing: |
  ld hl,tekst+1
  inc (hl)
  ret
  tekst: defs 4
proeven:
  - { tekst: HAL }
  - { tekst: [1, &HFF, "x"] }
vergelijk: [bytes(tekst, 3), HL, carry]`);

  it('may lie anywhere, also when a register points at one', () => {
    const source = 'jr carry / tekst: defs 9 / carry: ld hl,tekst / inc hl / inc (hl)';
    expect(verdictOn(exercise, source).kind).toBe('passed');
  });

  it('must be there', () => {
    expect(verdictOn(exercise, 'ret').message).toContain('het label `tekst` nodig');
  });

  it('lead to the first byte that differs', () => {
    expect(verdictOn(exercise, 'ret / tekst: defs 4').message).toBe(
      'Met "HAL" op `tekst` hoort de byte op &H8002 66 te zijn. Nu is dat 65.',
    );
  });
});

describe('the first difference', () => {
  it('on a screen is a row and a column', () => {
    const exercise = z80('oplossing: "ld hl,&H4241\\nld (&H5051),hl"\nvergelijk: scherm');
    expect(verdictOn(exercise, 'scherm equ &H5051 / ld a,65 / ld (scherm),a', 'p2000t').message).toBe(
      'Rij 1 van het scherm hoort ` AB` te zijn. Nu staat er ` A`. Het verschil begint in kolom 2.',
    );
  });

  it('can lie in a hidden bank', () => {
    const exercise = z80(`oplossing: "ld a,3\\nout (&H94),a\\nld hl,&HE001\\ninc (hl)\\nxor a\\nout (&H94),a"
proeven:
  - bank(3, &HE000): [5, 6]
vergelijk: [bank, bankbytes(3, &HE000, 2)]`);
    expect(verdictOn(exercise, 'nop', 'p2000t').message).toBe(
      'Met 5, 6 op `&HE000` van bank `3` hoort de byte op &HE001 van bank 3 7 te zijn. Nu is dat 6.',
    );
  });

  it('uses the names that the exercise gives, and words a flag', () => {
    const exercise = z80(`oplossing: add hl,hl
proeven: [{ naam: een groot getal, HL: 40000, carry: uit }]
vergelijk: [{ wat: L, naam: de lage byte }, carry]`);
    expect(verdictOn(exercise, 'nop').message).toBe(
      'Met een groot getal hoort de lage byte 128 te zijn. Nu is dat 64.',
    );
    expect(verdictOn(exercise, 'ld l,128').message).toContain('de carryvlag aan te staan. Nu staat die uit.');
  });
});

describe('a foreseen mistake', () => {
  const exercise = `${TIMES_THREE}fouten:
  - { vervang: ["ld a,b", "xor a"], antwoord: Dat is twee keer. }
  - { programma: "lus: jr lus", antwoord: Dit stopt nooit. }`;

  it('is recognised by its behaviour', () => {
    expect(verdictOn(exercise, 'sla b / ld a,b').mistake).toBe(0);
    expect(verdictOn(exercise, 'weer: inc a / jp weer').mistake).toBe(1);
  });

  it('is not blamed for a program that is alike on one trial only', () => {
    expect(verdictOn(exercise, 'ld a,4').mistake).toBeUndefined();
  });
});

describe.each(['p2000t', 'msx', 'spectrum'])('a program in BASIC on the %s', (model) => {
  const exercise = `soort: schrijf
taal: basic
vraag: x
tijd: 3
oplossing: |
  10 INPUT A
  20 READ B
  30 LET S=A+B
  40 PRINT S
proeven:
  - { typ: [3], regels: 90 DATA 4 }
  - { typ: 10\\n, regels: [90 DATA -1] }
vergelijk: [var("S"), uitvoer]`;
  const verdict = (source) => verdictOn(exercise, source, model);

  it('passes with other lines and other variables', () => {
    expect(verdict('1 READ X: INPUT Y / 2 LET S=Y+X: PRINT Y+X / 90 DATA 0').kind).toBe('passed');
  });

  it('is told the first difference, with the input', () => {
    expect(verdict('10 INPUT A / 20 LET S=7: PRINT S').message).toBe(
      'Met `90 DATA -1` en de invoer `10` hoort S 9 te zijn. Nu is S 7.',
    );
  });

  it('is not blamed for input that it leaves unread', () => {
    expect(verdict('10 LET S=1').kind).toBe('difference');
  });

  it.each([
    ['10 INPUT A / 20 RETURN', 'stopt je programma in regel 20 met de melding'],
    ['10 INPUT A / 20 INPUT B', 'meer invoer'],
    ['10 GOTO 10', 'nog niet klaar'],
  ])('is told what keeps it from a result: %s', (source, message) => {
    expect(verdict(source).message).toContain(message);
  });

  it('is told of a line without a number, unless that is RUN or the solution has one too', () => {
    expect(verdict('10 INPUT A /  / GOTO 20').message).toContain('De 3e regel heeft geen regelnummer.');
    expect(verdict('10 LET S=1 / run').message).not.toContain('regelnummer');
    expect(verdictOn(basic('LET S=1'), 'LET S=2', model).message).toBe('S hoort 1 te zijn. Nu is S 2.');
  });

  it('reads an address without a thousands point', () => {
    expect(verdictOn(basic('10 LET S=23755'), '10 LET S=23755.5', model).message).toBe(
      'S hoort 23755 te zijn. Nu is S 23755,5.',
    );
  });
});

describe('a program that restarts the machine', () => {
  const RESTART = 'de computer opnieuw opstarten. De Z80 komt op adres 0 terecht.';

  it.each([
    ['p2000t', 'DEF USR=0: X=USR(0)'],
    ['msx', 'DEF USR=0: X=USR(0)'],
    ['spectrum', 'RANDOMIZE USR 0'],
  ])('is told so on the %s, and not what the machine does next', (model, jump) => {
    expect(verdictOn(TIMES_THREE, 'rst 0', model).message).toContain(RESTART);
    expect(verdictOn(basic('10 LET S=1'), `10 ${jump}`, model).message).toContain(RESTART);
  });

  it('is told if it switched its stack away', () => {
    expect(
      verdictOn(basic('10 LET S=1'), '10 FOR I=1 TO 2 / 20 OUT &H94,1 / 30 NEXT', 'p2000t').message,
    ).toBe(
      'Je programma laat de computer opnieuw opstarten. Het wisselt de bank weg waar de stapel in ligt. Zet de stapel eerst buiten het venster.',
    );
  });

  it('passes if the solution does the same', () => {
    expect(verdictOn(basic('10 RANDOMIZE USR 0'), '20 PRINT USR 0', 'spectrum').kind).toBe('passed');
  });
});
