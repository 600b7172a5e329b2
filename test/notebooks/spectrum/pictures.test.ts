import { describe, expect, it } from 'vitest';
import { bytesOf, faultsAfter, grid, mapped, randomScreen, runOn, type Grid } from './screen.ts';
import { Bench, noise, SPARE, word } from './toolbox.ts';

const DIRECTIONS = [
  ['links', -1, 0],
  ['rechts', 1, 0],
  ['omhoog', 0, -1],
  ['omlaag', 0, 1],
] as const;

const shifted = (source: Grid, dx: number, dy: number, edge: number) =>
  mapped(source, (_, x, y) => source[y - dy]?.[x - dx] ?? edge);

describe.each(DIRECTIONS)('scrolling to %s', (direction, dx, dy) => {
  it.each([0, 71, 255])('moves the attributes and gives the edge %i', (edge) => {
    const screen = randomScreen(edge);
    const colours = shifted(screen.colours, dx, dy, edge);
    expect(faultsAfter(`kleur_${direction}`, [edge], screen, { colours })).toEqual([]);
  });

  it.each([
    ['blok', 8],
    ['pixel', 1],
  ])('moves the pixels by a %s and clears the edge', (unit, distance) => {
    for (const screen of [randomScreen(1), randomScreen(2), randomScreen(3, 1)]) {
      const pixels = shifted(screen.pixels, dx * distance, dy * distance, 0);
      expect(faultsAfter(`${unit}_${direction}`, [], screen, { pixels })).toEqual([]);
    }
  });
});

describe('characters', () => {
  it.each<[string, (x: number, y: number) => [number, number]]>([
    ['kantel', (x, y) => [x, 7 - y]],
    ['spiegel', (x, y) => [7 - x, y]],
    ['draai', (x, y) => [y, 7 - x]],
  ])('%s moves each pixel and leaves the neighbours alone', (name, sourceOf) => {
    for (const address of [65368, SPARE, 0xc0fc]) {
      const [before, ...rows] = noise(10, address);
      const bit = (x: number, y: number) => (rows[y] >> (7 - x)) & 1;
      const expected = grid(8, 8, (x, y) => bit(...sourceOf(x, y))).map((row) => parseInt(row.join(''), 2));
      const bench = new Bench().poke(address - 1, [before, ...rows]).call(name, word(address));
      expect(bench.peek(address - 1, 10)).toEqual([before, ...expected, rows[8]]);
    }
  });
});

describe('whole pictures', () => {
  const screen = randomScreen(4);

  it.each([0xc000, 50001])('meng adds the picture at %i', (address) => {
    const other = randomScreen(address);
    const pixels = mapped(screen.pixels, (pixel, x, y) => pixel | other.pixels[y][x]);
    const bench = new Bench().poke(address, bytesOf(other));
    expect(faultsAfter('meng', word(address), screen, { pixels }, bench)).toEqual([]);
  });

  it.each([0, 0.5, 1])('negatief inverts a screen with a share of %f in ink', (share) => {
    const before = randomScreen(5, share);
    const pixels = mapped(before.pixels, (pixel) => 1 - pixel);
    expect(faultsAfter('negatief', [], before, { pixels })).toEqual([]);
  });

  it.each([
    [255, 0],
    [0, 0],
    [56, 65],
    [15, 255],
  ])('kleur_masker keeps the bits of %i and sets those of %i', (kept, set) => {
    const colours = mapped(screen.colours, (colour) => (colour & kept) | set);
    expect(faultsAfter('kleur_masker', [kept, set], screen, { colours })).toEqual([]);
  });

  it('kleur_vervang replaces one attribute, in the corners and everywhere', () => {
    const plain = { ...screen, colours: grid(32, 24, () => 56) };
    for (const before of [screen, plain]) {
      for (const old of [before.colours[0][0], before.colours[23][31], 57]) {
        const colours = mapped(before.colours, (colour) => (colour === old ? 9 : colour));
        expect(faultsAfter('kleur_vervang', [old, 9], before, { colours })).toEqual([]);
      }
    }
  });
});

/** PLOT counts y upwards from this row. */
const BOTTOM = 175;

describe('vul', () => {
  function filled(source: Grid, x: number, y: number) {
    const pixels = structuredClone(source);
    const waiting = [[x, BOTTOM - y]];
    for (const [column, row] of waiting) {
      if (row > BOTTOM || pixels[row]?.[column] !== 0) continue;
      pixels[row][column] = 1;
      waiting.push([column + 1, row], [column - 1, row], [column, row + 1], [column, row - 1]);
    }
    return pixels;
  }

  it.each([
    [0, 0, 0],
    [255, 175, 0.3],
    [128, 88, 0.38],
    [0, 175, 0.5],
    [255, 0, 0.5],
    [10, 176, 0],
  ])('fills what can be reached from %i, %i between a share of %f in ink', (x, y, share) => {
    const screen = randomScreen(x + y, share);
    if (y <= BOTTOM) screen.pixels[BOTTOM - y][x] = 0;
    expect(faultsAfter('vul', [x, y], screen, { pixels: filled(screen.pixels, x, y) })).toEqual([]);
  });

  it('does not cross a line by way of the edge, nor start on it', () => {
    const screen = { ...randomScreen(1), pixels: grid(256, 192, (x) => Number(x === 3 || x === 252)) };
    for (const x of [0, 3, 255]) {
      expect(faultsAfter('vul', [x, 9], screen, { pixels: filled(screen.pixels, x, 9) })).toEqual([]);
    }
  });

  it('reports a maze with more open ends than its queue holds', () => {
    const screen = randomScreen(1, 1);
    function branch(x: number, y: number, [reach, ...rest]: number[], dx: number) {
      if (reach === undefined) return;
      for (let at = -reach; at <= reach; at++) screen.pixels[y + at * (1 - dx)][x + at * dx] = 0;
      for (const end of [-reach, reach]) branch(x + end * dx, y + end * (1 - dx), rest, 1 - dx);
    }
    branch(128, 64, [64, 32, 32, 16, 16, 8, 8, 4, 4, 2, 2], 1);
    const bench = new Bench();
    runOn(bench, screen, bench.load('vul', [128, BOTTOM - 64]), '');
    expect(bench.machine.screenText()[23]).toMatch(/^4 Out of memory/);
  });
});

describe('vorm', () => {
  it.each([
    [100, 100, '08080707x5 50660'],
    [0, 0, '05060807070'],
    [255, 175, '08070506060'],
    [9, 9, ''],
  ])('draws from %i, %i along "%s", around the edges', (startX, startY, route) => {
    const screen = randomScreen(6, 0.05);
    const pixels = structuredClone(screen.pixels);
    let [x, y] = [startX, startY];
    for (const order of route) {
      x = (x + 256 + Number(order === '8') - Number(order === '5')) % 256;
      y = (y + 176 + Number(order === '7') - Number(order === '6')) % 176;
      if (order === '0') pixels[BOTTOM - y][x] = 1;
    }
    const bench = new Bench([`LET a=1: LET b$="000": DIM a(2): LET a$="${route}"`]);
    expect(faultsAfter('vorm', [startX, startY], screen, { pixels }, bench)).toEqual([]);
  });

  it('reports that there is no a$', () => {
    expect(new Bench(['LET b$="0"']).call('vorm', [1, 1], '2 Variable not found').printed).toEqual([]);
  });
});

describe('vergroot', () => {
  it.each([
    ['elsewhere', [23, 16, 103, 48, 2, 6, 136, 56]],
    ['over its source', [60, 41, 70, 51, 3, 2, 45, 38]],
    ['up to the top and right edges', [175, 150, 255, 230, 5, 7, 200, 120]],
    ['the whole screen', [175, 0, 255, 0, 1, 1, 3, 1]],
    ['one pixel', [0, 0, 0, 0, 255, 3, 1, 0]],
    ['nothing of a box upside down', [10, 11, 20, 5, 2, 2, 0, 0]],
    ['nothing of a box inside out', [11, 10, 5, 20, 2, 2, 0, 0]],
    ['nothing at width 0', [20, 10, 20, 10, 0, 2, 0, 0]],
    ['nothing at height 0', [20, 10, 20, 10, 2, 0, 0, 0]],
    ['nothing above the screen', [20, 10, 20, 10, 2, 2, 0, 176]],
  ])('copies %s', (_, parameters) => {
    const [top, bottom, right, left, wide, high, toX, toY] = parameters;
    const screen = randomScreen(7);
    const pixels = mapped(screen.pixels, (pixel, x, row) => {
      const fromX = left + Math.floor((x - toX) / wide);
      const fromY = bottom + Math.floor((BOTTOM - row - toY) / high);
      const inside = fromX >= left && fromX <= right && fromY >= bottom && fromY <= top;
      return inside ? screen.pixels[BOTTOM - fromY][fromX] : pixel;
    });
    expect(faultsAfter('vergroot', parameters, screen, { pixels })).toEqual([]);
  });
});
