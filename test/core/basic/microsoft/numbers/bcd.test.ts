import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt } from '../../../../../core/basic/microsoft/errors.ts';
import { BCD } from '../../../../../core/basic/microsoft/numbers/bcd.ts';
import { DOUBLE } from '../../../../../core/basic/microsoft/values.ts';

const SEEDED = { seed: 1983, numRuns: 500 };
const fromHex = (text) => BCD.fromBytes(Buffer.from(text, 'hex'), DOUBLE);
const toHex = (value) => Buffer.from(BCD.toBytes(value)).toString('hex');

const doubles = fc
  .tuple(fc.integer({ min: 50, max: 80 }), fc.boolean(), fc.bigInt({ min: 10n ** 13n, max: 10n ** 14n - 1n }))
  .map(([exponent, negative, digits]) => (exponent + (negative ? 128 : 0)).toString(16) + digits);

describe('decimal numbers', () => {
  it('keep their bytes', () => {
    fc.assert(
      fc.property(doubles, (bytes) => toHex(fromHex(bytes)) === bytes),
      SEEDED,
    );
  });

  it('multiply to the exact product, rounded half up to fourteen digits', () => {
    const law = (left, right) => {
      const exact = String(BigInt(left.slice(2)) * BigInt(right.slice(2)));
      const expected = String((BigInt(exact.slice(0, 15)) + 5n) / 10n).slice(0, 14);
      expect(toHex(BCD.multiply(fromHex(left), fromHex(right))).slice(2)).toBe(expected);
    };
    fc.assert(fc.property(doubles, doubles, law), SEEDED);
  });

  it('have a difference with the sign of their comparison', () => {
    const law = (left, right) => {
      const [one, other] = [fromHex(left), fromHex(right)];
      expect(BCD.sign(BCD.subtract(one, other))).toBe(BCD.compare(one, other));
    };
    fc.assert(fc.property(doubles, doubles, law), SEEDED);
  });

  it.each([
    ['c760509909900955', 'cb19990999090900', '3d30268577186068'],
    ['3c90000000000000', '4513567133521163', '3866336783565673'],
    ['c545559059559059', 'cb20099909900909', '3b22666300388239'],
  ])('divide %s by %s with the last digit of the original', (left, right, recorded) => {
    expect(toHex(BCD.divide(fromHex(left), fromHex(right)))).toBe(recorded);
  });

  it('give a value for any bytes, or an error of BASIC', () => {
    const bytes = fc.uint8Array({ minLength: 8, maxLength: 8 });
    const law = (left, right, method) => {
      const result = attempt(() => BCD[method](BCD.fromBytes(left, DOUBLE), BCD.fromBytes(right, DOUBLE)));
      if (result?.type === DOUBLE) expect(toHex(result)).toMatch(/^..\d{14}$/);
    };
    fc.assert(fc.property(bytes, bytes, fc.constantFrom('add', 'multiply', 'divide', 'power'), law), SEEDED);
  });
});
