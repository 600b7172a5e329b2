import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fence, lesson, problemsOf, read } from './lesson-text.ts';

const prediction = (right) =>
  fence(
    'voorspel vraag',
    `vraag: Wat staat er in A?\nwaarde: som.A\nopties:\n` +
      [3, 4]
        .map((value) => `  - { tekst: x, waarde: ${value}, goed: ${value === right}, antwoord: y }`)
        .join('\n'),
  );
const SUM = fence('z80 som', 'ld a,1\nadd a,2');

describe('a sound lesson has no problems', () => {
  test('with inputs, values, assertions, a prediction and a link', async () => {
    const slider = fence('schuif Getal', 'label: Let op: een getal\ntot: &HFF\nbegin: 5');
    const blocks = [
      slider,
      SUM,
      fence('z80 keer', 'ld b,{{getal}}'),
      'Nu {{keer.B * 2}}, zie [hier](buur.md).',
    ];
    expect(
      await problemsOf(...blocks, fence('controle', 'som.A = 3\nkeer.B = getal'), prediction(3)),
    ).toEqual([]);
  });

  test('when a cell goes on with the machine of another', async () => {
    const blocks = [fence('basic een', '10 A=21'), fence('basic twee na=een', 'PRINT A*2')];
    expect(await problemsOf(...blocks, fence('controle', 'bevat(twee.scherm, " 42")'))).toEqual([]);
  });

  test('when BASIC calls the bytes of a z80 cell, loaded or read from DATA lines', async () => {
    const code = fence('z80 code', 'defs 9\nstart: ld a,7\nld (&H7000),a\nret');
    const call = '30 DEF USR={{hex(code.start)}}: X=USR(0)';
    const poke = '10 FOR I=0 TO {{code.lengte}}-1: READ B: POKE {{hex(code.begin)}}+I,B: NEXT';
    const loaded = fence('basic geladen met=code', call);
    const fromData = fence('basic gelezen', `${poke}\n${call}\n100 DATA {{code.bytes}}`);
    const facts =
      'geladen.byte(&H7000) = 7\ngelezen.byte(&H7000) = 7\nbevat(gelezen.listing, "101 DATA 0,62,7")';
    expect(await problemsOf(code, loaded, fromData, fence('controle', facts))).toEqual([]);
  });

  test('when a cell is declared endless or failing', async () => {
    expect(await problemsOf(fence('z80 eindeloos', 'jr $'), fence('basic fout', '10 NEXT'))).toEqual([]);
  });
});

describe('a fault is reported with its line', () => {
  test.each([
    ['an unknown label', [fence('z80', 'nop\njp nergens')], /^8: .*nergens/],
    ['a BASIC error', [fence('basic', '10 A=1\n20 GOTO 99')], /^8: .*Undefined line/],
    ['a jump into the ROM', [fence('z80', 'jp &H0777')], /^6: .*&H0777/],
    ['an endless program', [fence('z80', 'halt_niet: ei\nhalt\njr halt_niet')], /^6: .*eindeloos/],
    ['a cell that should fail and does not', [fence('z80 fout', 'nop')], /^6: .*niets mis/],
    [
      'an input that breaks its program',
      [fence('schuif n', 'tot: 256'), fence('z80', 'ld a,{{n}}')],
      /^11: Met n = 256/,
    ],
    ['an untrue assertion', [SUM, fence('controle', 'som.A = 3\nsom.A = 4')], /^13: .*Links staat 3/],
    ['a prediction that the machine contradicts', [SUM, prediction(4)], /^11: De machine geeft 3/],
    ['a value of no cell', ['Een\ntwee {{weg.A}}'], /^7: .*weg/],
    ['a broken link', ['[hier](weg.md)'], /^6: .*weg\.md/],
    ['an unknown setting', [fence('z80 cel snel=3', 'nop')], /^6: `snel` kan hier niet/],
    ['an unknown figure', [fence('z80 toon=bank', 'nop')], /^6: De figuur `bank`/],
    ['an exercise that is too long', [fence('oefening o', '#'.repeat(20_001))], /^6: .*langer dan 20000/],
    ['an unknown fence', [fence('z08', 'nop')], /^6: .*`z08`/],
    ['a name used twice', [SUM, SUM], /^11: Er is al een cel/],
    ['a cell that leans on a later one', [fence('z80 na=som', 'nop'), SUM], /^6: Hierboven/],
  ])('%s', async (_name, blocks, message) => {
    expect(await problemsOf(...blocks)).toEqual([expect.stringMatching(message)]);
  });
});

describe('YAML is read in one way, wherever it stands', () => {
  const cellOf = (...block) => read(lesson(fence(...block))).notebook.cells[0];
  const options = (...lines) => `vraag: x\nopties:\n${lines.map((line) => `  - ${line}`).join('\n')}`;
  const RIGHT = '{ tekst: a, goed: ja, antwoord: b }';

  test.each([
    ['schuif n', 'van: 0\ntot: veel', /^8: Achter `tot` hoort een getal/],
    ['schuif n', 'tot: 9\nStapp: 2', /^8: `Stapp` kan hier niet/],
    ['schuif n', 'van: 0', /^6: Hier ontbreekt `tot`/],
    ['schuif n', 'tot: 9\nvan: 1\ntot: 8', /^9: Deze naam staat hierboven ook al/],
    ['keuze k', 'opties:\n\ta: 1', /^8: .*met een tab/],
    ['keuze k', 'opties: { a: 1 }\nbegin: b', /^8: Kies voor `begin` uit `a`/],
    ['patroon p', 'maat: 8\nbegin: xo', /^8: Teken achter/],
    ['voorspel v', options(RIGHT, '{ tekst: c }'), /^10: Hier ontbreekt `antwoord`/],
    ['voorspel v', options(RIGHT, 'tekst: c\n    antwoord: "[d](weg.md)"'), /^11: De verwijzing/],
    ['oefening o', 'soort: schrijf\nsoort: gaten', /^8: Deze naam staat hierboven ook al/],
  ])('a fault has the line of its key: %s, %j', async (info, body, message) => {
    expect(await problemsOf(fence(info, body))).toEqual([expect.stringMatching(message)]);
  });

  test('a number may be hex or binary, and a row of bits between quotes stays text', () => {
    const { control } = cellOf('keuze k', 'opties: { &H41: &H41, b: &B101, c: "&B101", d: "7" }');
    expect(control.options.map(({ label, value }) => [label, value])).toEqual([
      ['&H41', 65],
      ['b', 5],
      ['c', '&B101'],
      ['d', 7],
    ]);
  });

  test('a comma between brackets needs no quotes, and a lone bracket swallows nothing', () => {
    const texts = ['MID(a, 1)', 'SIN(1', '"COS(1"'];
    const body = options(...texts.map((text) => `{ tekst: ${text}, antwoord: "mist )" }`));
    expect(cellOf('voorspel v', body).answers.map(({ text }) => text)).toEqual([
      'MID(a, 1)',
      'SIN(1',
      'COS(1',
    ]);
  });

  test('a sentence needs no quotes, also in a body that is indented as a whole', () => {
    expect(cellOf('bits b', '  aantal: 4\n  label: Let op: bits').label).toBe('Let op: bits');
  });
});

test('an unnamed cell keeps its name when the lesson is reordered and reworded', () => {
  const names = (...blocks) => read(lesson(...blocks)).notebook.cells.map(({ name }) => name);
  const [one, two] = [fence('z80', 'inc a'), fence('z80', 'dec a')];
  expect(names('Nieuw.', two, one)).toEqual(names(one, 'Oud.', two).reverse());
});

test('a damaged lesson gives problems, never an exception', () => {
  const whole = lesson(
    fence('keuze k', 'opties: { a: 1 }'),
    SUM,
    prediction(3),
    '[a](#kleur-pc) {{som.A}} `{{k}}`',
  );
  const damage = fc.tuple(
    fc.nat(whole.length),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...'{}[]`:&*"\n -#') }),
  );
  const property = fc.property(fc.array(damage, { maxLength: 4 }), (cuts) => {
    const text = cuts.reduce(
      (sofar, [at, length, put]) => sofar.slice(0, at) + put + sofar.slice(at + length),
      whole,
    );
    expect(read(text).problems.filter(({ line, message }) => !(line >= 1 && message))).toEqual([]);
  });
  fc.assert(property, { seed: 8, numRuns: 400 });
});
