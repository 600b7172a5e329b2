import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DOUBLE, SINGLE } from '../../../../../core/basic/microsoft/values.ts';
import { BINARY_NUMBERS as numbers } from '../../../../../core/machines/p2000t/basic/numbers/format.ts';
import { outputOf, ran } from '../../../basic/microsoft/driver.ts';

const bytesOf = (type, min = 1, max = 255) =>
  fc
    .tuple(fc.array(fc.nat(255), { minLength: type - 1, maxLength: type - 1 }), fc.integer({ min, max }))
    .map(([mantissa, exponent]) => [...mantissa, exponent]);

const modestSingle = bytesOf(SINGLE, 90, 170).map((bytes) => numbers.fromBytes(bytes, SINGLE));

test.each([SINGLE, DOUBLE])('a number of %i bytes gives back the bytes that it was read from', (type) => {
  fc.assert(
    fc.property(bytesOf(type), (bytes) => {
      expect(numbers.toBytes(numbers.fromBytes(bytes, type))).toEqual(bytes);
    }),
    { seed: 1 },
  );
});

test.each(['multiply', 'divide'])('to %s singles is to do it in doubles and round', (operation) => {
  fc.assert(
    fc.property(modestSingle, modestSingle, (left, right) => {
      const wide = numbers[operation](numbers.toReal(left, DOUBLE), right);
      expect(numbers[operation](left, right)).toEqual(numbers.toReal(wide, SINGLE));
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('singles compare as the doubles with the same values do', () => {
  fc.assert(
    fc.property(modestSingle, modestSingle, (left, right) => {
      expect(numbers.compare(numbers.toReal(left, DOUBLE), right)).toBe(numbers.compare(left, right));
    }),
    { seed: 3 },
  );
});

test('a whole number with a percent sign is that integer', () => {
  expect(outputOf(ran('p2000t', '10 PRINT 85%;VAL("-3%")'))).toEqual(['85 -3']);
});

test('a quotient that is too large is an overflow', () => {
  expect(outputOf(ran('p2000t', '10 PRINT 1.7E38/.58'))).toEqual(['Overflow in 10']);
});
