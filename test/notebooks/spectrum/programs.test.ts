/** A model edits the text of a listing; the routine must leave the bytes that typing the result gives. */
import { describe, expect, it } from 'vitest';
import { Bench, codes, noise, SPARE, word } from './toolbox.ts';

/** Its numbers hide the codes of ENTER, a number, a quote, a space, REM, PRINT, GO TO and a letter. */
const LISTING = [
  '5 REM aab "PRINT GO TO 20',
  '13 LET aab = 13+14+34: REM rest',
  '20 PRINT "a REM: aab  ""z""";32;234;245',
  '34 IF aab THEN REM only',
  '97 LET z1 = 236 * 97+1.5e-3: PRINT z1',
  '234 DEF FN f(x)=x + 1',
  '245 REM',
  '9999 PRINT 10,20: GO TO 20',
];
const VARIABLES = 'LET q=7: LET q$="kept"';
const [NUMBER_MARK, DEF_FN] = [0x0e, 0xce];
const OUT_OF_RANGE = 'B Integer out of range';

const numberOf = (line: string) => parseInt(line);
const withLine = (lines: string[], line: string) => [...lines, line];

/** The five bytes behind the parameter of DEF FN are left over from the line as it was typed. */
function withEmptyRoom(program: number[]) {
  const defFn = program.findIndex((code, at) => code === DEF_FN && program[at + 4] === NUMBER_MARK);
  return defFn < 0 ? program : program.toSpliced(defFn + 5, 5, 0, 0, 0, 0, 0);
}

function expectEdit(name: string, parameters: number[], before: string[], after: string[], report?: string) {
  const bench = new Bench([...before, VARIABLES]);
  const { variables } = bench;
  bench.call(name, parameters, report);
  expect(withEmptyRoom(bench.program)).toEqual(withEmptyRoom(new Bench(after).program));
  expect(bench.variables).toEqual(variables);
}

/** Changes the text of each line outside its strings and its remark. */
function inCode(lines: string[], change: (code: string) => string) {
  return lines.map((line) =>
    line.replace(/^\d+ |"[^"]*"|REM.*|((?:(?!REM)[^"])+)/g, (part, code) => (code ? change(part) : part)),
  );
}

describe('editing a program', () => {
  it.each([
    [13, 34],
    [14, 96],
    [20, 20],
    [0, 65535],
    [245, 20000],
    [21, 33],
    [97, 13],
    [30000, 40000],
  ])('wis_regels deletes the lines from %i to %i', (first, last) => {
    const kept = LISTING.filter((line) => numberOf(line) < first || numberOf(line) > last);
    expectEdit('wis_regels', [...word(first), ...word(last)], LISTING, kept);
  });

  it.each([
    [245, 224, /PRINT/g, 'LPRINT'],
    [236, 237, /GO TO/g, 'GO SUB'],
    [97, 107, /a/g, 'k'],
    [13, 32, /\r/g, ' '],
    [14, 32, /\r/g, ' '],
  ])('vervang_code changes code %i to %i in statements only', (old, code, pattern, text) => {
    const changed = inCode(LISTING, (part) => part.replace(pattern, text));
    expectEdit('vervang_code', [old, code], LISTING, changed);
  });

  it.each([[LISTING], [['1 REM a', '2 REM b']], [[`1 PRINT a : : REM ${'x'.repeat(260)}`]], [[]]])(
    'wis_rem removes remarks and the lines that hold nothing else (%#)',
    (lines: string[]) => {
      const cut = lines.map((line) =>
        line.replace(/"[^"]*"|([ :]*REM.*)/g, (part, rem) => (rem ? '' : part)),
      );
      expectEdit(
        'wis_rem',
        [],
        lines,
        cut.filter((line) => !/^\d+$/.test(line)),
      );
    },
  );

  it.each([
    [1, 3, LISTING],
    [20, 0, LISTING],
    [50, 300, LISTING],
    [9999, 1, LISTING.slice(0, 2)],
    [10, 5, []],
  ])('maak_rem makes line %i with %i characters', (number, count, lines) => {
    const after = withLine(lines, `${number} REM ${'*'.repeat(count)}`);
    expectEdit('maak_rem', [...word(number), ...word(count), 42], lines, after);
  });

  it.each([
    [0, 1, OUT_OF_RANGE],
    [10000, 1, OUT_OF_RANGE],
    [20, 65533, OUT_OF_RANGE],
    [20, 30000, '4 Out of memory'],
  ])('maak_rem refuses line %i with %i characters', (number, count, report) => {
    expectEdit('maak_rem', [...word(number), ...word(count), 42], LISTING, LISTING, report);
  });

  it.each([[LISTING], [[`1 LET a${' '.repeat(260)}=1`]], [[]]])(
    'wis_spaties removes the spaces outside strings and remarks (%#)',
    (lines: string[]) => {
      const tight = inCode(lines, (part) => part.replace(/(?<![A-Z]| ) +(?![A-Z])/g, ''));
      expectEdit('wis_spaties', [], lines, tight);
    },
  );

  it('wis_spaties removes control codes with their operands', () => {
    const bench = new Bench(['10 LET abcdefghij=1']);
    bench.poke(bench.pointer(23635) + 6, [16, 2, 22, 13, 34, 21, 1, 6]).call('wis_spaties');
    expect(bench.program).toEqual(new Bench(['10 LET aj=1']).program);
  });

  it.each([
    [[0, 9, 10, 99, 100, 105, 200, 255, 13, 14], LISTING],
    [[7], []],
    [noise(40, 1), ['1 REM old', '2 STOP']],
  ])('maak_data writes bytes as line 1 (%#)', (bytes: number[], lines: string[]) => {
    const bench = new Bench([...lines, VARIABLES]).poke(SPARE, bytes);
    const { variables } = bench;
    bench.call('maak_data', [...word(SPARE), ...word(bytes.length)]);
    expect(bench.program).toEqual(new Bench(withLine(lines, `1 DATA ${bytes.join()}`)).program);
    expect(bench.variables).toEqual(variables);
  });

  it('maak_data reads the program before it moves it, and takes neither nothing nor too much', () => {
    const bench = new Bench(LISTING);
    const source = word(bench.pointer(23635));
    const data = `1 DATA ${bench.program.slice(0, 12).join()}`;
    expectEdit('maak_data', [...source, ...word(12)], LISTING, withLine(LISTING, data));
    expectEdit('maak_data', [...source, ...word(0)], LISTING, LISTING);
    for (const count of [600, 7000]) {
      expectEdit('maak_data', [...source, ...word(count)], LISTING, LISTING, '4 Out of memory');
    }
  });

  it.each([[LISTING], [[]]])('hoofdletters leaves strings and remarks alone (%#)', (lines: string[]) => {
    expectEdit(
      'hoofdletters',
      [],
      lines,
      inCode(lines, (part) => part.toUpperCase()),
    );
  });
});

describe('hernummer', () => {
  const JUMPS = [
    '1 GO TO 300: GO SUB 2: RESTORE 9999',
    '2 IF a THEN GO TO 257',
    '255 RUN 1: RUN : LIST 512: LLIST 0',
    '300 SAVE "GO TO 2" LINE 255: INPUT LINE a$',
    '512 GO TO 2+a: GO TO a: PRINT 236;2: REM GO TO 2',
    '770 GO TO 3e2: GO TO 254.7: GO TO 770',
  ];

  it.each([
    [10, 10, JUMPS],
    [1, 1, JUMPS],
    [4999, 1000, JUMPS],
    [100, 300, LISTING],
    [10, 10, []],
  ])('numbers from %i in steps of %i, and the jumps follow', (first, step, lines) => {
    const newNumber = (old: number) => {
      const index = lines.findIndex((line) => numberOf(line) >= old);
      return index < 0 ? first + step * (lines.length - 1) + 1 : first + step * index;
    };
    const jump = /(GO TO|GO SUB|RESTORE|RUN|LIST|LINE) ([\d.e]+)(?=:|$)/g;
    const after = inCode(lines, (part) =>
      part.replace(jump, (_, keyword, target) => `${keyword} ${newNumber(Math.round(Number(target)))}`),
    ).map((line, index) => line.replace(/\d+/, String(first + step * index)));
    expectEdit('hernummer', [...word(first), ...word(step)], lines, after);
  });

  it.each([
    [0, 10],
    [10, 0],
    [5000, 1000],
    [10, 65535],
  ])('changes nothing from %i in steps of %i', (first, step) => {
    expectEdit('hernummer', [...word(first), ...word(step)], JUMPS, JUMPS, OUT_OF_RANGE);
  });
});

describe('searching a program', () => {
  it.each(['ab', 'aab', '10,20', 'z', '"', 'rest', 'resta', '1', 'y', '!', ''])(
    'zoek_tekst prints the lines that hold "%s"',
    (text) => {
      const bench = new Bench(LISTING).poke(SPARE, codes(text));
      const holding = LISTING.filter((line) => text && line.replace(/\d+/, '').includes(text));
      bench.call('zoek_tekst', [...word(SPARE), text.length]);
      expect(bench.printed.map(Number)).toEqual(holding.map(numberOf));
    },
  );

  it.each([
    ['ab', 'xy'],
    ['aa', 'ba'],
    ['a', 'q'],
    ['z1', 'y2'],
    ['1', '7'],
    ['e', 'u'],
    ['+1', '-2'],
    ['20', '30'],
    ['', ''],
  ])('vervang_tekst changes "%s" to "%s", but not in a number', (old, text) => {
    const after = LISTING.map((line) =>
      line
        .split(/(REM.*|"[^"]*")/)
        .map((part, quoted) => (quoted % 2 ? [part] : part.split(/(\b\d[\d.]*(?:e-\d)?)/)))
        .flatMap((parts) => parts.map((part, number) => (number % 2 ? part : part.replaceAll(old, text))))
        .join(''),
    );
    const bench = new Bench(LISTING).poke(SPARE, codes(old + text));
    bench.call('vervang_tekst', [...word(SPARE), old.length, ...word(SPARE + old.length)]);
    expect(withEmptyRoom(bench.program)).toEqual(withEmptyRoom(new Bench(after).program));
  });
});
