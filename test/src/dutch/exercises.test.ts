import { describe, expect, it } from 'vitest';
import { VERDICT_MESSAGES } from '../../../src/dutch/exercises.ts';

describe('a verdict', () => {
  it('calls two trials both', () => {
    expect(VERDICT_MESSAGES.passed(2, {}, { bytes: 1, tstates: 4 })).toBe(
      'Je programma doorstaat allebei de proeven.',
    );
  });

  it('speaks of a budget of one byte in the singular', () => {
    expect(VERDICT_MESSAGES.tooBig(4, 1)).toContain('Het mag er hoogstens 1 zijn.');
    expect(VERDICT_MESSAGES.tooBig(4, 2)).toContain('Het mogen er hoogstens 2 zijn.');
  });
});
