import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMachine } from '../../../core/index.ts';
import { layOutBanks } from '../../../src/figures/banks/layout.ts';
import {
  bitRuns,
  choiceFor,
  holdsStack,
  latestWindow,
  shortlist,
  windowsOf,
} from '../../../src/figures/banks/model.ts';
import { roundedPath, routeRibbons } from '../../../src/figures/banks/routes.ts';
import { pictureOf, thumbnailStyle } from '../../../src/figures/banks/thumbnail.ts';

const windowsIn = (machine) => windowsOf(machine.banking(), machine.memory);
const shownIn = (machine) => windowsIn(machine).map(({ bank }) => bank && `${bank.group} ${bank.number}`);

describe('the bank figure', () => {
  it('finds the bank in the window from the page table', () => {
    const machine = createMachine('p2000t', { ram: 80 });
    machine.output(0x94, 3);
    expect(shownIn(machine)).toEqual(['bank 3']);
  });

  it('sees one page of the Spectrum 128 in two windows', () => {
    const machine = createMachine('spectrum', { model: '128' });
    machine.output(0x7ffd, 5);
    const [, low, , high] = windowsIn(machine);
    expect(high.bank).toBe(low.bank);
    expect([low.switchable, high.switchable]).toEqual([false, true]);
    expect(bitRuns(machine.banking().selectors[0]).map(({ bits }) => bits)).toEqual([
      [7, 6],
      [5],
      [4],
      [3],
      [2, 1, 0],
    ]);
  });

  it('gives a mapper the last word only while its slot is chosen', () => {
    const machine = createMachine('msx', { memoryMapper: 8 });
    const chooser = () => choiceFor(windowsIn(machine)[1], machine.banking().selectors).selector.address;
    machine.output(0xa8, 0xfc);
    expect(chooser()).toBe(0xfd);
    machine.output(0xa8, 0xf8);
    expect(chooser()).toBe(0xa8);
    expect(shownIn(machine)[1]).toBeUndefined();
  });

  it('looks at the window whose bits changed last', () => {
    const machine = createMachine('msx');
    const { selectors } = machine.banking();
    const write = (previous, value) => ({ selector: selectors[0].id, previous, value, step: 1, pc: 0 });
    const latest = (switches) => latestWindow(windowsIn(machine), selectors, switches).start;
    expect(latest([])).toBe(0xc000);
    expect(latest([write(0xf0, 0xfc), write(0xfc, 0xfc)])).toBe(0x4000);
  });

  it('warns of a stack in the window, but not of an empty one just under it', () => {
    const window = { start: 0xe000, end: 0x10000 };
    expect(holdsStack(window, 0, undefined)).toBe(true);
    expect(holdsStack(window, 0xe000, 0xe000)).toBe(false);
    expect(holdsStack(window, 0xe000, 0xe002)).toBe(true);
  });

  it('never leaves a bank in use out of a long group', () => {
    expect(shortlist([0, 1, 2, 3, 4, 5], 3, (bank) => bank === 5)).toEqual([0, 1, 5]);
  });

  it('draws the first bytes with bit 7 at the left, and a screen by its rows', () => {
    const bytes = new Uint8Array(0x2000);
    bytes[1] = 0x80;
    bytes.set([65, 66], 83);
    const bank = { physical: 0, size: bytes.length };
    expect(pictureOf(thumbnailStyle([]), bytes, bank)).toMatch(/^M0\.07 1\.07[^M]*$/);
    expect(pictureOf(thumbnailStyle(['scherm', 80]), bytes, bank)).toBe('M3 1h2v1h-2z');
  });

  it('keeps column and cards within every width', () => {
    const groups = fc.array(fc.integer({ min: 1, max: 256 }), { minLength: 1, maxLength: 3 });
    const fits = fc.property(
      fc.integer({ min: 290, max: 1100 }),
      fc.integer({ min: 1, max: 6 }),
      groups,
      (width, windows, sizes) => {
        const layout = layOutBanks(width, windows, sizes);
        expect(layout.cardWidth).toBeGreaterThanOrEqual(58);
        expect(layout.columnWidth + layout.cardWidth).toBeLessThanOrEqual(width);
        expect(layout.gutter + (windows - 1) * layout.laneWidth).toBeLessThan(layout.columnWidth);
      },
    );
    fc.assert(fits, { seed: 1 });
  });

  it('gives each wire a lane of its own, from its bank to its window, in straight pieces', () => {
    const connections = [0, 1, 2].map((index) => ({
      bank: { left: 300 + 80 * index, right: 370 + 80 * index, top: 300, bottom: 400 },
      window: { left: 30, right: 200, top: 80 * index, bottom: 80 * index + 78 },
    }));
    const routes = routeRibbons(connections, { narrow: false, gutter: 240, laneWidth: 9 }, 400);
    expect(routes.map((points) => points.at(-1))).toEqual([
      [200, 39],
      [200, 119],
      [200, 199],
    ]);
    expect(routes.map((points) => points[2])).toEqual([
      [258, 410],
      [249, 416],
      [240, 422],
    ]);
    expect(
      roundedPath([
        [0, 0],
        [0, 0],
        [5, 0],
      ]),
    ).not.toContain('NaN');
  });
});
