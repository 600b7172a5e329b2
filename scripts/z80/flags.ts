/** Masks for F, under the letters of the data sheet, short enough to write a formula with. */
import { FLAG } from '../../core/z80/registers.ts';

export const { carry: C, subtract: N, parity: P, x: X, half: H, y: Y, zero: Z, sign: S } = FLAG;
export const XY = X | Y;

/** An expression for the flags that an instruction leaves alone. */
export function kept(mask: number): string {
  return `($f & ${mask})`;
}
