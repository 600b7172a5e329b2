import { expect, it } from 'vitest';
import { Msx } from '../../../core/machines/msx/index.ts';
import { cropOf } from '../../../src/figures/screen/paint.ts';

it('crops the screen by its character cells, also under a sprite', () => {
  const machine = new Msx();
  machine.runUntilIdle(10);
  machine.type('SCREEN 1,3:SPRITE$(0)=STRING$(32,255):PUT SPRITE 0,(116,84),8,0\n');
  machine.runUntilIdle(10);
  expect(cropOf(machine, machine.picture(), [12, 2, 16, 2])).toEqual({
    x: 144,
    y: 108,
    width: 16,
    height: 16,
  });
});
