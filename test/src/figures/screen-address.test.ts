import { describe, expect, it } from 'vitest';
import { Spectrum } from '../../../core/machines/spectrum/index.ts';
import { groupsOf, numberOf, placeAt, withNumber } from '../../../src/figures/screen-address/places.ts';

const machine = new Spectrum({});
const layout = machine.description.screenLayout!;

describe('the screen address figure', () => {
  it('names the two bytes from which the video chip draws each place', () => {
    const { width, height } = machine.picture();
    for (let y = 0; y < layout.height; y++) {
      for (let x = y % 8; x < layout.width; x += 8) {
        const spots = machine.spotsAt(x + (width - layout.width) / 2, y + (height - layout.height) / 2);
        const addresses = [numberOf(layout, 'pixels', { x, y }), numberOf(layout, 'colours', { x, y })];
        expect(addresses).toEqual(spots.map(({ address }) => address));
      }
    }
  });

  it('finds the place of a byte of pixels or colours, and of no other', () => {
    expect(placeAt(layout, 0x4100)).toEqual({ x: 0, y: 1 });
    expect(placeAt(layout, 0x57ff)).toEqual({ x: 248, y: 191 });
    expect(placeAt(layout, 0x5821)).toEqual({ x: 8, y: 8 });
    for (const address of [-1, 0x3fff, 0x5b00, 0xc000]) expect(placeAt(layout, address)).toBeUndefined();
  });

  it('keeps the bits that an address does not hold', () => {
    expect(withNumber(layout, 'pixels', 0x4801, { x: 253, y: 63 })).toEqual({ x: 13, y: 64 });
    expect(withNumber(layout, 'colours', 0x5800, { x: 253, y: 63 })).toEqual({ x: 5, y: 7 });
  });

  it.each([
    ['pixels', 'fixed3 third2 line3 | row3 column5'],
    ['colours', 'fixed6 third2 | row3 column5'],
    ['y', 'third2 row3 line3'],
    ['x', 'column5 pixel3'],
  ] as const)('splits %s into %s', (writing, expected) => {
    const bytes = groupsOf(layout, writing).map((groups) =>
      groups.map(({ id, bits }) => id + bits).join(' '),
    );
    expect(bytes.join(' | ')).toBe(expected);
  });
});
