import { expect, test } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { listedText } from '../../../../src/cells/program/listed-text.ts';

function fieldsOf(model, line) {
  const machine = createMachine(model);
  machine.basic.enter(line);
  return machine.basic.lines()[0].fields;
}

test.each(['p2000t', 'spectrum', 'msx'])('a statement on the %s shows each number once', (model) => {
  const fields = fieldsOf(model, '10 LET A=7+300');
  const start = fields.find(({ role }) => role === 'token').address;
  expect(listedText(fields, start, fields.at(-1).address - start)).toBe('LET A=7+300');
});

test('the other statements of the line are left out', () => {
  const fields = fieldsOf('spectrum', '10 LET a=7: PRINT 12: CLS');
  const [, print, cls] = fields.filter(({ role }) => role === 'token');
  expect(listedText(fields, print.address, cls.address - 1 - print.address)).toBe('PRINT 12');
});
