import { expect, test } from 'vitest';
import { listingLines } from '../../../core/basic/listing-text.ts';

test('a listing splits at any kind of line end, and empty lines keep their place in the count', () => {
  expect(listingLines('10 A\r\n\r\n20 B  \r30 C\n \n')).toEqual([
    { line: 1, text: '10 A' },
    { line: 3, text: '20 B' },
    { line: 4, text: '30 C' },
  ]);
});

test('a byte order mark and everything from Ctrl+Z on are dropped', () => {
  expect(listingLines('\ufeff10 END\r\n\x1a\0\0rest')).toEqual([{ line: 1, text: '10 END' }]);
});

test('hard spaces, curly quotes and minus signs become plain ones in the same columns', () => {
  expect(listingLines('10\u00a0PRINT\t„ja”;\u22121 ’zo')[0].text).toBe(`10 PRINT "ja";-1 'zo`);
});
