import type { Rule } from '../dialect.ts';
import type { Translator } from '../translate/translator.ts';
import { integer } from '../values.ts';

function poke(t: Translator): void {
  t.address();
  t.expect(',');
  t.byte();
  t.emit((basic) => {
    const value = basic.popByte();
    basic.memory.write(basic.popAddress(), value);
  });
}

function portAndByte(t: Translator): void {
  t.byte();
  t.expect(',');
  t.byte();
}

function out(t: Translator): void {
  portAndByte(t);
  t.emit((basic) => {
    const value = basic.popByte();
    basic.host.output(basic.popByte(), value);
  });
}

function wait(t: Translator): void {
  portAndByte(t);
  if (t.accept(',')) t.byte();
  else t.emit((basic) => basic.push(integer(0)));
  t.emit((basic) => {
    const [flipped, mask, port] = [basic.popByte(), basic.popByte(), basic.popByte()];
    if ((basic.host.input(port) ^ flipped) & mask) return;
    for (const operand of [port, mask, flipped]) basic.push(integer(operand));
    basic.host.charge(basic.dialect.costs.skipLine);
    basic.again();
  });
}

export const HARDWARE_STATEMENTS = { POKE: poke, OUT: out, WAIT: wait } satisfies Record<string, Rule>;
