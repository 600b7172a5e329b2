import { expect, test } from 'vitest';
import { createMachine } from '../../../../core/index.ts';
import { MACHINES } from '../../../../src/machines/list.ts';

const OVERFLOW = '6';

function errorOf(model, statement) {
  const machine = createMachine(model, { fast: true });
  machine.runUntilIdle(10);
  machine.type(`${statement}\n`);
  machine.runUntilIdle(10);
  return machine.basic.status().error?.code;
}

test.each(['p2000t', 'msx', 'spectrum'])(
  'the help for an overflow names the largest number of the %s',
  async (model) => {
    const { errors } = await (await MACHINES[model].load()).loadBasicWording();
    const [, digits, exponent] = /ongeveer ([\d.]+)E(\d+)/.exec(errors[OVERFLOW].text);
    const times = (factor) => errorOf(model, `PRINT 1E${exponent - 1}*${Math.round(digits * factor)}`);
    expect([times(9), times(11)]).toEqual([undefined, OVERFLOW]);
  },
);
