import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../core/index.ts';

function listingAfter(model, text) {
  const machine = createMachine(model);
  machine.runUntilIdle(10);
  machine.type(text);
  expect(machine.runUntilIdle(30)).toBe(true);
  return machine.basic.list().trimEnd();
}

describe.each(['p2000t', 'spectrum', 'msx'])('typing on the %s', (model) => {
  test('leaves out a character that the machine lacks, and types the rest', () => {
    expect(listingAfter(model, '10 PRINT "a😀b€c"\n')).toBe('10 PRINT "abc"');
  });

  test('takes text from a word processor like plain text', () => {
    const pasted = '\ufeff10\u00a0PRI\u200bNT \u201ca\u202fb\u2019\u201d\r\n20 PRINT \u22121\u20112\r';
    expect(listingAfter(model, pasted)).toBe(`10 PRINT "a b'"\n20 PRINT -1-2`);
  });
});
