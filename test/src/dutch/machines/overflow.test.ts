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
    const twice = (tenths) => {
      const number = `${(digits * tenths).toFixed(1)}E${exponent - 1}`;
      return errorOf(model, `PRINT ${number}+${number}`);
    };
    expect([twice(4.5), twice(5.5)]).toEqual([undefined, OVERFLOW]);
  },
);
